package org.hubcycle.report.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Point;

/**
 * Finds a way by water between two points of a map, by A* on a raster. Land is dear rather than closed, so that river
 * ports and small canals need no data of their own.
 */
final class SeaLanes {
    private static final double CELL = 3;
    private static final float SEA = 1;
    /** By the number of cells to the nearest land; keeping off the coast looks like a ship's course. */
    private static final float[] NEAR_LAND = {24, 2.2f, 1.4f, 1.15f};
    /** About a second's work for all lanes together. Those still to come are then drawn straight. */
    private static final int MOST_CELLS_SEARCHED = 4_000_000;

    private final int columns = (int) Math.ceil(Markup.WIDTH / CELL);
    private final int rows;
    private final float[] toll;
    private int searched;

    private record Lead(int cell, double cost, double promise) implements Comparable<Lead> {
        @Override
        public int compareTo(Lead other) {
            return Double.compare(promise, other.promise);
        }
    }

    SeaLanes(List<List<Point>> land, Viewport view) {
        rows = (int) Math.ceil(view.height() / CELL);
        toll = new float[rows * columns];
        Arrays.fill(toll, SEA);
        boolean[] crossings = crossings(land);
        for (int row = 0; row < rows; row++) {
            boolean ashore = false;
            for (int column = 0; column < columns; column++) {
                ashore ^= crossings[row * columns + column];
                if (ashore) {
                    markLand(row, column);
                }
            }
        }
        Passages.within(view).forEach(this::dredge);
    }

    private void dredge(List<Point> passage) {
        for (int i = 1; i < passage.size(); i++) {
            double length = passage.get(i - 1).distance(passage.get(i));
            for (double along = 0; along < length; along += CELL / 4) {
                Point point = passage.get(i - 1).towards(passage.get(i), along / length);
                if (point.x() >= 0 && point.x() < columns * CELL && point.y() >= 0 && point.y() < rows * CELL) {
                    toll[cell(point)] = Math.min(toll[cell(point)], NEAR_LAND[2]);
                }
            }
        }
    }

    /** The cells at which a row, read from the left, passes between water and land. */
    private boolean[] crossings(List<List<Point>> land) {
        boolean[] crossings = new boolean[toll.length];
        for (List<Point> outline : land) {
            Point from = outline.get(outline.size() - 1);
            for (Point to : outline) {
                int end = Math.min(rows, firstCentreFrom(Math.max(from.y(), to.y())));
                for (int row = firstCentreFrom(Math.min(from.y(), to.y())); row < end; row++) {
                    double share = ((row + 0.5) * CELL - from.y()) / (to.y() - from.y());
                    int column = firstCentreFrom(from.towards(to, share).x());
                    if (column < columns) {
                        crossings[row * columns + column] ^= true;
                    }
                }
                from = to;
            }
        }
        return crossings;
    }

    private static int firstCentreFrom(double pixel) {
        return Math.max(0, (int) Math.ceil(pixel / CELL - 0.5));
    }

    private void markLand(int row, int column) {
        int reach = NEAR_LAND.length - 1;
        for (int y = Math.max(0, row - reach); y <= Math.min(rows - 1, row + reach); y++) {
            for (int x = Math.max(0, column - reach); x <= Math.min(columns - 1, column + reach); x++) {
                int away = Math.max(Math.abs(y - row), Math.abs(x - column));
                toll[y * columns + x] = Math.max(toll[y * columns + x], NEAR_LAND[away]);
            }
        }
    }

    /** The corners of the way, both ends included. */
    List<Point> between(Point from, Point to) {
        if (searched > MOST_CELLS_SEARCHED || cell(from) == cell(to)) {
            return List.of(from, to);
        }
        int[] previous = search(cell(from), cell(to));
        List<Point> way = new ArrayList<>(List.of(to));
        for (int cell = previous[cell(to)]; cell != cell(from); cell = previous[cell]) {
            way.add(centre(cell));
        }
        way.add(from);
        Collections.reverse(way);
        return straighten(way);
    }

    private int[] search(int start, int goal) {
        int[] previous = new int[toll.length];
        double[] least = new double[toll.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Point target = centre(goal);
        PriorityQueue<Lead> leads = new PriorityQueue<>();
        for (Lead lead = new Lead(start, 0, 0); lead.cell() != goal; lead = leads.remove()) {
            if (lead.cost() > least[lead.cell()]) {
                continue;
            }
            searched++;
            int row = lead.cell() / columns;
            int column = lead.cell() % columns;
            for (int y = Math.max(0, row - 1); y <= Math.min(rows - 1, row + 1); y++) {
                for (int x = Math.max(0, column - 1); x <= Math.min(columns - 1, column + 1); x++) {
                    int next = y * columns + x;
                    double cost = lead.cost() + toll[next] * CELL * (x == column || y == row ? 1 : Math.sqrt(2));
                    if (cost < least[next]) {
                        least[next] = cost;
                        previous[next] = lead.cell();
                        leads.add(new Lead(next, cost, cost + centre(next).distance(target)));
                    }
                }
            }
        }
        return previous;
    }

    /** Replaces the raster's staircase by the longest straight runs that cost no more. */
    private List<Point> straighten(List<Point> way) {
        double[] spent = new double[way.size()];
        for (int i = 1; i < way.size(); i++) {
            spent[i] = spent[i - 1] + cost(way.get(i - 1), way.get(i));
        }
        List<Point> corners = new ArrayList<>(List.of(way.get(0)));
        for (int from = 0, to; from < way.size() - 1; from = to) {
            to = way.size() - 1;
            while (to > from + 1 && cost(way.get(from), way.get(to)) > spent[to] - spent[from] + CELL) {
                to--;
            }
            corners.add(way.get(to));
        }
        return corners;
    }

    private double cost(Point from, Point to) {
        int samples = 1 + (int) (2 * from.distance(to) / CELL);
        double sum = 0;
        for (int sample = 0; sample < samples; sample++) {
            sum += toll[cell(from.towards(to, (sample + 0.5) / samples))];
        }
        return sum / samples * from.distance(to);
    }

    private int cell(Point point) {
        int row = (int) (point.y() / CELL);
        return row * columns + (int) (point.x() / CELL);
    }

    private Point centre(int cell) {
        int row = cell / columns;
        return new Point((cell % columns + 0.5) * CELL, (row + 0.5) * CELL);
    }
}
