package org.hubcycle.solver.ordering;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Ordering;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Tradeoff;

/** Runs of neighbours in an ordering that share one interval, and their rounding to powers of two. */
final class Pools implements InnerSearch.Chooser {
    private final CostModel model;
    private final OptionalDouble fixedBase;
    private final OrderedLimits limits;

    // By pool, from the longest interval to the shortest.
    private int count;
    private final int[] end;
    private final double[] perVoyage;
    private final double[] slope;
    private final double[] ownSlope;
    private final double[] floor;
    private final double[] ceiling;
    private final double[] interval;
    private final int[] level;

    // By step of the sweep: the pool that it doubles, and the totals of the pools not doubled before it.
    private final int[] doubled;
    private final double[] restPerVoyage;
    private final double[] restSlope;
    private final double[] restLeast;
    private final double[] restMost;
    private final long[] sortKeys;

    Pools(Problem problem) {
        model = problem.model();
        fixedBase = problem.basePeriod();
        limits = new OrderedLimits(problem);
        int routes = problem.routeCount();
        end = new int[routes];
        perVoyage = new double[routes];
        slope = new double[routes];
        ownSlope = new double[routes];
        floor = new double[routes];
        ceiling = new double[routes];
        interval = new double[routes];
        level = new int[routes];
        doubled = new int[routes];
        restPerVoyage = new double[routes + 1];
        restSlope = new double[routes + 1];
        restLeast = new double[routes + 1];
        restMost = new double[routes + 1];
        sortKeys = new long[routes];
    }

    @Override
    public void choose(Ordering ordering, long seed, long[] multipliers) {
        boolean allowed = limits.set(ordering);
        pool(ordering, allowed);
        int unit = 0;
        if (fixedBase.isPresent()) {
            for (int pool = 0; pool < count; pool++) {
                level[pool] = Exponents.nearest(interval[pool] / fixedBase.getAsDouble());
            }
        } else {
            sweep();
            unit = level[count - 1];
        }
        for (int pool = 0, position = 0; pool < count; pool++) {
            for (; position < end[pool]; position++) {
                multipliers[ordering.routeAt(position)] = Exponents.multiplier(level[pool] - unit);
            }
        }
    }

    private void pool(Ordering ordering, boolean withLimits) {
        count = 0;
        for (int position = 0; position < ordering.size(); position++) {
            int route = ordering.routeAt(position);
            int pool = count++;
            perVoyage[pool] = model.perVoyage(route);
            slope[pool] = ordering.slope(route);
            ownSlope[pool] = model.slope(route);
            floor[pool] = limits.shortest[position];
            ceiling[pool] = limits.longest[position];
            if (fixedBase.isEmpty()) {
                narrow(pool);
            }
            settle(pool);
            while (pool > 0 && interval[pool] >= interval[pool - 1]) {
                mergeWithPrevious(pool, withLimits);
                settle(--pool);
            }
            end[pool] = position + 1;
        }
    }

    /**
     * Rounding moves an interval by up to a factor of root two, so the unrounded one keeps that far from its limits.
     */
    private void narrow(int pool) {
        double raised = floor[pool] * Exponents.ROOT_TWO;
        double lowered = ceiling[pool] / Exponents.ROOT_TWO;
        double middle = Math.sqrt(floor[pool] * ceiling[pool]);
        floor[pool] = raised <= lowered ? raised : middle;
        ceiling[pool] = raised <= lowered ? lowered : middle;
    }

    private void mergeWithPrevious(int pool, boolean withLimits) {
        int previous = pool - 1;
        perVoyage[previous] += perVoyage[pool];
        slope[previous] += slope[pool];
        ownSlope[previous] += ownSlope[pool];
        // Under an ordering that the limits forbid, a few misplaced routes must not drag all others along.
        floor[previous] = withLimits ? floor[previous] : Math.min(floor[previous], floor[pool]);
        ceiling[previous] = withLimits ? ceiling[pool] : Math.max(ceiling[previous], ceiling[pool]);
        count--;
    }

    private void settle(int pool) {
        // Couplings can only add to the first pool's slope; anything less is rounding dust.
        double steepness = pool == 0 ? Math.max(slope[pool], ownSlope[pool]) : slope[pool];
        interval[pool] = Tradeoff.bestInterval(perVoyage[pool], steepness, floor[pool], ceiling[pool]);
    }

    /** As the base period falls through an octave each pool doubles once. Sets the levels of the cheapest step. */
    private void sweep() {
        orderByMantissa();
        restPerVoyage[count] = 0;
        restSlope[count] = 0;
        restLeast[count] = 0;
        restMost[count] = Double.POSITIVE_INFINITY;
        for (int step = count - 1; step >= 0; step--) {
            int pool = doubled[step];
            level[pool] = Math.getExponent(interval[pool]);
            double factor = Math.scalb(1.0, level[pool]);
            restPerVoyage[step] = restPerVoyage[step + 1] + perVoyage[pool] / factor;
            restSlope[step] = restSlope[step + 1] + slope[pool] * factor;
            restLeast[step] = Math.max(restLeast[step + 1], shortest(pool) / factor);
            restMost[step] = Math.min(restMost[step + 1], longest(pool) / factor);
        }
        double donePerVoyage = 0;
        double doneSlope = 0;
        double doneLeast = 0;
        double doneMost = Double.POSITIVE_INFINITY;
        double bestPrice = Double.POSITIVE_INFINITY;
        int bestStep = 0;
        for (int step = 0; step < count; step++) {
            double price = Exponents.price(
                    donePerVoyage + restPerVoyage[step],
                    doneSlope + restSlope[step],
                    Math.max(doneLeast, restLeast[step]),
                    Math.min(doneMost, restMost[step]));
            if (price < bestPrice) {
                bestPrice = price;
                bestStep = step;
            }
            int pool = doubled[step];
            double factor = Math.scalb(2.0, level[pool]);
            donePerVoyage += perVoyage[pool] / factor;
            doneSlope += slope[pool] * factor;
            doneLeast = Math.max(doneLeast, shortest(pool) / factor);
            doneMost = Math.min(doneMost, longest(pool) / factor);
        }
        for (int step = 0; step < bestStep; step++) {
            level[doubled[step]]++;
        }
    }

    /** Greatest first. Primitives are sorted, and then each pool finds its place, so that nothing is boxed. */
    private void orderByMantissa() {
        for (int pool = 0; pool < count; pool++) {
            sortKeys[pool] = sortKey(pool);
        }
        Arrays.sort(sortKeys, 0, count);
        for (int pool = 0; pool < count; pool++) {
            doubled[Arrays.binarySearch(sortKeys, 0, count, sortKey(pool))] = pool;
        }
    }

    /** The mantissa above the exponent. No two pools share an interval, so no two share a key. */
    private long sortKey(int pool) {
        long bits = Double.doubleToRawLongBits(interval[pool]);
        return -((bits << 12 >>> 1) | (bits >>> 52));
    }

    private double shortest(int pool) {
        return limits.shortest[pool == 0 ? 0 : end[pool - 1]];
    }

    private double longest(int pool) {
        return limits.longest[end[pool] - 1];
    }
}
