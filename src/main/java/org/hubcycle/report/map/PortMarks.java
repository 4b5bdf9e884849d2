package org.hubcycle.report.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Point;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.report.html.SvgPath;

/** The ports of a map or schematic, with as many names as fit. The hub is named first, then sources, then the busiest. */
final class PortMarks {
    private static final double LONGEST_NAME = 150;
    private static final int MOST_NAMES = 70;
    private static final int MANY = 120;
    /** Where a name may stand, best first, in steps right of and below its port. */
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {1, 1}, {1, -1}, {-1, -1}, {-1, 1}, {0, -1}, {0, 1}};

    private record Mark(MapPort port, Point at, String colour) {}

    private record Box(double left, double top, double right, double bottom) {
        boolean meets(Box other) {
            return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
        }
    }

    private final List<Mark> marks = new ArrayList<>();
    private final List<Box> taken = new ArrayList<>();
    private final List<Box> lines = new ArrayList<>();

    void add(MapPort port, Point at, String colour) {
        marks.add(new Mark(port, at, colour));
    }

    /** Tells of a line that names should keep off where they can. */
    void avoid(List<Point> line) {
        for (int i = 1; i < line.size() && lines.size() < 20_000; i++) {
            double length = line.get(i - 1).distance(line.get(i));
            for (double along = 0; along < length; along += 5) {
                lines.add(around(line.get(i - 1).towards(line.get(i), along / length), 1));
            }
        }
    }

    void draw(Markup page, double height, boolean nameStops) {
        Set<List<Object>> seen = new HashSet<>();
        List<Mark> ranked = marks.stream()
                .sorted(Comparator.<Mark, Boolean>comparing(mark -> !mark.port().isHub())
                        .thenComparing(mark -> !mark.port().supplies())
                        .thenComparingDouble(mark -> -mark.port().weight()))
                .filter(mark -> seen.add(List.of(mark.port().name(), mark.at())))
                .toList();
        double radius = ranked.size() > MANY ? 2 : 3.6;
        for (int i = ranked.size() - 1; i >= 0; i--) {
            drawMark(page, ranked.get(i), radius);
            taken.add(around(ranked.get(i).at(), radius));
        }
        ranked.stream()
                .filter(mark -> nameStops || mark.port().isHub())
                .limit(MOST_NAMES)
                .forEach(mark -> name(page, mark, height));
    }

    private static void drawMark(Markup page, Mark mark, double radius) {
        page.open("g", "color", mark.port().isHub() ? "inherit" : mark.colour())
                .element("title", mark.port().name());
        if (mark.port().isHub()) {
            page.path("hub", new SvgPath().diamond(mark.at(), 9));
        } else if (!mark.port().supplies()) {
            page.circle("port", mark.at(), radius);
        } else {
            drawSource(page, mark.at(), radius + 1.6);
        }
        page.close();
    }

    private static void drawSource(Markup page, Point at, double half) {
        page.path("source", new SvgPath().box(at.x() - half, at.y() - half, at.x() + half, at.y() + half));
    }

    private void name(Markup page, Mark mark, double height) {
        double size = mark.port().isHub() ? 14 : 12;
        String name = Phrases.fit(mark.port().name(), size, LONGEST_NAME);
        double half = Phrases.width(name, size) / 2;
        double gap = mark.port().isHub() ? 11 : 7;
        Box best = null;
        long fewest = Long.MAX_VALUE;
        for (int[] side : SIDES) {
            double x = mark.at().x() + side[0] * (half + (side[1] == 0 ? gap : gap - 3));
            double y = mark.at().y() + side[1] * (gap + 4);
            Box box = new Box(x - half, y - 6.5, x + half, y + 6.5);
            boolean inside = box.left() > 0 && box.right() < Markup.WIDTH && box.top() > 0 && box.bottom() < height;
            long covered = taken.stream().filter(box::meets).count();
            long crossed = 100 * covered + lines.stream().filter(box::meets).count();
            if (inside && (covered == 0 || mark.port().isHub()) && crossed < fewest) {
                best = box;
                fewest = crossed;
            }
        }
        if (best != null) {
            taken.add(best);
            // Anchored at the end nearest its port, so that a font of another width leaves no gap.
            double x = mark.at().x();
            String anchor = best.left() > x ? "start" : best.right() < x ? "end" : "middle";
            page.label(
                    mark.port().isHub() ? "strong halo" : "halo",
                    anchor,
                    Math.max(best.left(), Math.min(best.right(), x)),
                    best.bottom() - 2.5,
                    name);
        }
    }

    private static Box around(Point point, double radius) {
        return new Box(point.x() - radius, point.y() - radius, point.x() + radius, point.y() + radius);
    }

    void writeLegend(Markup page, RouteStyles styles) {
        Point middle = new Point(17, 6);
        page.open("div", "class", "legend");
        styles.explain(page);
        page.close();
        if (marks.stream().noneMatch(mark -> mark.port().isHub())) {
            return;
        }
        page.open("div", "class", "legend")
                .legendEntry("Hub", () -> page.path("hub", new SvgPath().diamond(middle, 6.5)))
                .legendEntry("Port that supplies", () -> drawSource(page, middle, 5))
                .legendEntry("Other port", () -> page.circle("port", middle, 3.6))
                .close();
    }
}
