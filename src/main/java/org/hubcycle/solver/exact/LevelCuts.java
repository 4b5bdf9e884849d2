package org.hubcycle.solver.exact;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Tradeoff;
import org.hubcycle.network.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Optimal intervals by divide and conquer (Hochbaum, 2001). The routes above any threshold form one minimum cut. Once a
 * block of routes is cut, the couplings across the cut are linear and fold into the slopes, so each side goes on alone.
 */
final class LevelCuts {
    /** Past this, neighbouring whole multiples are the same interval up to rounding. */
    private static final double MOST_WHOLE_MULTIPLES = 1e8;

    private record Block(int from, int to) {}

    private final CostModel model;
    private final MinCut graph;
    private final int[] routes;
    private final double[] slope;
    private final double[] cost;
    // The limits close in as the cuts go on, until they meet at the answer.
    private final double[] shortest;
    private final double[] longest;
    private final Deque<Block> blocks = new ArrayDeque<>();

    private LevelCuts(CostModel model, OpenPairs pairs, double[] shortest, double[] longest) {
        this.model = model;
        this.shortest = shortest;
        this.longest = longest;
        graph = pairs.graph();
        routes = new int[model.routeCount()];
        cost = new double[routes.length];
        slope = pairs.slope;
        // Parts start apart, so that rounding in a costly one cannot blur a cheap one.
        graph.listParts(
                routes,
                end -> blocks.push(
                        new Block(blocks.isEmpty() ? 0 : blocks.getFirst().to(), end)));
    }

    /** The best intervals within limits, free of any rule on their ratios. The limits are overwritten. */
    static double[] relaxed(CostModel model, double[] shortest, double[] longest) {
        OpenPairs pairs = new OpenPairs(model);
        pairs.settle(shortest, longest);
        LevelCuts cuts = new LevelCuts(model, pairs, shortest, longest);
        while (!cuts.blocks.isEmpty()) {
            cuts.splitFreely(cuts.blocks.pop());
        }
        return shortest;
    }

    /** The best intervals within the model's own limits, free of any rule on their ratios. */
    static double[] relaxed(CostModel model) {
        double[] shortest = new double[model.routeCount()];
        double[] longest = new double[shortest.length];
        Arrays.setAll(shortest, model::shortestInterval);
        Arrays.setAll(longest, route -> Math.max(shortest[route], model.longestInterval(route)));
        return relaxed(model, shortest, longest);
    }

    /**
     * The best multipliers of a base period if all pairs were nested, or null if some route has none within its limits.
     */
    static long @Nullable [] atBasePeriod(Problem problem, double base) {
        double[] shortest = new double[problem.routeCount()];
        double[] longest = new double[shortest.length];
        for (int route = 0; route < shortest.length; route++) {
            shortest[route] = problem.leastMultiplier(route, base) * base;
            long most = problem.greatestMultiplier(route, base);
            longest[route] = most == Policy.MAX_MULTIPLIER ? Double.POSITIVE_INFINITY : most * base;
            if (shortest[route] > longest[route]) {
                return null;
            }
        }
        LevelCuts cuts = new LevelCuts(problem.model(), new OpenPairs(problem.model()), shortest, longest);
        while (!cuts.blocks.isEmpty()) {
            cuts.splitAtLevel(cuts.blocks.pop(), problem.policy(), base);
        }
        long[] multipliers = new long[shortest.length];
        Arrays.setAll(multipliers, route -> Math.round(shortest[route] / base));
        return multipliers;
    }

    static long powerOfTwo(CostModel model, int exponent) {
        if (exponent > Long.numberOfTrailingZeros(Policy.MAX_MULTIPLIER)) {
            throw tooLong(model);
        }
        return 1L << exponent;
    }

    private static InvalidInputException tooLong(CostModel model) {
        return new InvalidInputException(
                model.operation().name(),
                "the best intervals are too many base periods to count",
                "Check the units of the costs, set a maxInterval, or choose a longer base period.");
    }

    private void splitFreely(Block block) {
        double threshold = commonInterval(block);
        int size = block.to() - block.from();
        if (size > 1) {
            if (divide(block, cut(block, threshold, 1), 1, threshold, threshold)) {
                return;
            }
            // Off the limits the marginal costs sum to zero: if no set gains by rising, none gains by falling.
            if (touchesLimit(block, threshold) && divide(block, cut(block, threshold, -1), -1, threshold, threshold)) {
                return;
            }
        }
        for (int i = block.from(); i < block.to(); i++) {
            shortest[routes[i]] = threshold;
        }
    }

    private void splitAtLevel(Block block, Policy policy, double base) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = 0;
        for (int i = block.from(); i < block.to(); i++) {
            if (shortest[routes[i]] < longest[routes[i]]) {
                lowest = Math.min(lowest, shortest[routes[i]]);
                highest = Math.max(highest, longest[routes[i]]);
            }
        }
        if (highest == 0) {
            return;
        }
        long multiplier = policy.floor(Math.max(lowest, Math.min(highest, commonInterval(block))) / base);
        if (multiplier >= (policy == Policy.INTEGER ? MOST_WHOLE_MULTIPLES : (double) Policy.MAX_MULTIPLIER)) {
            throw tooLong(model);
        }
        multiplier = multiplier * base < highest ? multiplier : policy.previous(multiplier);
        double level = multiplier * base;
        double next = policy.next(multiplier) * base;
        // A step up changes a route's cost by the step times its marginal cost at the geometric mean.
        int above = cut(block, Math.sqrt(level * next), 1);
        if (!divide(block, above, 1, level, next)) {
            narrow(block.from(), block.to(), above > 0, level, next);
            blocks.push(block);
        }
    }

    /** The block's best common interval; where its limits share no point, a point between those that conflict. */
    private double commonInterval(Block block) {
        double perVoyage = 0;
        double slopes = 0;
        double least = 0;
        double most = Double.POSITIVE_INFINITY;
        for (int i = block.from(); i < block.to(); i++) {
            int route = routes[i];
            perVoyage += model.perVoyage(route);
            slopes += slope[route];
            least = Math.max(least, shortest[route]);
            most = Math.min(most, longest[route]);
        }
        if (least > most) {
            return Math.max(most, Math.min(Math.nextDown(least), Math.sqrt(least * most)));
        }
        return Tradeoff.bestInterval(perVoyage, slopes, least, most);
    }

    private boolean touchesLimit(Block block, double threshold) {
        for (int i = block.from(); i < block.to(); i++) {
            if (shortest[routes[i]] >= threshold || longest[routes[i]] <= threshold) {
                return true;
            }
        }
        return false;
    }

    /** Moves the routes strictly above the threshold (or below, for sign -1) to the block's front, and counts them. */
    private int cut(Block block, double threshold, int sign) {
        for (int i = block.from(); i < block.to(); i++) {
            int route = routes[i];
            if (sign > 0 ? shortest[route] > threshold : longest[route] < threshold) {
                cost[route] = Double.NEGATIVE_INFINITY;
            } else if (sign > 0 ? longest[route] <= threshold : shortest[route] >= threshold) {
                cost[route] = Double.POSITIVE_INFINITY;
            } else {
                cost[route] = sign * Tradeoff.marginalCost(model.perVoyage(route), slope[route], threshold);
            }
        }
        return graph.cut(routes, block.from(), block.to(), cost);
    }

    /** Makes two blocks of a cut one, unless a side is empty. */
    private boolean divide(Block block, int inFront, int sign, double below, double above) {
        int split = block.from() + inFront;
        if (inFront == 0 || split == block.to()) {
            return false;
        }
        graph.separate(routes, block.from(), block.to(), slope, sign);
        narrow(block.from(), split, sign > 0, below, above);
        narrow(split, block.to(), sign < 0, below, above);
        blocks.push(new Block(block.from(), split));
        blocks.push(new Block(split, block.to()));
        return true;
    }

    private void narrow(int from, int to, boolean raise, double below, double above) {
        for (int i = from; i < to; i++) {
            if (raise) {
                shortest[routes[i]] = Math.max(shortest[routes[i]], above);
            } else {
                longest[routes[i]] = Math.min(longest[routes[i]], below);
            }
        }
    }
}
