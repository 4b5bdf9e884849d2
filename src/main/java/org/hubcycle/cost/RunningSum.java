package org.hubcycle.cost;

/**
 * A sum kept in two doubles, about 32 digits. Taking out the very terms that were put in leaves no visible trace, so a
 * score does not drift.
 */
final class RunningSum {
    private double high;
    private double low;

    void add(double term) {
        double sum = high + term;
        double rest = low + roundingError(high, term, sum);
        high = sum + rest;
        low = roundingError(sum, rest, high);
    }

    void replace(double oldTerm, double newTerm) {
        add(newTerm);
        add(-oldTerm);
    }

    /** Every term is at least zero, so a value below is only rounding. */
    double value() {
        return Math.max(0, high);
    }

    void clear() {
        high = 0;
        low = 0;
    }

    void copyFrom(RunningSum other) {
        high = other.high;
        low = other.low;
    }

    /** Exactly what {@code sum = one + other} lost (Knuth's two-sum). */
    static double roundingError(double one, double other, double sum) {
        double part = sum - one;
        return (one - (sum - part)) + (other - part);
    }
}
