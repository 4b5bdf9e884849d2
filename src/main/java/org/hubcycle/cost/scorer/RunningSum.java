package org.hubcycle.cost.scorer;

/**
 * A sum kept in two doubles, about 32 digits. Taking out the very terms that were put in leaves no visible trace, so a
 * score does not drift.
 */
public final class RunningSum {
    private double high;
    private double low;

    public void add(double term) {
        double sum = high + term;
        double rest = low + roundingError(high, term, sum);
        high = sum + rest;
        low = roundingError(sum, rest, high);
    }

    public void replace(double oldTerm, double newTerm) {
        add(newTerm);
        add(-oldTerm);
    }

    /** Every term is at least zero, so a value below is only rounding. */
    public double value() {
        return Math.max(0, high);
    }

    public void clear() {
        high = 0;
        low = 0;
    }

    public void copyFrom(RunningSum other) {
        high = other.high;
        low = other.low;
    }

    /** Exactly what {@code sum = one + other} lost (Knuth's two-sum). */
    public static double roundingError(double one, double other, double sum) {
        double part = sum - one;
        return (one - (sum - part)) + (other - part);
    }
}
