package org.hubcycle.io.booking;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubcycle.io.text.TypedDate;
import org.jspecify.annotations.Nullable;

/**
 * The day, week, month, quarter or year that a row or a column is for.
 *
 * @param year 0 if it names none
 * @param number within its year, from 1
 * @param date only for a day
 */
record Period(Length length, int year, int number, @Nullable TypedDate date) {
    /** From the shortest. Days are counted in weeks, as ships sail. */
    enum Length {
        WEEK(7, 52),
        DAY(7, 0),
        MONTH(365.0 / 12, 12),
        QUARTER(365.0 / 4, 4),
        YEAR(365, 1);

        final double days;
        final int inAYear;

        Length(double days, int inAYear) {
            this.days = days;
            this.inAYear = inAYear;
        }

        String word() {
            return this == DAY ? "date" : name().toLowerCase(Locale.ROOT);
        }
    }

    private static final int LONGEST = 64;
    private static final String YEAR = "(?:[fc]y ?)?['’]?(?<year>20\\d\\d|\\d\\d)";
    private static final String LONG_YEAR = "(?<year>20\\d\\d)";
    private static final String JOINT = "[-/., ]*";
    private static final String WEEK = "(?:week|wk|cw|kw|w)[-. ]?(?<number>\\d\\d?)";
    private static final String MONTH = "(?<number>" + TypedDate.MONTH + ")\\.?";
    private static final String QUARTER = "(?:q|qtr|quarter) ?(?<number>[1-4])";
    private static final String NUMBER = "(?<number>\\d\\d?)";

    private record Spelling(@Nullable Length length, Pattern pattern) {}

    /** Those with no length of their own need a header that gives it. */
    private static final List<Spelling> SPELLINGS = List.of(
            spelling(Length.WEEK, WEEK + "(?:[-/., ]+" + YEAR + ")?"),
            spelling(Length.WEEK, YEAR + JOINT + WEEK + "(?:-[1-7])?"),
            spelling(Length.MONTH, MONTH + "(?:" + JOINT + YEAR + ")?"),
            spelling(Length.MONTH, YEAR + JOINT + MONTH),
            spelling(Length.MONTH, "(?:" + LONG_YEAR + JOINT + ")?m" + NUMBER),
            spelling(Length.QUARTER, QUARTER + "(?:" + JOINT + YEAR + ")?"),
            spelling(Length.QUARTER, YEAR + JOINT + QUARTER),
            spelling(Length.QUARTER, "(?<number>[1-4])q ?(?:" + YEAR + ")?"),
            spelling(null, NUMBER + "(?:[-/. ]" + LONG_YEAR + ")?"),
            spelling(null, LONG_YEAR + "[-/. ]" + NUMBER),
            spelling(null, "(?<year>20\\d\\d|2[1-9]|3\\d)(?<number>\\d\\d)"));

    private static final Pattern YEAR_ALONE = Pattern.compile(YEAR + "(?:[-/]\\d{2,4})?");
    private static final Pattern YEAR_AND_MONTH = Pattern.compile("20\\d\\d[-/]\\d\\d|\\d\\d?/20\\d\\d");

    /** Null unless the text is a period. {@code headed} is the length that its column's header names, if any. */
    static @Nullable Period of(String typed, @Nullable Length headed) {
        if (typed.length() > LONGEST) {
            return null;
        }
        String text =
                typed.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h_]+", " ").strip();
        if (headed == Length.YEAR) {
            Matcher year = YEAR_ALONE.matcher(text);
            return year.matches() ? new Period(Length.YEAR, TypedDate.year(year.group("year")), 1, null) : null;
        }
        TypedDate date = TypedDate.of(text.replaceFirst("^w/?[ce] ", ""));
        if (date != null) {
            return new Period(Length.DAY, 0, 0, date);
        }
        for (Spelling spelling : SPELLINGS) {
            Matcher parts = spelling.pattern().matcher(text);
            if (parts.matches()) {
                Length length = spelling.length() != null
                        ? spelling.length()
                        : headed == null && YEAR_AND_MONTH.matcher(text).matches() ? Length.MONTH : headed;
                int number = TypedDate.month(parts.group("number"));
                String year = parts.group("year");
                return length == null
                                || length == Length.DAY
                                || number < 1
                                || number > length.inAYear + (length == Length.WEEK ? 1 : 0)
                        ? null
                        : new Period(length, year == null ? 0 : TypedDate.year(year), number, null);
            }
        }
        return null;
    }

    /** In the year that another column gives, unless it has its own. */
    Period in(@Nullable Period whole) {
        return whole != null && year == 0 && date == null ? new Period(length, whole.year, number, null) : this;
    }

    /** Whether the two can be put in order. */
    boolean isLike(Period other) {
        return length == other.length && (year == 0) == (other.year == 0);
    }

    /** Consecutive periods have consecutive indices. Weeks are those of ISO 8601, whose first holds 4 January. */
    long index() {
        if (year != 0 && length == Length.WEEK) {
            return Math.floorDiv(LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).toEpochDay(), 7) + number;
        }
        return (long) year * length.inAYear + number;
    }

    String label() {
        return length == Length.YEAR
                ? String.valueOf(year)
                : length.word() + " " + number + (year == 0 ? "" : " of " + year);
    }

    private static Spelling spelling(@Nullable Length length, String regex) {
        return new Spelling(length, Pattern.compile(regex));
    }
}
