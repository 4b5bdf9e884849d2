package org.hubcycle.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.Point;
import org.hubcycle.report.html.SvgPath;
import org.hubcycle.schedule.Visit;

/** One ship's voyages in the timetable chart. */
final class ShipBar {
    /** The pixels below which voyages or calls would only blur. */
    private static final double FINEST = 5;

    private static final double LONGEST_NAME = 110;

    private final Markup page;
    private final AxisScale days;
    private final TimeUnit unit;
    private final RouteFigures route;
    private final List<Visit> visits;
    private final double span;

    /** When the first ship first leaves its first call. */
    private final double start;

    /** The time from one of the ship's voyages to its next. */
    private final double turn;

    private record Stay(Visit visit, double departure) {}

    private record Name(String text, double x, int line) {}

    ShipBar(Markup page, AxisScale days, TimeUnit unit, RouteFigures route, List<Visit> visits, double start) {
        this.start = start;
        this.page = page;
        this.days = days;
        this.unit = unit;
        this.route = route;
        this.visits = visits;
        span = unit.fromDays(days.high());
        turn = route.interval() * route.vessels();
    }

    /** The first ship's bar, with the sailings of all. */
    void drawThin(double middle) {
        drawBars(stays(0), middle, 3.5, false);
        drawHubCalls(start, route.interval(), middle, 3.5);
    }

    /**
     * Draws the ship numbered from 0, with its calls where there is room.
     *
     * @return whether there was room for the ports' names too
     */
    boolean drawInFull(int ship, double middle) {
        List<Stay> stays = stays(ship);
        boolean roomy = pixels(Math.min(turn, route.roundTrip())) >= FINEST * visits.size();
        drawBars(stays, middle, 6, roomy);
        List<Stay> calls = stays.stream()
                .filter(stay ->
                        roomy && !stay.visit().site().isHub() && stay.departure() >= 0 && stay.departure() <= span)
                .toList();
        for (Stay call : calls) {
            Visit visit = call.visit();
            page.open("g")
                    .element(
                            "title",
                            visit.place().port() + ", day " + Phrases.dayCount(unit, call.departure()) + ": discharge "
                                    + Phrases.figure(visit.discharged()) + ", load " + Phrases.figure(visit.loaded())
                                    + empties(visit.empties()))
                    .circle("call", new Point(x(call), middle), 3)
                    .close();
        }
        drawHubCalls(start + ship * route.interval(), turn, middle, 8);
        return roomy && drawNames(calls, middle - 11);
    }

    private static String empties(Visit.Cargo boxes) {
        return boxes.discharged() + boxes.loaded() == 0
                ? ""
                : "; empties " + Phrases.figure(boxes.discharged()) + " off, " + Phrases.figure(boxes.loaded()) + " on";
    }

    /** From the voyage under way at time 0; none if they are too many to tell apart. */
    private List<Stay> stays(int ship) {
        List<Stay> stays = new ArrayList<>();
        for (int voyage = -1;
                pixels(turn) >= FINEST && start + ship * route.interval() + voyage * turn < span;
                voyage++) {
            double time = start + ship * route.interval() + voyage * turn;
            for (int leg = 1; leg <= visits.size(); leg++) {
                Visit visit = visits.get(leg % visits.size());
                time += visit.approach().total();
                stays.add(new Stay(visit, time));
            }
        }
        return stays;
    }

    private void drawBars(List<Stay> stays, double middle, double half, boolean showPortTime) {
        SvgPath sailing = new SvgPath();
        SvgPath waiting = new SvgPath();
        SvgPath berths = new SvgPath();
        double since = 0;
        for (Stay stay : stays) {
            Visit.Approach approach = stay.visit().approach();
            double arrival = stay.departure() - approach.inPort();
            if (approach.waiting() > 0) {
                bar(sailing, since, arrival - approach.waiting(), middle, half);
                bar(waiting, arrival - approach.waiting(), arrival, middle, half);
                since = arrival;
            }
            if (showPortTime) {
                bar(berths, arrival, stay.departure(), middle, half);
            }
        }
        bar(sailing, since, span, middle, half);
        page.path("sailing", sailing).path("waiting", waiting).path("berth", berths);
    }

    private void bar(SvgPath trace, double from, double to, double middle, double half) {
        if (x(to) - x(from) > 0.05) {
            trace.box(x(from), middle - half, x(to), middle + half);
        }
    }

    private void drawHubCalls(double first, double interval, double middle, double radius) {
        SvgPath calls = new SvgPath();
        for (int call = 0; pixels(interval) >= FINEST && first + call * interval <= span * (1 + 1e-6); call++) {
            calls.diamond(new Point(x(first + call * interval), middle), Math.min(radius, pixels(interval) / 2));
        }
        page.path("sailings", calls);
    }

    /** All or none, on two lines: with some missing, nobody could tell which call a name belongs to. */
    private boolean drawNames(List<Stay> calls, double baseline) {
        double[] takenTo = {0, 0};
        List<Name> names = new ArrayList<>();
        for (Stay call : calls) {
            String text = Phrases.fit(call.visit().place().port(), 10, LONGEST_NAME);
            double reach = Phrases.width(text, 10) / 2 + 2;
            double centre = Math.min(x(call), page.width() - reach);
            int line = centre - reach > takenTo[0] ? 0 : 1;
            if (centre - reach <= takenTo[line] || (line == 1 && names.size() > 8)) {
                return false;
            }
            takenTo[line] = centre + reach;
            names.add(new Name(text, centre, line));
        }
        names.forEach(name -> page.label("tiny halo", "middle", name.x(), baseline - 11 * name.line(), name.text()));
        return true;
    }

    private double pixels(double duration) {
        return x(duration) - days.start();
    }

    private double x(Stay stay) {
        return x(stay.departure() - stay.visit().approach().inPort() / 2);
    }

    private double x(double time) {
        return days.at(unit.toDays(Math.max(0, Math.min(span, time))));
    }
}
