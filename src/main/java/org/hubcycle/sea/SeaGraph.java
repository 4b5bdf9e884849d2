package org.hubcycle.sea;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The reduced visibility graph of the sea: capes, joined where a great circle grazes both and crosses no land, and the
 * points of the fairways. Finding those lanes takes a minute, so they are bundled as lanes.bin. Immutable.
 */
final class SeaGraph {
    /** The gap between a fairway's points, at which its ports join it. */
    private static final double FAIRWAY_STEP = 4;

    private final Shore shore = new Shore();
    /** The capes, then the points of the fairways. */
    private final List<Vector> points = new ArrayList<>();

    private final int capes = shore.capes().size();
    private final BitSet followsOnFairway = new BitSet();
    private final BitSet ashore = new BitSet();

    SeaGraph() {
        shore.capes().forEach(cape -> points.add(cape.point()));
        for (Channel fairway : Channel.ofKind("fairway")) {
            points.add(fairway.points().get(0));
            int second = points.size();
            for (Vector next : fairway.points().subList(1, fairway.points().size())) {
                points.addAll(points.get(points.size() - 1).stepsTo(next, FAIRWAY_STEP));
            }
            followsOnFairway.set(second, points.size());
        }
        IntStream.range(capes, size())
                .filter(node -> !shore.isWater(points.get(node)))
                .forEach(ashore::set);
    }

    Shore shore() {
        return shore;
    }

    int size() {
        return points.size();
    }

    Vector point(int node) {
        return points.get(node);
    }

    int nearestOnFairway(Vector point) {
        int nearest = capes;
        for (int node = capes; node < size(); node++) {
            nearest = point(node).dot(point) > point(nearest).dot(point) ? node : nearest;
        }
        return nearest;
    }

    /** The nodes at which a shortest way from a point afloat may first bend. */
    int[] inSightOf(Vector point) {
        return IntStream.range(0, size())
                .filter(node -> opensTo(node, point) && shore.isClear(point, point(node)))
                .toArray();
    }

    /** The nodes with a higher number to which a lane leads. */
    int[] findLanes(int from) {
        return IntStream.range(from + 1, size())
                .filter(to -> (to == from + 1 && followsOnFairway.get(to))
                        || (opensTo(from, tip(to)) && opensTo(to, tip(from)) && shore.isClear(point(from), point(to))))
                .toArray();
    }

    private Vector tip(int node) {
        return node < capes ? shore.capes().get(node).tip() : point(node);
    }

    private boolean opensTo(int node, Vector there) {
        return node < capes ? shore.capes().get(node).isTangentFrom(there) : !ashore.get(node);
    }
}
