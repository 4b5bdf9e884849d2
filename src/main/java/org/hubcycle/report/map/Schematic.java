package org.hubcycle.report.map;

import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.network.Network;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Point;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.report.html.SvgPath;

/** The routes as spokes round the hub, for a network without coordinates. */
public final class Schematic {
    private static final int MOST_WITH_PORT_NAMES = 12;
    private static final int MOST_NAMED = 260;
    private static final double NAME_ROOM = 84;

    private final Network network;
    private final RouteStyles styles;
    private final Markup page;
    private final int routes;
    private final boolean few;

    private final double furthest;

    public Schematic(Network network, RouteStyles styles, Markup page) {
        this.network = network;
        this.styles = styles;
        this.page = page;
        routes = network.routes().size();
        few = routes <= MOST_WITH_PORT_NAMES;

        furthest = network.routes().stream()
                .mapToDouble(route -> reach(route, route.stops().size()))
                .max()
                .orElseThrow();
    }

    /** The time, or with a fleet the miles, from the hub through so many stops. */
    private static double reach(Route route, int stops) {
        double sum = 0;
        for (Stop stop : route.stops().subList(0, stops)) {
            sum += stop.sailingTime() != null ? stop.sailingTime() : stop.distance() != null ? stop.distance() : 0;
        }
        return sum;
    }

    public void write() {
        page.section(
                        "map",
                        "The network",
                        "Ports further out take longer to reach, and thicker lines carry more cargo.",
                        false)
                .atBothWidths(this::draw);
        PortMarks.writeLegend(page, styles, true);
        page.note("Give the hub and the stops a lat and lon to see them on a map.")
                .close();
    }

    private Point hub() {
        double middle = routes <= 2 ? 90 : few ? 240 : routes <= 80 ? 350 : 450;
        return new Point(page.width() / 2, few ? middle : Math.min(middle, page.width() / 2));
    }

    /** On a phone, the rim has room for fewer names. */
    private boolean namesRoutes() {
        return page.isNarrow() ? !few && routes <= MOST_NAMED / 5 : routes <= MOST_NAMED;
    }

    private void draw() {
        Point hub = hub();
        PortMarks ports = new PortMarks(page.width(), 2 * hub.y());
        page.drawing(2 * hub.y(), "Schematic of the routes");
        List<Integer> order = styles.order();
        for (int position = 0; position < routes; position++) {
            drawRoute(ports, order.get(position), 2 * Math.PI * (position + 0.5) / routes - Math.PI / 2);
        }
        ports.add(MapPort.of(network.hub(), true), hub, "");
        ports.draw(page, few);
        page.endDrawing();
    }

    private void drawRoute(PortMarks ports, int index, double bearing) {
        Point hub = hub();
        double angle = routes == 1 ? 0 : bearing;
        Route route = network.routes().get(index);
        int stops = route.stops().size();
        List<Point> calls = IntStream.rangeClosed(1, stops)
                .mapToObj(count -> at(angle, 0.2 + 0.8 * (furthest == 0 ? 1 : reach(route, count) / furthest)))
                .toList();
        Point end = calls.get(stops - 1);
        SvgPath track = new SvgPath().line(List.of(hub, end));
        if (route.isLoop()) {
            double aside = Math.min(0.35, 4.0 / routes);
            Point bow = at(angle + aside, 0.75 * hub.distance(end) / hub.distance(at(angle, 1)));
            track.arc(end, bow, hub);
            ports.avoid(SvgPath.alongArc(end, bow, hub));
        }
        styles.open(page, index);
        if (namesRoutes()) {
            page.path("grid", new SvgPath().line(List.of(end, at(angle, few ? 1.06 : 1.015))));
            name(route.id(), angle);
        }
        page.track(track, styles.thickness(index)).close();
        ports.avoid(List.of(hub, at(angle, 1.2)));
        for (int stop = 0; stop < stops; stop++) {
            ports.add(MapPort.of(route.stops().get(stop).place(), false), calls.get(stop), styles.colour(index));
        }
    }

    private void name(String id, double angle) {
        boolean right = Math.cos(angle) > -0.01;
        String anchor = right ? "start" : "end";
        if (few) {
            Point at = at(angle, 1.08);
            page.label("strong", anchor, at.x(), at.y() + 4 + 6 * Math.sin(angle), Phrases.fit(id, 14, 120));
            return;
        }
        Point at = at(angle, 1.025);
        String turn = "translate(" + SvgPath.coordinate(at.x()) + " " + SvgPath.coordinate(at.y()) + ") rotate("
                + SvgPath.coordinate(Math.toDegrees(angle) + (right ? 0 : 180)) + ")";
        boolean crowded = routes > 80 || page.isNarrow();
        page.open("g", "transform", turn)
                .label(crowded ? "tiny" : "", anchor, 0, 3.5, Phrases.fit(id, crowded ? 10 : 12, NAME_ROOM - 12))
                .close();
    }

    /** A point at a share of the way to the rim, which for a few routes is an ellipse that fills the page. */
    private Point at(double angle, double share) {
        Point hub = hub();
        double up = hub.y() - (few ? 42 : namesRoutes() ? NAME_ROOM : 8);
        double across = few ? Math.min(325, hub.x() - 30) : up;
        return new Point(hub.x() + share * across * Math.cos(angle), hub.y() + share * up * Math.sin(angle));
    }
}
