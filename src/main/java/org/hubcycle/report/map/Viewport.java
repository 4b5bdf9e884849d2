package org.hubcycle.report.map;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import org.hubcycle.network.Position;
import org.hubcycle.report.html.Point;

/**
 * The part of a Mercator chart that a map shows. Longitudes may run past 180 degrees.
 *
 * @param top Mercator's northing, in degrees of the equator
 * @param zoom pixels to a degree of longitude
 */
record Viewport(double west, double top, double zoom, double width, double height) {
    private static final double FURTHEST_LATITUDE = 85;
    private static final double LEAST_DEGREES = 3;
    private static final double HEAD_ROOM = 24;

    /** The closest view of these places that fits a box. It is no larger than they and their names need. */
    static Viewport around(Collection<Position> places, double mostWidth, double mostHeight) {
        DoubleSummaryStatistics across =
                places.stream().mapToDouble(Position::lon).summaryStatistics();
        DoubleSummaryStatistics up =
                places.stream().mapToDouble(place -> northing(place.lat())).summaryStatistics();
        double wide = Math.max(LEAST_DEGREES, across.getMax() - across.getMin());
        double tall = up.getMax() - up.getMin();
        double sideRoom = Math.min(76, mostWidth / 9);
        double zoom = Math.min((mostWidth - 2 * sideRoom) / wide, (mostHeight - 2 * HEAD_ROOM) / tall);
        double width = Math.rint(Math.min(mostWidth, Math.max(360, wide * zoom + 2 * sideRoom)));
        double height = Math.rint(Math.min(mostHeight, Math.max(width / 3, tall * zoom + 3 * HEAD_ROOM)));
        return new Viewport(
                (across.getMin() + across.getMax() - width / zoom) / 2,
                (up.getMin() + up.getMax() + height / zoom) / 2,
                zoom,
                width,
                height);
    }

    private static double northing(double latitude) {
        double bounded = Math.max(-FURTHEST_LATITUDE, Math.min(FURTHEST_LATITUDE, latitude));
        return Math.toDegrees(Math.log(Math.tan(Math.toRadians(45 + bounded / 2))));
    }

    boolean shows(Point point) {
        return point.x() >= 0 && point.x() <= width && point.y() >= 0 && point.y() <= height;
    }

    double east() {
        return west + width / zoom;
    }

    Point project(Position position) {
        return new Point((position.lon() - west) * zoom, (top - northing(position.lat())) * zoom);
    }
}
