package org.hubcycle.report.map;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Point;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.report.html.SvgPath;

/** One drawing of routes as lines between their ports, with arrows for the way round. */
final class RouteMap {
    /** In points of a track. */
    private static final int BETWEEN_ARROWS = 60;

    private static final int SHORTEST_WITH_ARROW = 7;
    private static final double STRAYING = 0.3;

    private final RouteStyles styles;
    private final Markup page;
    private final PortMarks ports;
    private final double scale;

    RouteMap(double width, double height, RouteStyles styles, Markup page) {
        this.styles = styles;
        this.page = page;
        ports = new PortMarks(width, height);
        scale = width < PortMarks.SMALL ? 0.75 : 1;
    }

    private double thickness(int route) {
        return scale * styles.thickness(route);
    }

    /** Draws some of the routes on the coastline. */
    static void draw(Viewport view, Map<Integer, Track> tracks, RouteStyles styles, Markup page) {
        Land land = new Land(view);
        land.draw(page);
        RouteMap map = new RouteMap(view.width(), view.height(), styles, page);
        TrackLayer layer = new TrackLayer(land, view);
        tracks.forEach((route, track) -> {
            List<List<Point>> legs = track.legs().stream()
                    .map(leg -> leg.stream().map(view::project).toList())
                    .filter(lane -> lane.stream().anyMatch(view::shows))
                    .map(lane -> layer.lay(lane, map.thickness(route)))
                    .toList();
            map.drawRoute(route, legs, track.isCycle());
            for (int port = 0; port < track.ports().size(); port++) {
                Point at = view.project(track.position(port));
                if (view.shows(at)) {
                    map.addPort(route, track.ports().get(port), at);
                }
            }
        });
        map.drawPorts();
    }

    void drawRoute(int route, List<List<Point>> legs, boolean withArrows) {
        SvgPath line = new SvgPath();
        SvgPath arrows = new SvgPath();
        double size = 3 * scale + thickness(route);
        for (List<Point> leg : legs) {
            line.line(corners(leg));
            ports.avoid(leg);
            int count = withArrows && leg.size() >= SHORTEST_WITH_ARROW ? 1 + leg.size() / BETWEEN_ARROWS : 0;
            for (int arrow = 0; arrow < count; arrow++) {
                // Staggered, or the arrows of routes on one lane would cover each other.
                int at = (int) ((leg.size() - 1) * (arrow + 0.35 + 0.3 * (0.618 * route % 1)) / count);
                if (leg.get(at).distance(leg.get(at + 1)) > 0) {
                    arrows.arrow(leg.get(at), leg.get(at + 1), size);
                    ports.avoid(leg.get(at), size);
                }
            }
        }
        styles.open(page, route);
        page.track(line, thickness(route)).path("arrow", arrows).close();
    }

    void addPort(int route, MapPort port, Point at) {
        ports.add(port, at, styles.colour(route));
    }

    void drawPorts() {
        ports.draw(page, true);
    }

    /** Without the points that lie on a straight run, by Douglas and Peucker's method. */
    private static List<Point> corners(List<Point> line) {
        Point first = line.get(0);
        Point last = line.get(line.size() - 1);
        int furthest = 0;
        double most = STRAYING;
        for (int i = 1; i < line.size() - 1; i++) {
            double along = Math.min(1, first.distance(line.get(i)) / Math.max(1, first.distance(last)));
            double away = first.towards(last, along).distance(line.get(i));
            if (away > most) {
                most = away;
                furthest = i;
            }
        }
        if (furthest == 0) {
            return List.of(first, last);
        }
        return Stream.concat(
                        corners(line.subList(0, furthest + 1)).stream(),
                        corners(line.subList(furthest, line.size())).stream().skip(1))
                .toList();
    }
}
