package org.hubcycle.report.map;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Position;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Point;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.report.html.SvgPath;

/** The routes on a coastline. */
public final class RouteMap {
    private final Network network;
    private final RouteStyles styles;
    private final Markup page;
    private final Position hub;

    /** A port, at the longitude that its route has reached. */
    private record Waypoint(Place place, Position position, boolean isHub) {}

    public RouteMap(Network network, RouteStyles styles, Markup page) {
        this.network = network;
        this.styles = styles;
        this.page = page;
        hub = Objects.requireNonNull(network.hub().position());
    }

    /** Whether the hub, and some stop of every route, has coordinates. */
    public static boolean canShow(Network network) {
        return network.hub().position() != null
                && network.routes().stream()
                        .allMatch(route -> route.stops().stream()
                                .anyMatch(stop -> stop.place().position() != null));
    }

    public void write() throws IOException {
        List<List<Waypoint>> courses =
                network.routes().stream().map(this::course).toList();
        Viewport view = Viewport.around(
                courses.stream().flatMap(List::stream).map(Waypoint::position).toList());
        List<List<Point>> land = new Coastline().within(view);
        SvgPath coast = new SvgPath();
        land.forEach(coast::polygon);
        page.section("map", "The routes", "Thicker lines carry more cargo.", false)
                .drawing(view.height(), "Map of the routes")
                .path("sea", new SvgPath().box(0, 0, Markup.WIDTH, view.height()))
                .path("land", coast);

        SeaLanes lanes = new SeaLanes(land, view);
        Map<List<Point>, List<Point>> known = new HashMap<>();
        PortMarks ports = new PortMarks();
        for (int route : styles.order()) {
            SvgPath track = new SvgPath();
            Point from = null;
            for (Waypoint waypoint : courses.get(route)) {
                Point to = view.project(waypoint.position());
                if (from != null) {
                    List<Point> lane = known.computeIfAbsent(
                            from.x() < to.x() ? List.of(from, to) : List.of(to, from),
                            ends -> lanes.between(ends.get(0), ends.get(1)));
                    track.rounded(beside(lane, styles.offset(route)));
                    ports.avoid(lane);
                }
                if (waypoint.isHub()) {
                    ports.addHub(waypoint.place(), to);
                } else {
                    ports.addStop(waypoint.place(), to, styles.colour(route));
                }
                from = to;
            }
            styles.open(page, route);
            styles.drawTrack(page, route, track);
            page.close();
        }
        ports.draw(page, view.height(), true);
        page.endDrawing();
        PortMarks.writeLegend(page, styles);
        page.note("Tracks are sketched, not surveyed. Coastline: Natural Earth." + unplaced())
                .close();
    }

    /** Moves a lane aside between its ports, so that routes which share it can both be seen. */
    private static List<Point> beside(List<Point> lane, double offset) {
        List<Point> moved = new ArrayList<>(lane);
        if (lane.size() == 2) {
            moved.add(1, lane.get(0).towards(lane.get(1), 0.5));
        }
        List<Point> centre = List.copyOf(moved);
        for (int i = 1; i < centre.size() - 1; i++) {
            Point before = centre.get(i - 1);
            Point after = centre.get(i + 1);
            double share = offset / Math.max(1, before.distance(after));
            moved.set(
                    i,
                    new Point(
                            centre.get(i).x() - share * (after.y() - before.y()),
                            centre.get(i).y() + share * (after.x() - before.x())));
        }
        return moved;
    }

    /** Each leg goes the short way round, so a loop round the world ends at a second copy of the hub. */
    private List<Waypoint> course(Route route) {
        List<Waypoint> course = new ArrayList<>(List.of(new Waypoint(network.hub(), hub, true)));
        route.stops().forEach(stop -> sailOn(course, stop.place(), false));
        if (route.isLoop()) {
            sailOn(course, network.hub(), true);
        }
        return course;
    }

    private void sailOn(List<Waypoint> course, Place place, boolean isHub) {
        Position position = place.position();
        if (position != null) {
            double from = course.get(course.size() - 1).position().lon();
            double lon = position.lon() + 360 * Math.rint((from - position.lon()) / 360);
            // No map has room for a second lap.
            lon -= Math.abs(lon - hub.lon()) > 361 ? Math.copySign(360, lon - hub.lon()) : 0;
            course.add(new Waypoint(place, new Position(position.lat(), lon), isHub));
        }
    }

    private String unplaced() {
        List<String> ports = network.routes().stream()
                .flatMap(route -> route.stops().stream())
                .map(Stop::place)
                .filter(place -> place.position() == null)
                .map(Place::port)
                .distinct()
                .toList();
        return ports.isEmpty() ? "" : " Left out for want of lat and lon: " + Words.list(ports) + ".";
    }
}
