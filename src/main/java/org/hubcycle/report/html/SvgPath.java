package org.hubcycle.report.html;

import java.util.List;
import java.util.stream.IntStream;

/** The outline of an SVG path. */
public final class SvgPath {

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
        step('M', new Point(left, top))
                .steps
                .append('H')
                .append(coordinate(right))
                .append('V')
                .append(coordinate(bottom))
                .append('H')
                .append(coordinate(left))
                .append('Z');
        return this;
    }

    public SvgPath diamond(Point centre, double radius) {
        // In relative steps, which are shorter: a timetable has thousands of these.
        String r = coordinate(radius);
        step('M', new Point(centre.x(), centre.y() - radius))
                .steps
                .append("l" + r + " " + r + " -" + r + " " + r + " -" + r + " -" + r + "Z");
        return this;
    }

    public SvgPath arc(Point from, Point control, Point to) {
        return step('M', from).step('Q', control).step(' ', to);
    }

    /** Points of the curve that {@link #arc} draws. */
    public static List<Point> alongArc(Point from, Point control, Point to) {
        return IntStream.rangeClosed(0, 16)
                .mapToObj(step ->
                        from.towards(control, step / 16.0).towards(control.towards(to, step / 16.0), step / 16.0))
                .toList();
    }

    /** A head that points from one place towards another. */
    public SvgPath arrow(Point at, Point towards, double size) {
        double dx = size * (towards.x() - at.x()) / at.distance(towards);
        double dy = size * (towards.y() - at.y()) / at.distance(towards);
        return polygon(List.of(
                new Point(at.x() + dx, at.y() + dy),
                new Point(at.x() - dx - 0.75 * dy, at.y() - dy + 0.75 * dx),
                new Point(at.x() - 0.5 * dx, at.y() - 0.5 * dy),
                new Point(at.x() - dx + 0.75 * dy, at.y() - dy - 0.75 * dx)));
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
