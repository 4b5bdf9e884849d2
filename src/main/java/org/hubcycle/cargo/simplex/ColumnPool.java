package org.hubcycle.cargo.simplex;

import java.util.Arrays;
import java.util.Comparator;

/** The columns that are known for each set, the basic ones among them. Its lists are shared, and never changed. */
final class ColumnPool {
    private static final Column[] NONE = {};

    // By set.
    Column[][] columns = new Column[0][];
    /** The masks of its columns together. */
    long[] masks = new long[0];
    /** How many columns it keeps from one solve to the next, beside one for each that is basic and not its key. */
    int[] kept = new int[0];

    void addSetsUpTo(int count) {
        int known = columns.length;
        if (known < count) {
            columns = Arrays.copyOf(columns, Math.max(count, known + known / 8));
            Arrays.fill(columns, known, columns.length, NONE);
            masks = Arrays.copyOf(masks, columns.length);
            kept = Arrays.copyOf(kept, columns.length);
        }
    }

    /** Adds a column, or returns the one that is known to be the same. */
    Column add(Column column) {
        Column[] own = columns[column.set];
        for (Column other : own) {
            if (other.perturbedProfit == column.perturbedProfit
                    && Arrays.equals(other.rows, column.rows)
                    && Arrays.equals(other.coefficients, column.coefficients)) {
                return other;
            }
        }
        Column[] longer = Arrays.copyOf(own, own.length + 1);
        longer[own.length] = column;
        columns[column.set] = longer;
        masks[column.set] |= column.mask;
        return column;
    }

    void set(int set, Column[] own, int count) {
        columns[set] = count == own.length ? own : Arrays.copyOf(own, count);
        masks[set] = 0;
        for (int index = 0; index < count; index++) {
            masks[set] |= own[index].mask;
        }
    }

    /** Forgets the worst columns of each set that has many. The basic ones stay, or a revision would miss them. */
    void prune(Basis basis, int more) {
        for (int set = 0; set < basis.setCount; set++) {
            int count = kept[set] + basis.nonKeys[set] + more;
            if (columns[set].length > count) {
                Column[] own = columns[set].clone();
                Arrays.sort(own, Comparator.comparingDouble(column -> -column.reducedProfit(basis.prices)));
                for (int index = count; index < own.length; index++) {
                    own[count] = own[index];
                    count += basis.isBasic(own[index]) ? 1 : 0;
                }
                set(set, own, count);
            }
        }
    }

    void copyFrom(ColumnPool other) {
        int count = other.columns.length;
        addSetsUpTo(count);
        System.arraycopy(other.columns, 0, columns, 0, count);
        System.arraycopy(other.masks, 0, masks, 0, count);
        System.arraycopy(other.kept, 0, kept, 0, count);
        Arrays.fill(columns, count, columns.length, NONE);
    }
}
