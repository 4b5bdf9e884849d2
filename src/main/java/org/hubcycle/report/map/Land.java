package org.hubcycle.report.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hubcycle.network.Position;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Point;
import org.hubcycle.report.html.SvgPath;
import org.hubcycle.sea.Coastline;

/** The land that shows in a view. */
final class Land {
    private static final double MARGIN = 6;
    private static final double LEAST_STEP = 1.1;

    private final Viewport view;
    private final List<List<Point>> outlines;

    /** For each row of pixels, where it passes between water and land, from the left. */
    private final double[][] shores;

    Land(Viewport view) {
        this.view = view;
        outlines = within(Coastline.rings(), view);
        List<List<Double>> rows = Stream.<List<Double>>generate(ArrayList::new)
                .limit((long) view.height() + 1)
                .toList();
        for (List<Point> outline : outlines) {
            Point from = outline.get(outline.size() - 1);
            for (Point to : outline) {
                for (int row = (int) Math.max(0, Math.ceil(Math.min(from.y(), to.y())));
                        row < Math.min(rows.size(), Math.max(from.y(), to.y()));
                        row++) {
                    rows.get(row)
                            .add(from.towards(to, (row - from.y()) / (to.y() - from.y()))
                                    .x());
                }
                from = to;
            }
        }
        shores = rows.stream()
                .map(row -> row.stream().mapToDouble(x -> x).sorted().toArray())
                .toArray(double[][]::new);
    }

    boolean contains(Point point) {
        return view.shows(point) && -Arrays.binarySearch(shores[(int) point.y()], point.x()) % 2 == 0;
    }

    void draw(Markup page) {
        SvgPath coast = new SvgPath();
        outlines.forEach(coast::polygon);
        page.path("sea", new SvgPath().box(0, 0, view.width(), view.height())).path("land", coast);
    }

    /** The outlines that show in a view, without detail finer than a pixel. A point within an odd number is land. */
    private static List<List<Point>> within(List<List<Position>> rings, Viewport view) {
        List<List<Point>> outlines = new ArrayList<>();
        for (List<Position> ring : rings) {
            double west = ring.stream().mapToDouble(Position::lon).min().orElseThrow();
            double east = ring.stream().mapToDouble(Position::lon).max().orElseThrow();
            for (double turn = Math.ceil((view.west() - east) / 360); west + 360 * turn <= view.east(); turn++) {
                List<Point> outline = clip(ring, 360 * turn, view);
                if (outline.size() > 2 && outline.stream().anyMatch(view::shows)) {
                    outlines.add(outline);
                } else if (outline.size() > 3 && east - west > view.east() - view.west()) {
                    // The whole view may lie inland.
                    outlines.add(outline);
                }
            }
        }
        return outlines;
    }

    /** Pushing the points outside onto a frame round the view leaves the land inside as it is. */
    private static List<Point> clip(List<Position> ring, double shift, Viewport view) {
        List<Point> kept = new ArrayList<>();
        for (Position position : ring) {
            Point exact = view.project(new Position(position.lat(), position.lon() + shift));
            Point point = new Point(
                    Math.max(-MARGIN, Math.min(view.width() + MARGIN, exact.x())),
                    Math.max(-MARGIN, Math.min(view.height() + MARGIN, exact.y())));
            int size = kept.size();
            if (size >= 2 && areInLine(kept.get(size - 2), kept.get(size - 1), point)) {
                kept.set(size - 1, point);
            } else if (size == 0 || kept.get(size - 1).distance(point) >= LEAST_STEP) {
                kept.add(point);
            }
        }
        return kept;
    }

    private static boolean areInLine(Point one, Point two, Point three) {
        return (one.x() == two.x() && two.x() == three.x()) || (one.y() == two.y() && two.y() == three.y());
    }
}
