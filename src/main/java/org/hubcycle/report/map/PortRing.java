package org.hubcycle.report.map;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Point;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.report.html.SvgPath;

/** The routes as chords of a ring of ports, for a trade without coordinates. */
final class PortRing {
    private final List<String> ring;

    PortRing(List<PortSequence> routes) {
        ring = PortSequence.ports(routes).map(MapPort::name).distinct().toList();
    }

    void draw(List<PortSequence> routes, double width, RouteStyles styles, Markup page) {
        Point centre = new Point(width / 2, Math.min(250, width * 0.42));
        page.svg(width, 2 * centre.y(), "Schematic of the routes");
        RouteMap map = new RouteMap(width, 2 * centre.y(), styles, page);
        for (int route : styles.order()) {
            List<MapPort> calls = routes.get(route).ports();
            List<List<Point>> legs = new ArrayList<>();
            for (int leg = 1; leg < calls.size(); leg++) {
                Point from = at(calls.get(leg - 1), centre);
                Point to = at(calls.get(leg), centre);
                // Each route bows inwards by its own amount, and to its right, so that two on one chord can both be
                // seen.
                Point bow = from.towards(to, 0.5).towards(centre, 0.15 + 0.06 * (route % 8));
                double aside = (8 + 6 * (route % 8)) / Math.max(1, from.distance(to));
                legs.add(SvgPath.alongArc(
                        from,
                        new Point(bow.x() - aside * (to.y() - from.y()), bow.y() + aside * (to.x() - from.x())),
                        to));
                map.addPort(route, calls.get(leg), to);
            }
            map.drawRoute(route, legs, true);
        }
        map.drawPorts();
        page.close();
    }

    private Point at(MapPort port, Point centre) {
        double angle = Math.PI * (2.0 * ring.indexOf(port.name()) / ring.size() - 1);
        return new Point(centre.x() * (1 + 0.72 * Math.cos(angle)), centre.y() + (centre.y() - 30) * Math.sin(angle));
    }
}
