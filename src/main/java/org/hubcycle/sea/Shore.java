package org.hubcycle.sea;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.network.Position;
import org.hubcycle.sea.ArcTree.Arc;

/**
 * What a ship cannot cross: the coast, the southern ice and the barriers. The tests are exact, so no land is too thin
 * to count.
 */
final class Shore {
    private static final double ICE_LATITUDE = -60;
    private static final int ICE_STEP = 5;
    /** About six metres, which keeps a point off the line that it lies beside. */
    private static final double OFFING = 1e-6;

    private static final double ROUNDING = 1e-10;

    /**
     * A place where land juts out. A shortest way bends only at these.
     *
     * @param point just off it
     * @param before points to the water's side of the coast that leads to it, as {@code after} does for the coast
     *     beyond
     */
    record Cape(Vector point, Vector tip, Vector before, Vector after) {
        /** Whether the line from there only grazes this cape. No other is part of a shortest way. */
        boolean isTangentFrom(Vector there) {
            double one = before.dot(there);
            double other = after.dot(there);
            return Math.min(one, other) < ROUNDING && Math.max(one, other) > -ROUNDING;
        }
    }

    private final List<Cape> capes = new ArrayList<>();
    private final ArcTree coast;
    private final ArcTree barriers = lines("barrier");
    private final ArcTree straits = lines("strait");

    Shore() {
        List<List<Position>> rings = new ArrayList<>(Coastline.rings());
        rings.removeIf(ring -> ring.get(0).lat() < ICE_LATITUDE);
        rings.sort(Comparator.<List<Position>>comparingDouble(
                        ring -> Math.floor(ring.get(0).lon() / 20))
                .thenComparingDouble(ring -> ring.get(0).lat()));
        rings.add(IntStream.range(0, 360 / ICE_STEP)
                .mapToObj(step -> new Position(ICE_LATITUDE, step * ICE_STEP))
                .toList());
        List<Arc> arcs = new ArrayList<>();
        rings.forEach(ring -> add(points(ring), arcs));
        coast = new ArcTree(arcs);
    }

    private static ArcTree lines(String kind) {
        List<Arc> arcs = new ArrayList<>();
        for (Channel line : Channel.ofKind(kind)) {
            for (int i = 1; i < line.points().size(); i++) {
                arcs.add(new Arc(line.points().get(i - 1), line.points().get(i)));
            }
        }
        return new ArcTree(arcs);
    }

    private static List<Vector> points(List<Position> ring) {
        List<Vector> points = new ArrayList<>();
        for (Position position : ring) {
            Vector point = Vector.of(position);
            if (points.isEmpty() || point.chord(points.get(points.size() - 1)) > OFFING) {
                points.add(point);
            }
        }
        return points.get(0).chord(points.get(points.size() - 1)) > OFFING ? points : points.subList(1, points.size());
    }

    private void add(List<Vector> ring, List<Arc> arcs) {
        for (int i = 0; i < ring.size() && ring.size() > 2; i++) {
            Vector last = ring.get((i + ring.size() - 1) % ring.size());
            Vector tip = ring.get(i);
            Vector next = ring.get((i + 1) % ring.size());
            arcs.add(new Arc(tip, next));
            Vector before = last.cross(tip).unit();
            Vector after = tip.cross(next).unit();
            if (before.dot(next) < ROUNDING) {
                // The normals cancel at a needle, and the directions at a straight coast.
                Vector out = before.plus(1, after).plus(1, before.cross(tip)).plus(-1, after.cross(tip));
                capes.add(new Cape(tip.plus(OFFING, out.unit()).unit(), tip, before, after));
            }
        }
    }

    List<Cape> capes() {
        return capes;
    }

    boolean isClear(Vector from, Vector to) {
        return barriers.crossings(from, to, 1) == 0 && coast.crossings(from, to, 1) == 0;
    }

    /** Whether a line with these corners passes the Bosporus or the Dardanelles. */
    boolean passesStrait(List<Vector> corners) {
        return IntStream.range(1, corners.size())
                .anyMatch(i -> straits.crossings(corners.get(i - 1), corners.get(i), 1) > 0);
    }

    boolean isWater(Vector point) {
        // By way of a point off the meridians, along which a coast may run.
        Vector arctic = Vector.NORTH_POLE.plus(0.01, new Vector(0.6, 0.8, 0)).unit();
        return coast.crossings(point, arctic, Integer.MAX_VALUE) % 2 == 0;
    }

    /** The point itself if it is afloat, and else the nearest one that is. */
    Vector nearestWater(Vector point) {
        if (isWater(point)) {
            return point;
        }
        Arc arc = coast.nearest(point);
        // A little way along the arc, since the water at its very end may be a narrow wedge.
        Vector middle = arc.from().plus(1, arc.to()).unit();
        return arc.nearestTo(point)
                .plus(0.02, middle)
                .unit()
                .plus(OFFING, arc.left())
                .unit();
    }
}
