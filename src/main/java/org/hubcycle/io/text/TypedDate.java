package org.hubcycle.io.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as a person or an export spells it, read both ways, since 01/02/2026 may be either.
 *
 * @param dayFirst null if it cannot be read so
 * @param monthFirst likewise; the same date where the spelling leaves no choice
 */
public record TypedDate(
        @Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst) {
    /** The English months, in lower case, whole or cut short. */
    public static final String MONTH =
            "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";

    private static final String NTH = "(?:st|nd|rd|th|\\.)?";
    private static final String YEAR_FIRST = "(\\d{4})[-/.年] ?(\\d\\d?)[-/.月] ?(\\d\\d?)[日.]?";
    private static final String YEAR_LAST = "(\\d\\d?)([-/.]) ?(\\d\\d?)[-/.] ?(\\d{4}|\\d\\d)";
    private static final String DAY_AND_NAME = "(\\d\\d?)" + NTH + "[-/ ]?(" + MONTH + ")[-/,. ]*(\\d{4}|\\d\\d)";
    private static final String NAME_AND_DAY = "(" + MONTH + ")[-. ]+(\\d\\d?)" + NTH + "[-, ]+(\\d{4})";

    /** Finds a date within other text in lower case. */
    public static final String ANY = "(?:"
            + String.join("|", YEAR_FIRST, YEAR_LAST, DAY_AND_NAME, NAME_AND_DAY)
                    .replaceAll("\\((?!\\?)", "(?:") + ")";

    private static final int LONGEST = 64;
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern SERIAL = Pattern.compile("([3-7]\\d{4})(?:[.,]\\d+)?");
    private static final Pattern AROUND =
            Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[,. ]+|(?:t|,? +)\\d\\d?:\\d\\d.*");
    private static final Pattern YEAR_MONTH_DAY = Pattern.compile(YEAR_FIRST);
    private static final Pattern COMPACT = Pattern.compile("(20\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern EITHER_WAY = Pattern.compile(YEAR_LAST);
    private static final Pattern DAY_NAME_YEAR = Pattern.compile(DAY_AND_NAME);
    private static final Pattern NAME_DAY_YEAR = Pattern.compile(NAME_AND_DAY);

    /** Null unless the text is a date, or the number that a spreadsheet keeps for one. A time of day is passed over. */
    public static @Nullable TypedDate of(String typed) {
        if (typed.length() > LONGEST) {
            return null;
        }
        String text = AROUND.matcher(typed.toLowerCase(Locale.ROOT).replaceAll("\\h+", " "))
                .replaceAll("");
        Matcher parts = SERIAL.matcher(text);
        if (parts.matches()) {
            return clear(SERIAL_ZERO.plusDays(Integer.parseInt(parts.group(1))));
        }
        if (parts.usePattern(YEAR_MONTH_DAY).matches()
                || parts.usePattern(COMPACT).matches()) {
            return clear(date(parts.group(1), parts.group(2), parts.group(3)));
        }
        if (parts.usePattern(DAY_NAME_YEAR).matches()) {
            return clear(date(parts.group(3), parts.group(2), parts.group(1)));
        }
        if (parts.usePattern(NAME_DAY_YEAR).matches()) {
            return clear(date(parts.group(3), parts.group(1), parts.group(2)));
        }
        if (!parts.usePattern(EITHER_WAY).matches()) {
            return null;
        }
        LocalDate dayFirst = date(parts.group(4), parts.group(3), parts.group(1));
        // Those who write points put the day first.
        LocalDate monthFirst =
                parts.group(2).equals(".") ? dayFirst : date(parts.group(4), parts.group(1), parts.group(3));
        return dayFirst == null && monthFirst == null ? null : new TypedDate(dayFirst, monthFirst);
    }

    /** The number of a month, from its digits or from a name that {@link #MONTH} matches. */
    public static int month(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : "janfebmaraprmayjunjulaugsepoctnovdec".indexOf(text.substring(0, 3)) / 3 + 1;
    }

    /** A year of two digits is in this century. */
    public static int year(String digits) {
        return Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
    }

    private static @Nullable TypedDate clear(@Nullable LocalDate date) {
        return date == null ? null : new TypedDate(date, date);
    }

    private static @Nullable LocalDate date(String year, String month, String day) {
        try {
            return LocalDate.of(year(year), month(month), Integer.parseInt(day));
        } catch (DateTimeException e) {
            return null;
        }
    }
}
