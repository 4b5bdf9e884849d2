package org.hubcycle.cargo;

import java.util.Arrays;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cost.trade.Frequency;
import org.jspecify.annotations.Nullable;

/**
 * The least weight from boarding at each node to landing at each other: the best single rides, joined at the relay
 * ports by Floyd and Warshall's algorithm, in time proportional to those ports times the square of the nodes.
 *
 * <p>It counts in whole numbers, whose minimum needs no branch. That is several times as fast, and no tie is lost to
 * rounding.
 */
final class DistanceMatrix {
    /** Twice this still fits a long. */
    private static final long NO_PATH = 1L << 61;
    /** Ticks for a typical weight: a tick is below any tolerance, and {@link #NO_PATH} above any price. */
    private static final double TICKS = 0x1p38;

    /** What a change of ship weighs. */
    interface Transfers {
        Transfers FREE = (port, inbound, outbound) -> 0;

        double transfer(int port, Frequency inbound, Frequency outbound);
    }

    private final double tick;
    private final Transfers transfers;
    private long[][] least = new long[0][];
    private long[] legTicks = new long[0];
    private long[] liftTicks = new long[0];

    DistanceMatrix(double typicalWeight, Transfers transfers) {
        tick = typicalWeight / TICKS;
        this.transfers = transfers;
    }

    /**
     * Computes the matrix. Each part of a path weighs a tick more, so that of equal paths the simplest is least.
     *
     * @param legs infinite for one to leave out
     * @param lifts by call, if they weigh anything
     */
    void compute(LegGraph graph, double[] legs, double @Nullable [] lifts) {
        int nodes = graph.nodeCount();
        if (least.length < nodes) {
            least = new long[nodes + 4][nodes + 4];
        }
        if (legTicks.length < graph.count) {
            legTicks = new long[2 * graph.count];
            liftTicks = new long[legTicks.length];
        }
        for (int leg : graph.departures) {
            legTicks[leg] = ticks(legs[leg]);
            liftTicks[leg] = lifts == null ? 0 : ticks(lifts[leg]);
        }
        for (int node = 0; node < nodes; node++) {
            Arrays.fill(least[node], 0, nodes, NO_PATH);
        }
        for (int first : graph.departures) {
            addRides(graph, first);
        }
        for (int port : graph.relayPorts) {
            for (int in = graph.firstNode[port]; in < graph.firstNode[port + 1]; in++) {
                for (int out = graph.firstNode[port]; out < graph.firstNode[port + 1]; out++) {
                    relay(nodes, in, out, transfer(graph, port, in, out));
                }
            }
        }
    }

    private void addRides(LegGraph graph, int first) {
        long[] from = least[graph.node[first]];
        long weight = liftTicks[first];
        for (int left = graph.reach[first], leg = first; left > 0 && weight < NO_PATH; left--) {
            weight += legTicks[leg];
            leg = graph.next[leg];
            from[graph.node[leg]] = lesser(from[graph.node[leg]], weight + liftTicks[leg]);
        }
    }

    private void relay(int nodes, int in, int out, long transfer) {
        long[] onward = least[out];
        for (int start = 0; start < nodes; start++) {
            long reached = least[start][in] + transfer;
            if (reached < NO_PATH && start != out) {
                improve(nodes, least[start], onward, reached);
            }
        }
    }

    private static void improve(int nodes, long[] from, long[] onward, long reached) {
        for (int end = 0; end < nodes; end++) {
            from[end] = lesser(from[end], reached + onward[end]);
        }
    }

    private static long lesser(long one, long other) {
        long less = other - one;
        return one + (less & less >> 63);
    }

    /** Infinite if there is no path. */
    double least(int start, int end) {
        return weight(least[start][end]);
    }

    /** The least weight between two ports, at any of their nodes. */
    double between(LegGraph graph, int fromPort, int toPort) {
        long best = NO_PATH;
        for (int start = graph.firstNode[fromPort]; start < graph.firstNode[fromPort + 1]; start++) {
            for (int end = graph.firstNode[toPort]; end < graph.firstNode[toPort + 1]; end++) {
                best = lesser(best, least[start][end]);
            }
        }
        return weight(best);
    }

    /** Adds the rides of a least path between two nodes that have one. */
    void trace(LegGraph graph, int start, int end, PathBuilder rides) {
        for (int node = start; node >= 0; ) {
            node = traceRide(graph, node, end, rides);
        }
    }

    /** Adds the first ride, and returns the node at which the next begins, or -1. */
    private int traceRide(LegGraph graph, int start, int end, PathBuilder rides) {
        int port = graph.nodePort[start];
        long whole = least[start][end];
        for (int departure = graph.firstDeparture[port]; departure < graph.firstDeparture[port + 1]; departure++) {
            int first = graph.departures[departure];
            int reach = graph.node[first] == start ? graph.reach[first] : 0;
            long aboard = liftTicks[first];
            for (int count = 1, leg = first; count <= reach && aboard < whole; count++) {
                aboard += legTicks[leg];
                leg = graph.next[leg];
                long landed = aboard + liftTicks[leg];
                int in = graph.node[leg];
                if (in == end && landed == whole) {
                    rides.ride(graph, first, count);
                    return -1;
                }
                for (int out = graph.firstNode[graph.from[leg]]; out < graph.firstNode[graph.from[leg] + 1]; out++) {
                    if (least[out][end] < whole - landed
                            && least[out][end] + transfer(graph, graph.from[leg], in, out) <= whole - landed) {
                        rides.ride(graph, first, count);
                        return out;
                    }
                }
            }
        }
        throw new IllegalStateException("No path has the matrix's weight.");
    }

    private long transfer(LegGraph graph, int port, int in, int out) {
        return ticks(transfers.transfer(port, graph.nodeFrequency[in], graph.nodeFrequency[out]));
    }

    /** An infinite weight closes a path. A finite one never does, though it may be cut down. */
    private long ticks(double weight) {
        return Double.isInfinite(weight) ? NO_PATH : Math.min(NO_PATH >> 6, (long) (weight / tick) + 1);
    }

    private double weight(long ticks) {
        return ticks < NO_PATH ? (double) ticks * tick : Double.POSITIVE_INFINITY;
    }
}
