package org.hubcycle.solver.ordering;

import java.util.Arrays;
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

    // Totals of the routes that share a level, by its depth below the highest, so that a step of the walk is quick.
    private final double[] perVoyage = new double[Exponents.HIGHEST + 1];
    private final double[] slope = new double[Exponents.HIGHEST + 1];
    private final double[] shortest = new double[Exponents.HIGHEST + 1];
    private final double[] longest = new double[Exponents.HIGHEST + 1];

    Junctions(Problem problem) {
        model = problem.model();
        fixedBase = problem.basePeriod();
        limits = new OrderedLimits(problem);
        level = new int[problem.routeCount()];
    }

    /** The base period at and below which a route does better with twice the multiplier (5.14). */
    static double point(double bestInterval, long multiplier) {
        return bestInterval / Exponents.ROOT_TWO / (double) multiplier;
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
                    Exponents.atLeast(limits.shortest[position] / base),
                    Math.min(cap, Exponents.atMost(limits.longest[position] / base)));
            lowest = Math.min(lowest, level[position]);
            highest = Math.max(highest, level[position]);
        }
        int unit =
                fixedBase.isPresent() ? 0 : bestUnit(ordering, highest, Math.min(highest - lowest, Exponents.HIGHEST));
        for (int position = 0; position < level.length; position++) {
            multipliers[ordering.routeAt(position)] = Exponents.multiplier(level[position] - unit);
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
    private int bestUnit(Ordering ordering, int highest, int deepest) {
        addUp(ordering, highest, deepest);
        int best = deepest;
        double bestPrice = Double.POSITIVE_INFINITY;
        for (int halvings = 0; halvings <= deepest; halvings++) {
            double price = price(halvings, deepest);
            if (price < bestPrice) {
                bestPrice = price;
                best = halvings;
            }
        }
        return highest - best;
    }

    private void addUp(Ordering ordering, int highest, int deepest) {
        Arrays.fill(perVoyage, 0, deepest + 1, 0);
        Arrays.fill(slope, 0, deepest + 1, 0);
        Arrays.fill(shortest, 0, deepest + 1, 0);
        Arrays.fill(longest, 0, deepest + 1, Double.POSITIVE_INFINITY);
        for (int position = 0; position < level.length; position++) {
            int route = ordering.routeAt(position);
            int depth = Math.min(deepest, highest - level[position]);
            perVoyage[depth] += model.perVoyage(route);
            slope[depth] += ordering.slope(route);
            shortest[depth] = Math.max(shortest[depth], limits.shortest[position]);
            longest[depth] = Math.min(longest[depth], limits.longest[position]);
        }
    }

    private double price(int halvings, int deepest) {
        double allPerVoyage = 0;
        double allSlope = 0;
        double least = 0;
        double most = Double.POSITIVE_INFINITY;
        for (int depth = 0; depth <= deepest; depth++) {
            double factor = (double) Exponents.multiplier(halvings - depth);
            double inverse = 1 / factor;
            allPerVoyage += perVoyage[depth] * inverse;
            allSlope += slope[depth] * factor;
            least = Math.max(least, shortest[depth] * inverse);
            most = Math.min(most, longest[depth] * inverse);
        }
        return Exponents.price(allPerVoyage, allSlope, least, most);
    }
}
