package org.hubcycle.sea;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The reduced visibility graph of the sea: capes, joined where a great circle grazes both and crosses no land, and the
 * points of the fairways. A canal is two fairways that stop short of each other at its middle, so a ship joins it
 * wherever it meets other water, and no lane leads through. Finding those lanes takes a minute, so they are bundled as lanes.bin. Immutable.
 */
final class SeaGraph {
    /** The gap between a fairway's points, at which its ports join it. */
    private static final double FAIRWAY_STEP = 4;

    private final Shore shore = new Shore();
    /** The capes, then the points of the fairways. */
    private final List<Vector> points = new ArrayList<>();

    final int capes = shore.capes().size();
    final BitSet followsOnFairway = new BitSet();
    private final BitSet ashore = new BitSet();
    private final BitSet inCanal = new BitSet();
    /** The first node past each canal's middle. */
    private final Map<Canal, Integer> middles = new EnumMap<>(Canal.class);

    SeaGraph() {
        shore.capes().forEach(cape -> points.add(cape.point()));
        Channel.ofKind("fairway").forEach(fairway -> addFairway(fairway.points()));
        for (Canal canal : Canal.values()) {
            int first = size();
            addFairway(canal.course());
            inCanal.set(first, size());
            int middle = (first + size()) / 2;
            followsOnFairway.clear(middle);
            middles.put(canal, middle);
        }
        IntStream.range(capes, size())
                .filter(node -> !shore.isWater(points.get(node)))
                .forEach(ashore::set);
    }

    private void addFairway(List<Vector> course) {
        points.add(course.get(0));
        int second = size();
        for (Vector next : course.subList(1, course.size())) {
            points.addAll(point(size() - 1).stepsTo(next, FAIRWAY_STEP));
        }
        followsOnFairway.set(second, size());
    }

    /** The two points between which a canal has no lane. */
    List<Vector> middleOf(Canal canal) {
        int middle = Objects.requireNonNull(middles.get(canal));
        return List.of(point(middle - 1), point(middle));
    }

    /** Whether the lane to a higher node is a reach of a canal. */
    boolean isCanal(int from, int to) {
        return to == from + 1 && inCanal.get(to) && followsOnFairway.get(to);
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

    /**
     * The nodes at which a shortest way from a point afloat may first bend: those in sight, and those of a fairway
     * close by, since the coastline leaves out the harbour that joins the two.
     */
    int[] inReachOf(Vector point) {
        double close = Math.cos(FAIRWAY_STEP / Vector.MILES_A_RADIAN);
        return IntStream.range(0, size())
                .filter(node -> (ashore.get(node) && point(node).dot(point) > close)
                        || (opensTo(node, point) && shore.isClear(point, point(node))))
                .toArray();
    }

    boolean opensTo(int node, Vector there) {
        return node < capes ? shore.capes().get(node).isTangentFrom(there) : !ashore.get(node);
    }
}
