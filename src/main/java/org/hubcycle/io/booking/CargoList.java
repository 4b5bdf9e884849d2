package org.hubcycle.io.booking;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubcycle.io.booking.Period.Length;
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
import org.hubcycle.io.unit.QuantityReader;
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

    private final SheetTable table;
    private final CargoColumns columns;
    private final Context context;
    private final Faults faults;
    private final List<String> kept;
    private final String place;
    private final Set<String> reading = new LinkedHashSet<>();

    /** The period that the title gives a table with no column of volumes; else 0. */
    private double titleDays;

    private CargoList(
            SheetTable table, CargoColumns columns, Layout layout, String place, Context context, Faults faults) {
        this.table = table;
        this.columns = columns;
        this.place = place;
        this.context = context;
        this.faults = faults;
        kept = layout.keys().stream()
                .filter(key -> !SUMMED.contains(key) && table.position(key) != Sheet.WHOLE)
                .toList();
    }

    /** How many of these headers are those of a list of cargo. */
    public static long matches(Stream<String> headers, Layout layout) {
        return CargoColumns.matches(headers.toList(), layout);
    }

    /** Null, with a fault, if a column that every row needs is missing. The sheet must have a row of such headers. */
    public static Node.@Nullable Sequence read(Sheet sheet, Layout layout, Context context, Faults faults) {
        int header = SheetTable.headerIndex(sheet, texts -> matches(texts, layout));
        CargoColumns columns = new CargoColumns(sheet, header, layout, context.ports(), faults);
        SheetTable table = SheetTable.of(sheet, columns.layout(), header, columns.named, columns.unused, faults);
        if (table == null) {
            return null;
        }
        CargoList list = new CargoList(
                table, columns, layout, sheet.place(sheet.rows.get(header).number, Sheet.WHOLE), context, faults);
        Title title = Title.above(sheet, header);
        list.applyTitle(title);
        List<Node.Mapping> rows = columns.isPlain()
                ? list.asTyped()
                : list.summed(title, sheet.rows.get(header).at(table.position("weight")));
        if (!list.reading.isEmpty()) {
            faults.warn(sheet.name + ": " + String.join("; ", list.reading) + ".");
        }
        return table.sequence(rows);
    }

    private void applyTitle(@Nullable Title title) {
        double rowDays = rowDays();
        for (VolumeHeader volume : columns.volumes) {
            if (title != null) {
                table.amend(columns.key(volume), heading -> title.complete(heading, rowDays, reading::add, faults));
            }
            if (rowDays == 0
                    && !volume.unclear().isEmpty()
                    && table.unit(columns.key(volume)).days() == 0) {
                faults.warn(place + ": " + quoted(volume.cell())
                        + " does not clearly say what period it is for, so it is read as per "
                        + context.timeUnit().key() + ". Add the period, as 'per week' or 'per year'.");
            } else if (volume.unit().days() > 0 && new Caption(volume.cell().text()).isTotal()) {
                reading.add(quoted(volume.cell()) + " is read as the cargo of "
                        + Title.period(volume.unit().days()));
            }
        }
        if (title != null && columns.volumes.isEmpty()) {
            Heading none = new Heading(Column.number("volume", Column.Use.REQUIRED), "", Unit.NONE);
            titleDays =
                    title.complete(none, rowDays, reading::add, faults).unit().days();
        }
        for (RevenueHeader revenue : columns.revenues) {
            if (title != null) {
                table.amend(columns.key(revenue), heading -> {
                    Unit unit = title.complete(heading, 0, reading::add, faults).unit();
                    return new Heading(
                            heading.column(),
                            heading.note(),
                            revenue.box() != null || revenue.kind() == RevenueHeader.Kind.TOTAL
                                    ? unit.aboveTheLine()
                                    : unit);
                });
            }
        }
    }

    /** The length of the period that each row or column is for; 0 if they are for none. */
    private double rowDays() {
        Cell dated = columns.roles.get(Role.PERIOD);
        if (dated != null) {
            return table.rows().stream()
                    .map(row -> row.at(dated.column()))
                    .filter(Objects::nonNull)
                    .map(cell -> Role.periodIn(cell, Role.lengthOf(dated)))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .map(period -> period.length().days)
                    .orElse(0.0);
        }
        return columns.volumes.stream()
                .map(VolumeHeader::period)
                .filter(Objects::nonNull)
                .findFirst()
                .map(period -> period.length().days)
                .orElse(columns.roles.containsKey(Role.YEAR) ? Length.YEAR.days : 0);
    }

    private List<Node.Mapping> asTyped() {
        List<Node.Mapping> rows = table.mappings();
        columns.revenues.stream()
                .filter(revenue -> !Names.fold(revenue.cell().text()).startsWith("revenue")
                        && !Names.fold(revenue.cell().text()).startsWith("freightrate"))
                .forEach(revenue -> {
                    reading.add(quoted(revenue.cell()) + " is read as the revenue for each unit");
                    warnOfUnpriced(
                            table.rows().stream()
                                    .filter(row -> row.at(revenue.cell().column()) == null)
                                    .toList(),
                            "Such cargo earns nothing, and with no penalty either it must be carried.");
                });
        if (table.hasUnusedColumns() && table.unit("volume").days() == 0) {
            warnIfUndated(
                    rows.size(),
                    rows.stream()
                            .map(row -> List.of(row.text("from"), row.text("to")))
                            .distinct()
                            .count());
        }
        return rows;
    }

    private List<Node.Mapping> summed(@Nullable Title title, @Nullable Cell weightHeader) {
        QuantityReader quantities = new QuantityReader(faults::warn);
        BookingRows rows = new BookingRows(table, columns, context.ports(), quantities);
        BookedWeights weights = weightHeader == null || !context.tons()
                ? null
                : new BookedWeights(table, columns, weightHeader, rows.bookings, quantities);
        quantities.finish();
        Span dated = span(rows);
        Span span = dated == null || title == null ? dated : dated.within(title.totalDays());
        boolean byPair =
                span != null || columns.roles.containsKey(Role.BOOKING) || columns.roles.containsKey(Role.EQUIPMENT);
        String measure = quantities.cargoUnit();
        if (measure.isEmpty()) {
            measure = columns.volumes.isEmpty()
                    ? "TEU"
                    : table.unit(columns.key(columns.volumes.get(0))).measure();
        }
        ToDoubleFunction<Booking> rate = rate(rows.bookings, measure);
        if (weightHeader != null) {
            reading.add(quoted(weightHeader)
                    + (weights == null
                            ? " is not used, since no class has a deadweight"
                            : " is read as " + weights.describe(measure)));
        }
        boolean setsReefersApart = context.plugs() && !kept.contains("reefer") && !rows.reeferShares.isEmpty();
        if (setsReefersApart) {
            reading.add("reefers have rows of their own");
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
                            .add(share * perTimeUnit(booking, span), perUnit);
                }
            }
            if (!priced && booking.volume() != 0 && !columns.revenues.isEmpty()) {
                unpriced.add(booking.row());
            }
        }
        warnOfUnpriced(
                List.copyOf(unpriced),
                (byPair ? "Such cargo gets the mean rate of its pair of ports. Where no row has one, it" : "Such cargo")
                        + " earns nothing, and with no penalty either it must be carried.");
        warnOfRepeats();
        if (span == null && rows.bookings.stream().allMatch(booking -> days(booking) == 0)) {
            warnIfUndated(
                    columns.roles.containsKey(Role.BOOKING)
                            ? Integer.MAX_VALUE
                            : byPair ? 0 : table.rows().size(),
                    rows.bookings.stream().map(Booking::pair).distinct().count());
        }
        describe(rows, span, byPair, sums.values(), measure);
        Unit volumeUnit = unit(measure, Dimension.CARGO_PER_TIME);
        Unit rateUnit =
                unit(quantities.currency() + (measure.isEmpty() ? "" : " per " + measure), Dimension.MONEY_PER_CARGO);
        Unit weightUnit = unit(measure.isEmpty() ? "t" : "t per " + measure, Dimension.TONS_PER_CARGO);
        boolean keepsIds = !setsReefersApart && sums.size() == table.rows().size();
        return sums.values().stream()
                .filter(sum -> !byPair || sum.volume() != 0)
                .map(sum -> row(sum, keepsIds, volumeUnit, rateUnit, weightUnit))
                .toList();
    }

    /** Null if the rows are not dated, or their dates are not what their volumes are for. */
    private @Nullable Span span(BookingRows rows) {
        if (rows.periods.isEmpty()) {
            return null;
        }
        List<Period> periods = List.copyOf(rows.periods);
        Cell header = columns.roles.get(Role.PERIOD);
        Length headed = header == null ? null : Role.lengthOf(header);
        String at = header == null ? place : place + ", column " + Cell.letters(header.column());
        boolean statesRates = rows.bookings.stream().anyMatch(booking -> booking.days() > 0);
        if (header != null
                && headed == Length.DAY
                && !columns.roles.containsKey(Role.BOOKING)
                && (periods.size() == 1 || statesRates)
                && rows.bookings.stream()
                                .map(booking -> Arrays.asList(booking.pair(), booking.period()))
                                .distinct()
                                .count()
                        == rows.bookings.stream().map(Booking::pair).distinct().count()) {
            reading.add(quoted(header) + " is not used, since no pair of ports has two dates");
            return null;
        }
        Span span = Span.of(periods, headed);
        if (span == null) {
            faults.add(
                    at,
                    null,
                    "its dates do not show whether the day or the month comes first",
                    "Write them like 2026-01-26.");
        } else if (periods.get(0).length() == Length.DAY
                && span.periodDays() == 7
                && rows.bookings.stream().anyMatch(booking -> booking.days() != 0 && booking.days() != 7)) {
            faults.add(
                    at,
                    null,
                    "the rows are dated, but their volumes are for another period than a week",
                    "For bookings, take the period out of the volume's header. Otherwise rename this column.");
        } else if (span.hasLongGap()) {
            faults.warn(at + ": no row falls in " + Title.period(span.longestGap() * span.periodDays())
                    + " on end, which count as having no cargo. Check for a mistyped date or a missing part.");
        }
        return span;
    }

    private double perTimeUnit(Booking booking, @Nullable Span span) {
        double unit = context.timeUnit().toDays(1);
        double days = days(booking);
        if (span == null) {
            return days == 0 ? booking.volume() : booking.volume() * unit / days;
        }
        // A rate holds throughout its row's period.
        return booking.volume() * (days == 0 ? 1 : span.periodDays() / days) * unit / span.days();
    }

    private double days(Booking booking) {
        return booking.days() > 0 ? booking.days() : titleDays;
    }

    /** A priced booking's revenue for each unit. */
    private ToDoubleFunction<Booking> rate(List<Booking> bookings, String measure) {
        ToDoubleFunction<Booking> money = booking -> Objects.requireNonNull(booking.money());
        if (columns.revenues.isEmpty()) {
            return money;
        }
        RevenueHeader column = columns.revenues.get(0);
        boolean statesPer = table.unit(columns.key(column)).isPerCargo();
        boolean isTotal = column.kind() == RevenueHeader.Kind.TOTAL
                || (!columns.isRate(column)
                        && !statesPer
                        && RateOrTotal.isTotal(
                                bookings,
                                context.handling(),
                                column.kind() == RevenueHeader.Kind.FREIGHT
                                        && columns.roles.containsKey(Role.BOOKING)));
        if (isTotal) {
            reading.add(quoted(column.cell()) + " is read as each row's total");
            double days = column.unit().days();
            double undated = rowDays() > 0 ? rowDays() : context.timeUnit().toDays(1);
            return booking -> money.applyAsDouble(booking)
                    / booking.rowVolume()
                    * (days == 0 ? 1 : (days(booking) > 0 ? days(booking) : undated) / days);
        }
        if (columns.isPerBox(column) && !statesPer) {
            reading.add(
                    column.box() == null
                            ? quoted(column.cell()) + " is read as the rate for each box"
                            : "each size of box has its own rate");
            return booking -> money.applyAsDouble(booking) * booking.boxes() / booking.rowVolume();
        }
        if (!statesPer) {
            reading.add(
                    quoted(column.cell()) + " is read as the rate for each " + (measure.isEmpty() ? "unit" : measure));
        }
        return money;
    }

    private Node.Mapping row(CargoSum sum, boolean keepsId, Unit volumeUnit, Unit rateUnit, Unit weightUnit) {
        Map<String, Node> fields = new LinkedHashMap<>();
        Stream.of(keepsId ? List.of("id") : List.<String>of(), List.of("from", "to"), kept)
                .flatMap(List::stream)
                .forEach(key -> fields.put(key, table.value(sum.first, key)));
        fields.put(
                "volume",
                figure(
                        sum.volume(),
                        volumeUnit,
                        sum,
                        columns.volumes.isEmpty()
                                ? Sheet.WHOLE
                                : columns.volumes.get(0).cell().column()));
        if (!columns.revenues.isEmpty()) {
            int column = columns.revenues.get(0).cell().column();
            OptionalDouble rate = sum.mean("revenue");
            fields.put(
                    "revenue",
                    rate.isPresent()
                            ? figure(rate.getAsDouble(), rateUnit, sum, column)
                            : new Node.Scalar("", Node.Kind.NULL, table.sheet, sum.first.number, column));
        }
        sum.mean("weight")
                .ifPresent(tons -> fields.put("weight", figure(tons, weightUnit, sum, table.position("weight"))));
        if (sum.reefers) {
            fields.put("reefer", new Node.Scalar("true", Node.Kind.TEXT, table.sheet, sum.first.number, Sheet.WHOLE));
        }
        Node.Mapping row = new Node.Mapping(fields, table.sheet, sum.first.number, Sheet.WHOLE);
        table.sheet.limits.countValues(1L + fields.size(), row);
        return row;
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
        List<String> details = List.copyOf(reading);
        reading.clear();
        reading.add(Words.decimals(table.rows().size() - rows.cancelled, 0) + " rows are "
                + (byPair ? "summed by pair of ports" : "read")
                + (span == null ? "" : " and averaged over " + span.describe() + ",") + " as "
                + Words.rounded(sums.stream().mapToDouble(CargoSum::volume).sum()) + " "
                + (measure.isEmpty() ? "units" : measure) + " a "
                + context.timeUnit().key());
        if (rows.cancelled > 0) {
            reading.add(rows.cancelled + " cancelled " + (rows.cancelled == 1 ? "row is" : "rows are") + " left out");
        }
        if (columns.volumes.size() > 1 && columns.volumes.get(0).period() == null) {
            reading.add(columns.volumes.stream()
                    .map(volume -> CargoColumns.key(volume.cell()))
                    .collect(Collectors.joining(" + ", "the cargo is ", "")));
        }
        if (columns.volumes.isEmpty() || columns.volumes.stream().anyMatch(columns::countsBoxes)) {
            reading.add("a 40' box is 2 TEU"
                    + (rows.kinds.stream().anyMatch(box -> box.feet() == 45) ? " and a 45' box 2.25" : ""));
        }
        if (rows.hasReefers) {
            reading.add(quoted(Objects.requireNonNull(columns.roles.get(Role.REEFERS)))
                    + " counts some of those boxes, and is not added");
        }
        reading.addAll(details);
    }

    private void warnIfUndated(int rows, long pairs) {
        if (pairs > 0 && rows >= 2 * pairs && rows > 2) {
            faults.warn(
                    place + ": nothing says what period these rows cover, so all are added up as the cargo of one "
                            + context.timeUnit().key()
                            + ". If they cover more, give them a column 'week' or 'date', or name the period in a title, as in 'Bookings, 4 weeks'.");
        }
    }

    private void warnOfUnpriced(List<Row> rows, String outcome) {
        if (!rows.isEmpty()) {
            faults.warn(table.sheet.place(
                            rows.get(0).number, columns.revenues.get(0).cell().column()) + ": the revenue is missing"
                    + (rows.size() == 1 ? "" : ", here and in " + (rows.size() - 1) + " more") + ". " + outcome);
        }
    }

    /** As when two exports overlap. Rows that list one box each are alike by nature. */
    private void warnOfRepeats() {
        if (!columns.roles.containsKey(Role.BOOKING) || columns.volumes.isEmpty()) {
            return;
        }
        Set<Row> seen = new TreeSet<>(Row.BY_CELLS);
        List<Row> repeats = table.rows().stream().filter(row -> !seen.add(row)).toList();
        if (!repeats.isEmpty()) {
            faults.warn(table.sheet.place(repeats.get(0).number, Sheet.WHOLE)
                    + ": the row repeats an earlier one in every cell"
                    + (repeats.size() == 1 ? "" : ", as do " + (repeats.size() - 1) + " more")
                    + ", and is counted again. Remove any booking that is listed twice.");
        }
    }

    private static String quoted(Cell header) {
        return "'" + CargoColumns.key(header) + "'";
    }
}
