package org.hubcycle.cargo.simplex;

import java.util.Arrays;
import java.util.Collections;

/**
 * The inverse of the working basis, which has a place for each binding row and a column for each basic variable that is
 * not a key. It is dense, and grows and shrinks with the binding rows. An update takes time in the square of its size.
 */
final class BasisInverse {
    /** Rows are scaled to coefficients of about 1, so an entry below this is rounding. */
    static final double ZERO = 1e-12;

    /** By place, then by column: the flow that the column gains from one more unit of that row's limit. */
    private double[][] entries = new double[0][];
    /** By column, the sum of its squared entries. */
    private double[] norms = new double[0];

    private int size;

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    /** Without its rounding, if it is a multiple of a sixteenth, as most are in a network. Sums of those are exact. */
    static double clean(double entry) {
        double near = Math.rint(16 * entry) / 16;
        return Math.abs(entry - near) <= 10 * ZERO ? near : entry;
    }

    double entry(int place, int column) {
        return entries[place][column];
    }

    /** The steepest-edge weight of a column. */
    double squaredNorm(int column) {
        return Math.max(ZERO, norms[column]);
    }

    /** Adds a multiple of a place's entries to a figure for each column. */
    void addPlace(int place, double factor, double[] byColumn) {
        add(byColumn, factor, entries[place], size);
    }

    void copyFrom(BasisInverse other) {
        size = 0;
        makeRoom(other.size);
        size = other.size;
        for (int place = 0; place < size; place++) {
            System.arraycopy(other.entries[place], 0, entries[place], 0, size);
        }
        System.arraycopy(other.norms, 0, norms, 0, size);
    }

    /** Another variable takes a column. Its direction is this inverse times its coefficients. */
    void replaceColumn(int column, double[] direction) {
        double norm = norms[column];
        for (int place = 0; place < size; place++) {
            eliminate(entries[place], column, direction);
        }
        norms[column] = norm / (direction[column] * direction[column]);
    }

    /** Drops a place and a column. The last of each fills the gap. */
    void remove(int place, int column) {
        double[] dropped = entries[place];
        entries[place] = entries[size - 1];
        entries[size - 1] = dropped;
        addSquares(dropped, -1);
        for (int other = 0; other < size - 1; other++) {
            eliminate(entries[other], column, dropped);
            entries[other][column] = entries[other][size - 1];
        }
        norms[column] = norms[--size];
    }

    /**
     * A row becomes binding: beside a new column if {@code place} is the size, and else instead of the row there.
     *
     * @param product its coefficients times this inverse
     * @param pivot how fast the direction uses it up
     */
    void bind(int place, double[] product, double pivot, double[] direction) {
        makeRoom(size + 1);
        double norm = 1;
        for (int other = 0; other < size; other++) {
            if (product[other] != 0 && other != place) {
                update(entries[other], product[other] / pivot, direction);
            }
            entries[other][size] = -product[other] / pivot;
            norm += product[other] * product[other];
        }
        if (place < size) {
            addSquares(entries[place], -1);
        }
        Arrays.fill(entries[place], 0, size, 0);
        update(entries[place], -1 / pivot, direction);
        entries[place][size] = 1 / pivot;
        norms[size] = norm / (pivot * pivot);
        size += place == size ? 1 : 0;
    }

    /** A set's key changes places with one of its columns, all of which are listed. */
    void swapKey(int column, int[] columns, int count) {
        norms[column] = 0;
        for (int place = 0; place < size; place++) {
            double sum = 0;
            for (int index = 0; index < count; index++) {
                sum += entries[place][columns[index]];
            }
            entries[place][column] = -sum;
            norms[column] += sum * sum;
        }
    }

    /** Inverts a basis, given by column and then by place, and uses it up: Gauss-Jordan with partial pivoting. */
    void invert(double[][] basis) {
        for (int row = 0; row < size; row++) {
            Arrays.fill(entries[row], 0);
            entries[row][row] = 1;
        }
        for (int step = 0; step < size; step++) {
            int pivot = step;
            for (int row = step + 1; row < size; row++) {
                pivot = Math.abs(basis[row][step]) > Math.abs(basis[pivot][step]) ? row : pivot;
            }
            Collections.swap(Arrays.asList(basis), step, pivot);
            Collections.swap(Arrays.asList(entries), step, pivot);
            double scale = 1 / basis[step][step];
            for (int index = 0; index < size; index++) {
                basis[step][index] *= scale;
                entries[step][index] *= scale;
            }
            for (int row = 0; row < size; row++) {
                double factor = basis[row][step];
                if (row != step && factor != 0) {
                    add(basis[row], -factor, basis[step], size);
                    add(entries[row], -factor, entries[step], size);
                }
            }
        }
        Arrays.fill(norms, 0);
        for (int place = 0; place < size; place++) {
            addSquares(entries[place], 1);
        }
    }

    private void eliminate(double[] own, int column, double[] direction) {
        double ratio = Math.abs(own[column]) > ZERO ? own[column] / direction[column] : 0;
        if (ratio != 0) {
            update(own, -ratio, direction);
        }
        own[column] = ratio;
    }

    /** Adds a multiple to a place's entries, and keeps the norms. */
    private void update(double[] own, double factor, double[] source) {
        double[] sums = norms;
        for (int column = 0, count = size; column < count; column++) {
            double before = own[column];
            double after = before + factor * source[column];
            own[column] = after;
            sums[column] += after * after - before * before;
        }
    }

    private void addSquares(double[] own, double sign) {
        for (int column = 0; column < size; column++) {
            norms[column] += sign * own[column] * own[column];
        }
    }

    private static void add(double[] target, double factor, double[] source, int count) {
        for (int index = 0; index < count; index++) {
            target[index] += factor * source[index];
        }
    }

    private void makeRoom(int needed) {
        if (entries.length < needed) {
            double[][] larger = new double[needed + needed / 2 + 8][needed + needed / 2 + 8];
            for (int place = 0; place < size; place++) {
                System.arraycopy(entries[place], 0, larger[place], 0, size);
            }
            entries = larger;
            norms = Arrays.copyOf(norms, larger.length);
        }
    }
}
