package org.hubcycle.cli.print;

import java.io.PrintWriter;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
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

    public TimetablePrinter(DatedCalls timetable, PrintWriter out) {
        this.timetable = timetable;
        this.out = out;
        unit = timetable.operation().timeUnit();
        fleet = timetable.operation().fleet() != null;
        showsArrivals = fleet || timetable.calls().stream().anyMatch(call -> call.arrival() < call.departure());
    }

    public void printHeading(OptionalDouble cycle) {
        int calls = timetable.calls().size();
        out.println(TextTable.printable(timetable.operation().name()) + ": " + Words.decimals(calls, 0)
                + (calls == 1 ? " call from " : " calls from ")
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
        boolean byMaterial = timetable.selection().byMaterial();
        TextTable table = showsArrivals
                ? new TextTable().whole("Arrives").whole("Leaves").orBelow()
                : new TextTable().whole("Leaves");
        table.left("Route").left("Vessel").orBelow().left("Port");
        if (byMaterial) {
            table.left("Material").orBelow();
        }
        table.right("Waits (days)").right("Discharge").right("Load").orBelow();
        if (!byMaterial) {
            table.right("Aboard");
        }
        for (Call call : timetable.calls()) {
            Visit visit = call.visit();
            List<String> start = describe(call);
            double days = unit.toDays(visit.approach().waiting());
            String waits = days < 0.05 ? "-" : Words.decimals(days, 1);
            if (!byMaterial) {
                table.row(
                        row(start, waits, figure(visit.discharged()), figure(visit.loaded()), figure(visit.aboard())));
            } else if (visit.cargo().isEmpty()) {
                table.row(row(start, "-", waits, "-", "-"));
            } else {
                visit.cargo()
                        .forEach(cargo -> table.row(row(
                                start, cargo.material(), waits, figure(cargo.discharged()), figure(cargo.loaded()))));
            }
        }
        table.print(out);
    }

    private List<String> describe(Call call) {

        return row(
                showsArrivals ? List.of(date(timetable.arrival(call))) : List.of(),
                date(timetable.departure(call)),
                call.service().id(),
                (fleet ? call.service().vesselClass() + " #" : "") + call.vessel(),
                call.visit().place().port());
    }

    private static List<String> row(List<String> start, String... rest) {
        List<String> cells = new ArrayList<>(start);
        cells.addAll(List.of(rest));
        return cells;
    }

    private void printStock(List<Stock> opening) {
        TextTable table =
                new TextTable().left("Where").left("Route").left("Material").right("Quantity");
        for (Stock stock : opening) {
            String where = switch (stock.where()) {
                case HUB -> stock.port() + " (hub)";
                case PORT -> stock.port();
                case ABOARD -> "Vessel " + stock.vessel() + ", bound for " + stock.port();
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
