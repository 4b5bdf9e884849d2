package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.Collections;

/**
 * The inverse of the working basis, which has a row for each full leg and a column for each way that shares its cargo
 * with another. It is dense but small, and grows and shrinks with the legs that are full.
 */
final class BasisInverse {
    /** Entries are ratios of small whole numbers, so anything less is rounding. */
    static final double ZERO = 1e-9;

    /** By full leg, then by column: what one more unit on the leg gives the column. */
    private double[][] entries = new double[0][];

    private int size;

    int size() {
        return size;
    }

    /** Without its rounding, if it is a multiple of a sixteenth, as most are. Sums of those are exact. */
    static double clean(double entry) {
        double near = Math.rint(16 * entry) / 16;
        return Math.abs(entry - near) <= ZERO ? near : entry;
    }

    double entry(int leg, int column) {
        return entries[leg][column];
    }

    /** Adds a multiple of a leg's entries to a figure for each column. */
    void addLeg(int leg, double factor, double[] byColumn) {
        add(byColumn, factor, entries[leg], size);
    }

    void copyFrom(BasisInverse other) {
        size = 0;
        makeRoom(other.size);
        size = other.size;
        for (int leg = 0; leg < size; leg++) {
            System.arraycopy(other.entries[leg], 0, entries[leg], 0, size);
        }
    }

    /** A way takes a column's place. Its direction is this inverse times its use of the full legs. */
    void replaceColumn(int column, double[] direction) {
        for (int leg = 0; leg < size; leg++) {
            eliminate(entries[leg], column, direction);
        }
    }

    /** Drops a leg and a column. The last of each takes the vacant place. */
    void remove(int leg, int column) {
        double[] dropped = entries[leg];
        entries[leg] = entries[size - 1];
        entries[size - 1] = dropped;
        for (int other = 0; other < size - 1; other++) {
            eliminate(entries[other], column, dropped);
            entries[other][column] = entries[other][size - 1];
        }
        size--;
    }

    /**
     * A leg becomes full: beside a new column if {@code place} is the size, and else in place of that leg.
     *
     * @param shares its coefficients times this inverse
     * @param rate how fast the direction fills it
     */
    void fill(int place, double[] shares, double rate, double[] direction) {
        makeRoom(size + 1);
        for (int leg = 0; leg < size; leg++) {
            if (shares[leg] != 0) {
                add(entries[leg], shares[leg] / rate, direction, size);
            }
            entries[leg][size] = -shares[leg] / rate;
        }
        Arrays.fill(entries[place], 0, size, 0);
        add(entries[place], -1 / rate, direction, size);
        entries[place][size] = 1 / rate;
        size += place == size ? 1 : 0;
    }

    /** A cargo row's key changes places with one of its columns, all of which are listed. */
    void swapKey(int column, int[] columns, int count) {
        for (int leg = 0; leg < size; leg++) {
            double sum = 0;
            for (int index = 0; index < count; index++) {
                sum += entries[leg][columns[index]];
            }
            entries[leg][column] = -sum;
        }
    }

    /**
     * Starts afresh from the basis, given by column and then by leg, which it uses up: Gauss-Jordan with partial
     * pivoting.
     */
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
    }

    private void eliminate(double[] own, int column, double[] direction) {
        double ratio = Math.abs(own[column]) > ZERO ? own[column] / direction[column] : 0;
        if (ratio != 0) {
            add(own, -ratio, direction, size);
        }
        own[column] = ratio;
    }

    private static void add(double[] target, double factor, double[] source, int count) {
        for (int index = 0; index < count; index++) {
            target[index] += factor * source[index];
        }
    }

    private void makeRoom(int needed) {
        if (entries.length < needed) {
            double[][] larger = new double[needed + needed / 2 + 8][needed + needed / 2 + 8];
            for (int leg = 0; leg < size; leg++) {
                System.arraycopy(entries[leg], 0, larger[leg], 0, size);
            }
            entries = larger;
        }
    }
}
