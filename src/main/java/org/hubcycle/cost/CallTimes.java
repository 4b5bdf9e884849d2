package org.hubcycle.cost;

import java.util.List;
import org.hubcycle.network.calendar.WeekTime;
import org.jspecify.annotations.Nullable;

/**
 * The times of a plan's calls, and what they cost per time unit.
 *
 * @param routes for each route, the leg that leaves each call
 * @param connections the stock that waits for its next ship longer than it would if all ships met
 * @param fasterLegs the fuel and carbon of the legs that are sailed above their route's speed
 * @param extraCost all that the plan costs beyond the same plan without times
 * @param oneClock as in the {@linkplain Plan#oneClock plan}
 */
public record CallTimes(
        List<List<Leg>> routes, double connections, double fasterLegs, double extraCost, boolean oneClock) {
    public CallTimes {
        routes = routes.stream().map(List::copyOf).toList();
    }

    /** Times on each port's own clock. */
    public CallTimes(List<List<Leg>> routes, double connections, double fasterLegs, double extraCost) {
        this(routes, connections, fasterLegs, extraCost, false);
    }

    /**
     * One leg. Times are in the network's time unit.
     *
     * @param leaves on the port's clock in winter
     * @param start the same moment, counted from Monday 00:00 UTC of week 1
     * @param waiting off the next port
     * @param speed knots; absent without a fleet
     */
    public record Leg(
            WeekTime leaves,
            double start,
            double sailing,
            double waiting,
            @Nullable Double speed) {}

    /** A route's times as a plan states them. */
    public List<WeekTime> departures(int route) {
        return routes.get(route).stream().map(Leg::leaves).toList();
    }
}
