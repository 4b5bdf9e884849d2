package org.hubcycle.io.booking;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hubcycle.io.booking.Period.Length;
import org.hubcycle.io.table.Title;
import org.hubcycle.io.text.TypedDate;
import org.jspecify.annotations.Nullable;

/**
 * The time that an export covers, from its first period to its last. Those without bookings count too.
 *
 * @param periodDays the length of one period
 * @param ends the first and the last, in words
 * @param empty how many periods have no row
 * @param longestGap the most of those in a row
 */
record Span(double days, double periodDays, String ends, long empty, long longestGap) {
    /** Dates on so many days of the week are those of an office's calendar, and not of weekly sailings. */
    private static final int WORKING_DAYS = 5;

    private static final double LONG_GAP_DAYS = 42;

    /**
     * Null if dates such as 01/02/2026 leave it open.
     *
     * @param periods all alike, in the order of their first rows
     * @param headed what their column's header calls them
     */
    static @Nullable Span of(List<Period> periods, @Nullable Length headed) {
        if (periods.get(0).length() != Length.DAY) {
            return ofNumbered(periods);
        }
        Span dayFirst = ofDates(periods, TypedDate::dayFirst, headed);
        Span monthFirst = ofDates(periods, TypedDate::monthFirst, headed);
        if (dayFirst == null || monthFirst == null) {
            return dayFirst == null ? monthFirst : dayFirst;
        }
        if (headed == Length.MONTH || headed == Length.QUARTER) {
            // The other way round, the firsts of all months would be days of January.
            return dayFirst.days >= monthFirst.days ? dayFirst : monthFirst;
        }
        return dayFirst.days == monthFirst.days ? dayFirst : null;
    }

    /** A title such as "Weeks 1-13" also covers empty weeks at either end. One far longer only names the year. */
    Span within(double titleDays) {
        boolean extendsIt =
                periodDays == 7 && days % 7 == 0 && titleDays % 7 == 0 && titleDays > days && titleDays <= 2 * days;
        return extendsIt
                ? new Span(
                        titleDays,
                        periodDays,
                        "by the title, with rows from " + ends,
                        empty + Math.round((titleDays - days) / 7),
                        longestGap)
                : this;
    }

    /** Whether a slip in one date, or a sample of periods, may have stretched it. */
    boolean hasLongGap() {
        return longestGap * periodDays >= LONG_GAP_DAYS;
    }

    String describe() {
        return Title.period(days) + " (" + ends + (empty == 0 ? "" : "; " + empty + " without bookings") + ")";
    }

    private static Span ofNumbered(List<Period> periods) {
        Length length = periods.get(0).length();
        TreeMap<Long, Period> sorted = new TreeMap<>();
        periods.forEach(period -> sorted.put(period.index(), period));
        if (periods.get(0).year() == 0) {
            turnTheYear(sorted, periods);
        }
        Period first = sorted.firstEntry().getValue();
        Period last = sorted.lastEntry().getValue();
        return of(
                sorted.navigableKeySet(),
                length.days,
                first.equals(last) ? first.label() : first.label() + " to " + last.label());
    }

    /** Weeks 51, 52, 1 and 2 are four: the gap between them is over half a year, or the rows begin after it. */
    private static void turnTheYear(TreeMap<Long, Period> sorted, List<Period> periods) {
        long inAYear = Math.max(periods.get(0).length().inAYear, sorted.lastKey());
        for (long index : List.copyOf(sorted.keySet())) {
            Long next = sorted.higherKey(index);
            if (next != null
                    && (next - index > inAYear / 2
                            || (next - index > inAYear + sorted.firstKey() - sorted.lastKey()
                                    && periods.get(0).index() == next
                                    && periods.get(periods.size() - 1).index() == index))) {
                for (long early : List.copyOf(sorted.headMap(next).keySet())) {
                    sorted.put(early + inAYear, sorted.remove(early));
                }
                return;
            }
        }
    }

    private static @Nullable Span ofDates(
            List<Period> periods, Function<TypedDate, @Nullable LocalDate> reading, @Nullable Length headed) {
        NavigableSet<LocalDate> dates = new TreeSet<>();
        for (Period period : periods) {
            LocalDate date = reading.apply(Objects.requireNonNull(period.date()));
            if (date == null) {
                return null;
            }
            dates.add(date);
        }
        boolean monthly = dates.size() > 1
                && (dates.stream().allMatch(date -> date.getDayOfMonth() == 1)
                        || dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth()));
        if (monthly || headed == Length.MONTH || headed == Length.QUARTER) {
            Length length = headed == Length.QUARTER ? Length.QUARTER : Length.MONTH;
            return ofNumbered(dates.stream()
                    .map(date -> new Period(
                            length, date.getYear(), (date.getMonthValue() - 1) * length.inAYear / 12 + 1, null))
                    .toList());
        }
        LocalDate first = dates.first();
        LocalDate last = dates.last();
        Span weeks = of(
                dates.stream()
                        .map(date -> ChronoUnit.WEEKS.between(first, date))
                        .collect(Collectors.toCollection(TreeSet::new)),
                7,
                first + " to " + last);
        long months = ChronoUnit.DAYS.between(first.withDayOfMonth(1), last.withDayOfMonth(last.lengthOfMonth())) + 1;
        // The bookings of January are for 31 days, and not for five weeks.
        return months < weeks.days
                        && dates.stream()
                                        .map(LocalDate::getDayOfWeek)
                                        .distinct()
                                        .count()
                                >= WORKING_DAYS
                ? new Span(months, 7, weeks.ends, weeks.empty, weeks.longestGap)
                : weeks;
    }

    private static Span of(NavigableSet<Long> indices, double periodDays, String ends) {
        long count = indices.last() - indices.first() + 1;
        long longestGap = 0;
        long previous = indices.first();
        for (long index : indices) {
            longestGap = Math.max(longestGap, index - previous - 1);
            previous = index;
        }
        return new Span(count * periodDays, periodDays, ends, count - indices.size(), longestGap);
    }
}
