package org.hubcycle.report.map;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import org.hubcycle.network.Position;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Point;

/**
 * The part of a Mercator chart that a map shows. Longitudes may run past 180 degrees.
 *
 * @param top Mercator's northing, in degrees of the equator
 * @param zoom pixels to a degree of longitude
 */
record Viewport(double west, double top, double zoom, double height) {
    private static final double FURTHEST_LATITUDE = 85;
    private static final double LEAST_DEGREES = 5;
    private static final double LOWEST = 400;
    private static final double HIGHEST = 620;
    private static final double SIDE_ROOM = 110;
    private static final double HEAD_ROOM = 40;

    /** A view of all these places, with room round them for names and detours. */
    static Viewport around(Collection<Position> places) {
        DoubleSummaryStatistics across =
                places.stream().mapToDouble(Position::lon).summaryStatistics();
        DoubleSummaryStatistics up =
                places.stream().mapToDouble(place -> northing(place.lat())).summaryStatistics();
        double wide = Math.max(LEAST_DEGREES, across.getMax() - across.getMin());
        double tall = up.getMax() - up.getMin();
        double zoom = Math.min((Markup.WIDTH - 2 * SIDE_ROOM) / wide, (HIGHEST - 2 * HEAD_ROOM) / tall);
        double height = Math.rint(Math.min(HIGHEST, Math.max(LOWEST, tall * zoom + 4 * HEAD_ROOM)));
        return new Viewport(
                (across.getMin() + across.getMax() - Markup.WIDTH / zoom) / 2,
                (up.getMin() + up.getMax() + height / zoom) / 2,
                zoom,
                height);
    }

    private static double northing(double latitude) {
        double bounded = Math.max(-FURTHEST_LATITUDE, Math.min(FURTHEST_LATITUDE, latitude));
        return Math.toDegrees(Math.log(Math.tan(Math.toRadians(45 + bounded / 2))));
    }

    double east() {
        return west + Markup.WIDTH / zoom;
    }

    Point project(Position position) {
        return new Point((position.lon() - west) * zoom, (top - northing(position.lat())) * zoom);
    }
}
