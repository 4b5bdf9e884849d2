package org.hubcycle.cargo.simplex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The long-step ratio test of the dual simplex (Fourer, 1994). The prices move along a direction. At each breakpoint
 * some column overtakes its set's key and takes the whole volume, for as long as the bound keeps falling.
 */
final class RatioTest {

    /** Of the scale of profits. Most steps are short, so the far breakpoints are looked for only if need be. */
    private static final double FIRST_REACH = 0.01;

    private static final double WIDENING = 6;

    private final Basis basis;
    private final ColumnTable table;
    private final double profitScale;
    // By set: the entry that overtakes its key first, or -1, and at which step.
    private int[] successor = new int[0];
    private double[] breakpoint = new double[0];
    /** A binary heap of sets, the earliest breakpoint first. */
    private int[] heap = new int[0];

    private int heapSize;
    private double leastPivot;

    /** The column that ended the step by tying with its key; null if a price reached 0 first. */
    @Nullable
    Column entering;

    double length;
    /** By how much the bound fell. */
    double fall;

    RatioTest(Basis basis, ColumnTable table, double profitScale) {
        this.basis = basis;
        this.table = table;
        this.profitScale = profitScale;
    }

    /**
     * Finds the step for the table's rates, takes it there, and changes the keys that it passes.
     *
     * @param slope how fast the bound falls at first
     * @param most the step at which a price reaches 0
     * @param least a rate that is only rounding
     * @return false if nothing ends the step, which only rounding can cause
     */
    boolean take(double slope, double most, double least) {
        leastPivot = least;
        if (successor.length < basis.setCount) {
            successor = new int[basis.keys.length];
            breakpoint = new double[successor.length];
            heap = new int[successor.length];
            Arrays.fill(successor, -1);
        }
        length = 0;
        fall = 0;
        entering = null;
        double left = slope;
        double level = basis.flowTolerance + 1e-9 * slope;
        for (double reach = FIRST_REACH * profitScale; ; reach *= WIDENING) {
            left = passBreakpoints(left, level, Math.min(reach, most));
            if (entering != null) {
                break;
            }
            if (reach >= most) {
                if (Double.isInfinite(most)) {
                    table.step(0);
                    return false;
                }
                advance(most, left);
                break;
            }
        }
        table.step(length);
        return true;
    }

    /** Stops where the slope would fall to {@code level}, and returns the slope that is left. */
    private double passBreakpoints(double slope, double level, double reach) {
        listBreakpoints(reach);
        double left = slope;
        while (heapSize > 0) {
            int set = heap[0];
            advance(breakpoint[set], left);
            left -= basis.volumes[set] * (table.rate[table.key[set]] - table.rate[successor[set]]);
            if (left <= level || basis.nonKeys[set] > 0) {
                entering = table.columns[successor[set]];
                break;
            }
            table.setKey(table.columns[successor[set]]);
            successor[set] = -1;
            for (int entry = set; entry >= 0; entry = table.sibling[entry]) {
                consider(entry, reach);
            }
            if (successor[set] < 0) {
                heap[0] = heap[--heapSize];
            }
            siftDown(0);
        }
        for (int place = 0; place < heapSize; place++) {
            successor[heap[place]] = -1;
        }
        return left;
    }

    private void listBreakpoints(double reach) {
        heapSize = 0;
        int[] set = table.set;
        int[] key = table.key;
        double[] profit = table.reducedProfit;
        double[] rate = table.rate;
        for (int entry = 0, size = table.size; entry < size; entry++) {
            int own = key[set[entry]];
            if (profit[own] - profit[entry] < reach * (rate[own] - rate[entry])) {
                boolean listed = successor[set[entry]] >= 0;
                if (consider(entry, reach) && !listed) {
                    heap[heapSize++] = set[entry];
                }
            }
        }
        for (int place = heapSize / 2 - 1; place >= 0; place--) {
            siftDown(place);
        }
    }

    /** Makes an entry its set's successor if it overtakes the key within reach, and before any other. */
    private boolean consider(int entry, double reach) {
        int set = table.set[entry];
        int key = table.key[set];
        double gaining = table.rate[key] - table.rate[entry];
        if (gaining <= leastPivot) {
            return false;
        }
        double step = (table.reducedProfit[key] - table.reducedProfit[entry]) / gaining;
        if (step >= (successor[set] < 0 ? reach : breakpoint[set])) {
            return false;
        }
        successor[set] = entry;
        breakpoint[set] = step;
        return true;
    }

    private void advance(double step, double slope) {
        fall += Math.max(0, step - length) * slope;
        length = Math.max(length, step);
    }

    private void siftDown(int start) {
        int place = start;
        int set = heap[place];
        for (int child = 2 * place + 1; child < heapSize; child = 2 * place + 1) {
            child += child + 1 < heapSize && breakpoint[heap[child + 1]] < breakpoint[heap[child]] ? 1 : 0;
            if (breakpoint[heap[child]] >= breakpoint[set]) {
                break;
            }
            heap[place] = heap[child];
            place = child;
        }
        heap[place] = set;
    }
}
