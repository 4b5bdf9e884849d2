package org.hubcycle.cargo;

/** A column of the programme: one way for one cargo row. With no rows it leaves the cargo behind. Immutable. */
final class Itinerary {
    static final int[] ONE_RIDE = {0};

    final int cargo;
    /** The legs in order. */
    final int[] rows;
    /** Where in {@link #rows} each ride begins. */
    final int[] boardings;
    /** Per unit. */
    final double profit;
    /** Whether its routes are gone. It then stays only until the simplex has driven it out. */
    final boolean lost;
    /** A bit for each row modulo 64, to tell quickly that it does not use one. */
    final long mask;

    Itinerary(int cargo, int[] rows, int[] boardings, double profit, boolean lost) {
        this.cargo = cargo;
        this.rows = rows;
        this.boardings = boardings;
        this.profit = profit;
        this.lost = lost;
        long bits = 0;
        for (int row : rows) {
            bits |= 1L << row;
        }
        mask = bits;
    }

    /** Its profit after paying for its slots. */
    double netOf(double[] prices) {
        double net = profit;
        for (int row : rows) {
            net -= prices[row];
        }
        return net;
    }

    /** How often it uses a row. */
    int uses(int row) {
        int count = 0;
        if ((mask & 1L << row) != 0) {
            for (int own : rows) {
                count += own == row ? 1 : 0;
            }
        }
        return count;
    }

    int endOfRide(int ride) {
        return ride + 1 < boardings.length ? boardings[ride + 1] : rows.length;
    }
}
