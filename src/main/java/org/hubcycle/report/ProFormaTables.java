package org.hubcycle.report;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.HtmlTable;
import org.hubcycle.report.html.HtmlTable.Cell;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.report.html.RouteStyles;
import org.hubcycle.schedule.ProForma;
import org.hubcycle.schedule.Schedule;
import org.hubcycle.schedule.Transit;

/** The times of calls: what they cost and what they break, the pro forma, and the transit times. */
final class ProFormaTables {
    private static final int MOST_CALLS = 600;
    private static final int MOST_WAYS = 60;

    private final Schedule schedule;
    private final ProForma proForma;
    private final RouteStyles styles;
    private final Markup page;
    private final TimeUnit unit;

    ProFormaTables(Schedule schedule, ProForma proForma, RouteStyles styles, Markup page) {
        this.schedule = schedule;
        this.proForma = proForma;
        this.styles = styles;
        this.page = page;
        unit = proForma.operation().timeUnit();
    }

    /** {@code leftOut} says that the figures above are those of the plan without these times. */
    void writeCalls(boolean leftOut) {
        page.section(
                "pro-forma",
                "The pro forma",
                schedule.describeCost() + (leftOut ? " The figures above leave that out." : ""),
                true);
        if (!schedule.proofs().isEmpty()) {
            page.alert("No timetable fits these intervals and ships (proven).", schedule.proofs());
        }
        schedule.remedy().ifPresent(page::note);
        boolean fleet = proForma.operation().fleet() != null;
        List<ProForma.Entry> calls = proForma.calls();
        Set<RouteFigures> named = new HashSet<>();
        HtmlTable<ProForma.Entry> table = new HtmlTable<ProForma.Entry>(page, true)
                .tightOnAPhone()
                .left("Route", call -> named.add(call.route()) ? name(call.route()) : Cell.of("", ""))
                .text("Port", "", ProForma.Entry::port)
                .text("Arrives", "whole", call -> call.arrives().weekdayAndTime())
                .text("Leaves", "whole", call -> call.leaves().weekdayAndTime())
                .number("Week", call -> String.valueOf(call.leaves().week()));
        if (fleet) {
            table.right(
                    "Knots",
                    call -> Cell.of(
                            call.faster() ? "n key" : "n",
                            Phrases.knots(call.approach().speed())));
        }
        if (proForma.hasDelays()) {
            table.number("Canals (hours)", call -> Phrases.tenths(24 * unit.toDays(call.delay()), "–"));
        }
        table.number(
                        "Waits (hours)",
                        call -> Phrases.tenths(24 * unit.toDays(call.approach().waiting()), "–"))
                .write(calls.subList(0, Math.min(MOST_CALLS, calls.size())));
        page.note((fleet ? "Knots and waits are those on the way to the port; a bold speed is above the route's. " : "")
                        + proForma.clockNote().orElse("")
                        + (calls.size() > MOST_CALLS
                                ? " The first " + MOST_CALLS + " of " + Words.count(calls.size(), "call") + "."
                                : ""))
                .close();
    }

    private Cell name(RouteFigures route) {
        return Cell.coloured("key", styles.colour(schedule.result().routes().indexOf(route)), route.id());
    }

    void writeTransits() {
        List<Transit> ways = proForma.transits();
        if (ways.isEmpty()) {
            return;
        }
        page.section(
                "transit-times",
                "Transit times",
                "From departure to arrival, with the longest wait at each change of ship."
                        + (ways.size() > MOST_WAYS
                                ? " The " + MOST_WAYS + " largest of " + Words.count(ways.size(), "way") + "."
                                : ""),
                true);
        new HtmlTable<Transit>(page, true)
                .tightOnAPhone()
                .text("From", "", Transit::from)
                .text("To", "", Transit::to)
                .number("Volume a " + unit.key(), way -> Words.decimals(way.volume(), 0))
                .number("Days", way -> Words.decimals(unit.toDays(way.time()), 1))
                .text("Leaves", "whole", Transit::describeDeparture)
                .text("Way", "small", way -> way.describeWay(unit))
                .write(ways.stream()
                        .limit(MOST_WAYS)
                        .sorted(Comparator.comparing(Transit::from).thenComparing(Transit::to))
                        .toList());
        page.close();
    }
}
