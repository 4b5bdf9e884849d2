package org.hubcycle.cli.print;

import java.io.PrintWriter;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.hubcycle.io.TimetableFiles.Line;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.report.html.Phrases;
import org.hubcycle.schedule.DatedCalls;
import org.hubcycle.schedule.Stock;

/** Prints a timetable and its opening stock. */
public final class TimetablePrinter extends Printer {
    private final DatedCalls timetable;

    public TimetablePrinter(DatedCalls timetable, PrintWriter out) {
        super(timetable.operation(), out);
        this.timetable = timetable;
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
        List<Line> rows = Line.of(timetable);
        boolean byMaterial = timetable.selection().byMaterial();
        boolean fleet = timetable.operation().fleet() != null;
        TextTable table = new TextTable();
        if (fleet || timetable.calls().stream().anyMatch(call -> call.arrival() < call.departure())) {
            table.whole("Arrives", rows, row -> date(timetable.arrival(row.call())));
        }
        table.whole("Leaves", rows, row -> date(timetable.departure(row.call())))
                .orBelow()
                .left("Route", rows, row -> row.call().service().id())
                .left(
                        "Vessel",
                        rows,
                        row -> (fleet ? row.call().service().vesselClass() + " #" : "")
                                + row.call().vessel())
                .orBelow()
                .left("Port", rows, row -> row.visit().place().port());
        if (byMaterial) {
            table.left("Material", rows, row -> Objects.requireNonNullElse(row.material(), "-"))
                    .orBelow();
        }
        table.right(
                        "Waits (days)",
                        rows,
                        row -> Phrases.tenths(unit.toDays(row.visit().approach().waiting()), "-"))
                .right("Discharge", rows, row -> figure(row.discharged()))
                .right("Load", rows, row -> figure(row.loaded()))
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
        WeekTime day = new WeekTime((date.getDayOfWeek().getValue() - 1) * WeekTime.DAY);
        return day.weekday() + " " + date.toLocalDate() + " " + date.toLocalTime();
    }

    private static String figure(double quantity) {
        if (quantity == 0) {
            return "-";
        }
        return quantity < 0.05 ? "<0.1" : Words.decimals(quantity, 1);
    }
}
