package org.hubcycle.cli.print;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.check.Causes;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.schedule.BerthChart;
import org.hubcycle.schedule.ProForma;
import org.hubcycle.schedule.Schedule;
import org.hubcycle.schedule.Transit;
import org.hubcycle.solver.Result;

/** Prints a schedule: what its times cost, the pro forma, the transit times, the berths, and what does not fit. */
public final class ProFormaPrinter extends Printer {
    private static final int MOST_WAYS = 15;
    private static final int MOST_PORTS = 6;
    private static final int MOST_WEEKS = 4;
    private static final int MOST_CONFLICTS = 20;
    private static final int CELL_MINUTES = 180;

    private final Schedule schedule;
    private final ProForma proForma;

    public ProFormaPrinter(Schedule schedule, ProForma proForma, PrintWriter out) {
        super(proForma.operation(), out);
        this.schedule = schedule;
        this.proForma = proForma;
    }

    public void printHeading() {
        Result result = schedule.result();
        say(result.operation().name() + ": "
                + (schedule.conflicts().isEmpty() ? "a timetable that fits, " : "the timetable does not fit; ")
                + (result.trade().isPresent()
                        ? "profit " + Words.amount(result.profit())
                        : "cost " + Words.amount(result.totalCost()))
                + " a " + unit.key());
        say(schedule.describeCost());
    }

    public void printTables() {
        printCalls();
        printTransits();
        List<BerthChart> charts = proForma.berths();
        List<BerthChart> shown = charts.stream()
                .sorted(Comparator.<BerthChart, Boolean>comparing(
                                chart -> !chart.isOverfull(0, chart.weeks() * WeekTime.WEEK))
                        .thenComparing(chart -> chart.berths() == null))
                .limit(MOST_PORTS)
                .toList();
        shown.forEach(this::printBerths);
        if (!shown.isEmpty()) {
            out.println();
            say("A mark is three hours: # alongside, - closed, ! more ships than berths."
                    + (charts.size() > shown.size() ? " --berths FILE has all " + charts.size() + " busy ports." : ""));
        }
    }

    private void printCalls() {
        proForma.calls().stream()
                .collect(Collectors.groupingBy(ProForma.Entry::route, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::printRoute);
        boolean faster = proForma.calls().stream().anyMatch(ProForma.Entry::faster);
        String notes = (proForma.hasDelays() ? "Knots, delays in canals" : "Knots")
                + " and waits are those on the way to the port" + (faster ? "; * marks a faster leg." : ".")
                + proForma.clockNote().map(note -> " " + note).orElse("");
        out.println();
        say(proForma.operation().fleet() == null ? notes.replace("Knots and waits", "Waits") : notes);
    }

    private void printRoute(RouteFigures route, List<ProForma.Entry> calls) {
        out.println();
        say(route.id() + ": every " + Causes.days(unit, route.interval()) + ", "
                + (route.vesselClass() == null
                        ? Causes.ships(route.vessels())
                        : route.vessels() + " x " + route.vesselClass()));
        TextTable table = new TextTable()
                .left("Port", calls, ProForma.Entry::port)
                .whole("Arrives", calls, call -> call.arrives().weekdayAndTime())
                .whole("Leaves", calls, call -> call.leaves().weekdayAndTime())
                .right("Week", calls, call -> String.valueOf(call.leaves().week()));
        if (route.speed() != null) {
            table.right(
                    "Knots",
                    calls,
                    call -> (call.faster() ? "*" : "")
                            + Phrases.knots(call.approach().speed()));
        }
        if (calls.stream().anyMatch(call -> call.delay() > 0)) {
            table.right("Canals (h)", calls, call -> hours(call.delay()));
        }
        table.right("Waits (h)", calls, call -> hours(call.approach().waiting()))
                .print(out);
    }

    private String hours(double time) {
        return Phrases.tenths(24 * unit.toDays(time), "-");
    }

    /** For output without the tables, whose notes hold it. */
    public void printZoneNote() {
        proForma.zoneNote().ifPresent(this::say);
    }

    private void printTransits() {
        List<Transit> ways = proForma.transits();
        if (ways.isEmpty()) {
            return;
        }
        out.println();
        List<Transit> rows = first(MOST_WAYS, ways);
        new TextTable()
                .left("From", rows, Transit::from)
                .left("To", rows, Transit::to)
                .right("Volume", rows, way -> Words.decimals(way.volume(), 1))
                .right("Days", rows, way -> Words.decimals(unit.toDays(way.time()), 1))
                .left("Way", rows, way -> way.describeWay(unit))
                .print(out);
        if (ways.size() > MOST_WAYS) {
            out.println("The " + MOST_WAYS + " largest of " + Words.decimals(ways.size(), 0)
                    + " ways; --transit-times FILE has all.");
        }
    }

    private void printBerths(BerthChart chart) {
        out.println();
        say(chart.title());
        int[] busy = IntStream.range(0, chart.weeks())
                .filter(week -> chart.ships(week * WeekTime.WEEK, (week + 1) * WeekTime.WEEK) > 0)
                .toArray();
        for (int week : Arrays.copyOf(busy, Math.min(MOST_WEEKS, busy.length))) {
            int start = week * WeekTime.WEEK;
            TextTable table = new TextTable()
                    .left(chart.weeks() == 1 ? "Route" : "Week " + (week + 1))
                    .whole(IntStream.range(0, 7)
                            .mapToObj(day -> new WeekTime(day * WeekTime.DAY).weekday())
                            .collect(Collectors.joining("     ")));
            chart.stays().stream()
                    .filter(stay -> stay.meets(start, start + WeekTime.WEEK))
                    .collect(Collectors.groupingBy(BerthChart.Stay::routeId, LinkedHashMap::new, Collectors.toList()))
                    .forEach((route, stays) -> table.row(route, marks(chart, stays, start)));
            table.print(out);
        }
        if (busy.length > MOST_WEEKS) {
            out.println("The first " + MOST_WEEKS + " of " + busy.length + " weeks with calls.");
        }
    }

    /** A stay takes the cells whose middle it covers, or else the one in which it begins. */
    private static String marks(BerthChart chart, List<BerthChart.Stay> stays, int start) {
        StringBuilder marks = new StringBuilder();
        for (int from = start; from < start + WeekTime.WEEK; from += CELL_MINUTES) {
            int middle = from + CELL_MINUTES / 2;
            char mark = chart.isOpen(middle) ? '.' : '-';
            for (BerthChart.Stay stay : stays) {
                if (stay.meets(from, from + CELL_MINUTES)
                        && chart.isOverfull(Math.max(from, stay.from()), Math.min(from + CELL_MINUTES, stay.until()))) {
                    mark = '!';
                } else if (mark != '!'
                        && (stay.until() - stay.from() < CELL_MINUTES
                                ? Math.floorDiv(stay.from(), CELL_MINUTES) == from / CELL_MINUTES
                                : stay.meets(middle, middle + 1))) {
                    mark = '#';
                }
            }
            marks.append(mark);
        }
        return marks.toString();
    }

    /** {@code chosen} says that a search chose the times, rather than the plan. */
    public void printConflicts(boolean chosen) {
        List<BrokenLimit> conflicts = schedule.conflicts();
        if (conflicts.isEmpty()) {
            return;
        }
        out.println();
        if (!schedule.proofs().isEmpty()) {
            out.println("No timetable fits these intervals and ships (proven):");
            schedule.proofs().forEach(proof -> sayItem(proof));
        } else if (chosen) {
            say(
                    "No timetable was found that fits, but it is not proven that none does. A longer --time-limit or another --seed may find one.");
        }
        out.println(
                chosen
                        ? "The nearest timetable, which is the one given here, breaks these limits:"
                        : "The plan's times break these limits; --retime chooses others:");
        conflicts.stream().limit(MOST_CONFLICTS).forEach(broken -> sayItem(broken.message()));
        if (conflicts.size() > MOST_CONFLICTS) {
            out.println(
                    "- And " + (conflicts.size() - MOST_CONFLICTS) + " more, which 'evaluate' lists for a saved plan.");
        }
        schedule.remedy().ifPresent(this::say);
    }
}
