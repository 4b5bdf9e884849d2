package org.hubcycle.cargo.simplex;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The known columns, the basic ones among them, laid out flat and listed by row. A pivot then touches them in a few tight
 * loops, where to walk each column's rows would take ten times as long. A column's place here is its <i>entry</i>.
 */
final class ColumnPool {
    static final int NONE = -1;
    /** Dropped entries slow each pivot, and to close their gaps costs about as much as five pivots. */
    private static final double MOST_DROPPED = 0.1;

    // By entry. A dropped one has a profit of minus infinity.
    int size;
    Column[] columns = new Column[0];
    int[] set = new int[0];
    /** The next entry of the same set. */
    int[] sibling = new int[0];

    double[] reducedProfit = new double[0];
    /** How fast its rows get dearer as the prices move. */
    double[] rate = new double[0];

    private double[] profit = new double[0];
    private int dropped;

    // By set.
    /** The entry of its slack column, which is its first. */
    int[] slack = new int[0];

    int[] key = new int[0];
    /** How many columns it keeps from one solve to the next, beside its slack and one for each other that is basic. */
    private int[] kept = new int[0];

    // By row: the entries that are in it, and their coefficients. A row has none of those until one is not 1.
    private int[][] entries = new int[0][];
    private double[][] coefficients = new double[0][];
    private int[] counts = new int[0];

    private final Basis basis;

    ColumnPool(Basis basis) {
        this.basis = basis;
    }

    /** Starts a set anew, on its slack column. */
    void define(Column slackColumn, int keep) {
        int own = slackColumn.set;
        makeRoomForSets(basis.keys.length);
        for (int entry = slack[own]; entry != NONE; entry = sibling[entry]) {
            profit[entry] = Double.NEGATIVE_INFINITY;
            dropped++;
        }
        slack[own] = NONE;
        kept[own] = keep;
        setKey(add(slackColumn));
    }

    /** Returns its entry. */
    int add(Column column) {
        makeRoom(size + 1);
        int entry = size++;
        double reduced = column.perturbedProfit;
        for (int index = 0; index < column.rows.length; index++) {
            int row = column.rows[index];
            makeRoomInRow(row, counts[row] + 1);
            if (column.coefficients[index] != 1 && coefficients[row].length == 0) {
                coefficients[row] = new double[entries[row].length];
                Arrays.fill(coefficients[row], 1);
            }
            if (coefficients[row].length > 0) {
                coefficients[row][counts[row]] = column.coefficients[index];
            }
            entries[row][counts[row]++] = entry;
            reduced -= column.coefficients[index] * basis.prices[row];
        }
        columns[entry] = column;
        set[entry] = column.set;
        profit[entry] = column.perturbedProfit;
        reducedProfit[entry] = reduced;
        int first = slack[column.set];
        if (first == NONE) {
            slack[column.set] = entry;
            sibling[entry] = NONE;
        } else {
            sibling[entry] = sibling[first];
            sibling[first] = entry;
        }
        return entry;
    }

    /** It must be no slack column, and not basic. */
    void drop(int entry) {
        int before = slack[set[entry]];
        while (sibling[before] != entry) {
            before = sibling[before];
        }
        sibling[before] = sibling[entry];
        profit[entry] = Double.NEGATIVE_INFINITY;
        dropped++;
    }

    /** Makes an entry its set's key, here and in the basis. */
    void setKey(int entry) {
        basis.setKey(columns[entry]);
        key[set[entry]] = entry;
    }

    @SuppressWarnings("ReferenceEquality")
    int entryOf(Column column) {
        int entry = slack[column.set];
        while (columns[entry] != column) {
            entry = sibling[entry];
        }
        return entry;
    }

    /** The entries that are in any of these rows. */
    BitSet in(BitSet rows) {
        BitSet found = new BitSet(size);
        for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
            for (int index = 0; index < counts[row]; index++) {
                if (profit[entries[row][index]] > Double.NEGATIVE_INFINITY) {
                    found.set(entries[row][index]);
                }
            }
        }
        return found;
    }

    /** Computes the reduced profits at the basis's prices. */
    void reprice() {
        System.arraycopy(profit, 0, reducedProfit, 0, size);
        for (int row = 0; row < basis.rowCount; row++) {
            if (basis.prices[row] != 0) {
                addRow(row, -basis.prices[row], reducedProfit);
            }
        }
    }

    /** A row's price is about to move at this rate. */
    void move(int row, double priceRate) {
        addRow(row, priceRate, rate);
    }

    private void addRow(int row, double factor, double[] byEntry) {
        int[] own = entries[row];
        double[] factors = coefficients[row];
        int count = counts[row];
        if (factors.length == 0) {
            for (int index = 0; index < count; index++) {
                byEntry[own[index]] += factor;
            }
        } else {
            for (int index = 0; index < count; index++) {
                byEntry[own[index]] += factor * factors[index];
            }
        }
    }

    /** The prices have moved this far. */
    void step(double length) {
        double[] profits = reducedProfit;
        double[] rates = rate;
        for (int entry = 0, count = size; entry < count; entry++) {
            profits[entry] -= length * rates[entry];
        }
        Arrays.fill(rates, 0, size, 0);
    }

    /** Drops the worst columns of each set that has many, by the last reduced profits. Entries change. */
    void prune(int more) {
        for (int own = 0; own < basis.setCount; own++) {
            int surplus = -1 - kept[own] - basis.nonKeys[own] - more;
            for (int entry = slack[own]; entry != NONE; entry = sibling[entry]) {
                surplus++;
            }
            for (; surplus > 0; surplus--) {
                int worst = NONE;
                for (int entry = sibling[slack[own]]; entry != NONE; entry = sibling[entry]) {
                    boolean worse = worst == NONE || reducedProfit[entry] < reducedProfit[worst];
                    worst = worse && !basis.isBasic(columns[entry]) ? entry : worst;
                }
                if (worst != NONE) {
                    drop(worst);
                }
            }
        }
        if (dropped > MOST_DROPPED * size) {
            compact();
        }
    }

    private void compact() {
        int[] moved = new int[size];
        int count = 0;
        for (int entry = 0; entry < size; entry++) {
            moved[entry] = profit[entry] > Double.NEGATIVE_INFINITY ? count++ : NONE;
        }
        for (int entry = 0; entry < size; entry++) {
            int to = moved[entry];
            if (to != NONE) {
                sibling[to] = sibling[entry] == NONE ? NONE : moved[sibling[entry]];
                if (to != entry) {
                    columns[to] = columns[entry];
                    set[to] = set[entry];
                    profit[to] = profit[entry];
                    reducedProfit[to] = reducedProfit[entry];
                }
            }
        }
        for (int own = 0; own < slack.length; own++) {
            if (slack[own] != NONE) {
                slack[own] = moved[slack[own]];
                key[own] = moved[key[own]];
            }
        }
        for (int row = 0; row < counts.length; row++) {
            int[] own = entries[row];
            double[] factors = coefficients[row];
            int next = 0;
            for (int index = 0; index < counts[row]; index++) {
                int to = moved[own[index]];
                own[next] = to;
                if (factors.length > 0) {
                    factors[next] = factors[index];
                }
                // Without a branch, which would be mispredicted.
                next += ~to >>> 31;
            }
            counts[row] = next;
        }
        size = count;
        dropped = 0;
    }

    void copyFrom(ColumnPool other) {
        makeRoom(other.size);
        size = other.size;
        dropped = other.dropped;
        System.arraycopy(other.columns, 0, columns, 0, size);
        System.arraycopy(other.set, 0, set, 0, size);
        System.arraycopy(other.sibling, 0, sibling, 0, size);
        System.arraycopy(other.profit, 0, profit, 0, size);
        int sets = other.slack.length;
        makeRoomForSets(sets);
        System.arraycopy(other.slack, 0, slack, 0, sets);
        System.arraycopy(other.key, 0, key, 0, sets);
        System.arraycopy(other.kept, 0, kept, 0, sets);
        Arrays.fill(slack, sets, slack.length, NONE);
        makeRoomForRows(other.counts.length);
        Arrays.fill(counts, 0);
        for (int row = 0; row < other.counts.length; row++) {
            counts[row] = other.counts[row];
            makeRoomInRow(row, counts[row]);
            System.arraycopy(other.entries[row], 0, entries[row], 0, counts[row]);
            if (other.coefficients[row].length > 0 || coefficients[row].length > 0) {
                coefficients[row] = Arrays.copyOf(
                        other.coefficients[row], other.coefficients[row].length > 0 ? entries[row].length : 0);
            }
        }
    }

    void makeRoomForRows(int count) {
        int known = counts.length;
        if (known < count) {
            counts = Arrays.copyOf(counts, count);
            entries = Arrays.copyOf(entries, count);
            coefficients = Arrays.copyOf(coefficients, count);
            Arrays.fill(entries, known, count, new int[0]);
            Arrays.fill(coefficients, known, count, new double[0]);
        }
    }

    void makeRoomForSets(int count) {
        int known = slack.length;
        if (known < count) {
            slack = Arrays.copyOf(slack, count);
            key = Arrays.copyOf(key, count);
            kept = Arrays.copyOf(kept, count);
            Arrays.fill(slack, known, count, NONE);
        }
    }

    private void makeRoomInRow(int row, int count) {
        if (entries[row].length < count) {
            entries[row] = Arrays.copyOf(entries[row], 2 * count + 8);
            coefficients[row] = Arrays.copyOf(coefficients[row], coefficients[row].length > 0 ? 2 * count + 8 : 0);
        }
    }

    private void makeRoom(int count) {
        if (columns.length < count) {
            columns = Arrays.copyOf(columns, 2 * count);
            set = Arrays.copyOf(set, 2 * count);
            sibling = Arrays.copyOf(sibling, 2 * count);
            profit = Arrays.copyOf(profit, 2 * count);
            reducedProfit = Arrays.copyOf(reducedProfit, 2 * count);
            rate = new double[2 * count];
        }
    }
}
