package org.hubcycle.cargo.graph;

import java.util.Arrays;
import org.hubcycle.cost.timing.Minutes;

/**
 * The fewest whole minutes from leaving on each leg to the end of a stay at each port. Bellman and Ford's sweeps find them
 * for all ports at once. Scratch space for one thread.
 */
public final class EarliestArrivals {
    /** Twice this still fits an int. */
    private static final int NEVER = 1 << 29;
    /** Times are rounded down, but a time that is whole but for rounding goes up. This many minutes make up for that. */
    private static final double ROUNDED_UP = 1e3 * Minutes.ROUNDING;

    /** By leg and port. */
    private int[][] minutes = new int[0][];
    /** By call, and by the departures of its port. */
    private double[][] waits = new double[0][];

    private int[] before = new int[0];
    /** By leg, the last sweep in which it changed. */
    private int[] changedIn = new int[0];

    private double minute;

    public void compute(LegGraph graph) {
        int ports = graph.model.portCount();
        minute = graph.minute;
        if (minutes.length < graph.count) {
            minutes = new int[graph.count + 16][ports];
            waits = new double[minutes.length][0];
            before = new int[ports];
            changedIn = new int[minutes.length];
        }
        for (int leg : graph.departures) {
            Arrays.fill(minutes[leg], NEVER);
            if (graph.reach[leg] > 0) {
                minutes[leg][graph.to[leg]] = whole(graph.time[leg]);
            }
            changedIn[leg] = 0;
            listWaits(graph, leg);
        }
        boolean changed = true;
        for (int sweep = 1; changed; sweep++) {
            changed = false;
            for (int leg = 0; leg < 2 * graph.model.boughtRides().size(); leg += 2) {
                changed |= relax(graph, leg, sweep);
            }
            for (int[] route : graph.legs) {
                for (int call = route.length - 1; call >= 0; call--) {
                    changed |= relax(graph, route[call], sweep);
                }
            }
        }
    }

    private void listWaits(LegGraph graph, int call) {
        int port = graph.from[call];
        if (waits[call].length < graph.calls(port)) {
            waits[call] = new double[2 * graph.calls(port)];
        }
        for (int index = 0; index < graph.calls(port); index++) {
            waits[call][index] = graph.transferWait(call, graph.departures[graph.firstDeparture[port] + index]);
        }
    }

    private int whole(double time) {
        return (int) Math.min(NEVER, time / minute + Minutes.ROUNDING);
    }

    private boolean relax(LegGraph graph, int leg, int sweep) {
        int[] own = minutes[leg];
        System.arraycopy(own, 0, before, 0, own.length);
        int sailing = whole(graph.time[leg]);
        int call = graph.next[leg];
        int port = graph.to[leg];
        for (int index = 0; index < graph.calls(port); index++) {
            int out = graph.departures[graph.firstDeparture[port] + index];
            if (changedIn[out] >= sweep - 1) {
                int wait = out == call ? 0 : whole(waits[call][index]);
                improve(own, minutes[out], Math.min(NEVER, sailing + wait));
            }
        }
        boolean changed = !Arrays.equals(own, before);
        changedIn[leg] = changed ? sweep : changedIn[leg];
        return changed;
    }

    private static void improve(int[] own, int[] other, int first) {
        for (int port = 0; port < own.length; port++) {
            int less = other[port] + first - own[port];
            own[port] += less & less >> 31;
        }
    }

    /** {@link LegGraph#transferWait} from a call to the departure of this index at its port. */
    public double transferWait(int call, int index) {
        return waits[call][index];
    }

    /** A lower bound in the time unit; infinite if no path leads there. */
    public double aboard(int leg, int port) {
        return time(minutes[leg][port]);
    }

    /** Likewise on any leg that leaves a port. */
    public double between(LegGraph graph, int fromPort, int toPort) {
        int least = NEVER;
        for (int index = graph.firstDeparture[fromPort]; index < graph.firstDeparture[fromPort + 1]; index++) {
            least = Math.min(least, minutes[graph.departures[index]][toPort]);
        }
        return time(least);
    }

    private double time(int count) {
        return count < NEVER ? (count - ROUNDED_UP) * minute : Double.POSITIVE_INFINITY;
    }
}
