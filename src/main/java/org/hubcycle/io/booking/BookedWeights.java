package org.hubcycle.io.booking;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.table.Row;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.QuantityReader;
import org.hubcycle.io.unit.Unit;

/** An export's column of weights, which may be for each row, each box or each unit of cargo. */
final class BookedWeights {
    /** No laden TEU is lighter, so a figure that comes to less is no row's total. */
    private static final double LEAST_TONS_A_UNIT = 1.5;

    /** No box is heavier. */
    private static final double MOST_TONS_A_BOX = 45;

    private enum Basis {
        ROW,
        BOX,
        UNIT
    }

    private final IdentityHashMap<Row, Double> tons = new IdentityHashMap<>();
    private final Basis basis;

    BookedWeights(CargoSheet sheet, Cell header, List<Booking> bookings) {
        SheetTable table = sheet.table;
        CargoColumns columns = sheet.columns;
        Unit unit = table.unit("weight");
        for (Booking booking : bookings) {
            Node.Scalar cell = table.value(booking.row(), "weight");
            if (!Cell.isDash(cell.text()) && booking.rowVolume() > 0 && !tons.containsKey(booking.row())) {
                unit = QuantityReader.unitOf(cell, Dimension.TONS_PER_CARGO);
                Optional.ofNullable(sheet.number(cell, "weight", Dimension.TONS_PER_CARGO))
                        .ifPresent(figure -> tons.put(booking.row(), figure));
            }
        }
        List<Booking> weighed = bookings.stream()
                .filter(booking -> tons.containsKey(booking.row()))
                .toList();
        boolean countsBoxes = weighed.stream().allMatch(booking -> booking.boxes() > 0);
        boolean listsBookings = columns.has(Role.BOOKING) || columns.has(Role.EQUIPMENT);
        boolean isTotal = !unit.isPerCargo()
                && !CargoColumns.plain(header.text()).matches("(unit|av).*")
                && RateOrTotal.median(weighed, booking -> figure(booking) / booking.rowVolume()) >= LEAST_TONS_A_UNIT
                && (listsBookings || RateOrTotal.median(weighed, this::figure) > MOST_TONS_A_BOX);
        boolean isPerBox =
                unit.perMeasure().equals("containers") || (unit.perMeasure().isEmpty() && columns.has(Role.EQUIPMENT));
        basis = isTotal ? Basis.ROW : countsBoxes && isPerBox ? Basis.BOX : Basis.UNIT;
    }

    /** Empty if its cell is. */
    OptionalDouble perUnit(Booking booking) {
        if (!tons.containsKey(booking.row())) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(figure(booking)
                * switch (basis) {
                    case ROW -> 1 / booking.rowVolume();
                    case BOX -> booking.boxes() / booking.rowVolume();
                    case UNIT -> 1;
                });
    }

    /** How the column was read, given the name of the unit of cargo. */
    String describe(String measure) {
        return switch (basis) {
            case ROW -> "each row's total";
            case BOX -> "the weight of each box";
            case UNIT -> "the weight of each " + (measure.isEmpty() ? "unit" : measure);
        };
    }

    private double figure(Booking booking) {
        return tons.getOrDefault(booking.row(), 0.0);
    }
}
