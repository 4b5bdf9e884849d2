package org.hubcycle.solver.ordering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Scorer;
import org.hubcycle.cost.Tradeoff;

/** Orderings worth starting from, as route numbers from the longest interval to the shortest. */
public final class Orderings {
    private Orderings() {}

    /** By falling value; equal routes keep the network's order. */
    public static int[] by(double[] values) {
        return resorted(IntStream.range(0, values.length).toArray(), route -> values[route]);
    }

    /** The interval that each route would choose within its limits if it had no couplings (5.33). */
    public static double[] ownIntervals(CostModel model) {
        double[] intervals = new double[model.routeCount()];
        Arrays.setAll(
                intervals,
                route -> Tradeoff.bestInterval(
                        model.perVoyage(route),
                        model.slope(route),
                        model.shortestInterval(route),
                        model.longestInterval(route)));
        return intervals;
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
