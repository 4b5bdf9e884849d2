package org.hubcycle.report;

import java.util.List;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.schedule.Timetable;
import org.hubcycle.schedule.Visit;
import org.hubcycle.solver.Result;

/**
 * The cycle as bars through time: a row for each ship or, where there are many, a thin one for each route. Each route is a
 * drawing of its own in a table, so that a printer can break between them and repeat the axis.
 */
final class TimetableChart {
    private static final int MOST_SHIPS_APART = 24;
    private static final int MOST_ROUTES = 400;
    private static final double LEFT = 150;
    private static final double SHIP_ROW = 42;
    private static final double ROUTE_ROW = 13;
    /** The pixels below which voyages or calls would only blur. */
    private static final double FINEST = 5;

    private final Timetable timetable;
    private final List<RouteFigures> routes;
    private final RouteStyles styles;
    private final Markup page;
    private final TimeUnit unit;
    private final double span;
    private final Scale days;
    private final boolean detailed;

    TimetableChart(Result result, Timetable timetable, RouteStyles styles, Markup page) {
        this.timetable = timetable;
        this.styles = styles;
        this.page = page;
        routes = result.routes();
        unit = result.network().timeUnit();
        span = timetable.usualSpan();
        days = Scale.linear(0, unit.toDays(span), LEFT, Plot.RIGHT);
        detailed = routes.stream().mapToLong(RouteFigures::vessels).sum() <= MOST_SHIPS_APART;
    }

    void write() {
        String repeats = timetable.cycle().isPresent()
                ? ", and again every " + Phrases.days(unit, timetable.cycle().getAsDouble())
                : "";
        page.section(
                "timetable",
                "The timetable",
                "All routes leave " + timetable.network().hub().port() + " together on day 0" + repeats + ".",
                routes.size() > 60);
        writeLegend();
        page.open("div", "class", "wide")
                .open("table", "class", "rows")
                .open("thead")
                .open("tr")
                .open("th")
                .svg(22, "Days")
                .label("tick", "end", LEFT - 14, 15, "Day");
        days.dayTicks().forEach(day -> page.label("tick", "middle", days.at(day), 15, days.label(day)));
        page.close().close().close().close().open("tbody");
        styles.order().stream().limit(MOST_ROUTES).forEach(this::writeRoute);
        page.close().close().close();
        if (routes.size() > MOST_ROUTES) {
            page.note("The " + MOST_ROUTES + " most frequent of " + Phrases.count(routes.size(), "route") + ".");
        }
        if (!detailed && routes.stream().anyMatch(route -> route.vessels() > 1)) {
            page.note("Where a route has several ships the bars follow its first; the marks show the sailings of all.");
        }
        page.close();
    }

    private void writeLegend() {
        Trace sample = new Trace().box(0, 1, 24, 11);
        Point middle = new Point(17, 6);
        page.open("div", "class", "legend")
                .legendEntry("Hub call", () -> page.path("sailings", new Trace().diamond(middle, 5.5)))
                .legendEntry("Under way", () -> page.path("sailing", sample))
                .legendEntry("Waiting", () -> page.path("waiting", sample));
        if (!detailed) {
            styles.explain(page);
        } else if (timetable.network().fleet() != null) {
            page.legendEntry("In port", () -> page.path("sailing", sample).path("berth", sample));
        }
        if (detailed) {
            page.legendEntry("Port call", () -> page.circle("call", middle, 3));
        }
        page.close();
    }

    private void writeRoute(int index) {
        RouteFigures route = routes.get(index);
        double height = detailed ? SHIP_ROW * route.vessels() + 6 : ROUTE_ROW;
        Trace grid = new Trace();
        days.dayTicks().forEach(day -> grid.segment(days.at(day), 0, days.at(day), height));
        page.open("tr").open("td").svg(height, "Voyages of " + route.id()).path("grid", grid);
        styles.open(page, index);
        if (detailed) {
            page.label("strong", "start", 0, 19, Phrases.fit(route.id(), 14, LEFT - 14));
            for (int ship = 0; ship < route.vessels(); ship++) {
                String name = route.vessels() == 1 && route.vesselClass() == null
                        ? "every " + Phrases.days(unit, route.interval())
                        : (route.vesselClass() == null ? "ship" : route.vesselClass()) + " " + (ship + 1);
                page.label("tick", "start", 0, SHIP_ROW * ship + 34, Phrases.fit(name, 12, LEFT - 14));
                new Lane(index, SHIP_ROW * ship + 30, 6).draw(ship);
            }
        } else {
            page.label("tiny", "end", LEFT - 14, 10, Phrases.fit(route.id(), 10, LEFT - 14));
            new Lane(index, ROUTE_ROW / 2, 3.5).draw(0);
        }
        page.close().close().close().close();
    }

    private double x(double time) {
        return days.at(unit.toDays(Math.max(0, Math.min(span, time))));
    }

    /** One ship's bar. */
    private final class Lane {
        private final RouteFigures route;
        private final List<Visit> visits;
        private final double middle;
        private final double half;
        private final Trace sailing = new Trace();
        private final Trace waiting = new Trace();
        private final Trace berths = new Trace();
        /** Where the last name ended, on each of the two lines above the bar. */
        private final double[] namedTo = {LEFT - 12, LEFT - 12};

        Lane(int index, double middle, double half) {
            route = routes.get(index);
            visits = timetable.visits(index);
            this.middle = middle;
            this.half = half;
        }

        void draw(int ship) {
            double turn = route.interval() * route.vessels();
            if (x(turn) - LEFT < FINEST) {
                bar(sailing, 0, span);
                page.path("sailing", sailing);
                return;
            }
            double first = ship * route.interval() - turn;
            for (int voyage = 0; first + voyage * turn < span; voyage++) {
                addBars(first + voyage * turn);
            }
            page.path("sailing", sailing).path("waiting", waiting).path("berth", berths);
            if (detailed && x(turn) - LEFT >= FINEST * visits.size()) {
                for (int voyage = 0; first + voyage * turn < span; voyage++) {
                    drawCalls(first + voyage * turn);
                }
            }
            drawHubCalls(detailed ? first + turn : 0, detailed ? turn : route.interval());
        }

        private void addBars(double start) {
            double time = start;
            double underWaySince = start;
            for (int leg = 1; leg <= visits.size(); leg++) {
                Visit.Approach approach = visits.get(leg % visits.size()).approach();
                time += approach.sailing();
                if (approach.waiting() > 0) {
                    bar(sailing, underWaySince, time);
                    underWaySince = time + approach.waiting();
                    bar(waiting, time, underWaySince);
                    time = underWaySince;
                }
                if (detailed) {
                    bar(berths, time, time + approach.inPort());
                }
                time += approach.inPort();
            }
            bar(sailing, underWaySince, time);
        }

        private void bar(Trace trace, double from, double to) {
            if (x(to) - x(from) > 0.05) {
                trace.box(x(from), middle - half, x(to), middle + half);
            }
        }

        private void drawCalls(double start) {
            double time = start;
            for (Visit visit : visits.subList(1, visits.size())) {
                time += visit.approach().total();
                if (time >= 0 && time <= span) {
                    page.open("g")
                            .element(
                                    "title",
                                    visit.place().port() + ", day " + Phrases.dayCount(unit, time) + ": discharge "
                                            + Phrases.figure(visit.discharged()) + ", load "
                                            + Phrases.figure(visit.loaded()))
                            .circle("call", new Point(x(time), middle), 3)
                            .close();
                    if (visit.discharged() + visit.loaded() > 0) {
                        name(visit.place().port(), x(time));
                    }
                }
            }
        }

        private void name(String port, double at) {
            String name = Phrases.fit(port, 10, 90);
            double reach = Phrases.width(name, 10) / 2;
            double centre = Math.min(at, Plot.WIDTH - reach);
            for (int line = 0; line < namedTo.length; line++) {
                if (centre - reach > namedTo[line] + 2) {
                    page.label("tiny halo", "middle", centre, middle - half - 4 - 11 * line, name);
                    namedTo[line] = centre + reach;
                    return;
                }
            }
        }

        private void drawHubCalls(double first, double interval) {
            Trace calls = new Trace();
            if (x(interval) - LEFT >= FINEST) {
                for (int call = 0; first + call * interval <= span * (1 + 1e-6); call++) {
                    calls.diamond(new Point(x(first + call * interval), middle), detailed ? half + 2 : half);
                }
            }
            page.path("sailings", calls);
        }
    }
}
