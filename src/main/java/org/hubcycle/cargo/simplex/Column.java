package org.hubcycle.cargo.simplex;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A variable of the programme, with its profit and its coefficients for one unit. Immutable. */
public class Column {
    /** The most by which a profit is perturbed, as a share of the programme's scale of profits. */
    static final double PERTURBATION = 2e-10;

    public final int set;
    public final double profit;
    /** A row may be listed twice, and then has the sum of its coefficients. */
    final int[] rows;

    final double[] coefficients;
    /** Equal columns abound, and without a perturbation the simplex would cycle among them. */
    final double perturbedProfit;
    /** The {@linkplain #bit bits} of its rows. */
    private final long mask;

    /** A column that is in no row. */
    public Column(int set, double profit) {
        this(set, profit, new int[0], new double[0], 0);
    }

    /**
     * Keeps the arrays. Coefficients beyond the rows are ignored.
     *
     * @param scale the programme's scale of profits
     */
    public Column(int set, double profit, int[] rows, double[] coefficients, double scale) {
        this.set = set;
        this.profit = profit;
        this.rows = rows;
        this.coefficients = coefficients;
        long bits = 0;
        long hash = set + 1L;
        for (int row : rows) {
            bits |= bit(row);
            hash = (hash ^ hash >>> 29 ^ row) * 0x9E3779B97F4A7C15L;
        }
        mask = bits;
        perturbedProfit = profit - PERTURBATION * scale * 0x1p-32 * (double) (hash >>> 32);
    }

    /** One of 64 bits for a row. A mask without it does not hold the row. */
    private static long bit(int row) {
        return 1L << (row + (row >> 6));
    }

    /** The sum of its coefficients, each times a figure for its row. */
    public final double dot(double[] byRow) {
        double sum = 0;
        for (int index = 0; index < rows.length; index++) {
            sum += coefficients[index] * byRow[rows[index]];
        }
        return sum;
    }

    /** Likewise over some of the rows. */
    public final double dot(double[] byRow, IntPredicate counts) {
        return IntStream.range(0, rows.length)
                .filter(index -> counts.test(rows[index]))
                .mapToDouble(index -> coefficients[index] * byRow[rows[index]])
                .sum();
    }

    /** Its profit after paying for its rows. */
    public final double reducedProfit(double[] prices) {
        return mask == 0 ? perturbedProfit : perturbedProfit - dot(prices);
    }

    /** Adds what a flow on it takes of each row. */
    public final void addTo(double[] byRow, double flow) {
        for (int index = 0; index < rows.length; index++) {
            byRow[rows[index]] += flow * coefficients[index];
        }
    }

    public final double coefficient(int row) {
        double sum = 0;
        if ((mask & bit(row)) != 0) {
            for (int index = 0; index < rows.length; index++) {
                sum += rows[index] == row ? coefficients[index] : 0;
            }
        }
        return sum;
    }

    /** Its rows, in a copy. */
    public final IntStream rows() {
        return Arrays.stream(rows);
    }
}
