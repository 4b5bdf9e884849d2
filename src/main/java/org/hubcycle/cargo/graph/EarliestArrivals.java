package org.hubcycle.cargo.graph;

import java.util.Arrays;
import org.hubcycle.cost.timing.Minutes;

/**
 * On a timetable, the fewest minutes from leaving on each leg to the end of a stay at each port. Bellman and Ford's
 * sweeps find them for all ports at once. Scratch space for one thread.
 */
public final class EarliestArrivals {
    /** Twice this still fits an int. */
    private static final int NEVER = 1 << 29;

    /** By leg and port. */
    private int[][] minutes = new int[0][];

    private int[] onward = new int[0];
    /** By leg, whether it changed in this sweep or the last. */
    private int[] changedIn = new int[0];

    public void compute(LegGraph graph) {
        int ports = graph.model.portCount();
        if (minutes.length < graph.count) {
            minutes = new int[graph.count + 16][ports];
            onward = new int[ports];
            changedIn = new int[minutes.length];
        }
        for (int leg : graph.departures) {
            Arrays.fill(minutes[leg], NEVER);
            if (graph.reach[leg] > 0) {
                minutes[leg][graph.to[leg]] = whole(graph, graph.time[leg]);
            }
            changedIn[leg] = 0;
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

    private static int whole(LegGraph graph, double time) {
        return (int) Math.min(NEVER, time / graph.minute + Minutes.ROUNDING);
    }

    private boolean relax(LegGraph graph, int leg, int sweep) {
        int[] own = minutes[leg];
        System.arraycopy(own, 0, onward, 0, own.length);
        int sailing = whole(graph, graph.time[leg]);
        int call = graph.next[leg];
        int port = graph.to[leg];
        for (int index = graph.firstDeparture[port]; index < graph.firstDeparture[port + 1]; index++) {
            int out = graph.departures[index];
            if (changedIn[out] >= sweep - 1) {
                int wait = out == call ? 0 : whole(graph, graph.transferWait(call, out));
                improve(own, minutes[out], Math.min(NEVER, sailing + wait));
            }
        }
        boolean changed = !Arrays.equals(own, onward);
        changedIn[leg] = changed ? sweep : changedIn[leg];
        return changed;
    }

    private static void improve(int[] own, int[] other, int before) {
        for (int port = 0; port < own.length; port++) {
            int less = other[port] + before - own[port];
            own[port] += less & less >> 31;
        }
    }

    /** In the time unit; infinite if no path leads there. */
    public double aboard(LegGraph graph, int leg, int port) {
        return minutes[leg][port] < NEVER ? minutes[leg][port] * graph.minute : Double.POSITIVE_INFINITY;
    }

    /** On any leg that leaves a port. */
    public double between(LegGraph graph, int fromPort, int toPort) {
        double least = Double.POSITIVE_INFINITY;
        for (int index = graph.firstDeparture[fromPort]; index < graph.firstDeparture[fromPort + 1]; index++) {
            least = Math.min(least, aboard(graph, graph.departures[index], toPort));
        }
        return least;
    }
}
