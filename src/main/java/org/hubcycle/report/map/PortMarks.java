package org.hubcycle.report.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Point;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.report.html.SvgPath;

/**
 * The ports of a map or schematic, with as many names as fit. The hub is named first, then sources, then the busiest.
 */
final class PortMarks {
    /** A narrower drawing has smaller names and thinner lines. */
    static final double SMALL = 500;

    private static final double LONGEST_NAME = 150;
    private static final int MOST_NAMES = 70;
    private static final int MANY = 120;
    /** How far from its port a name may stand. Beyond the first, a line joins them. */
    private static final double[] REACHES = {6, 13, 21, 31, 43, 58, 76};
    /** Where it may stand, best first, in sixteenths of a turn from the right. */
    private static final int[] BEARINGS = {0, 8, 14, 2, 10, 6, 12, 4, 15, 1, 9, 7, 13, 3, 11, 5};

    private record Mark(MapPort port, Point at, String colour) {}

    private record Box(double left, double top, double right, double bottom) {
        Point nearest(Point point) {
            return new Point(Math.max(left, Math.min(right, point.x())), Math.max(top, Math.min(bottom, point.y())));
        }

        boolean meets(Box other) {
            return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
        }
    }

    private final List<Mark> marks = new ArrayList<>();
    private final List<Box> taken = new ArrayList<>();
    private final List<Point> shown = new ArrayList<>();
    private final LineCoverage lines;
    private final double width;
    private final double height;
    private final double fontSize;

    PortMarks(double width, double height) {
        this.width = width;
        this.height = height;
        lines = new LineCoverage(width, height);
        fontSize = width < SMALL ? 11 : 12;
    }

    void add(MapPort port, Point at, String colour) {
        marks.add(new Mark(port, at, colour));
    }

    /** Tells of a line that names must keep off. */
    void avoid(List<Point> line) {
        lines.add(line, 3);
    }

    void avoid(Point centre, double radius) {
        lines.add(List.of(centre, centre), radius + 1);
    }

    void draw(Markup page, boolean nameStops) {
        Map<List<Object>, Mark> distinct = new LinkedHashMap<>();
        // A port of several routes takes the colour of none.
        marks.forEach(mark -> distinct.merge(
                List.of(
                        mark.port().name(),
                        Math.round(mark.at().x()),
                        Math.round(mark.at().y())),
                mark,
                (one, other) -> one.colour().equals(other.colour())
                        ? one
                        : new Mark(one.port().supplies() ? one.port() : other.port(), one.at(), "inherit")));
        List<Mark> ranked = distinct.values().stream()
                .sorted(Comparator.<Mark, Boolean>comparing(mark -> !mark.port().isHub())
                        .thenComparing(mark -> !mark.port().supplies())
                        .thenComparingDouble(mark -> -mark.port().weight()))
                .toList();
        double radius = ranked.size() > MANY * width / 960 ? 2 : 3.4;
        for (int i = ranked.size() - 1; i >= 0; i--) {
            drawMark(page, ranked.get(i), radius);
            shown.add(ranked.get(i).at());
            taken.add(around(ranked.get(i).at(), ranked.get(i).port().isHub() ? 8 : radius + 1));
        }
        ranked.stream()
                .filter(mark -> nameStops || mark.port().isHub())
                .limit(MOST_NAMES)
                .forEach(mark -> name(page, mark));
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

    /** A name with no room clear of the lines is left out, unless it is the hub's. */
    private void name(Markup page, Mark mark) {
        boolean hub = mark.port().isHub();
        double size = hub ? 14 : fontSize;
        String name = Phrases.fit(mark.port().name(), size, LONGEST_NAME);
        double half = Phrases.width(name, size) / 2 + 1;
        place(mark.at(), half, box -> lines.isClear(box.left(), box.top(), box.right(), box.bottom()))
                .or(() -> hub ? place(mark.at(), half, box -> true) : Optional.empty())
                .ifPresent(box -> {
                    taken.add(box);
                    Point near = box.nearest(mark.at());
                    if (near.distance(mark.at()) > REACHES[0] + 3) {
                        List<Point> leader = leader(mark.at(), box);
                        page.path("leader", new SvgPath().line(leader));
                        lines.add(leader, 1.5);
                    }
                    // Anchored at the end nearest its port, so that a font of another width leaves no gap.
                    String anchor = near.x() == box.left() ? "start" : near.x() == box.right() ? "end" : "middle";
                    page.label(
                            hub ? "strong halo" : fontSize < 12 ? "small halo" : "halo",
                            anchor,
                            anchor.equals("middle") ? box.left() + half : near.x(),
                            box.bottom() - 2.5,
                            name);
                });
    }

    private Optional<Box> place(Point port, double half, Predicate<Box> suits) {
        for (double reach :
                Arrays.stream(REACHES).filter(pixels -> pixels < width / 8).toArray()) {
            for (int bearing : BEARINGS) {
                double right = Math.cos(Math.PI * bearing / 8);
                double down = Math.sin(Math.PI * bearing / 8);
                double edge = Math.max(Math.abs(right), Math.abs(down));
                double x = port.x() + reach * right + half * right / edge;
                double y = port.y() + reach * down + 6.5 * down / edge;
                Box box = new Box(x - half, y - 6.5, x + half, y + 6.5);
                if (box.left() > 2
                        && box.right() < width - 2
                        && box.top() > 2
                        && box.bottom() < height - 2
                        && taken.stream().noneMatch(box::meets)
                        && isPlainlyOf(port, box)
                        && suits.test(box)
                        && isOpen(leader(port, box))) {
                    return Optional.of(box);
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Whether no reader would take it for the name of another port. Ports that all but coincide are told apart by a
     * closer map.
     */
    private boolean isPlainlyOf(Point port, Box name) {
        double room = Math.min(14, name.nearest(port).distance(port) + 2);
        return shown.stream()
                .allMatch(
                        other -> other.distance(port) < 3 || name.nearest(other).distance(other) > room);
    }

    private static List<Point> leader(Point port, Box name) {
        Point end = name.nearest(port);
        return List.of(port.towards(end, 4 / port.distance(end)), port.towards(end, 1 - 1.5 / port.distance(end)));
    }

    /** Whether a leader keeps off the names and other ports, once it has left its own. */
    private boolean isOpen(List<Point> leader) {
        double length = leader.get(0).distance(leader.get(1));
        for (double along = 8; along < length; along += 2) {
            if (taken.stream().anyMatch(around(leader.get(0).towards(leader.get(1), along / length), 0.5)::meets)) {
                return false;
            }
        }
        return true;
    }

    private static Box around(Point point, double radius) {
        return new Box(point.x() - radius, point.y() - radius, point.x() + radius, point.y() + radius);
    }

    static void writeLegend(Markup page, RouteStyles styles, boolean hasHub) {
        Point middle = new Point(17, 6);
        page.open("div", "class", "legend");
        styles.explain(page);
        page.close();
        if (!hasHub) {
            return;
        }
        page.open("div", "class", "legend")
                .legendEntry("Hub", () -> page.path("hub", new SvgPath().diamond(middle, 6.5)))
                .legendEntry("Port that supplies", () -> drawSource(page, middle, 5))
                .legendEntry("Other port", () -> page.circle("port", middle, 3.6))
                .close();
    }
}
