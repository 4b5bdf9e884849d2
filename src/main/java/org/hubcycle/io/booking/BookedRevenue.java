package org.hubcycle.io.booking;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.table.Row;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.Unit;
import org.jspecify.annotations.Nullable;

/** An export's columns of revenue, which may be for each row, each box or each unit of cargo. */
final class BookedRevenue {
    private final CargoSheet sheet;
    private final SheetTable table;
    private final CargoColumns columns;
    private String currency = "";
    private int currencyRow;

    BookedRevenue(CargoSheet sheet) {
        this.sheet = sheet;
        table = sheet.table;
        columns = sheet.columns;
    }

    @Nullable
    Double money(Row row, Map<Box, Double> boxes, double count, Unit perUnit) {
        if (columns.revenues.isEmpty()) {
            return null;
        }
        RevenueHeader first = columns.revenues.get(0);
        if (first.box() == null) {
            // A total stays as it is, whichever of TEU and FFE the row is in.
            return sum(row, first, columns.isRate(first) && !columns.isPerBox(first) ? perUnit : Unit.NONE);
        }
        double total = 0;
        for (Map.Entry<Box, Double> kind : boxes.entrySet()) {
            RevenueHeader column = rateOf(kind.getKey());
            Double rate = column == null ? null : sum(row, column, Unit.NONE);
            if (rate == null) {
                table.reject(
                        table.value(row, columns.key(column == null ? first : column)),
                        "revenue",
                        "gives no rate for the row's " + kind.getKey().feet() + "' boxes",
                        "Give each kind of box that is booked a rate.");
                return null;
            }
            total += rate * kind.getValue();
        }
        return count == 0 ? null : total / count;
    }

    /** That of its own kind, or else that of a dry box of its length. */
    private @Nullable RevenueHeader rateOf(Box box) {
        return Stream.of(box, new Box(box.feet(), ""))
                .flatMap(kind -> columns.revenues.stream().filter(rate -> kind.equals(rate.box())))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Double sum(Row row, RevenueHeader column, Unit perUnit) {
        Node.Scalar cell = table.value(row, columns.key(column)).orUnit(perUnit);
        String stated = sheet.text(row, Role.CURRENCY);
        if (!stated.isEmpty()
                && !Cell.isDash(cell.text())
                && column.unit().measure().isEmpty()) {
            if (currency.isEmpty()) {
                currency = stated;
                currencyRow = row.number;
            } else if (!stated.equalsIgnoreCase(currency)) {
                sheet.reject(
                        row,
                        Role.CURRENCY,
                        "is not the " + currency + " of row " + currencyRow,
                        "Give all revenue in the currency of the costs.");
                return null;
            }
            cell = cell.orUnit(Objects.requireNonNullElse(Unit.parse(stated, Dimension.MONEY), Unit.NONE));
        }
        return sheet.number(cell, columns.key(column), Dimension.MONEY_PER_CARGO);
    }

    /** A priced booking's revenue for each unit. */
    ToDoubleFunction<Booking> rate(List<Booking> bookings, BookedPeriods periods, String measure) {
        ToDoubleFunction<Booking> money = booking -> Objects.requireNonNull(booking.money());
        if (columns.revenues.isEmpty()) {
            return money;
        }
        RevenueHeader column = columns.revenues.get(0);
        boolean statesPer = table.unit(columns.key(column)).isPerCargo();
        boolean likelyTotal = column.kind() == RevenueHeader.Kind.FREIGHT && columns.has(Role.BOOKING);
        boolean isTotal = column.kind() == RevenueHeader.Kind.TOTAL
                || (!columns.isRate(column)
                        && !statesPer
                        && RateOrTotal.isTotal(bookings, sheet.context.handling(), likelyTotal));
        if (isTotal) {
            sheet.tell(column.cell(), "is read as each row's total");
            double days = column.unit().days();
            double undated = periods.rowDays() > 0
                    ? periods.rowDays()
                    : sheet.context.timeUnit().toDays(1);
            return booking -> money.applyAsDouble(booking)
                    / booking.rowVolume()
                    * (days == 0 ? 1 : (periods.days(booking) > 0 ? periods.days(booking) : undated) / days);
        }
        if (columns.isPerBox(column) && !statesPer) {
            if (column.box() == null) {
                sheet.tell(column.cell(), "is read as the rate for each box");
            } else {
                sheet.reading.add("each size of box has its own rate");
            }
            return booking -> money.applyAsDouble(booking) * booking.boxes() / booking.rowVolume();
        }
        if (!statesPer) {
            sheet.tell(column.cell(), "is read as the rate for each " + (measure.isEmpty() ? "unit" : measure));
        }
        return money;
    }

    void warnOfUnpriced(List<Row> rows, boolean byPair) {
        if (!rows.isEmpty()) {
            int column = columns.revenues.get(0).cell().column();
            sheet.faults.warn(table.sheet.place(rows.get(0).number, column) + ": the revenue is missing"
                    + (rows.size() == 1 ? "" : ", here and in " + (rows.size() - 1) + " more") + ". "
                    + (byPair
                            ? "Such cargo gets the mean rate of its pair of ports. Where no row has one, it"
                            : "Such cargo")
                    + " earns nothing, and with no penalty either it must be carried.");
        }
    }
}
