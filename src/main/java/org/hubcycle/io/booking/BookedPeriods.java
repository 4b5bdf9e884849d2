package org.hubcycle.io.booking;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubcycle.io.booking.Period.Length;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.table.Row;
import org.hubcycle.io.table.Sheet;
import org.hubcycle.io.table.Title;
import org.jspecify.annotations.Nullable;

/** The time that an export's volumes are for, by its dates, the headers of its columns or its title. */
final class BookedPeriods {
    /** The period that the title gives a table with no column of volumes; else 0. */
    double titleDays;

    private final CargoSheet sheet;
    private final CargoColumns columns;

    /** In the order of their first rows, also of those with no cargo. */
    private final Set<Period> seen = new LinkedHashSet<>();

    // An export repeats a few texts in all its rows.
    private final Map<String, Optional<Period>> byText = new HashMap<>();

    BookedPeriods(CargoSheet sheet) {
        this.sheet = sheet;
        columns = sheet.columns;
    }

    /** The length of the period that each row or column is for; 0 if they are for none. */
    double rowDays() {
        Cell dated = columns.roles.get(Role.PERIOD);
        Stream<@Nullable Period> periods = dated == null
                ? columns.volumes.stream().map(VolumeHeader::period)
                : sheet.table.rows().stream()
                        .flatMap(row -> Stream.ofNullable(row.at(dated.column())))
                        .map(cell -> Role.periodIn(cell, Role.lengthOf(dated)));
        return periods.filter(Objects::nonNull)
                .findFirst()
                .map(period -> period.length().days)
                .orElse(dated == null && columns.has(Role.YEAR) ? Length.YEAR.days : 0);
    }

    @Nullable
    Period of(Row row) {
        Period year = read(row, Role.YEAR);
        if (!columns.has(Role.PERIOD)) {
            boolean inColumns = columns.volumes.stream().anyMatch(volume -> volume.period() != null);
            return year == null || inColumns ? year : note(year, row, columns.header(Role.YEAR));
        }
        Period period = read(row, Role.PERIOD);
        return period == null ? null : note(period.in(year), row, columns.header(Role.PERIOD));
    }

    private @Nullable Period read(Row row, Role role) {
        if (!columns.has(role)) {
            return null;
        }
        Cell header = columns.header(role);
        Cell cell = row.at(header.column());
        Length headed = role == Role.YEAR ? Length.YEAR : Role.lengthOf(header);
        Period period = cell == null
                ? null
                : byText.computeIfAbsent(role + cell.text(), text -> Optional.ofNullable(Role.periodIn(cell, headed)))
                        .orElse(null);
        if (period == null && !sheet.isCancelled(row)) {
            sheet.table.reject(
                    sheet.table.sheet.blank(row.number, header.column()).withText(cell == null ? "" : cell.text()),
                    CargoColumns.key(header),
                    cell == null
                            ? "is empty, though other rows have one"
                            : "is no " + (headed == null ? "period" : headed.word()),
                    "Give each row its own, like "
                            + (role == Role.YEAR ? "2026." : "2026-W05, Jan 2026 or 2026-01-26."));
        }
        return period;
    }

    Period note(Period period, Row row, Cell header) {
        if (seen.isEmpty() || seen.iterator().next().isLike(period)) {
            seen.add(period);
        } else {
            sheet.table.reject(
                    sheet.table.sheet.blank(row.number, header.column()),
                    CargoColumns.key(header),
                    "is not written as the first period is",
                    "Write all alike: as weeks, as months or as dates, and all with their year or all without.");
        }
        return period;
    }

    /** Null if the rows are not dated, or their dates are not what their volumes are for. */
    @Nullable
    Span span(List<Booking> bookings) {
        if (seen.isEmpty()) {
            return null;
        }
        List<Period> periods = List.copyOf(seen);
        Cell header = columns.roles.get(Role.PERIOD);
        Length headed = header == null ? null : Role.lengthOf(header);
        String at = sheet.place(header == null ? Sheet.WHOLE : header.column());
        boolean statesRates = bookings.stream().anyMatch(booking -> booking.days() > 0);
        if (header != null
                && headed == Length.DAY
                && !columns.has(Role.BOOKING)
                && (periods.size() == 1 || statesRates)
                && count(bookings, booking -> Arrays.asList(booking.pair(), booking.period()))
                        == count(bookings, Booking::pair)) {
            sheet.tell(header, "is not used, since no pair of ports has two dates");
            return null;
        }
        Span span = Span.of(periods, headed);
        if (span == null) {
            sheet.faults.add(
                    at,
                    null,
                    "its dates do not show whether the day or the month comes first",
                    "Write them like 2026-01-26.");
        } else if (periods.get(0).length() == Length.DAY
                && span.periodDays() == 7
                && bookings.stream().anyMatch(booking -> booking.days() != 0 && booking.days() != 7)) {
            sheet.faults.add(
                    at,
                    null,
                    "the rows are dated, but their volumes are for another period than a week",
                    "For bookings, take the period out of the volume's header. Otherwise rename this column.");
        } else if (span.hasLongGap()) {
            sheet.faults.warn(at + ": no row falls in " + Title.period(span.longestGap() * span.periodDays())
                    + " on end, which count as having no cargo. Check for a mistyped date or a missing part.");
        }
        return span;
    }

    private static long count(List<Booking> bookings, Function<Booking, Object> trait) {
        return bookings.stream().map(trait).distinct().count();
    }

    double perTimeUnit(Booking booking, @Nullable Span span) {
        double unit = sheet.context.timeUnit().toDays(1);
        double days = days(booking);
        if (span == null) {
            return days == 0 ? booking.volume() : booking.volume() * unit / days;
        }
        // A rate holds throughout its row's period.
        return booking.volume() * (days == 0 ? 1 : span.periodDays() / days) * unit / span.days();
    }

    double days(Booking booking) {
        return booking.days() > 0 ? booking.days() : titleDays;
    }
}
