package org.hubcycle.cargo;

import org.hubcycle.cost.trade.TradeModel;

/** A column of the programme: one way for one cargo row. With no rows it leaves the cargo behind. Immutable. */
final class Itinerary {
    static final int[] ONE_RIDE = {0};
    /** Of the trade's unit scale. */
    static final double MOST_NOISE = 2e-10;

    final int cargo;
    /** The legs in order. */
    final int[] rows;
    /** Where in {@link #rows} each ride begins. */
    final int[] boardings;
    /** Per unit. */
    final double profit;
    /** The profit less a trace of noise. Equal ways abound, and the simplex would go round in circles among them. */
    final double merit;
    /** A bit for each row modulo 64, to tell quickly that it does not use one. */
    final long mask;

    Itinerary(TradeModel model, int cargo, int[] rows, int[] boardings, double profit) {
        this.cargo = cargo;
        this.rows = rows;
        this.boardings = boardings;
        this.profit = profit;
        long bits = 0;
        long hash = cargo + 1L;
        for (int row : rows) {
            bits |= 1L << row;
            hash = (hash ^ hash >>> 29 ^ row) * 0x9E3779B97F4A7C15L;
        }
        mask = bits;
        merit = rows.length == 0 ? profit : profit - MOST_NOISE * model.unitScale() * 0x1p-32 * (double) (hash >>> 32);
    }

    /** The sum of a figure over its rows. */
    double sum(double[] byRow) {
        double sum = 0;
        for (int row : rows) {
            sum += byRow[row];
        }
        return sum;
    }

    /** Its merit after paying for its slots. */
    double netOf(double[] prices) {
        return merit - sum(prices);
    }

    void addTo(double[] byRow, double amount) {
        for (int row : rows) {
            byRow[row] += amount;
        }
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
