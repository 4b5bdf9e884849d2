package org.hubcycle.cost.check;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.ShipCosts;
import org.hubcycle.cost.ship.RouteTerms;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;

/**
 * The sentences that trace a broken limit to a port, a leg or a class. Each that follows another begins with a space.
 */
public final class Causes {
    private static final double LONG_STAY_DAYS = 4;
    private static final double LONG_LEG_DAYS = 365;

    private Causes() {}

    /** A time to the digits that a planner reads. */
    public static String days(TimeUnit unit, double time) {
        String count = Words.rounded(unit.toDays(time));
        return count + (count.equals("1") ? " day" : " days");
    }

    /** Such as "3 ships". */
    public static String ships(long count) {
        return Words.count(count, "ship");
    }

    /**
     * Follows "carries": the load at an interval against the largest ship that the route admits, and why no larger
     * sails.
     */
    public static String overload(CostModel model, int route, double interval) {
        return overload(
                model,
                route,
                model.terms(route).heaviestLeg * interval,
                model.hasFleet()
                        ? model.ships().largestCapacity(route)
                        : CostModel.orUnlimited(model.limits(route).capacity()));
    }

    static String overload(CostModel model, int route, double load, double capacity) {
        RouteTerms terms = model.terms(route);
        int leg = 0;
        while (terms.load[leg] < terms.heaviestLeg) {
            leg++;
        }
        String excess = Words.rounded(load - capacity);
        return Words.rounded(load) + " from " + terms.cycle.call(leg).label() + " to "
                + terms.cycle.call(leg + 1).label()
                + ", but its capacity is " + Words.rounded(capacity) + ": " + excess
                + (excess.equals("1") ? " unit" : " units") + " too many."
                + (model.hasFleet() ? largerClass(model, route, load) : "");
    }

    private static String largerClass(CostModel model, int route, double load) {
        if (!Intervals.atMost(load, CostModel.orUnlimited(model.limits(route).capacity()))) {
            return " That is more than the route's own 'capacity' allows.";
        }
        ShipCosts ships = model.ships();
        Optional<Integer> nearest = IntStream.range(0, ships.classCount())
                .boxed()
                .filter(index -> Intervals.atMost(load, ships.vesselClass(index).capacity()))
                .min(Comparator.<Integer, Boolean>comparing(index -> !ships.admits(route, index))
                        .thenComparingDouble(index -> Objects.requireNonNullElse(
                                ships.vesselClass(index).draft(), 0.0)));
        if (nearest.isEmpty()) {
            return " No class is large enough.";
        }
        VesselClass ship = ships.vesselClass(nearest.get());
        String reason = !ships.on(route).fitsDraft(nearest.get())
                ? ", but it " + tooDeep(model.terms(route).cycle, ship)
                : ships.admits(route, nearest.get())
                        ? ""
                        : ", but the route prescribes " + model.limits(route).vesselClass();
        return " Class " + ship.id() + " would hold it" + reason + ".";
    }

    /** Such as "draws 10.5 m, and the draft is 9.5 m at Dublin, 9.3 m at Belfast". */
    static String tooDeep(Cycle cycle, VesselClass ship) {
        return "draws " + Words.number(Objects.requireNonNull(ship.draft())) + " m, and the draft is "
                + Words.list(cycle.calls().stream()
                        .filter(call -> !ship.floatsIn(call.draft()))
                        .map(call -> Words.number(Objects.requireNonNull(call.draft())) + " m at " + call.label())
                        .distinct()
                        .toList());
    }

    /** Follows a route's name: the minutes that a leg lacks. */
    public static String tooShort(String from, String to, int least, int given) {
        return "needs " + Minutes.describe(least) + " from leaving " + from + " to leaving " + to + ", and has "
                + Minutes.describe(least - given) + " less";
    }

    /** Names a time so long that it was probably typed without its unit; empty if the routes have none. */
    public static String unlikelyTime(List<Cycle> cycles, TimeUnit unit) {
        for (Cycle cycle : cycles) {
            for (int call = 0; call < cycle.size(); call++) {
                PortCall port = cycle.call(call);
                if (unit.toDays(port.stay()) >= LONG_STAY_DAYS) {
                    return likelyCause("the port time at " + port.label(), port.stay(), unit, "portTime", "h");
                }
                if (unit.toDays(cycle.passage(call).time()) >= LONG_LEG_DAYS) {
                    return likelyCause(
                            "the sailing time to " + cycle.call(call + 1).label(),
                            cycle.passage(call).time(),
                            unit,
                            "time",
                            "d");
                }
            }
        }
        return "";
    }

    /** Likewise for some routes of a model. */
    public static String unlikelyTime(CostModel model, List<Integer> routes) {
        return unlikelyTime(
                routes.stream().map(route -> model.terms(route).cycle).toList(),
                model.operation().timeUnit());
    }

    private static String likelyCause(String what, double time, TimeUnit unit, String key, String meant) {
        return " The likely cause is " + what + ", which is " + days(unit, time) + ". A " + key + " with no unit is in "
                + unit.key() + "s; for " + (meant.equals("h") ? "hours" : "days") + ", write it like "
                + Words.number(time) + meant + ".";
    }
}
