package org.hubcycle.cost;

import java.util.Locale;

/** Which multiples of the base period an interval may be. */
public enum Policy {
    /** 1, 2, 4, 8 and so on: of any two routes, one meets the other at every call. */
    POWER_OF_TWO,
    /** Any whole number. */
    INTEGER;

    /** The greatest multiplier under any policy. */
    public static final long MAX_MULTIPLIER = 1L << 62;

    /** The name used on the command line and in files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean allows(long multiplier) {
        return multiplier >= 1 && multiplier <= MAX_MULTIPLIER && (this == INTEGER || Long.bitCount(multiplier) == 1);
    }

    /** The next greater multiplier. */
    public long next(long multiplier) {
        return this == INTEGER ? multiplier + 1 : multiplier * 2;
    }

    /** The next smaller multiplier; 0 after 1. */
    public long previous(long multiplier) {
        return this == INTEGER ? multiplier - 1 : multiplier / 2;
    }

    /** The greatest multiplier that is at most {@code ratio}, up to rounding; 0 if there is none. */
    public long floor(double ratio) {
        long whole = Math.min(MAX_MULTIPLIER, (long) (ratio * (1 + Intervals.TOLERANCE)));
        return this == INTEGER ? whole : Long.highestOneBit(whole);
    }

    /** The least multiplier that is at least {@code ratio}, up to rounding. */
    public long ceiling(double ratio) {
        long whole = Math.max(1, Math.min(MAX_MULTIPLIER, (long) Math.ceil(ratio / (1 + Intervals.TOLERANCE))));
        return this == INTEGER ? whole : Long.highestOneBit(2 * whole - 1);
    }
}
