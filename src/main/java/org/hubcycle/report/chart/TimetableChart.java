package org.hubcycle.report.chart;

import java.util.List;
import java.util.stream.Collectors;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.Network;
import org.hubcycle.network.Route;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Point;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.report.html.SvgPath;
import org.hubcycle.schedule.Timetable;
import org.hubcycle.solver.Result;

/**
 * The cycle as bars through time: a row for each ship or, where there are many, a thin one for each route. Each route
 * is a drawing of its own in a table, so that a printer can break between them and repeat the axis.
 */
public final class TimetableChart {
    private static final int MOST_SHIPS_APART = 24;
    private static final int MOST_ROUTES = 400;

    private static final double SHIP_ROW = 42;
    private static final double ROUTE_ROW = 13;

    private final Timetable timetable;
    private final List<RouteFigures> routes;
    private final RouteStyles styles;
    private final Markup page;
    private final TimeUnit unit;

    private final boolean detailed;

    public TimetableChart(Result result, Timetable timetable, RouteStyles styles, Markup page) {
        this.timetable = timetable;
        this.styles = styles;
        this.page = page;
        routes = result.routes();
        unit = result.operation().timeUnit();

        detailed = routes.stream().mapToLong(RouteFigures::vessels).sum() <= MOST_SHIPS_APART;
    }

    public void write() {
        double cycle = timetable.cycle().orElse(Double.POSITIVE_INFINITY);
        String repeats = cycle <= timetable.usualSpan()
                ? ", and again every " + Phrases.days(unit, cycle)
                : ", and then each keeps its own interval";
        page.section(
                "timetable",
                "The timetable",
                timetable.hasTimes()
                        ? "Day 0 is the Monday of week 1"
                                + (cycle <= timetable.usualSpan()
                                        ? ", and all repeats every " + Phrases.days(unit, cycle)
                                        : "")
                                + "."
                        : "All routes leave " + timetable.network().hub().port() + " together on day 0" + repeats + ".",
                routes.size() > 4);
        writeLegend();
        page.atBothWidths(this::draw);

        if (routes.size() > MOST_ROUTES) {
            page.note("The " + MOST_ROUTES + " most frequent of " + Words.count(routes.size(), "route") + ".");
        }
        if (!detailed && routes.stream().anyMatch(route -> route.vessels() > 1)) {
            page.note("Where a route has several ships the bars follow its first; the marks show the sailings of all.");
        }
        page.close();
    }

    private void draw() {
        AxisScale days =
                AxisScale.linear(0, unit.toDays(timetable.usualSpan()), page.isNarrow() ? 114 : 150, Plot.right(page));
        page.open("div", "class", "wide")
                .open("table", "class", "rows")
                .open("thead")
                .open("tr")
                .open("th")
                .svg(22, "Days")
                .label("tick", "end", days.start() - 14, 15, "Day");
        days.dayTicks().forEach(day -> page.label("tick", "middle", days.at(day), 15, days.label(day)));
        page.close().close().close().close().open("tbody");
        styles.order().stream().limit(MOST_ROUTES).forEach(route -> writeRoute(route, days));
        page.close().close().close();
    }

    private void writeLegend() {
        SvgPath sample = new SvgPath().box(0, 1, 24, 11);
        Point middle = new Point(17, 6);
        page.open("div", "class", "legend")
                .legendEntry(
                        timetable.operation() instanceof Network ? "Hub call" : "First call",
                        () -> page.path("sailings", new SvgPath().diamond(middle, 5.5)))
                .legendEntry("Under way", () -> page.path("sailing", sample))
                .legendEntry("Waiting", () -> page.path("waiting", sample));
        if (detailed && timetable.operation().fleet() != null) {
            page.legendEntry("In port", () -> page.path("sailing", sample).path("berth", sample));
        }
        if (detailed) {
            page.legendEntry("Port call", () -> page.circle("call", middle, 3));
        } else {
            styles.explain(page.close().open("div", "class", "legend"));
        }
        page.close();
    }

    private void writeRoute(int index, AxisScale days) {
        RouteFigures route = routes.get(index);
        double height = detailed ? SHIP_ROW * route.vessels() + 6 : ROUTE_ROW;
        SvgPath grid = new SvgPath();
        days.dayTicks().forEach(day -> grid.segment(days.at(day), 0, days.at(day), height));
        page.open("tr").open("td").svg(height, "Voyages of " + route.id()).path("grid", grid);
        styles.open(page, index);
        ShipBar bar = new ShipBar(page, days, unit, route, timetable.visits(index), timetable.firstDeparture(index));
        if (detailed) {
            page.label("strong", "start", 0, 19, Phrases.fit(route.id(), 14, days.start() - 14));
            for (int ship = 0; ship < route.vessels(); ship++) {
                String name = route.vessels() == 1 && route.vesselClass() == null
                        ? "every " + Phrases.days(unit, route.interval())
                        : (route.vesselClass() == null ? "ship " : route.vesselClass() + " #") + (ship + 1);
                page.label("tick", "start", 0, SHIP_ROW * ship + 34, Phrases.fit(name, 12, days.start() - 14));
                if (!bar.drawInFull(ship, SHIP_ROW * ship + 30) && ship == 0 && !page.isNarrow()) {
                    page.label(
                            "tiny halo",
                            "start",
                            days.start() + 10,
                            17,
                            Phrases.fit(ports(index), 10, days.end() - days.start()));
                }
            }
        } else {
            page.label("tiny", "end", days.start() - 14, 10, Phrases.fit(route.id(), 10, days.start() - 14));
            bar.drawThin(ROUTE_ROW / 2);
        }
        page.close().close().close().close();
    }

    /** The order of the calls in words, for a bar too tight to name them on. */
    private String ports(int route) {
        if (!(timetable.operation() instanceof Network network)) {
            return timetable.visits(route).stream()
                    .map(visit -> visit.place().port())
                    .collect(Collectors.joining(" › "));
        }
        Route sailed = network.routes().get(route);
        return sailed.stops().stream().map(stop -> stop.place().port()).collect(Collectors.joining(" › "))
                + (sailed.isLoop() ? "" : sailed.stops().size() > 1 ? ", and back the same way" : " and back");
    }
}
