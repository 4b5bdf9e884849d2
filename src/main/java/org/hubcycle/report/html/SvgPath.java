package org.hubcycle.report.html;

import java.util.List;

/** The outline of an SVG path. */
public final class SvgPath {
    private static final double LARGEST_BEND = 22;

    private final StringBuilder steps = new StringBuilder();

    /** To a tenth of a pixel, in any locale. */
    public static String coordinate(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 && tenths > 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    public SvgPath segment(double x1, double y1, double x2, double y2) {
        return step('M', new Point(x1, y1)).step('L', new Point(x2, y2));
    }

    public SvgPath line(List<Point> points) {
        for (int i = 0; i < points.size(); i++) {
            step(i == 0 ? 'M' : 'L', points.get(i));
        }
        return this;
    }

    public SvgPath polygon(List<Point> points) {
        line(points).steps.append('Z');
        return this;
    }

    public SvgPath box(double left, double top, double right, double bottom) {
        return polygon(List.of(
                new Point(left, top), new Point(right, top), new Point(right, bottom), new Point(left, bottom)));
    }

    public SvgPath diamond(Point centre, double radius) {
        double x = centre.x();
        double y = centre.y();
        return polygon(List.of(
                new Point(x, y - radius),
                new Point(x + radius, y),
                new Point(x, y + radius),
                new Point(x - radius, y)));
    }

    public SvgPath arc(Point from, Point control, Point to) {
        return step('M', from).step('Q', control).step(' ', to);
    }

    /** A line through points, with its corners rounded. */
    public SvgPath rounded(List<Point> points) {
        step('M', points.get(0));
        for (int i = 1; i < points.size() - 1; i++) {
            Point corner = points.get(i);
            step('L', nearby(corner, points.get(i - 1))).step('Q', corner).step(' ', nearby(corner, points.get(i + 1)));
        }
        return step('L', points.get(points.size() - 1));
    }

    private static Point nearby(Point corner, Point neighbour) {
        return corner.towards(neighbour, Math.min(0.5, LARGEST_BEND / corner.distance(neighbour)));
    }

    private SvgPath step(char command, Point point) {
        steps.append(command).append(coordinate(point.x())).append(' ').append(coordinate(point.y()));
        return this;
    }

    boolean isEmpty() {
        return steps.isEmpty();
    }

    @Override
    public String toString() {
        return steps.toString();
    }
}
