package org.hubcycle.cost.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;

/** Finds routes whose cost keeps falling as their interval grows without end or shrinks to nothing. */
public final class Boundedness {
    private Boundedness() {}

    public static List<Fault> faults(CostModel model) {
        List<Fault> faults = new ArrayList<>();
        if (IntStream.range(0, model.routeCount()).allMatch(route -> isHeld(model, route) && !isFree(model, route))) {
            return faults;
        }
        for (int[] group : model.couplings().groups()) {
            // One route that cannot grow holds back every route coupled to it.
            boolean held = Arrays.stream(group).anyMatch(route -> isHeld(model, route));
            for (int route : group) {
                if (!held && (model.perVoyage(route) > 0 || model.hasFleet())) {
                    faults.add(Fault.of(
                            Field.route(route).key("id"),
                            model.routeId(route),
                            "the best interval is unbounded: sailing less often always saves, since the route holds no stock that costs anything",
                            "Give it cargo with a holding cost, or a maxInterval."));
                } else if (isFree(model, route)) {
                    faults.add(Fault.of(
                            Field.route(route).key("id"),
                            model.routeId(route),
                            "the best interval is unbounded below: a voyage takes no time and costs nothing",
                            "Give it a sailingTime, a call cost or a minInterval."));
                }
            }
        }
        return faults;
    }

    private static boolean isHeld(CostModel model, int route) {
        return model.slope(route) > 0 || Double.isFinite(model.longestInterval(route));
    }

    private static boolean isFree(CostModel model, int route) {
        return !model.hasFleet() && model.shortestInterval(route) == 0 && model.perVoyage(route) == 0;
    }
}
