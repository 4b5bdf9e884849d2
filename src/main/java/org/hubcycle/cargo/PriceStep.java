package org.hubcycle.cargo;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The long-step ratio test of the dual simplex (Fourer, 1994). Prices move along a direction, and one cargo row after
 * another goes over whole to the way that has become its best, for as long as the bound keeps falling.
 */
final class PriceStep {
    private static final double LEAST_PIVOT = 1e-7;
    /**
     * Of the trade's unit scale. Most steps are short, so the ways far behind their keys are looked at only if need be.
     */
    private static final double FIRST_REACH = 0.01;

    private static final double WIDENING = 6;

    private final Basis basis;
    private final WayTable table;
    /** By cargo row: the entry that overtakes its key first, and at which step. */
    private final int[] rival;

    private final double[] overtakesAt;
    /** A binary heap of cargo rows, the earliest first. */
    private final int[] heap;

    private int heapSize;

    /** The way that ended the step by tying with its key; null if a price reached 0 first. */
    @Nullable
    Itinerary entering;

    double length;
    /** By how much the bound fell. */
    double fall;

    PriceStep(Basis basis, WayTable table) {
        this.basis = basis;
        this.table = table;
        rival = new int[basis.keys.length];
        overtakesAt = new double[rival.length];
        heap = new int[rival.length];
        Arrays.fill(rival, -1);
    }

    /**
     * Finds the step for the table's rises, takes it there, and changes the keys that it passes.
     *
     * @param slope how fast the bound falls at first
     * @param most the step at which a price reaches 0
     */
    void take(double slope, double most) {
        length = 0;
        fall = 0;
        entering = null;
        double left = slope;
        for (double reach = FIRST_REACH * basis.model.unitScale(); ; reach *= WIDENING) {
            left = passRivals(left, Math.min(reach, most));
            if (entering != null) {
                break;
            }
            if (reach >= most) {
                if (Double.isInfinite(most)) {
                    throw new IllegalStateException("The cargo programme has lost its basis.");
                }
                advance(most, left);
                break;
            }
        }
        table.step(length);
    }

    /** Returns the slope that is left. */
    private double passRivals(double slope, double reach) {
        listRivals(reach);
        double left = slope;
        while (heapSize > 0) {
            int cargo = heap[0];
            advance(overtakesAt[cargo], left);
            left -= basis.model.volume(cargo) * (table.rise[table.key[cargo]] - table.rise[rival[cargo]]);
            if (left <= basis.dust || basis.splits[cargo] > 0) {
                entering = table.ways[rival[cargo]];
                break;
            }
            table.setKey(table.ways[rival[cargo]]);
            rival[cargo] = -1;
            for (int entry = cargo; entry >= 0; entry = table.sibling[entry]) {
                consider(entry, reach);
            }
            if (rival[cargo] < 0) {
                heap[0] = heap[--heapSize];
            }
            sink(0);
        }
        for (int place = 0; place < heapSize; place++) {
            rival[heap[place]] = -1;
        }
        return left;
    }

    private void listRivals(double reach) {
        heapSize = 0;
        int[] cargo = table.cargo;
        int[] key = table.key;
        double[] net = table.net;
        double[] rise = table.rise;
        for (int entry = 0, size = table.size; entry < size; entry++) {
            int own = key[cargo[entry]];
            if (net[own] - net[entry] < reach * (rise[own] - rise[entry])) {
                boolean listed = rival[cargo[entry]] >= 0;
                if (consider(entry, reach) && !listed) {
                    heap[heapSize++] = cargo[entry];
                }
            }
        }
        for (int place = heapSize / 2 - 1; place >= 0; place--) {
            sink(place);
        }
    }

    /** Makes an entry its row's rival if it overtakes the key within reach, and before any other. */
    private boolean consider(int entry, double reach) {
        int cargo = table.cargo[entry];
        int key = table.key[cargo];
        double gaining = table.rise[key] - table.rise[entry];
        if (gaining <= LEAST_PIVOT) {
            return false;
        }
        double step = (table.net[key] - table.net[entry]) / gaining;
        if (step >= (rival[cargo] < 0 ? reach : overtakesAt[cargo])) {
            return false;
        }
        rival[cargo] = entry;
        overtakesAt[cargo] = step;
        return true;
    }

    private void advance(double step, double slope) {
        fall += Math.max(0, step - length) * slope;
        length = Math.max(length, step);
    }

    private void sink(int start) {
        int place = start;
        int cargo = heap[place];
        for (int child = 2 * place + 1; child < heapSize; child = 2 * place + 1) {
            child += child + 1 < heapSize && overtakesAt[heap[child + 1]] < overtakesAt[heap[child]] ? 1 : 0;
            if (overtakesAt[heap[child]] >= overtakesAt[cargo]) {
                break;
            }
            heap[place] = heap[child];
            place = child;
        }
        heap[place] = cargo;
    }
}
