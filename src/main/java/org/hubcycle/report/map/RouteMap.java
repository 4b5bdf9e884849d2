package org.hubcycle.report.map;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubcycle.cost.traffic.Traffic;
import org.hubcycle.network.Position;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Point;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.report.html.SvgPath;

/** The routes on a coastline. */
public final class RouteMap {
    private final List<List<MapPort>> tracks;
    private final RouteStyles styles;
    private final Markup page;

    /** A port, at the longitude that its route has reached. */
    private record Waypoint(MapPort port, Position position) {}

    public RouteMap(Traffic traffic, RouteStyles styles, Markup page) {
        tracks = MapPort.tracks(traffic);
        this.styles = styles;
        this.page = page;
    }

    /** Whether a hub has coordinates, and every route two ports that do. */
    public boolean canShow() {
        return tracks.stream()
                .allMatch(track -> track.stream().noneMatch(port -> port.isHub() && port.position() == null)
                        && track.stream()
                                        .filter(port -> port.position() != null)
                                        .distinct()
                                        .count()
                                > 1);
    }

    public void write() throws IOException {
        double home = tracks.get(0).stream()
                .map(MapPort::position)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .lon();
        List<List<Waypoint>> courses =
                tracks.stream().map(track -> course(track, home)).toList();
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
                ports.add(waypoint.port(), to, styles.colour(route));
                from = to;
            }
            styles.open(page, route);
            styles.drawTrack(page, route, track);
            page.close();
        }
        ports.draw(page, view.height(), true);
        page.endDrawing();
        ports.writeLegend(page, styles);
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
    private static List<Waypoint> course(List<MapPort> track, double home) {
        List<Waypoint> course = new ArrayList<>();
        double from = home;
        for (MapPort port : track) {
            Position position = port.position();
            if (position != null) {
                double lon = position.lon() + 360 * Math.rint((from - position.lon()) / 360);
                // No map has room for a second lap.
                from = lon - (Math.abs(lon - home) > 361 ? Math.copySign(360, lon - home) : 0);
                course.add(new Waypoint(port, new Position(position.lat(), from)));
            }
        }
        return course;
    }

    private String unplaced() {
        List<String> ports = tracks.stream()
                .flatMap(List::stream)
                .filter(port -> port.position() == null)
                .map(MapPort::name)
                .distinct()
                .toList();
        return ports.isEmpty() ? "" : " Left out for want of lat and lon: " + Words.list(ports) + ".";
    }
}
