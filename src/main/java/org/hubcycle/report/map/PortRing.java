package org.hubcycle.report.map;

import java.util.List;
import org.hubcycle.cost.traffic.Traffic;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Point;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.report.html.SvgPath;

/** The routes as chords of a ring of ports, for a trade without coordinates. */
public final class PortRing {
    private static final double HEIGHT = 540;
    private static final Point CENTRE = new Point(Markup.WIDTH / 2, HEIGHT / 2);

    private final List<List<MapPort>> tracks;
    private final List<MapPort> ring;
    private final RouteStyles styles;
    private final Markup page;

    public PortRing(Traffic traffic, RouteStyles styles, Markup page) {
        this.styles = styles;
        this.page = page;
        tracks = MapPort.tracks(traffic);
        ring = tracks.stream().flatMap(List::stream).distinct().toList();
    }

    public void write() {
        page.section("map", "The routes", "Thicker lines carry more cargo.", false)
                .drawing(HEIGHT, "Schematic of the routes");
        PortMarks ports = new PortMarks();
        for (int route : styles.order()) {
            List<MapPort> calls = tracks.get(route);
            SvgPath track = new SvgPath();
            for (int leg = 1; leg < calls.size(); leg++) {
                Point from = at(calls.get(leg - 1));
                Point to = at(calls.get(leg));
                // Each route bows inwards by its own amount, so that two on one leg can both be seen.
                Point bow = from.towards(to, 0.5).towards(CENTRE, 0.2 + styles.offset(route) / 40);
                track.arc(from, bow, to);
                ports.avoid(List.of(from, bow, to));
                ports.add(calls.get(leg), to, styles.colour(route));
            }
            styles.open(page, route);
            styles.drawTrack(page, route, track);
            page.close();
        }
        ports.draw(page, HEIGHT, true);
        page.endDrawing();
        ports.writeLegend(page, styles);
        page.note("Give the ports a lat and lon to see them on a map.").close();
    }

    private Point at(MapPort port) {
        double angle = Math.PI * (2.0 * ring.indexOf(port) / ring.size() - 1);
        return new Point(CENTRE.x() + 340 * Math.cos(angle), CENTRE.y() + (CENTRE.y() - 36) * Math.sin(angle));
    }
}
