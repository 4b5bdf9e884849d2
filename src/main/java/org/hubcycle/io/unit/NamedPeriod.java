package org.hubcycle.io.unit;

import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.hubcycle.io.text.TypedDate;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time that a title names, such as FY2026, Q1, Jan-Mar or weeks 1 to 4. A month is a twelfth of a year.
 *
 * @param days 0 if its length cannot be told
 */
record NamedPeriod(String words, double days) {
    private static final double YEAR = 365;
    private static final String TO = " ?(?:-|–|—|to|until|through) ?";
    private static final String WEEK = "(?:weeks?|wks?|cw|kw|w)\\.? ?";
    private static final String MONTH = "(" + TypedDate.MONTH + ")";
    private static final String FISCAL = "(?:[ -]?[fc]y ?['’]?(?:\\d{4}|\\d\\d)(?:[/-]\\d{2,4})?)?";

    private record Spelling(Pattern pattern, ToDoubleFunction<MatchResult> days) {}

    /** The most exact first, so that Q1 FY2026 is a quarter. */
    private static final List<Spelling> SPELLINGS = List.of(
            spelling("(" + TypedDate.ANY + ")" + TO + "(" + TypedDate.ANY + ")", NamedPeriod::betweenDates),
            spelling(
                    WEEK + "(\\d\\d?)" + TO + "(?:" + WEEK + ")?(\\d\\d?)",
                    found -> 7 * count(number(found, 1), number(found, 2), 52)),
            spelling(MONTH + "\\.?(?: (20\\d\\d))?" + TO + MONTH + "(?: (20\\d\\d))?", NamedPeriod::betweenMonths),
            spelling(
                    "q([1-4])(?: 20\\d\\d)?" + TO + "q([1-4])",
                    found -> YEAR / 4 * count(number(found, 1), number(found, 2), 4)),
            spelling("(\\d{1,3})[- ](?:weeks?|wks)", found -> 7 * number(found, 1)),
            spelling("(\\d\\d?)[- ]months?", found -> YEAR / 12 * number(found, 1)),
            spelling(WEEK + "\\d\\d?", found -> 7),
            spelling(
                    "(?:(?:20\\d\\d|fy\\d\\d)?q[1-4]|[1-4]q(?:\\d\\d){0,2}|quarter [1-4]|(?:first|second|third|fourth|1st|2nd|3rd|4th) quarter)"
                            + FISCAL,
                    found -> YEAR / 4),
            spelling(
                    "(?:h[12]|[12]h\\d\\d|(?:first|second) half|half[- ]year(?:ly)?|semi-?annual)" + FISCAL,
                    found -> YEAR / 2),
            spelling(
                    "(?<!\\d[-/. ]|\\dth |\\dst |\\dnd |\\drd )" + MONTH
                            + "(?:\\.? 20\\d\\d|[-'’]\\d\\d)(?![-/]\\d)|(?<!\\d[-/. ]|\\dth |\\dst |\\dnd |\\drd )(?!may|mar\\b)"
                            + MONTH + "(?![-. ]+\\d)",
                    found -> YEAR / 12),
            spelling(
                    "[fc]y ?['’]?(?:\\d{4}|\\d\\d)(?:[/-]\\d{2,4})?|fy|ltm|(?:full|whole|calendar|fiscal|financial)[- ]year|(?:year|totals?) 20\\d\\d|20\\d\\d totals?",
                    found -> YEAR));

    /** Null if the text, in lower case, names none. */
    static @Nullable NamedPeriod in(String text) {
        for (Spelling spelling : SPELLINGS) {
            List<MatchResult> found = spelling.pattern().matcher(text).results().toList();
            if (!found.isEmpty()) {
                // "Q1 and Q2" may be a sum or a comparison.
                boolean several =
                        found.stream().map(MatchResult::group).distinct().count() > 1;
                return new NamedPeriod(
                        found.get(0).group(), several ? 0 : spelling.days().applyAsDouble(found.get(0)));
            }
        }
        return null;
    }

    private static Spelling spelling(String regex, ToDoubleFunction<MatchResult> days) {
        return new Spelling(Pattern.compile("\\b(?:" + regex + ")\\b"), days);
    }

    private static double betweenMonths(MatchResult found) {
        int first = TypedDate.month(found.group(1));
        int last = TypedDate.month(found.group(3));
        return YEAR
                / 12
                * (found.group(2) == null || found.group(4) == null
                        ? count(first, last, 12)
                        : 12 * (number(found, 4) - number(found, 2)) + last - first + 1);
    }

    private static double betweenDates(MatchResult found) {
        TypedDate first = TypedDate.of(found.group(1));
        TypedDate last = TypedDate.of(found.group(2));
        if (first == null || last == null) {
            return 0;
        }
        long one = days(first.dayFirst(), last.dayFirst());
        long other = days(first.monthFirst(), last.monthFirst());
        return one == 0 || other == 0 || one == other ? Math.max(one, other) : 0;
    }

    private static long days(@Nullable LocalDate first, @Nullable LocalDate last) {
        return first == null || last == null ? 0 : Math.max(0, last.toEpochDay() - first.toEpochDay() + 1);
    }

    /** Both ends count, and the second may lie in the next year. */
    private static int count(int first, int last, int inAYear) {
        return last - first + 1 + (last < first ? inAYear : 0);
    }

    private static int number(MatchResult found, int group) {
        return Integer.parseInt(found.group(group));
    }
}
