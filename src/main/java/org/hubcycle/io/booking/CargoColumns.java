package org.hubcycle.io.booking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.hubcycle.io.booking.Period.Length;
import org.hubcycle.io.booking.VolumeHeader.Kind;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.table.Column;
import org.hubcycle.io.table.Heading;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.table.Matrix;
import org.hubcycle.io.table.Row;
import org.hubcycle.io.table.Sheet;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.text.Numeral;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.Unit;
import org.hubcycle.network.NameIndex;
import org.jspecify.annotations.Nullable;

/** Tells what each column of a list of cargo holds, by its header and, where that is not enough, by its cells. */
final class CargoColumns {
    private static final Unit TEU = Objects.requireNonNull(Unit.parse("TEU", Dimension.CARGO));

    final Map<Role, Cell> roles = new EnumMap<>(Role.class);
    final Map<Integer, Heading> named = new HashMap<>();
    final Set<Integer> unused = new HashSet<>();

    /** The columns whose sum is a row's cargo; none if each row is the boxes that its equipment lists. */
    final List<VolumeHeader> volumes;

    /** One column, one for each kind of box, or none. */
    final List<RevenueHeader> revenues;

    /** A column that repeats the volume in the other of TEU and FFE, if its figures bear that out. */
    @Nullable
    VolumeHeader twin;

    private final Sheet sheet;
    private final Row header;
    private final List<Row> rows;
    private final Layout layout;
    private final Faults faults;

    CargoColumns(Sheet sheet, int headerIndex, Layout layout, NameIndex ports, Faults faults) {
        this.sheet = sheet;
        this.layout = layout;
        this.faults = faults;
        header = sheet.rows.get(headerIndex);
        rows = sheet.rows.subList(headerIndex + 1, sheet.rows.size());
        findPort("from", PortHeaders.FROM, ports);
        findPort("to", PortHeaders.TO, ports);
        findRoles();
        List<VolumeHeader> amounts = free().map(cell -> VolumeHeader.of(cell, layout))
                .filter(Objects::nonNull)
                .toList();
        List<RevenueHeader> sums =
                free().map(RevenueHeader::of).filter(Objects::nonNull).toList();
        volumes = chooseVolumes(amounts, sums.stream().anyMatch(sum -> sum.box() != null));
        volumes.forEach(volume -> name(volume.cell(), key(volume), Dimension.CARGO_PER_TIME, unit(volume)));
        amounts.forEach(amount -> passOver(amount.cell()));
        revenues = chooseRevenues(sums);
        revenues.forEach(revenue -> name(revenue.cell(), key(revenue), Dimension.MONEY_PER_CARGO, unit(revenue)));
        sums.forEach(sum -> passOver(sum.cell()));
        if (!countsBoxes()) {
            roles.remove(Role.REEFERS);
        }
        roles.forEach((role, cell) -> {
            Dimension counts = role == Role.REEFERS ? Dimension.CARGO : null;
            named.put(cell.column(), Heading.of(new Column(key(cell), counts, Column.Use.DERIVED, List.of()), ""));
        });
    }

    /** In lower case, with spaces between its words. */
    static String plain(String header) {
        return Names.shorten(header)
                .replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})|[\\s\\h_]+", " ")
                .toLowerCase(Locale.ROOT);
    }

    /** The format's columns that the table must still have. */
    Layout layout() {
        return volumes.isEmpty() && !has(Role.EQUIPMENT)
                ? layout
                : new Layout(
                        List.of(layout.title()),
                        layout.columns.stream()
                                .filter(column -> !column.key().equals("volume"))
                                .toList());
    }

    boolean has(Role role) {
        return roles.containsKey(role);
    }

    Cell header(Role role) {
        return Objects.requireNonNull(roles.get(role));
    }

    /** Whether each row is a row of cargo as it stands. */
    boolean isPlain() {
        return roles.isEmpty()
                && twin == null
                && volumes.size() == 1
                && volumes.get(0).box() == null
                && revenues.stream().allMatch(revenue -> revenue.box() == null && isRate(revenue));
    }

    boolean isRate(RevenueHeader revenue) {
        return revenue.kind() == RevenueHeader.Kind.RATE
                || (revenue.kind() == RevenueHeader.Kind.REVENUE && !isExport());
    }

    /** Whether rows are bookings or periods, and not a planner's list. */
    boolean isExport() {
        return Stream.of(Role.BOOKING, Role.EQUIPMENT, Role.PERIOD, Role.YEAR).anyMatch(roles::containsKey);
    }

    boolean countsBoxes() {
        return has(Role.EQUIPMENT) || volumes.stream().anyMatch(volume -> volume.box() != null);
    }

    /** Whether the column's figures are boxes, and not TEU already. */
    boolean countsBoxes(VolumeHeader volume) {
        return !volume.isInTeuOrFfe() && (volume.box() != null || has(Role.EQUIPMENT));
    }

    /** Whether a rate is for a container of any size. Beside a row's one kind of box, that goes without saying. */
    boolean isPerBox(RevenueHeader revenue) {
        String per = revenue.unit().perMeasure();
        return revenue.box() != null
                || (countsBoxes() && per.equals("containers"))
                || (has(Role.EQUIPMENT) && per.isEmpty() && revenue.kind() != RevenueHeader.Kind.REVENUE);
    }

    String key(VolumeHeader volume) {
        return volumes.size() == 1 && volume.box() == null ? "volume" : key(volume.cell());
    }

    String key(RevenueHeader revenue) {
        return revenue.box() == null ? "revenue" : key(revenue.cell());
    }

    static String key(Cell header) {
        return Names.shorten(header.label());
    }

    private void findPort(String key, List<String> spellings, NameIndex ports) {
        List<Cell> found = free().filter(cell -> PortHeaders.rank(cell.text(), spellings) >= 0)
                .toList();
        ToLongFunction<Cell> known =
                cell -> Matrix.portsAmong(cells(cell).limit(Role.SAMPLE).map(Cell::text), ports);
        Optional<String> best = found.stream()
                .min(Comparator.comparingLong(known)
                        .reversed()
                        .thenComparingInt(cell -> PortHeaders.rank(cell.text(), spellings)))
                .map(Cell::text);
        for (Cell cell : found) {
            // The table refuses the very same header twice.
            if (cell.text().equals(best.orElseThrow())) {
                named.put(cell.column(), Heading.of(Objects.requireNonNull(layout.column(key)), ""));
            } else {
                unused.add(cell.column());
            }
        }
    }

    private void passOver(Cell cell) {
        if (!named.containsKey(cell.column())) {
            unused.add(cell.column());
        }
    }

    private void findRoles() {
        for (Role role : Role.values()) {
            free().filter(cell -> role.isOf(cell, () -> cells(cell)))
                    .min(Comparator.comparingInt(role::preference))
                    .ifPresent(cell -> roles.put(role, cell));
        }
    }

    private List<VolumeHeader> chooseVolumes(List<VolumeHeader> found, boolean ratesByBox) {
        List<VolumeHeader> all = withPeriodsTold(found);
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        all.forEach(volume -> kinds.add(volume.kind()));
        if (ratesByBox && kinds.contains(Kind.BOXES)) {
            kinds.retainAll(Set.of(Kind.BOXES));
        } else if (isExport()
                && all.stream().anyMatch(other -> other.isInTeuOrFfe() || other.box() != null)
                && all.stream().noneMatch(own -> own.kind() == Kind.VOLUME && own.isInTeuOrFfe())) {
            // A booking's "volume" may be its cubic metres.
            kinds.remove(Kind.VOLUME);
        }
        if (has(Role.EQUIPMENT)) {
            kinds.remove(Kind.OTHER);
        }
        Kind kind = kinds.stream().findFirst().orElse(null);
        List<VolumeHeader> best =
                all.stream().filter(volume -> volume.kind() == kind).toList();
        if (kind == Kind.BOXES
                || (kind == Kind.VOLUME
                        && best.get(0).unit().days() > 0
                        && !best.get(0).isInTeuOrFfe())) {
            roles.remove(Role.EQUIPMENT);
        }
        if (kind == Kind.PERIOD) {
            roles.remove(Role.PERIOD);
        }
        if (best.size() < 2 || kind == Kind.PERIOD || kind == Kind.BOXES || kind == Kind.PART) {
            return best;
        }
        if (best.size() == 2
                && best.stream().allMatch(VolumeHeader::isInTeuOrFfe)
                && !best.get(0).unit().measure().equals(best.get(1).unit().measure())) {
            return teuBesideFfe(best.get(0), best.get(1));
        }
        List<VolumeHeader> rates =
                best.stream().filter(volume -> volume.unit().days() > 0).toList();
        if (kind != Kind.VOLUME && !rates.isEmpty()) {
            // "TEU per year" and "TEU per week" are one figure, of which the first is taken.
            return rates.subList(0, 1);
        }
        rejectRival(best.get(1).cell(), best.get(0).cell(), "volume");
        return best.subList(0, 1);
    }

    /** Keeps the columns of the shortest period if there are several, and no stated rate. Longer ones are their sums. */
    private List<VolumeHeader> withPeriodsTold(List<VolumeHeader> found) {
        List<VolumeHeader> others = new ArrayList<>(
                found.stream().filter(volume -> volume.period() == null).toList());
        if (free().anyMatch(cell -> cell.text().matches("\\d\\d?") && Box.in(cell.text()) == null)) {
            // Among other bare numbers, 20 and 40 are weeks.
            others.removeIf(volume -> volume.cell().text().matches("\\d+"));
        }
        Map<Length, List<VolumeHeader>> byLength = new EnumMap<>(Length.class);
        for (VolumeHeader volume : found) {
            if (volume.period() != null) {
                byLength.computeIfAbsent(volume.period().length(), length -> new ArrayList<>())
                        .add(volume);
            }
        }
        List<VolumeHeader> shortest = byLength.values().stream().findFirst().orElse(List.of());
        if (shortest.size() == 1) {
            Stream.ofNullable(shortest.get(0).alone()).forEach(others::add);
        } else if (others.stream().noneMatch(volume -> volume.unit().days() == 7)) {
            others.addAll(shortest);
        }
        return others;
    }

    /** Each row fills one of the two, or both hold the same cargo. Anything else may be counts of 20' and 40' boxes. */
    private List<VolumeHeader> teuBesideFfe(VolumeHeader one, VolumeHeader other) {
        VolumeHeader teu = one.unit().measure().equals("TEU") ? one : other;
        VolumeHeader ffe = teu.equals(one) ? other : one;
        if (rows.stream()
                .filter(row -> isFilled(row.at(teu.cell().column()))
                        && named.keySet().stream().allMatch(port -> row.at(port) != null))
                .flatMap(row -> Stream.ofNullable(row.at(ffe.cell().column())))
                .anyMatch(cell -> isFilled(cell) && Numeral.of(cell.text()) != null)) {
            twin = ffe;
            name(ffe.cell(), key(ffe.cell()), Dimension.CARGO_PER_TIME, ffe.unit());
            return List.of(teu);
        }
        return List.of(teu, ffe);
    }

    private static boolean isFilled(@Nullable Cell cell) {
        return cell != null && !cell.text().matches("[-–—0.,]+");
    }

    private List<RevenueHeader> chooseRevenues(List<RevenueHeader> found) {
        List<RevenueHeader> all = found.stream()
                .filter(revenue -> !named.containsKey(revenue.cell().column()))
                .toList();
        if (free().anyMatch(cell -> isOwn(cell, "revenue") && RevenueHeader.of(cell) == null)) {
            // With a note that is no unit, which the table reports.
            Cell own = free().filter(cell -> isOwn(cell, "revenue")).findFirst().orElseThrow();
            return List.of(new RevenueHeader(own, RevenueHeader.Kind.REVENUE, Unit.NONE, null));
        }
        Comparator<RevenueHeader> order = Comparator.comparing(
                        (RevenueHeader revenue) -> !(isOwn(revenue.cell(), "revenue") && isRate(revenue)))
                .thenComparing(RevenueHeader::kind)
                .thenComparing(revenue -> revenue.box() != null);
        RevenueHeader first = all.stream().min(order).orElse(null);
        if (first == null) {
            return List.of();
        }
        List<RevenueHeader> best = all.stream()
                .filter(revenue -> order.compare(revenue, first) == 0)
                .toList();
        if (first.box() != null && !countsBoxes()) {
            faults.add(
                    sheet.place(header.number, first.cell().column()),
                    first.cell().text(),
                    "is a rate for one size of box, but the table counts no boxes",
                    "Give a column for each size, such as 20' and 40', or one rate per TEU or per FFE.");
        } else if (first.box() == null && best.size() > 1) {
            rejectRival(best.get(1).cell(), first.cell(), "revenue");
            return List.of(first);
        }
        return best;
    }

    private void rejectRival(Cell cell, Cell first, String what) {
        faults.add(
                sheet.place(header.number, cell.column()),
                cell.text(),
                (Names.fold(cell.text()).equals(Names.fold(first.text()))
                                ? "repeats the header of column "
                                : "could be the " + what + ", and so could column ")
                        + Cell.letters(first.column()),
                "Keep one of the two, or head the right one '" + what + "'.");
    }

    private Unit unit(VolumeHeader volume) {
        return countsBoxes(volume) ? TEU.or(volume.unit()) : volume.unit();
    }

    private Unit unit(RevenueHeader revenue) {
        return isPerBox(revenue)
                ? revenue.unit().aboveTheLine()
                : revenue.unit().withoutPeriod();
    }

    /** A note on the format's own header stays with it, for the table to check. */
    private void name(Cell cell, String key, Dimension dimension, Unit unit) {
        Heading own = Heading.of(cell.text(), layout);
        boolean keepsNote = own != null
                && own.column().key().equals(key)
                && (unit.isNone()
                        ? own.unit().isNone() && Box.in(plain(own.note())) == null && RevenueHeader.of(cell) == null
                        : !dimension.fits(unit));
        Column column =
                new Column(key, dimension, key.equals("volume") ? Column.Use.REQUIRED : Column.Use.NEVER, List.of());
        named.put(cell.column(), new Heading(column, own != null && keepsNote ? own.note() : "", unit));
    }

    private boolean isOwn(Cell cell, String key) {
        Heading heading = Heading.of(cell.text(), layout);
        return heading != null && heading.column().key().equals(key);
    }

    private Stream<Cell> free() {
        return header.cells().stream()
                .filter(cell -> !named.containsKey(cell.column())
                        && !unused.contains(cell.column())
                        && !roles.containsValue(cell));
    }

    private Stream<Cell> cells(Cell column) {
        return rows.stream().map(row -> row.at(column.column())).filter(Objects::nonNull);
    }
}
