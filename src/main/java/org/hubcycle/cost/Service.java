package org.hubcycle.cost;

import java.util.List;
import org.hubcycle.network.calendar.WeekTime;

/**
 * How one route is sailed.
 *
 * @param interval the time between sailings, in the network's time unit
 * @param calls for a trade, the ports in sailing order; empty for those of its own route with this id
 * @param departures when one voyage leaves each call, on that port's clock in winter; empty if not yet chosen
 * @param stays for a trade, the length of each call, in order; empty if not stated
 * @param legTimes for a trade without departures, the time from each call's departure to the next. Each leg is then
 *     sailed at its own cheapest speed, as it is with departures and no speed. Empty if the route has one speed
 */
public record Service(
        String route,
        double interval,
        Deployment deployment,
        List<String> calls,
        List<WeekTime> departures,
        List<Double> stays,
        List<Double> legTimes) {
    public Service {
        calls = List.copyOf(calls);
        departures = List.copyOf(departures);
        stays = List.copyOf(stays);
        legTimes = List.copyOf(legTimes);
    }

    /** A service that does not state its stays. */
    public Service(
            String route, double interval, Deployment deployment, List<String> calls, List<WeekTime> departures) {
        this(route, interval, deployment, calls, departures, List.of(), List.of());
    }

    /** A service whose calls have no times yet. */
    public Service(String route, double interval, Deployment deployment, List<String> calls) {
        this(route, interval, deployment, calls, List.of());
    }

    /** A service on the route's own calls. */
    public Service(String route, double interval, Deployment deployment) {
        this(route, interval, deployment, List.of());
    }

    public Service withDepartures(List<WeekTime> times) {
        return new Service(route, interval, deployment, calls, times, stays, times.isEmpty() ? legTimes : List.of());
    }

    public Service withStays(List<Double> times) {
        return new Service(route, interval, deployment, calls, departures, times, legTimes);
    }

    public Service withLegTimes(List<Double> times) {
        return new Service(route, interval, deployment, calls, departures, stays, times);
    }

    public static Service of(String route, double interval) {
        return new Service(route, interval, Deployment.OPEN);
    }
}
