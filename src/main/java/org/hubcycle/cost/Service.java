package org.hubcycle.cost;

import java.util.List;

/**
 * How one route is sailed.
 *
 * @param interval the time between sailings, in the network's time unit
 * @param calls for a trade, the ports in sailing order; empty for those of its own route with this id
 */
public record Service(String route, double interval, Deployment deployment, List<String> calls) {
    public Service {
        calls = List.copyOf(calls);
    }

    /** A service on the route's own calls. */
    public Service(String route, double interval, Deployment deployment) {
        this(route, interval, deployment, List.of());
    }

    public static Service of(String route, double interval) {
        return new Service(route, interval, Deployment.OPEN);
    }
}
