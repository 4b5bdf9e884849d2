package org.hubcycle.sea;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.PriorityQueue;
import org.hubcycle.network.Resources;

/** The bundled lanes of the {@link SeaGraph}, and Dijkstra's search along them. Immutable. */
final class Lanes {
    private static final double ALLOWANCE = 0.1;
    private static final double MOST_ALLOWED_MILES = 8;

    static final Lanes BUNDLED = new Lanes(new SeaGraph(), Resources.bytes(Lanes.class, "lanes.bin"));

    /** The shortest ways from one place to every node. A way's first node has no previous one, which is -1. */
    @SuppressWarnings("ArrayRecordComponent")
    record Tree(double[] miles, int[] previous) {}

    private record Lead(int node, double miles) implements Comparable<Lead> {
        @Override
        public int compareTo(Lead other) {
            return Double.compare(miles, other.miles);
        }
    }

    final SeaGraph graph;
    /** Where each node's lanes begin in the two arrays that follow. */
    final int[] first;

    final char[] target;
    private final float[] length;

    /**
     * The file holds 16-bit numbers: of nodes, and then for each node that of its lanes to higher ones, and the steps
     * up to those.
     */
    private Lanes(SeaGraph graph, byte[] file) {
        this.graph = graph;
        CharBuffer numbers = ByteBuffer.wrap(file).asCharBuffer();
        if (numbers.get() != graph.size()) {
            throw new IllegalStateException("lanes.bin was written for another coastline or other channels");
        }
        int[][] higher = new int[graph.size()][];
        first = new int[graph.size() + 1];
        for (int from = 0; from < higher.length; from++) {
            higher[from] = new int[numbers.get()];
            first[from] += higher[from].length;
            for (int lane = 0, to = from; lane < higher[from].length; lane++) {
                to += numbers.get();
                higher[from][lane] = to;
                first[to]++;
            }
        }
        for (int node = 1; node < first.length; node++) {
            first[node] += first[node - 1];
        }
        target = new char[first[higher.length]];
        length = new float[target.length];
        for (int from = 0; from < higher.length; from++) {
            for (int to : higher[from]) {
                Vector start = graph.point(from);
                Vector end = graph.point(to);
                float miles = (float) (graph.isCanal(from, to) ? start.milesTo(end) : sailed(start, end));
                add(from, to, miles);
                add(to, from, miles);
            }
        }
    }

    /**
     * The miles of one straight run. A ship keeps off the capes that a shortest line grazes, which costs most where
     * they crowd.
     */
    static double sailed(Vector from, Vector to) {
        double miles = from.milesTo(to);
        return miles + Math.min(ALLOWANCE * miles, MOST_ALLOWED_MILES);
    }

    private void add(int from, int to, float miles) {
        int lane = --first[from];
        target[lane] = (char) to;
        length[lane] = miles;
    }

    Tree from(Landing start) {
        double[] miles = new double[graph.size()];
        int[] previous = new int[graph.size()];
        Arrays.fill(miles, Double.POSITIVE_INFINITY);
        Arrays.fill(previous, -1);
        PriorityQueue<Lead> leads = new PriorityQueue<>();
        for (int node : start.nodes) {
            miles[node] = sailed(start.water, graph.point(node));
            leads.add(new Lead(node, miles[node]));
        }
        for (Lead lead = leads.poll(); lead != null; lead = leads.poll()) {
            if (lead.miles > miles[lead.node]) {
                continue;
            }
            for (int lane = first[lead.node]; lane < first[lead.node + 1]; lane++) {
                int next = target[lane];
                double further = lead.miles + length[lane];
                if (further < miles[next]) {
                    miles[next] = further;
                    previous[next] = lead.node;
                    leads.add(new Lead(next, further));
                }
            }
        }
        return new Tree(miles, previous);
    }
}
