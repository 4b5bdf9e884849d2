package org.hubcycle.cli.print;

import java.io.PrintWriter;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.schedule.Call;
import org.hubcycle.schedule.DatedCalls;
import org.hubcycle.schedule.Stock;
import org.hubcycle.schedule.Visit;

/** Prints a timetable and its opening stock. */
public final class TimetablePrinter {
    private final DatedCalls timetable;
    private final PrintWriter out;
    private final TimeUnit unit;
    private final boolean fleet;
    private final boolean showsArrivals;

    /** A call, or one material of it. */
    private record Line(Call call, String material, double discharged, double loaded) {
        Visit visit() {
            return call.visit();
        }
    }

    public TimetablePrinter(DatedCalls timetable, PrintWriter out) {
        this.timetable = timetable;
        this.out = out;
        unit = timetable.operation().timeUnit();
        fleet = timetable.operation().fleet() != null;
        showsArrivals = fleet || timetable.calls().stream().anyMatch(call -> call.arrival() < call.departure());
    }

    public void printHeading(OptionalDouble cycle) {

        out.println(TextTable.printable(timetable.operation().name()) + ": "
                + Words.count(timetable.calls().size(), "call") + " from "
                + timetable.from().toLocalDate() + " to "
                + timetable.lastDay() + "; "
                + (cycle.isPresent()
                        ? "the plan repeats every " + Words.decimals(unit.toDays(cycle.getAsDouble()), 1) + " days"
                        : "the routes share no cycle"));
    }

    public void printTables() {
        // First, since it may be refused.
        List<Stock> opening = timetable.openingStock();
        out.println();
        printCalls();
        out.println();
        out.println("Opening stock, just before " + date(timetable.date(0)));
        out.println();
        printStock(opening);
    }

    private void printCalls() {
        List<Line> rows = timetable.calls().stream().flatMap(this::lines).toList();
        boolean byMaterial = timetable.selection().byMaterial();
        TextTable table = new TextTable();
        if (showsArrivals) {
            table.whole("Arrives", rows, row -> date(timetable.arrival(row.call)));
        }
        table.whole("Leaves", rows, row -> date(timetable.departure(row.call)))
                .orBelow()
                .left("Route", rows, row -> row.call.service().id())
                .left("Vessel", rows, row -> (fleet ? row.call.service().vesselClass() + " #" : "") + row.call.vessel())
                .orBelow()
                .left("Port", rows, row -> row.visit().place().port());
        if (byMaterial) {
            table.left("Material", rows, Line::material).orBelow();
        }
        table.right(
                        "Waits (days)",
                        rows,
                        row -> Phrases.tenths(unit.toDays(row.visit().approach().waiting()), "-"))
                .right("Discharge", rows, row -> figure(row.discharged))
                .right("Load", rows, row -> figure(row.loaded))
                .orBelow();
        if (!byMaterial) {
            table.right("Aboard", rows, row -> figure(row.visit().aboard()));
        }
        if (!byMaterial && timetable.hasEmpties()) {
            table.right("Empties aboard", rows, row -> figure(row.visit().emptiesAboard()))
                    .orBelow()
                    .right(
                            "Empties off",
                            rows,
                            row -> figure(row.visit().empties().discharged()))
                    .right(
                            "Empties on",
                            rows,
                            row -> figure(row.visit().empties().loaded()))
                    .orBelow();
        }
        table.print(out);
    }

    private Stream<Line> lines(Call call) {
        Visit visit = call.visit();
        return timetable.selection().byMaterial() && !visit.lifts().isEmpty()
                ? visit.lifts().stream()
                        .map(cargo -> new Line(call, cargo.material(), cargo.discharged(), cargo.loaded()))
                : Stream.of(new Line(call, "-", visit.discharged(), visit.loaded()));
    }

    private void printStock(List<Stock> opening) {
        TextTable table =
                new TextTable().left("Where").left("Route").left("Material").right("Quantity");
        for (Stock stock : opening) {
            String where = switch (stock.where()) {
                case HUB -> stock.port() + " (hub)";
                case PORT -> stock.port();
                case ABOARD ->
                    (stock.vessel() == null ? "Bound for " : "Vessel " + stock.vessel() + ", bound for ")
                            + stock.port();
            };
            table.row(where, stock.route(), stock.material(), figure(stock.quantity()));
        }
        table.print(out);
    }

    private String date(ZonedDateTime time) {
        return date(time.toLocalDateTime())
                + (timetable.hasZones()
                        ? time.getOffset().getId().replace("Z", "+00").replace(":00", "")
                        : "");
    }

    private static String date(LocalDateTime date) {
        String day = date.getDayOfWeek().name();
        return day.charAt(0) + day.substring(1, 3).toLowerCase(Locale.ROOT) + " " + date.toLocalDate() + " "
                + date.toLocalTime();
    }

    private static String figure(double quantity) {
        if (quantity == 0) {
            return "-";
        }
        return quantity < 0.05 ? "<0.1" : Words.decimals(quantity, 1);
    }
}
