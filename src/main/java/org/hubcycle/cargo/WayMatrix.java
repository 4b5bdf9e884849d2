package org.hubcycle.cargo;

import java.util.Arrays;

/**
 * The least weight from boarding at each node to landing at each other: the best single rides, joined at the relay
 * ports by Floyd and Warshall's algorithm, in time proportional to those ports times the square of the nodes.
 *
 * <p>It counts in whole numbers, whose minimum needs no branch. That is several times as fast, and no tie is lost to
 * rounding.
 */
final class WayMatrix {
    /** Twice this still fits a long. */
    private static final long NO_WAY = 1L << 61;
    /** Ticks for a typical weight: a tick is below any tolerance, and {@link #NO_WAY} above any price. */
    private static final double TICKS = 0x1p38;

    /** What a change of ship weighs. */
    interface Transfers {
        double weight(int port, double inbound, double outbound);
    }

    private final double tick;
    private final Transfers transfers;
    private long[][] least = new long[0][];
    private long[] legTicks = new long[0];

    WayMatrix(double typicalWeight, Transfers transfers) {
        tick = typicalWeight / TICKS;
        this.transfers = transfers;
    }

    /**
     * Computes the matrix. Each leg and transfer weighs a tick more, so that of equal ways the simplest is least.
     *
     * @param weights by row; infinite for a route to leave out
     */
    void compute(Legs legs, double[] weights) {
        int nodes = legs.nodeCount();
        if (least.length < nodes) {
            least = new long[nodes + 4][nodes + 4];
        }
        if (legTicks.length < legs.count) {
            legTicks = new long[2 * legs.count];
        }
        for (int row : legs.departures) {
            legTicks[row] = ticks(weights[row]);
        }
        for (int node = 0; node < nodes; node++) {
            Arrays.fill(least[node], 0, nodes, NO_WAY);
        }
        for (int[] route : legs.rows) {
            addRides(legs, route);
        }
        for (int port : legs.relayPorts) {
            for (int in = legs.firstNode[port]; in < legs.firstNode[port + 1]; in++) {
                for (int out = legs.firstNode[port]; out < legs.firstNode[port + 1]; out++) {
                    relay(nodes, in, out, transfer(legs, port, in, out));
                }
            }
        }
    }

    private void addRides(Legs legs, int[] route) {
        for (int first : route) {
            long[] from = least[legs.node[first]];
            long weight = 0;
            for (int count = 1, row = first; count < route.length && weight < NO_WAY; count++) {
                weight += legTicks[row];
                row = legs.next[row];
                from[legs.node[row]] = lesser(from[legs.node[row]], weight);
            }
        }
    }

    private void relay(int nodes, int in, int out, long transfer) {
        long[] onward = least[out];
        for (int start = 0; start < nodes; start++) {
            long reached = least[start][in] + transfer;
            if (reached < NO_WAY && start != out) {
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

    /** Infinite if there is no way. */
    double least(int start, int end) {
        long weight = least[start][end];
        return weight < NO_WAY ? (double) weight * tick : Double.POSITIVE_INFINITY;
    }

    /** The least weight between two ports, at any of their nodes. */
    double between(Legs legs, int fromPort, int toPort) {
        long best = NO_WAY;
        for (int start = legs.firstNode[fromPort]; start < legs.firstNode[fromPort + 1]; start++) {
            for (int end = legs.firstNode[toPort]; end < legs.firstNode[toPort + 1]; end++) {
                best = lesser(best, least[start][end]);
            }
        }
        return best < NO_WAY ? (double) best * tick : Double.POSITIVE_INFINITY;
    }

    /** Adds the rides of a least way between two nodes that have one. */
    void trace(Legs legs, int start, int end, ItineraryBuilder rides) {
        for (int node = start; node >= 0; ) {
            node = traceRide(legs, node, end, rides);
        }
    }

    /** Adds the first ride, and returns the node at which the next begins, or -1. */
    private int traceRide(Legs legs, int start, int end, ItineraryBuilder rides) {
        int port = legs.nodePort[start];
        long whole = least[start][end];
        for (int departure = legs.firstDeparture[port]; departure < legs.firstDeparture[port + 1]; departure++) {
            int first = legs.departures[departure];
            long weight = 0;
            for (int count = 1, row = first;
                    legs.node[first] == start && count < legs.rows[legs.route[first]].length && weight < whole;
                    count++) {
                weight += legTicks[row];
                row = legs.next[row];
                int in = legs.node[row];
                if (in == end && weight == whole) {
                    rides.ride(legs, first, count);
                    return -1;
                }
                for (int out = legs.firstNode[legs.from[row]]; out < legs.firstNode[legs.from[row] + 1]; out++) {
                    if (weight + least[out][end] < whole
                            && weight + transfer(legs, legs.from[row], in, out) + least[out][end] <= whole) {
                        rides.ride(legs, first, count);
                        return out;
                    }
                }
            }
        }
        throw new IllegalStateException("No way has the matrix's weight.");
    }

    private long transfer(Legs legs, int port, int in, int out) {
        return ticks(transfers.weight(port, legs.nodeInterval[in], legs.nodeInterval[out]));
    }

    /** An infinite weight closes a way. A finite one never does, though it may be cut down. */
    private long ticks(double weight) {
        return Double.isInfinite(weight) ? NO_WAY : Math.min(NO_WAY >> 6, (long) (weight / tick) + 1);
    }
}
