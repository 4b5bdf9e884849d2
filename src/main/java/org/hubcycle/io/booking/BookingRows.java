package org.hubcycle.io.booking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.table.Row;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.QuantityReader;
import org.hubcycle.io.unit.Unit;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** Reads the figures of an export's rows. A cell that cannot be read is a fault, and its row is left out. */
final class BookingRows {
    /** The cargo in one of a row's columns. */
    private record Part(@Nullable Period period, double volume, double days) {}

    final List<Booking> bookings = new ArrayList<>();

    final Set<Box> kinds = new HashSet<>();
    /** The share of each row's cargo that needs a plug, where any does. */
    final IdentityHashMap<Row, Double> reeferShares = new IdentityHashMap<>();

    int cancelled;
    boolean hasReefers;

    private final CargoSheet sheet;
    private final SheetTable table;
    private final CargoColumns columns;
    private final BookedPeriods periods;
    private final BookedRevenue revenue;

    // An export repeats a few texts in all its rows.
    private final Map<String, Map<Box, Integer>> boxesByText = new HashMap<>();
    private final Map<List<String>, List<String>> pairs = new HashMap<>();

    BookingRows(CargoSheet sheet, BookedPeriods periods, BookedRevenue revenue) {
        this.sheet = sheet;
        this.periods = periods;
        this.revenue = revenue;
        table = sheet.table;
        columns = sheet.columns;
        table.rows().forEach(this::read);
    }

    private void read(Row row) {
        Period dated = periods.of(row);
        if (sheet.isCancelled(row)) {
            cancelled++;
            return;
        }
        List<String> pair = pairs.computeIfAbsent(
                List.of(table.value(row, "from").text(), table.value(row, "to").text()),
                typed -> typed.stream().map(sheet.context.ports()::resolve).toList());
        Map<Box, Double> boxes = new LinkedHashMap<>();
        List<Part> parts = new ArrayList<>();
        Unit perUnit = Unit.NONE;
        double chilled = 0;
        for (VolumeHeader column : columns.volumes) {
            Node.Scalar cell = volumeCell(row, column);
            Period own = column.period();
            Period period = own == null ? dated : periods.note(own.in(dated), row, column.cell());
            Double daily = sheet.number(cell, columns.key(column), Dimension.CARGO_PER_TIME);
            if (daily != null && daily != 0) {
                // As written, for whatever period it states.
                double days =
                        QuantityReader.unitOf(cell, Dimension.CARGO_PER_TIME).days();
                perUnit = QuantityReader.perUnitOf(cell);
                double volume = inUnitsOfCargo(days == 0 ? daily : daily * days, column, row, boxes);
                chilled += column.isOfReefers() ? volume : 0;
                parts.add(new Part(period, volume, days));
            }
        }
        if (columns.volumes.isEmpty() && !pair.equals(List.of("", ""))) {
            equipment(row).forEach((box, count) -> boxes.put(box, (double) count));
            perUnit = Objects.requireNonNull(Unit.parse("per TEU", Dimension.MONEY_PER_CARGO));
            parts.add(new Part(dated, teu(boxes), 0));
        }
        double volume = parts.stream().mapToDouble(Part::volume).sum();
        double count = boxes.values().stream().mapToDouble(Double::doubleValue).sum();
        kinds.addAll(boxes.keySet());
        checkTwin(row, volume);
        double counted = columns.has(Role.REEFERS) ? countedReefers(row, count) : 0;
        noteReefers(row, boxes, Math.max(volume > 0 ? chilled / volume : 0, counted));
        Double money = revenue.money(row, boxes, count, perUnit);
        if (parts.isEmpty() && !pair.equals(List.of("", ""))) {
            checkEmpty(row, money);
            parts.add(new Part(dated, 0, 0));
        }
        parts.forEach(part ->
                bookings.add(new Booking(row, pair, part.period, part.volume, part.days, count, money, volume)));
    }

    private Node.Scalar volumeCell(Row row, VolumeHeader column) {
        Node.Scalar cell = table.value(row, columns.key(column));
        String measure = sheet.text(row, Role.MEASURE);
        if (measure.isEmpty() || columns.countsBoxes(column)) {
            return cell;
        }
        Unit unit = Unit.parse(measure, Dimension.CARGO_PER_TIME);
        if (unit == null || Dimension.CARGO_PER_TIME.differ(unit, cell.unit())) {
            sheet.reject(
                    row,
                    Role.MEASURE,
                    "is no unit of cargo, or not the one in the volume's header",
                    "Write TEU or FFE, in one of the two places.");
            return cell;
        }
        return cell.orUnit(unit);
    }

    /** Also adds to the row's boxes, where their kind is known. */
    private double inUnitsOfCargo(double figure, VolumeHeader column, Row row, Map<Box, Double> boxes) {
        Map<Box, Integer> each = column.box() != null
                ? Map.of(column.box(), 1)
                : columns.has(Role.EQUIPMENT) ? equipment(row) : Map.of();
        if (each.isEmpty()) {
            return figure;
        }
        double listed = each.values().stream().mapToInt(Integer::intValue).sum();
        double teu = teu(each);
        boolean counts = columns.countsBoxes(column);
        double times = counts
                ? figure / listed
                : figure * (sheet.quantities.cargoUnit().equals("FFE") ? 2 : 1) / teu;
        each.forEach((box, count) -> boxes.merge(box, count * times, Double::sum));
        return counts ? times * teu : figure;
    }

    private Map<Box, Integer> equipment(Row row) {

        Map<Box, Integer> listed = boxesByText.computeIfAbsent(sheet.text(row, Role.EQUIPMENT), Box::listedIn);
        if (teu(listed) > 0) {
            return listed;
        }
        // Where the volume is in TEU and the revenue needs no count of boxes, the kind does not matter.
        if (columns.volumes.isEmpty()
                || columns.volumes.stream().anyMatch(columns::countsBoxes)
                || columns.revenues.stream()
                        .anyMatch(rate -> rate.kind() == RevenueHeader.Kind.RATE && columns.isPerBox(rate))) {
            sheet.reject(
                    row,
                    Role.EQUIPMENT,
                    "is no kind of box that is known",
                    "Write it like 20DC, 40HC, 40RF or 22G1, or give the row's TEU in a column.");
        }
        return Map.of();
    }

    private static double teu(Map<Box, ? extends Number> boxes) {
        return boxes.entrySet().stream()
                .mapToDouble(kind -> kind.getKey().teu() * kind.getValue().doubleValue())
                .sum();
    }

    /** A week may have no cargo, but a booking that earns has some, and a planner's row states its volume. */
    private void checkEmpty(Row row, @Nullable Double money) {
        String key = columns.key(columns.volumes.get(0));
        Node.Scalar cell = table.value(row, key);
        boolean earns = money != null && money != 0 && columns.has(Role.BOOKING);
        if (key.equals("volume") && cell.text().isEmpty() && (earns || !columns.isExport())) {
            table.reject(cell, key, "is missing", "Give the row's cargo, or remove the row.");
        }
    }

    private void checkTwin(Row row, double teu) {
        if (columns.twin == null) {
            return;
        }
        String key = CargoColumns.key(columns.twin.cell());
        Node.Scalar cell = table.value(row, key);
        // Read apart, since nothing is converted. Half an FFE may have been rounded.
        Node.Scalar bare = new Node.Scalar(cell.text(), cell.kind(), cell.source(), cell.line(), cell.column());
        double ffe = Cell.isDash(cell.text())
                ? teu / 2
                : new QuantityReader(warning -> {})
                        .read(bare, Dimension.CARGO, TimeUnit.DAY, (problem, fix) -> {})
                        .orElse(Double.NaN);
        if (!(Math.abs(2 * ffe - teu) <= 1)) {
            table.reject(
                    cell,
                    key,
                    "is not half the row's " + Words.number(teu) + " TEU, so the two columns are not the same cargo",
                    "If they count boxes, head them 20' and 40'. Otherwise keep one of the two.");
        }
    }

    /** As a share of the row's boxes, since their size is not told. */
    private double countedReefers(Row row, double boxes) {
        String key = CargoColumns.key(columns.header(Role.REEFERS));
        Double reefers = sheet.number(table.value(row, key), "reefers", Dimension.CARGO);
        if (reefers != null && reefers > 0) {
            hasReefers = true;
            if (reefers > boxes) {
                sheet.reject(
                        row,
                        Role.REEFERS,
                        "is more than the row's " + Words.number(boxes)
                                + " boxes, so the reefers are not among them, and their size is unknown",
                        "Put it in the header, as in 40RF.");
            }
        }
        return reefers == null || boxes == 0 ? 0 : reefers / boxes;
    }

    /** The kinds of box say more than a count does. */
    private void noteReefers(Row row, Map<Box, Double> boxes, double counted) {
        Map<Box, Double> reefers = new HashMap<>(boxes);
        reefers.keySet().removeIf(box -> !box.isReefer());
        double share = teu(reefers) > 0 ? teu(reefers) / teu(boxes) : counted;
        if (share > 0) {
            reeferShares.put(row, Math.min(1, share));
        }
    }
}
