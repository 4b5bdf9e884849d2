package org.hubcycle.report.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubcycle.report.html.Point;

/**
 * Lays tracks side by side where they share a sea lane. Each in turn takes the offsets from its lane that meet the
 * least of the earlier tracks and of land, found by Viterbi's algorithm.
 */
final class TrackLayer {
    /** In pixels, as are the offsets. */
    private static final double STEP = 3;

    private static final int WIDEST = 18;
    private static final int SHARPEST_TURN = 2;
    private static final double ON_TRACK = 4;
    private static final double ON_LAND = 0.7;
    private static final double ASIDE = 0.015;
    private static final double TURN = 0.7;

    private final Land land;
    private final LineCoverage laid;

    TrackLayer(Land land, Viewport view) {
        this.land = land;
        laid = new LineCoverage(view.width(), view.height());
    }

    /** Points at even steps along a lane's track, which begins and ends where the lane does. */
    List<Point> lay(List<Point> lane, double thickness) {
        List<Point> centre = smooth(smooth(resample(lane)));
        int count = centre.size();
        double[] least = new double[2 * WIDEST + 1];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        least[WIDEST] = 0;
        int[][] previous = new int[count][least.length];
        for (int i = 1; i < count; i++) {
            double[] next = new double[least.length];
            Arrays.fill(next, Double.POSITIVE_INFINITY);
            for (int to = 0; to < least.length; to++) {
                double toll = toll(aside(centre, i, to - WIDEST)) + ASIDE * Math.abs(to - WIDEST);
                for (int from = Math.max(0, to - SHARPEST_TURN);
                        from <= Math.min(least.length - 1, to + SHARPEST_TURN);
                        from++) {
                    double cost = least[from] + toll + TURN * (to - from) * (to - from);
                    if (cost < next[to]) {
                        next[to] = cost;
                        previous[i][to] = from;
                    }
                }
            }
            least = next;
        }
        Point[] points = new Point[count];
        for (int i = count - 1, state = WIDEST; i >= 0; state = previous[i--][state]) {
            points[i] = aside(centre, i, state - WIDEST);
        }
        List<Point> track = smooth(smooth(smooth(List.of(points))));
        laid.add(track, thickness + 2);
        return track;
    }

    private double toll(Point point) {
        return ON_TRACK * laid.at(point) + (land.contains(point) ? ON_LAND : 0);
    }

    /** The heading is taken over several steps, so that a track rounds a cape without a kink. */
    private static Point aside(List<Point> line, int index, int offset) {
        Point before = line.get(Math.max(0, index - 4));
        Point after = line.get(Math.min(line.size() - 1, index + 4));
        double share = offset / Math.max(1, before.distance(after));
        return new Point(
                line.get(index).x() - share * (after.y() - before.y()),
                line.get(index).y() + share * (after.x() - before.x()));
    }

    private static List<Point> resample(List<Point> line) {
        List<Point> points = new ArrayList<>();
        double along = 0;
        for (int i = 1; i < line.size(); i++) {
            double length = line.get(i - 1).distance(line.get(i));
            for (; along < length; along += STEP) {
                points.add(line.get(i - 1).towards(line.get(i), along / length));
            }
            along -= length;
        }
        points.add(line.get(line.size() - 1));
        return points;
    }

    private static List<Point> smooth(List<Point> line) {
        List<Point> smoothed = new ArrayList<>(line);
        for (int i = 1; i < line.size() - 1; i++) {
            smoothed.set(i, line.get(i).towards(line.get(i - 1).towards(line.get(i + 1), 0.5), 0.5));
        }
        return smoothed;
    }
}
