package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.Collections;

/**
 * The inverse of the working basis, which has a row for each full leg and a column for each way that shares its cargo
 * with another. It is dense but small, and grows and shrinks with the legs that are full.
 */
final class BasisInverse {
    /** Entries are ratios of small whole numbers, so anything less is rounding. */
    static final double ZERO = 1e-10;

    /** By full leg, then by column. */
    private double[][] entries = new double[0][];

    private int size;

    int size() {
        return size;
    }

    /** What one more unit on a full leg takes from each column. */
    double[] ofLeg(int position) {
        return entries[position];
    }

    void copyFrom(BasisInverse other) {
        size = 0;
        makeRoom(other.size);
        size = other.size;
        for (int leg = 0; leg < size; leg++) {
            System.arraycopy(other.entries[leg], 0, entries[leg], 0, size);
        }
    }

    /** A way with this direction takes a column's place. Leaves in {@code pivotRow} each leg's share of its gain. */
    void replaceColumn(int column, double[] direction, int[] nonzero, int count, double[] pivotRow) {
        for (int leg = 0; leg < size; leg++) {
            double[] own = entries[leg];
            double ratio = Math.abs(own[column]) > ZERO ? own[column] / direction[column] : 0;
            if (ratio != 0) {
                subtract(own, ratio, direction, nonzero, count);
            }
            own[column] = ratio;
            pivotRow[leg] = ratio;
        }
    }

    /** Drops a leg and a column. The last of each takes the vacant place. */
    void shrink(int leg, int column) {
        size--;
        double[] dropped = entries[leg];
        entries[leg] = entries[size];
        entries[size] = dropped;
        for (int other = 0; other < size; other++) {
            entries[other][column] = entries[other][size];
        }
    }

    /**
     * A leg fills up: beside a new column if {@code position} is the size, and else in place of that leg.
     *
     * @param shares its coefficients times this inverse, over its rate of filling
     */
    void addLeg(int position, double[] shares, double rate, double[] direction, int[] nonzero, int count) {
        boolean grows = position == size;
        makeRoom(size + 1);
        for (int leg = 0; leg < size; leg++) {
            if (shares[leg] != 0) {
                subtract(entries[leg], -shares[leg], direction, nonzero, count);
            }
            entries[leg][size] = -shares[leg];
        }
        Arrays.fill(entries[position], 0, size, 0);
        subtract(entries[position], 1 / rate, direction, nonzero, count);
        entries[position][size] = 1 / rate;
        size += grows ? 1 : 0;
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

    /** Starts afresh from the basis, given by column and then by leg, which it uses up: Gauss-Jordan with partial pivoting. */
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
                if (row != step && Math.abs(factor) > ZERO) {
                    for (int index = 0; index < size; index++) {
                        basis[row][index] -= factor * basis[step][index];
                        entries[row][index] -= factor * entries[step][index];
                    }
                }
            }
        }
    }

    private static void subtract(double[] target, double factor, double[] direction, int[] nonzero, int count) {
        for (int index = 0; index < count; index++) {
            target[nonzero[index]] -= factor * direction[nonzero[index]];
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
