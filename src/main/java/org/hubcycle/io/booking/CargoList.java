package org.hubcycle.io.booking;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.table.Column;
import org.hubcycle.io.table.Heading;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.table.Row;
import org.hubcycle.io.table.Sheet;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.table.Title;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.unit.Caption;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.Unit;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/**
 * Turns a list of cargo into the rows that JSON or YAML would hold, whether a planner typed it or a booking system
 * exported it. One warning says how it was read, if that took more than its headers say.
 */
public final class CargoList {
    /**
     * What the trade's other tables say.
     *
     * @param handling the usual cost of loading and discharging a unit; 0 if it is unknown
     * @param tons whether some class has a deadweight, without which an export's weights are not read
     * @param plugs whether some class states its plugs, without which an export's reefers are not set apart
     */
    public record Context(NameIndex ports, TimeUnit timeUnit, double handling, boolean tons, boolean plugs) {}

    /** The fields that a sum works out or drops. Bookings that differ in any other stay apart. */
    private static final Set<String> SUMMED = Set.of("id", "from", "to", "volume", "revenue", "weight");

    private static final MathContext DIGITS = new MathContext(12);

    private final CargoSheet sheet;
    private final SheetTable table;
    private final CargoColumns columns;
    private final BookedPeriods periods;
    private final BookedRevenue revenue;
    private final List<String> kept;

    private CargoList(CargoSheet sheet, Layout layout) {
        this.sheet = sheet;
        table = sheet.table;
        columns = sheet.columns;
        periods = new BookedPeriods(sheet);
        revenue = new BookedRevenue(sheet);
        kept = layout.keys().stream()
                .filter(key -> !SUMMED.contains(key) && table.position(key) != Sheet.WHOLE)
                .toList();
    }

    /** Null, with a fault, if a column that every row needs is missing. The sheet must have a row of such headers. */
    public static Node.@Nullable Sequence read(Sheet sheet, Layout layout, Context context, Faults faults) {
        int header = SheetTable.headerIndex(sheet, texts -> PortHeaders.matches(texts, layout));
        CargoColumns columns = new CargoColumns(sheet, header, layout, context.ports(), faults);
        SheetTable table = SheetTable.of(sheet, columns.layout(), header, columns.named, columns.unused, faults);
        if (table == null) {
            return null;
        }
        return new CargoList(new CargoSheet(table, columns, context, faults), layout).read(Title.above(sheet, header));
    }

    private Node.Sequence read(@Nullable Title title) {
        applyTitle(title);
        List<Node.Mapping> rows = columns.isPlain() ? asTyped() : summed(title);
        if (!sheet.reading.isEmpty()) {
            sheet.faults.warn(table.sheet.name + ": " + String.join("; ", sheet.reading) + ".");
        }
        return table.sequence(rows);
    }

    private void applyTitle(@Nullable Title title) {
        double rowDays = periods.rowDays();
        for (VolumeHeader volume : columns.volumes) {
            if (title != null) {
                table.amend(
                        columns.key(volume),
                        heading -> title.complete(heading, rowDays, sheet.reading::add, sheet.faults));
            }
            if (rowDays == 0
                    && !volume.unclear().isEmpty()
                    && table.unit(columns.key(volume)).days() == 0) {
                sheet.faults.warn(sheet.place(Sheet.WHOLE) + ": '" + CargoColumns.key(volume.cell())
                        + "' does not clearly say what period it is for, so it is read as per "
                        + sheet.context.timeUnit().key() + ". Add the period, as 'per week' or 'per year'.");
            } else if (volume.unit().days() > 0 && new Caption(volume.cell().text()).isTotal()) {
                sheet.tell(
                        volume.cell(),
                        "is read as the cargo of " + Title.period(volume.unit().days()));
            }
        }
        if (title != null && columns.volumes.isEmpty()) {
            Heading none = Heading.of(Column.number("volume", Column.Use.REQUIRED), "");
            periods.titleDays = title.complete(none, rowDays, sheet.reading::add, sheet.faults)
                    .unit()
                    .days();
        }
        for (RevenueHeader money : columns.revenues) {
            if (title != null) {
                boolean isSum = money.box() != null || money.kind() == RevenueHeader.Kind.TOTAL;
                table.amend(columns.key(money), heading -> {
                    Unit unit = title.complete(heading, 0, sheet.reading::add, sheet.faults)
                            .unit();
                    return new Heading(heading.column(), heading.note(), isSum ? unit.aboveTheLine() : unit);
                });
            }
        }
    }

    private List<Node.Mapping> asTyped() {
        List<Node.Mapping> rows = table.mappings();
        for (RevenueHeader rate : columns.revenues) {
            if (!Names.fold(rate.cell().text()).matches("(revenue|freightrate).*")) {
                sheet.tell(rate.cell(), "is read as the revenue for each unit");
                revenue.warnOfUnpriced(
                        table.rows().stream()
                                .filter(row -> row.at(rate.cell().column()) == null)
                                .toList(),
                        false);
            }
        }
        if (table.hasUnusedColumns() && table.unit("volume").days() == 0) {
            warnIfUndated(rows.size(), rows.stream().map(row -> List.of(row.text("from"), row.text("to"))));
        }
        return rows;
    }

    private List<Node.Mapping> summed(@Nullable Title title) {
        BookingRows rows = new BookingRows(sheet, periods, revenue);
        Cell weightHeader = table.header.at(table.position("weight"));
        BookedWeights weights = weightHeader == null || !sheet.context.tons()
                ? null
                : new BookedWeights(sheet, weightHeader, rows.bookings);
        sheet.quantities.finish();
        Span dated = periods.span(rows.bookings);
        Span span = dated == null || title == null ? dated : dated.within(title.totalDays());
        boolean byPair = span != null || columns.has(Role.BOOKING) || columns.has(Role.EQUIPMENT);
        String measure = sheet.quantities.cargoUnit();
        if (measure.isEmpty()) {
            measure = columns.volumes.isEmpty()
                    ? "TEU"
                    : table.unit(columns.key(columns.volumes.get(0))).measure();
        }
        ToDoubleFunction<Booking> rate = revenue.rate(rows.bookings, periods, measure);
        if (weightHeader != null) {
            String how = weights == null
                    ? "is not used, since no class has a deadweight"
                    : "is read as " + weights.describe(measure);
            sheet.tell(weightHeader, how);
        }
        boolean setsReefersApart = sheet.context.plugs() && !kept.contains("reefer") && !rows.reeferShares.isEmpty();
        if (setsReefersApart) {
            sheet.reading.add("reefers have rows of their own");
        }
        Map<List<Object>, CargoSum> sums = new LinkedHashMap<>();
        Set<Row> unpriced = new LinkedHashSet<>();
        for (Booking booking : rows.bookings) {
            List<Object> key = new ArrayList<>(byPair ? booking.pair() : List.of(booking.row().number));
            kept.forEach(field -> key.add(table.value(booking.row(), field).text()));
            boolean priced = booking.money() != null && booking.rowVolume() != 0;
            Map<String, Double> perUnit =
                    new HashMap<>(priced ? Map.of("revenue", rate.applyAsDouble(booking)) : Map.of());
            if (weights != null) {
                weights.perUnit(booking).ifPresent(tons -> perUnit.put("weight", tons));
            }
            double chilled = setsReefersApart ? rows.reeferShares.getOrDefault(booking.row(), 0.0) : 0;
            for (boolean reefers : List.of(false, true)) {
                double share = reefers ? chilled : 1 - chilled;
                if (share > 0) {
                    sums.computeIfAbsent(List.of(key, reefers), same -> new CargoSum(booking.row(), reefers))
                            .add(share * periods.perTimeUnit(booking, span), perUnit);
                }
            }
            if (!priced && booking.volume() != 0 && !columns.revenues.isEmpty()) {
                unpriced.add(booking.row());
            }
        }
        revenue.warnOfUnpriced(List.copyOf(unpriced), byPair);
        warnOfRepeats();
        if (span == null && rows.bookings.stream().allMatch(booking -> periods.days(booking) == 0)) {
            warnIfUndated(
                    columns.has(Role.BOOKING)
                            ? Integer.MAX_VALUE
                            : byPair ? 0 : table.rows().size(),
                    rows.bookings.stream().map(Booking::pair));
        }
        describe(rows, span, byPair, sums.values(), measure);
        Unit volumeUnit = unit(measure, Dimension.CARGO_PER_TIME);
        Unit rateUnit = unit(
                sheet.quantities.currency() + (measure.isEmpty() ? "" : " per " + measure), Dimension.MONEY_PER_CARGO);
        Unit weightUnit = unit(measure.isEmpty() ? "t" : "t per " + measure, Dimension.TONS_PER_CARGO);
        boolean keepsIds = !setsReefersApart && sums.size() == table.rows().size();
        return sums.values().stream()
                .filter(sum -> !byPair || sum.volume() != 0)
                .map(sum -> row(sum, keepsIds, volumeUnit, rateUnit, weightUnit))
                .toList();
    }

    private Node.Mapping row(CargoSum sum, boolean keepsId, Unit volumeUnit, Unit rateUnit, Unit weightUnit) {
        Map<String, Node> fields = new LinkedHashMap<>();
        Stream.of(keepsId ? List.of("id") : List.<String>of(), List.of("from", "to"), kept)
                .flatMap(List::stream)
                .forEach(key -> fields.put(key, table.value(sum.first, key)));
        int volume = columns.volumes.isEmpty()
                ? Sheet.WHOLE
                : columns.volumes.get(0).cell().column();
        fields.put("volume", figure(sum.volume(), volumeUnit, sum, volume));
        if (!columns.revenues.isEmpty()) {
            int column = columns.revenues.get(0).cell().column();
            fields.put("revenue", table.sheet.blank(sum.first.number, column));
            sum.mean("revenue").ifPresent(rate -> fields.put("revenue", figure(rate, rateUnit, sum, column)));
        }
        sum.mean("weight")
                .ifPresent(tons -> fields.put("weight", figure(tons, weightUnit, sum, table.position("weight"))));
        if (sum.reefers) {
            fields.put(
                    "reefer", table.sheet.blank(sum.first.number, Sheet.WHOLE).withText("true"));
        }
        return table.mapping(sum.first, fields);
    }

    /** Rounded just enough to drop the noise of adding up. */
    private Node.Scalar figure(double value, Unit unit, CargoSum sum, int column) {
        String digits = Double.isFinite(value)
                ? MappingBuilder.digits(new BigDecimal(value, DIGITS).doubleValue())
                : String.valueOf(value);
        return new Node.Scalar(digits, Node.Kind.NUMBER, unit, table.sheet, sum.first.number, column);
    }

    private static Unit unit(String text, Dimension dimension) {
        return Objects.requireNonNullElse(Unit.parse(text.replace("cubic metres", "cbm"), dimension), Unit.NONE);
    }

    private void describe(
            BookingRows rows, @Nullable Span span, boolean byPair, Collection<CargoSum> sums, String measure) {
        List<String> details = List.copyOf(sheet.reading);
        sheet.reading.clear();
        sheet.reading.add(Words.decimals(table.rows().size() - rows.cancelled, 0) + " rows are "
                + (byPair ? "summed by pair of ports" : "read")
                + (span == null ? "" : " and averaged over " + span.describe() + ",") + " as "
                + Words.rounded(sums.stream().mapToDouble(CargoSum::volume).sum()) + " "
                + (measure.isEmpty() ? "units" : measure) + " a "
                + sheet.context.timeUnit().key());
        if (rows.cancelled > 0) {
            sheet.reading.add(
                    rows.cancelled + " cancelled " + (rows.cancelled == 1 ? "row is" : "rows are") + " left out");
        }
        if (columns.volumes.size() > 1 && columns.volumes.get(0).period() == null) {
            sheet.reading.add(columns.volumes.stream()
                    .map(volume -> CargoColumns.key(volume.cell()))
                    .collect(Collectors.joining(" + ", "the cargo is ", "")));
        }
        if (columns.volumes.isEmpty() || columns.volumes.stream().anyMatch(columns::countsBoxes)) {
            sheet.reading.add("a 40' box is 2 TEU"
                    + (rows.kinds.stream().anyMatch(box -> box.feet() == 45) ? " and a 45' box 2.25" : ""));
        }
        if (rows.hasReefers) {
            sheet.tell(columns.header(Role.REEFERS), "counts some of those boxes, and is not added");
        }
        sheet.reading.addAll(details);
    }

    private void warnIfUndated(int rows, Stream<List<String>> ports) {
        long pairs = ports.distinct().count();
        if (pairs > 0 && rows >= 2 * pairs && rows > 2) {
            sheet.faults.warn(
                    sheet.place(Sheet.WHOLE)
                            + ": nothing says what period these rows cover, so all are added up as the cargo of one "
                            + sheet.context.timeUnit().key()
                            + ". If they cover more, give them a column 'week' or 'date', or name the period in a title, as in 'Bookings, 4 weeks'.");
        }
    }

    /** As when two exports overlap. Rows that list one box each are alike by nature. */
    private void warnOfRepeats() {
        if (!columns.has(Role.BOOKING) || columns.volumes.isEmpty()) {
            return;
        }
        Set<Row> seen = new TreeSet<>(Row.BY_CELLS);
        List<Row> repeats = table.rows().stream().filter(row -> !seen.add(row)).toList();
        if (!repeats.isEmpty()) {
            sheet.faults.warn(table.sheet.place(repeats.get(0).number, Sheet.WHOLE)
                    + ": the row repeats an earlier one in every cell"
                    + (repeats.size() == 1 ? "" : ", as do " + (repeats.size() - 1) + " more")
                    + ", and is counted again. Remove any booking that is listed twice.");
        }
    }
}
