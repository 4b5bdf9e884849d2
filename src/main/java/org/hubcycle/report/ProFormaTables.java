package org.hubcycle.report;

import java.util.Comparator;
import java.util.List;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.HtmlTable;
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
    private static final int MOST_CONFLICTS = 20;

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

    /** {@code chosenHere} says that the figures above are those of the plan without these times. */
    void writeCalls(boolean chosenHere) {
        page.section(
                "pro-forma",
                "The pro forma",
                schedule.describeCost() + (chosenHere ? " The figures above leave that out." : ""),
                true);
        writeConflicts(chosenHere);
        boolean fleet = proForma.operation().fleet() != null;
        HtmlTable table = new HtmlTable(page, true)
                .tightOnAPhone()
                .textColumn("Route")
                .textColumn("Port")
                .textColumn("Arrives")
                .textColumn("Leaves")
                .numberColumns("Week");
        if (fleet) {
            table.numberColumns("Knots");
        }
        table.numberColumns("Waits (hours)").beginRows();
        List<ProForma.Entry> calls = proForma.calls();
        for (int index = 0; index < Math.min(MOST_CALLS, calls.size()); index++) {
            ProForma.Entry call = calls.get(index);
            boolean first = index == 0 || !calls.get(index - 1).route().equals(call.route());
            table.row("", () -> writeCall(table, call, first));
        }
        table.end();
        page.note((fleet ? "Knots and waits are those on the way to the port; a bold speed is above the route's. " : "")
                        + proForma.clockNote().orElse("")
                        + (calls.size() > MOST_CALLS
                                ? " The first " + MOST_CALLS + " of " + Phrases.count(calls.size(), "call") + "."
                                : ""))
                .close();
    }

    private void writeCall(HtmlTable table, ProForma.Entry call, boolean first) {
        if (first) {
            table.coloured(
                    "key",
                    styles.colour(schedule.result().routes().indexOf(call.route())),
                    call.route().id());
        } else {
            table.cell("", "");
        }
        table.cell("", call.port())
                .cell("whole", call.arrives().weekdayAndTime())
                .cell("whole", call.leaves().weekdayAndTime())
                .numbers(String.valueOf(call.leaves().week()));
        Double speed = call.approach().speed();
        if (speed != null) {
            table.cell(call.faster() ? "n key" : "n", Words.decimals(speed, 1));
        }
        double hours = 24 * unit.toDays(call.approach().waiting());
        table.numbers(hours < 0.05 ? "–" : Words.decimals(hours, 1));
    }

    /** The top of the page lists those of a plan that came with its times. */
    private void writeConflicts(boolean chosenHere) {
        List<BrokenLimit> conflicts = schedule.conflicts();
        if (!schedule.proofs().isEmpty()) {
            alert("No timetable fits these intervals and ships (proven).", schedule.proofs());
        }
        if (chosenHere && !conflicts.isEmpty()) {
            alert(
                    "This is the nearest timetable found, and it breaks " + Phrases.count(conflicts.size(), "limit")
                            + "." + (schedule.proofs().isEmpty() ? " It is not proven that none fits." : ""),
                    conflicts.stream().map(BrokenLimit::message).toList());
        }
        schedule.remedy().ifPresent(page::note);
    }

    private void alert(String heading, List<String> items) {
        page.open("div", "class", "alert").element("b", heading).open("ul");
        items.stream().limit(MOST_CONFLICTS).forEach(item -> page.element("li", item));
        page.close().close();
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
                                ? " The " + MOST_WAYS + " largest of " + Phrases.count(ways.size(), "way") + "."
                                : ""),
                true);
        HtmlTable table = new HtmlTable(page, true)
                .tightOnAPhone()
                .textColumn("From")
                .textColumn("To")
                .numberColumns("Volume a " + unit.key(), "Days")
                .textColumn("Leaves")
                .textColumn("Way");
        table.beginRows();
        ways.stream()
                .limit(MOST_WAYS)
                .sorted(Comparator.comparing(Transit::from).thenComparing(Transit::to))
                .forEach(way -> table.row(
                        "",
                        () -> table.cell("", way.from())
                                .cell("", way.to())
                                .numbers(Words.decimals(way.volume(), 0), Words.decimals(unit.toDays(way.time()), 1))
                                .cell("whole", way.leaves().weekdayAndTime())
                                .cell("small", way.describeWay(unit))));
        table.end();
        page.close();
    }
}
