package org.hubcycle.solver.ordering;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Scorer;

/** Orderings worth starting from, as route numbers from the longest interval to the shortest. */
public final class Orderings {
    private Orderings() {}

    /** By falling value; equal routes keep the network's order. */
    public static int[] by(double[] values) {
        return resorted(IntStream.range(0, values.length).toArray(), route -> values[route]);
    }

    /** The interval that each route would choose within its limits if it had no couplings (5.33). */
    public static double[] ownIntervals(CostModel model) {
        return IntStream.range(0, model.routeCount())
                .mapToDouble(route -> model.bestInterval(route, 0))
                .toArray();
    }

    /** An ordering that a plan keeps. */
    public static int[] of(Scorer plan) {
        return resorted(by(ownIntervals(plan.problem().model())), route -> (double) plan.multiplier(route));
    }

    static int[] resorted(int[] routes, IntToDoubleFunction value) {
        return IntStream.of(routes)
                .boxed()
                .sorted(Comparator.comparingDouble(route -> -value.applyAsDouble(route)))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
