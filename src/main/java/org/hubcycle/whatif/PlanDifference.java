package org.hubcycle.whatif;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.Words;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/** Puts the difference between two best plans into words. */
final class PlanDifference {
    private PlanDifference() {}

    /** Empty if both have the same multipliers and ships. Null stands for no plan. */
    static String describe(@Nullable Result before, @Nullable Result after) {
        if (before == null || after == null) {
            return before == null && after == null
                    ? ""
                    : (after == null ? "no plan keeps the limits any more" : "a plan becomes possible");
        }
        // With a free base period, one route that halves doubles every other multiplier. The usual ratio is no change.
        double usual = before.problem().basePeriod().isPresent() ? 1 : usualRatio(before, after);
        List<String> changed = new ArrayList<>();
        for (int route = 0; route < before.routes().size(); route++) {
            RouteFigures old = before.routes().get(route);
            RouteFigures now = after.routes().get(route);
            if (ratio(before, after, route) != usual
                    || old.vessels() != now.vessels()
                    || !Objects.equals(old.vesselClass(), now.vesselClass())) {
                changed.add(old.id() + " from " + service(old, before) + " to " + service(now, after));
            }
        }
        if (before.evaluation().isFeasible() != after.evaluation().isFeasible()) {
            changed.add(
                    0,
                    after.evaluation().isFeasible()
                            ? "all that must be carried can be"
                            : "cargo that must be carried is left");
        }
        return Words.list(changed);
    }

    /** The most common ratio of multipliers; of several, the one nearest to 1. */
    private static double usualRatio(Result before, Result after) {
        Map<Double, Integer> counts =
                new TreeMap<>(Comparator.<Double>comparingDouble(ratio -> Math.abs(Math.log(ratio)))
                        .thenComparing(ratio -> ratio));
        IntStream.range(0, before.routes().size())
                .forEach(route -> counts.merge(ratio(before, after, route), 1, Integer::sum));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static double ratio(Result before, Result after, int route) {
        return (double) after.multiplier(route).orElseThrow()
                / (double) before.multiplier(route).orElseThrow();
    }

    private static String service(RouteFigures route, Result result) {
        return Words.decimals(result.operation().timeUnit().toDays(route.interval()), 1) + " days"
                + (route.vesselClass() == null ? "" : " with " + route.vessels() + " x " + route.vesselClass());
    }
}
