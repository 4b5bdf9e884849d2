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
    private final ColumnPool pool;
    private final double profitScale;
    // By set: the entry that overtakes its key first, or -1, and at which step.
    private int[] successor = new int[0];
    private double[] breakpoint = new double[0];
    /** A binary heap of sets, the earliest breakpoint first. */
    private int[] heap = new int[0];

    private int heapSize;
    /** A bit for each entry that gains on its set's key. One that gains on a later key of the step gained on the first. */
    private long[] gaining = new long[0];

    private double leastPivot;

    /** The column that ended the step by tying with its key; null if a price reached 0 first. */
    @Nullable
    Column entering;

    double length;
    /** By how much the bound fell. */
    double fall;

    RatioTest(Basis basis, ColumnPool pool, double profitScale) {
        this.basis = basis;
        this.pool = pool;
        this.profitScale = profitScale;
    }

    /**
     * Finds the step for the pool's rates, takes it there, and changes the keys that it passes.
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
        listGaining();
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
                    pool.step(0);
                    return false;
                }
                advance(most, left);
                break;
            }
        }
        pool.step(length);
        return true;
    }

    /** Stops where the slope would fall to {@code level}, and returns the slope that is left. */
    private double passBreakpoints(double slope, double level, double reach) {
        listBreakpoints(reach);
        double left = slope;
        while (heapSize > 0) {
            int set = heap[0];
            advance(breakpoint[set], left);
            left -= basis.volumes[set] * (pool.rate[pool.key[set]] - pool.rate[successor[set]]);
            if (left <= level || basis.nonKeys[set] > 0) {
                entering = pool.columns[successor[set]];
                break;
            }
            pool.setKey(successor[set]);
            successor[set] = -1;
            for (int entry = pool.slack[set]; entry != ColumnPool.NONE; entry = pool.sibling[entry]) {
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

    private void listGaining() {
        gaining = gaining.length * Long.SIZE < pool.size ? new long[pool.set.length / Long.SIZE + 1] : gaining;
        int[] set = pool.set;
        int[] key = pool.key;
        double[] rate = pool.rate;
        for (int first = 0; first < pool.size; first += Long.SIZE) {
            long bits = 0;
            for (int entry = Math.min(pool.size, first + Long.SIZE) - 1; entry >= first; entry--) {
                // The sign bit, since a branch would be mispredicted.
                bits = bits << 1 | Double.doubleToRawLongBits(leastPivot - rate[key[set[entry]]] + rate[entry]) >>> 63;
            }
            gaining[first / Long.SIZE] = bits;
        }
    }

    private void listBreakpoints(double reach) {
        heapSize = 0;
        int[] set = pool.set;
        int[] key = pool.key;
        double[] profit = pool.reducedProfit;
        double[] rate = pool.rate;
        for (int first = 0; first < pool.size; first += Long.SIZE) {
            for (long bits = gaining[first / Long.SIZE]; bits != 0; bits &= bits - 1) {
                int entry = first + Long.numberOfTrailingZeros(bits);
                int own = key[set[entry]];
                if (profit[own] - profit[entry] < reach * (rate[own] - rate[entry])) {
                    boolean listed = successor[set[entry]] >= 0;
                    if (consider(entry, reach) && !listed) {
                        heap[heapSize++] = set[entry];
                    }
                }
            }
        }
        for (int place = heapSize / 2 - 1; place >= 0; place--) {
            siftDown(place);
        }
    }

    /** Makes an entry its set's successor if it overtakes the key within reach, and before any other. */
    private boolean consider(int entry, double reach) {
        int set = pool.set[entry];
        int key = pool.key[set];
        double speed = pool.rate[key] - pool.rate[entry];
        if (speed <= leastPivot) {
            return false;
        }
        double step = (pool.reducedProfit[key] - pool.reducedProfit[entry]) / speed;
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
