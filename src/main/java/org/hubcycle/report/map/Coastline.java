package org.hubcycle.report.map;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hubcycle.network.Position;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Point;

/**
 * The world's land at 1:50 million: Natural Earth (public domain), as the TopoJSON file of world-atlas 2.0.2. Land shares
 * no borders, so each of the file's arcs is a ring, or closes into one along the date line.
 */
final class Coastline {
    private static final double MARGIN = 6;
    private static final double LEAST_STEP = 0.9;

    /** Longitudes run on across the date line. */
    private final List<List<Position>> rings = new ArrayList<>();

    Coastline() throws IOException {
        List<List<Point>> arcs = new ArrayList<>();
        List<Point> transform = new ArrayList<>();
        try (InputStream in =
                        Objects.requireNonNull(Coastline.class.getResourceAsStream("/org/hubcycle/sea/land-50m.json"));
                JsonParser json = new JsonFactory().createParser(in)) {
            while (json.nextToken() != null) {
                String field = json.currentToken() == JsonToken.FIELD_NAME ? json.currentName() : "";
                if (field.equals("objects")) {
                    json.nextToken();
                    json.skipChildren();
                } else if (field.equals("arcs")) {
                    json.nextToken();
                    while (json.nextToken() == JsonToken.START_ARRAY) {
                        arcs.add(pairs(json));
                    }
                } else if (field.equals("scale") || field.equals("translate")) {
                    json.nextToken();
                    transform.add(pair(json));
                }
            }
        }
        arcs.forEach(arc -> rings.add(decode(arc, transform.get(0), transform.get(1))));
    }

    private static List<Point> pairs(JsonParser json) throws IOException {
        List<Point> pairs = new ArrayList<>();
        while (json.nextToken() == JsonToken.START_ARRAY) {
            pairs.add(pair(json));
        }
        return pairs;
    }

    private static Point pair(JsonParser json) throws IOException {
        json.nextToken();
        double x = json.getDoubleValue();
        json.nextToken();
        double y = json.getDoubleValue();
        json.nextToken();
        return new Point(x, y);
    }

    private static List<Position> decode(List<Point> steps, Point scale, Point origin) {
        List<Position> ring = new ArrayList<>();
        double lon = origin.x();
        double lat = origin.y();
        for (Point step : steps) {
            lon += ring.isEmpty() ? step.x() * scale.x() : Math.IEEEremainder(step.x() * scale.x(), 360);
            lat += step.y() * scale.y();
            ring.add(new Position(lat, lon));
        }
        double first = ring.get(0).lon();
        if (Math.abs(lon - first) > 180) {
            // Antarctica's coast goes round the globe, and closes through the pole.
            ring.addAll(List.of(new Position(-90, lon), new Position(-90, first)));
        }
        return ring;
    }

    /** The outlines that show in a view, without detail finer than a pixel. A point within an odd number is land. */
    List<List<Point>> within(Viewport view) {
        List<List<Point>> outlines = new ArrayList<>();
        for (List<Position> ring : rings) {
            double west = ring.stream().mapToDouble(Position::lon).min().orElseThrow();
            double east = ring.stream().mapToDouble(Position::lon).max().orElseThrow();
            for (double turn = Math.ceil((view.west() - east) / 360); west + 360 * turn <= view.east(); turn++) {
                List<Point> outline = clip(ring, 360 * turn, view);
                if (outline.size() > 2 && outline.stream().anyMatch(point -> isInside(point, view))) {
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
                    Math.max(-MARGIN, Math.min(Markup.WIDTH + MARGIN, exact.x())),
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

    private static boolean isInside(Point point, Viewport view) {
        return point.x() >= 0 && point.x() <= Markup.WIDTH && point.y() >= 0 && point.y() <= view.height();
    }
}
