package org.hubcycle.cargo;

import java.util.Arrays;

/**
 * The least weight from boarding at each node to landing at each other: the best single rides, joined at the relay ports
 * by Floyd and Warshall's algorithm, in time proportional to those ports times the square of the nodes.
 */
final class WayMatrix {
    private static final int HALF = 16;
    private static final int LOW = (1 << HALF) - 1;

    /** What a change of ship weighs. */
    interface Transfers {
        double weight(int port, double inbound, double outbound);
    }

    double[][] least = new double[0][];
    /** A single ride as the complement of its first row and its legs; else the two nodes of a transfer. */
    private int[][] via = new int[0][];

    /**
     * Computes the matrix.
     *
     * @param weights by row; infinite for a route to leave out
     */
    void compute(Legs legs, double[] weights, Transfers transfers) {
        int nodes = legs.nodeCount();
        if (least.length < nodes) {
            least = new double[nodes + 4][nodes + 4];
            via = new int[nodes + 4][nodes + 4];
        }
        for (int node = 0; node < nodes; node++) {
            Arrays.fill(least[node], 0, nodes, Double.POSITIVE_INFINITY);
        }
        addRides(legs, weights);
        for (int port : legs.relayPorts) {
            for (int in = legs.firstNode[port]; in < legs.firstNode[port + 1]; in++) {
                for (int out = legs.firstNode[port]; out < legs.firstNode[port + 1]; out++) {
                    relay(nodes, in, out, transfers.weight(port, legs.nodeInterval[in], legs.nodeInterval[out]));
                }
            }
        }
    }

    private void addRides(Legs legs, double[] weights) {
        for (int[] route : legs.rows) {
            for (int first : route) {
                double[] from = least[legs.node[first]];
                int[] how = via[legs.node[first]];
                double weight = 0;
                for (int count = 1, row = first; count < route.length; count++) {
                    weight += weights[row];
                    row = legs.next[row];
                    if (weight < from[legs.node[row]]) {
                        from[legs.node[row]] = weight;
                        how[legs.node[row]] = ~(first << HALF | count);
                    }
                }
            }
        }
    }

    private void relay(int nodes, int in, int out, double transfer) {
        double[] onward = least[out];
        int mark = in << HALF | out;
        for (int start = 0; start < nodes; start++) {
            double[] from = least[start];
            double reached = from[in] + transfer;
            if (reached < Double.POSITIVE_INFINITY && start != out) {
                improve(nodes, from, via[start], onward, reached, mark);
            }
        }
    }

    private static void improve(int nodes, double[] from, int[] how, double[] onward, double reached, int mark) {
        for (int end = 0; end < nodes; end++) {
            double weight = reached + onward[end];
            if (weight < from[end]) {
                from[end] = weight;
                how[end] = mark;
            }
        }
    }

    /** The least weight between two ports, at any of their nodes. */
    double between(Legs legs, int fromPort, int toPort) {
        double best = Double.POSITIVE_INFINITY;
        for (int start = legs.firstNode[fromPort]; start < legs.firstNode[fromPort + 1]; start++) {
            for (int end = legs.firstNode[toPort]; end < legs.firstNode[toPort + 1]; end++) {
                best = least[start][end] < best ? least[start][end] : best;
            }
        }
        return best;
    }

    /** Adds the rides between two nodes. False if rounding has tied them into a circle. */
    boolean trace(Legs legs, int start, int end, ItineraryBuilder rides, int depth) {
        int how = via[start][end];
        if (how < 0) {
            rides.ride(legs, ~how >> HALF, ~how & LOW);
            return rides.rides() <= legs.nodeCount();
        }
        return depth < legs.nodeCount()
                && trace(legs, start, how >> HALF, rides, depth + 1)
                && trace(legs, how & LOW, end, rides, depth + 1);
    }
}
