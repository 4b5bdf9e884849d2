package org.hubcycle.solver.ordering;

import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Tradeoff;

/** Multipliers as exponents of two. */
final class Exponents {
    static final double ROOT_TWO = Math.sqrt(2);
    static final int HIGHEST = Long.numberOfTrailingZeros(Policy.MAX_MULTIPLIER);
    private static final double DUST = 1 + 1e-12;

    private Exponents() {}

    /** The exponent of the power of two that is nearest to {@code ratio} on a log scale; of two, the greater. */
    static int nearest(double ratio) {
        return Math.getExponent(ratio * ROOT_TWO);
    }

    /** The least exponent whose power of two is above {@code ratio}, or equal but for rounding. */
    static int atLeast(double ratio) {
        return Math.getExponent(ratio / DUST) + 1;
    }

    /** The greatest exponent whose power of two is below {@code ratio}, or equal but for rounding. */
    static int atMost(double ratio) {
        return Math.getExponent(ratio * DUST);
    }

    /** The nearest multiplier that is allowed. */
    static long multiplier(int level) {
        return 1L << Math.max(0, Math.min(HIGHEST, level));
    }

    /** The price of a plan in the making, without the constant; infinite if its limits admit no base period. */
    static double price(double perVoyage, double slope, double leastBase, double mostBase) {
        return Intervals.atMost(leastBase, mostBase)
                ? Tradeoff.cost(perVoyage, slope, Tradeoff.bestInterval(perVoyage, slope, leastBase, mostBase))
                : Double.POSITIVE_INFINITY;
    }
}
