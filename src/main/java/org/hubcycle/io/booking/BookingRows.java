package org.hubcycle.io.booking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.hubcycle.io.booking.Period.Length;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.table.Row;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.QuantityReader;
import org.hubcycle.io.unit.Unit;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** Reads the figures of an export's rows. A cell that cannot be read is a fault, and its row is left out. */
final class BookingRows {
    final List<Booking> bookings = new ArrayList<>();

    /** In the order of their first rows, also of those with no cargo. */
    final Set<Period> periods = new LinkedHashSet<>();

    final Set<Box> kinds = new HashSet<>();
    /** The share of each row's cargo that needs a plug, where any does. */
    final IdentityHashMap<Row, Double> reeferShares = new IdentityHashMap<>();

    int cancelled;
    boolean hasReefers;

    private final SheetTable table;
    private final CargoColumns columns;
    private final NameIndex ports;
    private final QuantityReader quantities;

    // An export repeats a few texts in all its rows.
    private final Map<String, Optional<Period>> periodsByText = new HashMap<>();
    private final Map<String, Map<Box, Integer>> boxesByText = new HashMap<>();
    private final Map<List<String>, List<String>> pairs = new HashMap<>();

    private Node.@Nullable Scalar currency;

    BookingRows(SheetTable table, CargoColumns columns, NameIndex ports, QuantityReader quantities) {
        this.table = table;
        this.columns = columns;
        this.ports = ports;
        this.quantities = quantities;
        table.rows().forEach(this::read);
    }

    private void read(Row row) {
        Period dated = period(row);
        Node.Scalar status = value(row, Role.STATUS);
        if (status != null && Role.CANCELLED.matcher(status.text()).matches()) {
            cancelled++;
            return;
        }
        List<String> pair = pairs.computeIfAbsent(
                List.of(table.value(row, "from").text(), table.value(row, "to").text()),
                typed -> typed.stream().map(ports::resolve).toList());
        Map<Box, Double> boxes = new LinkedHashMap<>();
        List<Booking> parts = new ArrayList<>();
        Unit perUnit = Unit.NONE;
        double chilled = 0;
        for (VolumeHeader column : columns.volumes) {
            Node.Scalar cell = volumeCell(row, column);
            Period period = column.period() == null
                    ? dated
                    : note(dated == null ? column.period() : column.period().in(dated), row, column.cell());
            Double figure = amount(cell, columns.key(column));
            if (figure != null && figure != 0) {
                perUnit = QuantityReader.perUnitOf(cell);
                double volume = inUnitsOfCargo(figure, column, row, boxes);
                chilled += column.kind() == VolumeHeader.Kind.PART
                                && CargoColumns.plain(column.cell().text()).matches(".*\\b(reefers?|rf)\\b.*")
                        ? volume
                        : 0;
                parts.add(new Booking(
                        row,
                        pair,
                        period,
                        volume,
                        QuantityReader.unitOf(cell, Dimension.CARGO_PER_TIME).days(),
                        0,
                        null,
                        0));
            }
        }
        if (columns.volumes.isEmpty() && !pair.equals(List.of("", ""))) {
            equipment(row).forEach((box, count) -> boxes.put(box, (double) count));
            perUnit = Objects.requireNonNull(Unit.parse("per TEU", Dimension.MONEY_PER_CARGO));
            parts.add(new Booking(row, pair, dated, teu(boxes), 0, 0, null, 0));
        }
        double volume = parts.stream().mapToDouble(Booking::volume).sum();
        double count = boxes.values().stream().mapToDouble(Double::doubleValue).sum();
        kinds.addAll(boxes.keySet());
        checkTwin(row, volume);
        noteReefers(row, boxes, Math.max(volume > 0 ? chilled / volume : 0, countedReefers(row, count)));
        Double money = money(row, boxes, count, perUnit);
        if (parts.isEmpty() && !pair.equals(List.of("", ""))) {
            checkEmpty(row, money);
            parts.add(new Booking(row, pair, dated, 0, 0, 0, null, 0));
        }
        parts.forEach(part ->
                bookings.add(new Booking(row, pair, part.period(), part.volume(), part.days(), count, money, volume)));
    }

    private Node.Scalar volumeCell(Row row, VolumeHeader column) {
        Node.Scalar cell = table.value(row, columns.key(column));
        Node.Scalar measure = value(row, Role.MEASURE);
        if (measure == null || measure.text().isEmpty() || columns.countsBoxes(column)) {
            return cell;
        }
        Unit unit = Unit.parse(measure.text(), Dimension.CARGO_PER_TIME);
        if (unit == null || Dimension.CARGO_PER_TIME.differ(unit, cell.unit())) {
            reject(
                    measure,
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
                : columns.roles.containsKey(Role.EQUIPMENT) ? equipment(row) : Map.of();
        if (each.isEmpty()) {
            return figure;
        }
        double listed = each.values().stream().mapToInt(Integer::intValue).sum();
        double teu = teu(each);
        boolean counts = columns.countsBoxes(column);
        double times =
                counts ? figure / listed : figure * (quantities.cargoUnit().equals("FFE") ? 2 : 1) / teu;
        each.forEach((box, count) -> boxes.merge(box, count * times, Double::sum));
        return counts ? times * teu : figure;
    }

    private Map<Box, Integer> equipment(Row row) {
        Node.Scalar cell = Objects.requireNonNull(value(row, Role.EQUIPMENT));
        Map<Box, Integer> listed = boxesByText.computeIfAbsent(cell.text(), Box::listedIn);
        if (teu(listed) > 0) {
            return listed;
        }
        // Where the volume is in TEU and the revenue needs no count of boxes, the kind does not matter.
        if (columns.volumes.isEmpty()
                || columns.volumes.stream().anyMatch(columns::countsBoxes)
                || columns.revenues.stream()
                        .anyMatch(revenue -> revenue.kind() == RevenueHeader.Kind.RATE && columns.isPerBox(revenue))) {
            reject(
                    cell,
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

    private @Nullable Double money(Row row, Map<Box, Double> boxes, double count, Unit perUnit) {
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
        Node.Scalar stated = value(row, Role.CURRENCY);
        if (stated != null
                && !stated.text().isEmpty()
                && !Cell.isDash(cell.text())
                && column.unit().measure().isEmpty()) {
            currency = currency == null ? stated : currency;
            if (!stated.text().equalsIgnoreCase(currency.text())) {
                reject(
                        stated,
                        Role.CURRENCY,
                        "is not the " + currency.text() + " of row " + currency.line(),
                        "Give all revenue in the currency of the costs.");
                return null;
            }
            cell = cell.orUnit(Objects.requireNonNullElse(Unit.parse(stated.text(), Dimension.MONEY), Unit.NONE));
        }
        return number(cell, columns.key(column), Dimension.MONEY_PER_CARGO);
    }

    /** As written, for whatever period it states. */
    private @Nullable Double amount(Node.Scalar cell, String key) {
        Double daily = number(cell, key, Dimension.CARGO_PER_TIME);
        double days = QuantityReader.unitOf(cell, Dimension.CARGO_PER_TIME).days();
        return daily == null || days == 0 ? daily : Double.valueOf(daily * days);
    }

    private @Nullable Double number(Node.Scalar cell, String key, Dimension dimension) {
        if (Cell.isDash(cell.text())) {
            return null;
        }
        OptionalDouble figure =
                quantities.read(cell, dimension, TimeUnit.DAY, (problem, fix) -> table.reject(cell, key, problem, fix));
        if (figure.isPresent() && !Double.isFinite(figure.getAsDouble())) {
            table.reject(cell, key, "is not a finite number", "Write it like 1250 or 0.75.");
            return null;
        }
        return figure.isPresent() ? figure.getAsDouble() : null;
    }

    /** A week may have no cargo, but a booking that earns has some, and a planner's row states its volume. */
    private void checkEmpty(Row row, @Nullable Double money) {
        String key = columns.key(columns.volumes.get(0));
        Node.Scalar cell = table.value(row, key);
        boolean earns = money != null && money != 0 && columns.roles.containsKey(Role.BOOKING);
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
        double ffe = Cell.isDash(cell.text())
                ? teu / 2
                : new QuantityReader(warning -> {})
                        .read(
                                new Node.Scalar(cell.text(), cell.kind(), cell.source(), cell.line(), cell.column()),
                                Dimension.CARGO,
                                TimeUnit.DAY,
                                (problem, fix) -> {})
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
        Node.Scalar cell = value(row, Role.REEFERS);
        Double reefers = cell == null ? null : number(cell, "reefers", Dimension.CARGO);
        if (cell != null && reefers != null && reefers > 0) {
            hasReefers = true;
            if (reefers > boxes) {
                reject(
                        cell,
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

    private @Nullable Period period(Row row) {
        Period year = period(row, Role.YEAR);
        if (!columns.roles.containsKey(Role.PERIOD)) {
            boolean inColumns = columns.volumes.stream().anyMatch(volume -> volume.period() != null);
            return year == null || inColumns
                    ? year
                    : note(year, row, Objects.requireNonNull(columns.roles.get(Role.YEAR)));
        }
        Period period = period(row, Role.PERIOD);
        return period == null
                ? null
                : note(
                        year == null ? period : period.in(year),
                        row,
                        Objects.requireNonNull(columns.roles.get(Role.PERIOD)));
    }

    private @Nullable Period period(Row row, Role role) {
        Cell header = columns.roles.get(role);
        if (header == null) {
            return null;
        }
        Cell cell = row.at(header.column());
        Length headed = role == Role.YEAR ? Length.YEAR : Role.lengthOf(header);
        Period period = cell == null
                ? null
                : periodsByText
                        .computeIfAbsent(role + cell.text(), text -> Optional.ofNullable(Role.periodIn(cell, headed)))
                        .orElse(null);
        Node.Scalar status = value(row, Role.STATUS);
        if (period == null
                && (status == null || !Role.CANCELLED.matcher(status.text()).matches())) {
            reject(
                    new Node.Scalar(
                            cell == null ? "" : cell.text(), Node.Kind.TEXT, table.sheet, row.number, header.column()),
                    role,
                    cell == null
                            ? "is empty, though other rows have one"
                            : "is no " + (headed == null ? "period" : headed.word()),
                    "Give each row its own, like "
                            + (role == Role.YEAR ? "2026." : "2026-W05, Jan 2026 or 2026-01-26."));
        }
        return period;
    }

    private Period note(Period period, Row row, Cell header) {
        if (periods.isEmpty() || periods.iterator().next().isLike(period)) {
            periods.add(period);
        } else {
            table.reject(
                    new Node.Scalar("", Node.Kind.NULL, table.sheet, row.number, header.column()),
                    CargoColumns.key(header),
                    "is not written as the first period is",
                    "Write all alike: as weeks, as months or as dates, and all with their year or all without.");
        }
        return period;
    }

    private Node.@Nullable Scalar value(Row row, Role role) {
        Cell header = columns.roles.get(role);
        return header == null ? null : table.value(row, CargoColumns.key(header));
    }

    private void reject(Node.Scalar cell, Role role, String problem, String fix) {
        table.reject(cell, CargoColumns.key(Objects.requireNonNull(columns.roles.get(role))), problem, fix);
    }
}
