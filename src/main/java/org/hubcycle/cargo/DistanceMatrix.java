package org.hubcycle.cargo;

import java.util.Arrays;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cost.trade.Frequency;
import org.jspecify.annotations.Nullable;

/**
 * The least weight from boarding at each node to landing at each other: the best single rides, joined at the relay
 * ports by Gaussian elimination on the (min, +) algebra (Carré, 1971). The ports with fewest calls go first, which keeps it sparse.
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
    /** By node: when its port is eliminated; -1 if cargo cannot change ship there. */
    private int[] rank = new int[0];

    private long[] beforeSubstitution = new long[0];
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
            rank = new int[least.length];
            beforeSubstitution = new long[least.length];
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
        Arrays.fill(rank, -1);
        int[] relays = graph.relayPorts;
        for (int step = 0; step < relays.length; step++) {
            Arrays.fill(rank, graph.firstNode[relays[step]], graph.firstNode[relays[step] + 1], step);
        }
        for (int port : relays) {
            eliminate(graph, port);
        }
        for (int step = relays.length - 1; step >= 0; step--) {
            for (int start = graph.firstNode[relays[step]]; start < graph.firstNode[relays[step] + 1]; start++) {
                substitute(graph, start);
            }
        }
        for (int start = 0; start < nodes; start++) {
            if (rank[start] < 0) {
                substitute(graph, start);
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

    /** Lets the paths from this port and all later ones change ship here. */
    private void eliminate(LegGraph graph, int port) {
        int nodes = graph.nodeCount();
        for (int in = graph.firstNode[port]; in < graph.firstNode[port + 1]; in++) {
            for (int out = graph.firstNode[port]; out < graph.firstNode[port + 1]; out++) {
                long transfer = transfer(graph, port, in, out);
                for (int start = 0; start < nodes; start++) {
                    if (rank[start] >= rank[in] && least[start][in] + transfer < NO_PATH && start != out) {
                        improve(nodes, least[start], least[out], least[start][in] + transfer);
                    }
                }
            }
        }
    }

    /** Lets the paths from a node change ship at the later ports, whose own paths are complete. */
    private void substitute(LegGraph graph, int start) {
        int nodes = graph.nodeCount();
        long[] from = least[start];
        System.arraycopy(from, 0, beforeSubstitution, 0, nodes);
        for (int step = graph.relayPorts.length - 1; step > rank[start]; step--) {
            int port = graph.relayPorts[step];
            for (int in = graph.firstNode[port]; in < graph.firstNode[port + 1]; in++) {
                // A node that is better reached through another has been passed on that one's paths.
                boolean first = from[in] < NO_PATH && from[in] == beforeSubstitution[in];
                for (int out = graph.firstNode[port]; first && out < graph.firstNode[port + 1]; out++) {
                    improve(nodes, from, least[out], from[in] + transfer(graph, port, in, out));
                }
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
