package org.hubcycle.cost;

import java.util.Locale;
import org.hubcycle.network.Internal;

/** How the stock that waits at the hub between two routes is priced. */
public enum HubFormula {
    /** No cargo that costs anything to hold changes ship. */
    NONE("no cargo waits at the hub between routes, so any intervals can be priced"),
    /** Of each two coupled intervals, one is a whole multiple of the other. */
    NESTED("nested intervals, so hub stock between two routes grows with |t1 - t2|"),
    /** Coupled intervals are whole multiples of a common period (B.12). */
    WHOLE_MULTIPLES(
            "whole multiples of a common period, so hub stock between two routes grows with t1 + t2 - 2 gcd(t1, t2)");

    private static final int TABLE_SIZE = 64;
    private static final byte[] SMALL_LAGS = new byte[TABLE_SIZE * TABLE_SIZE];

    static {
        for (int one = 1; one < TABLE_SIZE; one++) {
            for (int other = 1; other < TABLE_SIZE; other++) {
                SMALL_LAGS[one * TABLE_SIZE + other] = (byte) lag(one, other, gcd(one, other));
            }
        }
    }

    private final String description;

    HubFormula(String description) {
        this.description = description;
    }

    /** The name used in files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return description;
    }

    /** The factor of a {@linkplain Couplings coupling's weight} for two multipliers, in base periods. */
    public static double lag(long one, long other) {
        // Local search on whole multiples spends its time here, and a table look-up beats a division loop.
        return (one | other) < TABLE_SIZE
                ? SMALL_LAGS[(int) (one * TABLE_SIZE + other)]
                : lag((double) one, (double) other, gcd(one, other));
    }

    @Internal
    public static double lag(double one, double other, double commonPeriod) {
        return (one - commonPeriod) + (other - commonPeriod);
    }

    /** Stein's algorithm, which needs no division. */
    private static double gcd(long one, long other) {
        int twos = Long.numberOfTrailingZeros(one | other);
        long odd = one >> Long.numberOfTrailingZeros(one);
        for (long rest = other; rest != 0; ) {
            rest >>= Long.numberOfTrailingZeros(rest);
            long difference = Math.abs(rest - odd);
            odd = Math.min(odd, rest);
            rest = difference;
        }
        return (double) (odd << twos);
    }
}
