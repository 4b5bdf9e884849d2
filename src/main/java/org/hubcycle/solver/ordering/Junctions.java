package org.hubcycle.solver.ordering;

import java.util.OptionalDouble;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Ordering;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Tradeoff;

/** The walk down the first route's junction points. */
final class Junctions implements InnerSearch.Chooser {
    private final CostModel model;
    private final OptionalDouble fixedBase;
    private final OrderedLimits limits;
    /** By position, at the first junction point or the fixed base period. Negative where that is too long. */
    private final int[] level;

    Junctions(Problem problem) {
        model = problem.model();
        fixedBase = problem.basePeriod();
        limits = new OrderedLimits(problem);
        level = new int[problem.routeCount()];
    }

    /** The base period at and below which a route does better with twice the multiplier (5.14). */
    static double point(double bestInterval, long multiplier) {
        return bestInterval / Levels.ROOT_TWO / (double) multiplier;
    }

    @Override
    public void choose(Ordering ordering, long seed, long[] multipliers) {
        limits.set(ordering);
        double base = fixedBase.isPresent() ? fixedBase.getAsDouble() : firstPoint(ordering, 0);
        int cap = Integer.MAX_VALUE;
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        for (int position = 0; position < level.length; position++) {
            // The multiplier doubles at each of the route's junction points that the base period has reached (5.16).
            cap = Math.min(cap, Math.getExponent(firstPoint(ordering, position) / base) + 1);
            level[position] = Math.max(
                    Levels.atLeast(limits.shortest[position] / base),
                    Math.min(cap, Levels.atMost(limits.longest[position] / base)));
            lowest = Math.min(lowest, level[position]);
            highest = Math.max(highest, level[position]);
        }
        int unit = fixedBase.isPresent() ? 0 : bestUnit(ordering, highest, Math.max(lowest, highest - Levels.HIGHEST));
        for (int position = 0; position < level.length; position++) {
            multipliers[ordering.routeAt(position)] = Levels.multiplier(level[position] - unit);
        }
    }

    /** A route whose slope is zero or negative would sail as seldom as it may, so it follows the route before it. */
    private double firstPoint(Ordering ordering, int position) {
        int route = ordering.routeAt(position);
        return point(
                Tradeoff.bestInterval(
                        model.perVoyage(route),
                        ordering.slope(route),
                        limits.shortest[position],
                        limits.longest[position]),
                1);
    }

    /**
     * The level that counts as multiplier 1 in the cheapest plan. The walk starts at the common cycle and halves the
     * base period until no route is held up at 1; from there on the plans repeat.
     */
    private int bestUnit(Ordering ordering, int highest, int lowest) {
        int best = lowest;
        double bestPrice = Double.POSITIVE_INFINITY;
        for (int unit = highest; unit >= lowest; unit--) {
            double price = price(ordering, unit);
            if (price < bestPrice) {
                bestPrice = price;
                best = unit;
            }
        }
        return best;
    }

    private double price(Ordering ordering, int unit) {
        double perVoyage = 0;
        double slope = 0;
        double least = 0;
        double most = Double.POSITIVE_INFINITY;
        for (int position = 0; position < level.length; position++) {
            int route = ordering.routeAt(position);
            double factor = (double) Levels.multiplier(level[position] - unit);
            double inverse = 1 / factor;
            perVoyage += model.perVoyage(route) * inverse;
            slope += ordering.slope(route) * factor;
            least = Math.max(least, limits.shortest[position] * inverse);
            most = Math.min(most, limits.longest[position] * inverse);
        }
        return Levels.price(perVoyage, slope, least, most);
    }
}
