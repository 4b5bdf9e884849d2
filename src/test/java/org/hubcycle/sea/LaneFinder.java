package org.hubcycle.sea;

import java.util.stream.IntStream;

/** Finds the lanes that lanes.bin bundles. */
final class LaneFinder {
    private LaneFinder() {}

    /** The nodes with a higher number to which a lane leads. Fairways are joined where they share a point. */
    static int[] find(SeaGraph graph, int from) {
        Vector start = graph.point(from);
        return IntStream.range(from + 1, graph.size())
                .filter(to -> (to == from + 1 && graph.followsOnFairway.get(to))
                        || (from >= graph.capes && start.equals(graph.point(to)))
                        || (graph.opensTo(from, tip(graph, to))
                                && graph.opensTo(to, tip(graph, from))
                                && graph.shore().isClear(start, graph.point(to))))
                .toArray();
    }

    /** The same as the bundled file has them. */
    static int[] bundled(int from) {
        Lanes lanes = Lanes.BUNDLED;
        return IntStream.range(lanes.first[from], lanes.first[from + 1])
                .map(lane -> lanes.target[lane])
                .filter(to -> to > from)
                .sorted()
                .toArray();
    }

    private static Vector tip(SeaGraph graph, int node) {
        return node < graph.capes ? graph.shore().capes().get(node).tip() : graph.point(node);
    }
}
