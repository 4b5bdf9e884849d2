package org.hubcycle.report.map;

import java.util.List;
import org.hubcycle.report.html.Point;

/** Where a drawing has lines already, pixel by pixel. */
final class LineCoverage {
    private final int columns;
    private final int rows;
    private final float[] pixels;

    LineCoverage(double width, double height) {
        columns = (int) width + 1;
        rows = (int) height + 1;
        pixels = new float[columns * rows];
    }

    /** Adds a line, fading from 1 on it to nothing at a distance of {@code reach}. */
    void add(List<Point> line, double reach) {
        for (int i = 1; i < line.size(); i++) {
            int steps = 1 + (int) line.get(i - 1).distance(line.get(i));
            for (int step = 0; step <= steps; step++) {
                addDisc(line.get(i - 1).towards(line.get(i), (double) step / steps), reach);
            }
        }
    }

    private void addDisc(Point centre, double reach) {
        for (int y = (int) Math.max(0, centre.y() - reach); y < Math.min(rows, centre.y() + reach); y++) {
            for (int x = (int) Math.max(0, centre.x() - reach); x < Math.min(columns, centre.x() + reach); x++) {
                float depth = (float) (1 - centre.distance(new Point(x + 0.5, y + 0.5)) / reach);
                pixels[y * columns + x] = Math.max(pixels[y * columns + x], depth);
            }
        }
    }

    /** Off the drawing it is 1. */
    double at(Point point) {
        return point.x() < 0 || point.y() < 0 || point.x() >= columns || point.y() >= rows
                ? 1
                : pixels[((int) point.y()) * columns + (int) point.x()];
    }

    boolean isClear(double left, double top, double right, double bottom) {
        for (double y = top; y <= bottom; y++) {
            for (double x = left; x <= right; x++) {
                if (at(new Point(x, y)) > 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
