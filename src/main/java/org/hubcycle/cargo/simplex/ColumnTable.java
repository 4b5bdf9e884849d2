package org.hubcycle.cargo.simplex;

import java.util.Arrays;

/**
 * The known columns laid out flat for one solve, and listed by row. A pivot then touches them in a few tight loops,
 * where to walk each column's rows would take ten times as long. Entry {@code k} is the slack column of set {@code k}.
 */
final class ColumnTable {
    // By entry.
    int size;
    Column[] columns = new Column[0];
    int[] set = new int[0];
    /** The next entry of the same set, or -1. */
    int[] sibling = new int[0];

    double[] reducedProfit = new double[0];
    /** How fast its rows get dearer as the prices move. */
    double[] rate = new double[0];

    /** By set, the entry of its key. */
    int[] key = new int[0];

    private final Basis basis;
    // By row: the entries that are in it, and their coefficients.
    private int[][] entries = new int[0][];
    private double[][] coefficients = new double[0][];
    private int[] counts = new int[0];

    ColumnTable(Basis basis) {
        this.basis = basis;
    }

    @SuppressWarnings("ReferenceEquality")
    void load(ColumnPool pool) {
        if (entries.length < basis.rowCount) {
            entries = new int[basis.places.length][16];
            coefficients = new double[entries.length][16];
            counts = new int[entries.length];
        }
        key = key.length < basis.setCount ? new int[basis.keys.length] : key;
        Arrays.fill(counts, 0);
        size = 0;
        for (int index = 0; index < basis.setCount; index++) {
            key[index] = append(basis.slacks[index]);
        }
        for (int index = 0; index < basis.setCount; index++) {
            for (Column column : pool.columns[index]) {
                int entry = append(column);
                key[index] = basis.keys[index] == column ? entry : key[index];
            }
        }
    }

    /** Makes a column its set's key, here and in the basis. */
    @SuppressWarnings("ReferenceEquality")
    void setKey(Column column) {
        basis.setKey(column);
        if (size > 0) {
            int entry = column.set;
            while (entry >= 0 && columns[entry] != column) {
                entry = sibling[entry];
            }
            key[column.set] = entry >= 0 ? entry : append(column);
        }
    }

    /** Until the next {@link #load}. */
    void clear() {
        size = 0;
    }

    /** A row's price is about to move at this rate. */
    void move(int row, double priceRate) {
        int[] own = entries[row];
        double[] factors = coefficients[row];
        double[] rates = rate;
        for (int index = 0, count = counts[row]; index < count; index++) {
            rates[own[index]] += priceRate * factors[index];
        }
    }

    /** The prices have moved this far. */
    void step(double length) {
        double[] profits = reducedProfit;
        double[] rates = rate;
        for (int entry = 0; entry < size; entry++) {
            profits[entry] -= length * rates[entry];
        }
        Arrays.fill(rates, 0, size, 0);
    }

    private int append(Column column) {
        if (size == columns.length) {
            int room = 2 * size + 4 * basis.setCount;
            columns = Arrays.copyOf(columns, room);
            set = Arrays.copyOf(set, room);
            sibling = Arrays.copyOf(sibling, room);
            reducedProfit = Arrays.copyOf(reducedProfit, room);
            rate = Arrays.copyOf(rate, room);
        }
        int entry = size++;
        double profit = column.perturbedProfit;
        for (int index = 0; index < column.rows.length; index++) {
            int row = column.rows[index];
            if (counts[row] == entries[row].length) {
                entries[row] = Arrays.copyOf(entries[row], 2 * counts[row]);
                coefficients[row] = Arrays.copyOf(coefficients[row], 2 * counts[row]);
            }
            entries[row][counts[row]] = entry;
            coefficients[row][counts[row]++] = column.coefficients[index];
            profit -= column.coefficients[index] * basis.prices[row];
        }
        columns[entry] = column;
        set[entry] = column.set;
        reducedProfit[entry] = profit;
        sibling[entry] = entry == column.set ? -1 : sibling[column.set];
        sibling[column.set] = entry == column.set ? -1 : entry;
        return entry;
    }
}
