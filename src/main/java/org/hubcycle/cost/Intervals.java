package org.hubcycle.cost;

import org.hubcycle.network.Internal;

/** Comparisons of intervals that forgive rounding, so that 7 days equal one week in any time unit. */
public final class Intervals {
    /** The relative amount by which a value may pass a limit and still keep it. */
    public static final double TOLERANCE = 1e-9;

    // A typed interval has about seven digits. Only simple ratios get that much slack: with large enough
    // denominators every two numbers would seem to share a period.
    private static final double TYPED = 1e-6;
    private static final double SIMPLE_DENOMINATOR = 64;
    private static final double COMPUTED = 1e-12;
    private static final double LARGEST_DENOMINATOR = 10_000;

    private Intervals() {}

    /** Whether {@code value} is no more than {@code limit}, up to rounding. */
    public static boolean atMost(double value, double limit) {
        return value <= limit * (1 + TOLERANCE);
    }

    /** Whether two values are equal, up to rounding. */
    @Internal
    public static boolean same(double one, double other) {
        return atMost(one, other) && atMost(other, one);
    }

    /** Whether {@code interval} is a whole multiple of {@code period}, to the digits that a person types. */
    public static boolean isMultiple(double interval, double period) {
        double ratio = interval / period;
        return Math.abs(ratio - Math.rint(ratio)) <= Math.min(TYPED * ratio, 1e-3);
    }

    /** The longest period that divides both intervals, or NaN. Found by continued fractions. */
    @Internal
    public static double commonPeriod(double one, double other) {
        double shorter = Math.min(one, other);
        double longer = Math.max(one, other);
        if (isMultiple(longer, shorter)) {
            return shorter;
        }
        double ratio = longer / shorter;
        double rest = ratio;
        double previous = 0;
        double denominator = 1;
        while (denominator <= LARGEST_DENOMINATOR) {
            double numerator = ratio * denominator;
            double slack = denominator <= SIMPLE_DENOMINATOR ? Math.min(TYPED * numerator, 1e-3) : COMPUTED * numerator;
            if (Math.abs(numerator - Math.rint(numerator)) <= slack) {
                return shorter / denominator;
            }
            rest = 1 / (rest - Math.floor(rest));
            double next = Math.floor(rest) * denominator + previous;
            previous = denominator;
            denominator = next;
        }
        return Double.NaN;
    }
}
