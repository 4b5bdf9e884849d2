package org.hubcycle.cost;

/**
 * How one route is sailed.
 *
 * @param interval the time between sailings, in the network's time unit
 */
public record Service(String route, double interval, Deployment deployment) {
    public static Service of(String route, double interval) {
        return new Service(route, interval, Deployment.OPEN);
    }
}
