package org.hubcycle.solver.exact;

import java.util.function.IntConsumer;

/**
 * Finds the smallest set {@code U} of nodes that minimises the nodes' costs in {@code U} plus the capacity of the arcs
 * that enter {@code U}: a minimum s-t cut with the terminal arcs kept as one number per node.
 *
 * <p>It is FIFO push-relabel with global relabelling (Goldberg and Tarjan, 1988), O(V^3), on flat adjacency arrays, so
 * dense and sparse graphs cost only their arcs. A positive cost is excess, a negative one a deficit, and {@code U} is
 * what can still reach a deficit at the end. After a cut the two sides can be {@linkplain #separate separated} and cut
 * again, without rebuilding anything.
 */
final class MinCut {
    private static final int UNREACHABLE = Integer.MAX_VALUE - 1;

    private final int[] first;
    private final int[] end;
    private final int[] head;
    private final int[] twin;
    private final double[] capacity;
    private final double[] residual;
    private final int[] distance;
    private final int[] current;
    private final int[] queue;

    /** A graph without arcs, with room for {@code degrees[v]} edges at each node. */
    MinCut(int[] degrees) {
        int nodes = degrees.length;
        first = new int[nodes];
        int arcs = 0;
        for (int node = 0; node < nodes; node++) {
            first[node] = arcs;
            arcs += degrees[node];
        }
        end = first.clone();
        head = new int[arcs];
        twin = new int[arcs];
        capacity = new double[arcs];
        residual = new double[arcs];
        distance = new int[nodes];
        current = new int[nodes];
        queue = new int[nodes];
    }

    /** Adds an arc and its reverse. An infinite capacity must not meet an infinite cost. */
    void addEdge(int from, int to, double forward, double backward) {
        int out = end[from]++;
        int in = end[to]++;
        head[out] = to;
        head[in] = from;
        twin[out] = in;
        twin[in] = out;
        capacity[out] = forward;
        capacity[in] = backward;
    }

    /** Lists the nodes so that each connected part is one block, and hands over each block's end. */
    void listParts(int[] nodes, IntConsumer blockEnd) {
        boolean[] seen = new boolean[nodes.length];
        int size = 0;
        for (int seed = 0; seed < nodes.length; seed++) {
            if (seen[seed]) {
                continue;
            }
            seen[seed] = true;
            nodes[size++] = seed;
            for (int next = size - 1; next < size && size < nodes.length; next++) {
                for (int arc = first[nodes[next]], last = end[nodes[next]]; arc < last; arc++) {
                    if (!seen[head[arc]]) {
                        seen[head[arc]] = true;
                        nodes[size++] = head[arc];
                    }
                }
            }
            blockEnd.accept(size);
        }
    }

    /**
     * Cuts the block {@code nodes[from..to)}, which must have no edge to any other node, and moves {@code U} to its
     * front.
     *
     * @param cost by node; an infinite one forces the node in or out. Overwritten.
     * @return the size of {@code U}
     */
    int cut(int[] nodes, int from, int to, double[] cost) {
        int arcs = 0;
        for (int i = from; i < to; i++) {
            int node = nodes[i];
            System.arraycopy(capacity, first[node], residual, first[node], end[node] - first[node]);
            arcs += end[node] - first[node];
        }
        for (int i = from; i < to; i++) {
            fillNeighbours(nodes[i], cost);
        }
        int reached = relabelAll(nodes, from, to, cost);
        while (discharge(reached, to - from, arcs / 2 + (to - from), cost)) {
            reached = relabelAll(nodes, from, to, cost);
        }
        int split = from;
        for (int i = from; i < to; i++) {
            int node = nodes[i];
            if (distance[node] != UNREACHABLE) {
                nodes[i] = nodes[split];
                nodes[split++] = node;
            }
        }
        return reached;
    }

    /**
     * Drops the edges between the two sides of the block's last cut. Each one's capacity is added to {@code slope} at
     * its end in {@code U} times {@code sign}, and taken from it at the other.
     */
    void separate(int[] nodes, int from, int to, double[] slope, int sign) {
        for (int i = from; i < to; i++) {
            int node = nodes[i];
            boolean inside = distance[node] != UNREACHABLE;
            int kept = first[node];
            double dropped = 0;
            for (int arc = kept, last = end[node]; arc < last; arc++) {
                if (inside != (distance[head[arc]] != UNREACHABLE)) {
                    dropped += capacity[arc];
                } else {
                    head[kept] = head[arc];
                    capacity[kept] = capacity[arc];
                    twin[kept] = twin[arc];
                    twin[twin[arc]] = kept++;
                }
            }
            end[node] = kept;
            slope[node] += inside ? sign * dropped : -sign * dropped;
        }
    }

    /** In a dense graph nearly all flow goes straight to a neighbour, and needs no labels. */
    private void fillNeighbours(int node, double[] excess) {
        for (int arc = first[node], last = end[node]; arc < last && excess[node] > 0; arc++) {
            double deficit = -excess[head[arc]];
            if (deficit > 0) {
                push(node, arc, least(least(excess[node], deficit), residual[arc]), excess);
            }
        }
    }

    /** Sets exact distances to the deficits, lists the nodes that have one in the queue, and returns their number. */
    private int relabelAll(int[] nodes, int from, int to, double[] excess) {
        int size = 0;
        for (int i = from; i < to; i++) {
            int node = nodes[i];
            current[node] = first[node];
            distance[node] = excess[node] < 0 ? 0 : UNREACHABLE;
            if (excess[node] < 0) {
                queue[size++] = node;
            }
        }
        for (int next = 0; next < size && size < to - from; next++) {
            int node = queue[next];
            for (int arc = first[node], last = end[node]; arc < last; arc++) {
                int tail = head[arc];
                if (distance[tail] == UNREACHABLE && residual[twin[arc]] > 0) {
                    distance[tail] = distance[node] + 1;
                    queue[size++] = tail;
                }
            }
        }
        return size;
    }

    /** Pushes excess until none can move or the labels are worth renewing. Says whether there was any to push. */
    private boolean discharge(int reached, int blockSize, int budget, double[] excess) {
        int waiting = 0;
        for (int i = 0; i < reached; i++) {
            if (excess[queue[i]] > 0) {
                queue[waiting++] = queue[i];
            }
        }
        if (waiting == 0) {
            return false;
        }
        int next = 0;
        int free = waiting == blockSize ? 0 : waiting;
        for (int work = 0; waiting > 0 && work < budget; waiting--) {
            int node = queue[next];
            next = next + 1 == blockSize ? 0 : next + 1;
            while (excess[node] > 0 && distance[node] < blockSize) {
                int arc = admissibleArc(node);
                if (arc < 0) {
                    relabel(node);
                    work += end[node] - first[node] + 1;
                    continue;
                }
                int target = head[arc];
                boolean idle = excess[target] <= 0;
                push(node, arc, least(excess[node], residual[arc]), excess);
                if (idle && excess[target] > 0) {
                    queue[free] = target;
                    free = free + 1 == blockSize ? 0 : free + 1;
                    waiting++;
                }
            }
        }
        return true;
    }

    private int admissibleArc(int node) {
        int wanted = distance[node] - 1;
        for (int arc = current[node], last = end[node]; arc < last; arc++) {
            if (distance[head[arc]] == wanted && residual[arc] > 0) {
                current[node] = arc;
                return arc;
            }
        }
        return -1;
    }

    private void relabel(int node) {
        int nearest = UNREACHABLE - 1;
        for (int arc = first[node], last = end[node]; arc < last; arc++) {
            if (residual[arc] > 0) {
                nearest = Math.min(nearest, distance[head[arc]]);
            }
        }
        distance[node] = nearest + 1;
        current[node] = first[node];
    }

    private void push(int node, int arc, double amount, double[] excess) {
        residual[arc] -= amount;
        residual[twin[arc]] += amount;
        excess[node] -= amount;
        excess[head[arc]] += amount;
    }

    /** Cheaper than {@link Math#min}, which must mind NaN and the sign of zero. */
    private static double least(double one, double other) {
        return one < other ? one : other;
    }
}
