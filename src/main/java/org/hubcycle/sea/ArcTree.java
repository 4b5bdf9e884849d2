package org.hubcycle.sea;

import java.util.List;

/**
 * Arcs of great circles in a hierarchy of bounding spheres. Arcs that follow each other in the list should lie close.
 */
final class ArcTree {
    private static final int LEAF = 8;

    /** The shorter great circle between two points. */
    record Arc(Vector from, Vector to) {
        Vector left() {
            return from.cross(to).unit();
        }

        Vector nearestTo(Vector point) {
            Vector left = left();
            if (left.cross(from).dot(point) > 0 && to.cross(left).dot(point) > 0) {
                return point.plus(-left.dot(point), left).unit();
            }
            return from.chord(point) < to.chord(point) ? from : to;
        }
    }

    /** An arc to test, with the three planes that bound it. */
    private record Probe(Vector from, Vector to, Vector left, Vector ahead, Vector astern) {
        boolean misses(Vector centre, double radius) {
            return Math.abs(left.dot(centre)) > radius || ahead.dot(centre) < -radius || astern.dot(centre) < -radius;
        }

        boolean crosses(Arc arc) {
            boolean startsLeft = left.dot(arc.from) > 0;
            if (startsLeft == (left.dot(arc.to) > 0)) {
                return false;
            }
            // Two great circles meet twice; the signs tell this meeting from the one on the far side of the globe.
            Vector side = arc.from.cross(arc.to);
            return startsLeft != (side.dot(from) > 0) && startsLeft == (side.dot(to) > 0);
        }
    }

    private final Arc[] arcs;
    private final Vector[] centres;
    private final double[] radii;

    ArcTree(List<Arc> arcs) {
        this.arcs = arcs.toArray(Arc[]::new);
        centres = new Vector[4 * (arcs.size() / LEAF + 1)];
        radii = new double[centres.length];
        bound(1, 0, arcs.size());
    }

    private void bound(int node, int first, int end) {
        int middle = (first + end) / 2;
        Vector centre = arcs[middle].from;
        double radius = 0;
        for (int arc = first; arc < end; arc++) {
            radius = Math.max(radius, Math.max(centre.chord(arcs[arc].from), centre.chord(arcs[arc].to)));
        }
        centres[node] = centre;
        // Beyond a hemisphere, an arc may leave a cap that holds both its ends.
        radii[node] = radius > Math.sqrt(2) ? 2 : radius;
        if (end - first > LEAF) {
            bound(2 * node, first, middle);
            bound(2 * node + 1, middle, end);
        }
    }

    /** How many arcs the way between two points crosses, counted no further than {@code enough}. */
    int crossings(Vector from, Vector to, int enough) {
        Vector left = from.cross(to).unit();
        return crossings(new Probe(from, to, left, left.cross(from), to.cross(left)), enough, 1, 0, arcs.length);
    }

    private int crossings(Probe probe, int enough, int node, int first, int end) {
        if (probe.misses(centres[node], radii[node])) {
            return 0;
        }
        int count = 0;
        if (end - first <= LEAF) {
            for (int arc = first; arc < end; arc++) {
                count += probe.crosses(arcs[arc]) ? 1 : 0;
            }
            return count;
        }
        int middle = (first + end) / 2;
        count = crossings(probe, enough, 2 * node, first, middle);
        return count >= enough ? count : count + crossings(probe, enough - count, 2 * node + 1, middle, end);
    }

    Arc nearest(Vector point) {
        return nearest(point, arcs[0], 1, 0, arcs.length);
    }

    private Arc nearest(Vector point, Arc known, int node, int first, int end) {
        double least = known.nearestTo(point).chord(point);
        if (centres[node].chord(point) - radii[node] >= least) {
            return known;
        }
        if (end - first > LEAF) {
            int middle = (first + end) / 2;
            return nearest(point, nearest(point, known, 2 * node, first, middle), 2 * node + 1, middle, end);
        }
        Arc best = known;
        for (int arc = first; arc < end; arc++) {
            double gap = arcs[arc].nearestTo(point).chord(point);
            if (gap < least) {
                least = gap;
                best = arcs[arc];
            }
        }
        return best;
    }
}
