package org.hubcycle.io.unit;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spellings that are more than a number and a unit: weekly, 36:00, 1d 12h, 53°21'N and YAML's 0x31D. */
final class Idioms {
    private static final int LONGEST = 64;
    private static final String DECIMAL = "(\\d++(?:\\.\\d++)?)";
    private static final Pattern RADIX = Pattern.compile("0x(\\p{XDigit}++)|0o([0-7]++)");
    private static final Pattern CLOCK = Pattern.compile("(\\d++):([0-5]\\d)(?::([0-5]\\d))?(?: ?h| hrs| hours)?");
    private static final Pattern DAYS_AND_HOURS =
            Pattern.compile("(\\d++) ?(?:d|days?),? ?" + DECIMAL + " ?(?:h|hrs?|hours?)");
    private static final Pattern HOURS_AND_MINUTES =
            Pattern.compile("(\\d++) ?(?:h|hrs?|hours?) ?([0-5]?\\d) ?(?:m|mins?|minutes?)");
    private static final Pattern EVERY = Pattern.compile("every (?:(\\d++|other) )?(day|week|year)s?");
    private static final Pattern ARC = Pattern.compile(
            "(\\d++) ?[°º] ?([0-5]?\\d(?:\\.\\d++)?) ?['′’] ?(?:([0-5]?\\d(?:\\.\\d++)?) ?(?:\"|″|”|''))? ?([nsew])");
    // Not biweekly, which means two things.
    private static final Map<String, String> FREQUENCIES = Map.of(
            "daily",
            "1d",
            "weekly",
            "1w",
            "once a week",
            "1w",
            "fortnightly",
            "2w",
            "twice a week",
            "0.5w",
            "twice weekly",
            "0.5w",
            "yearly",
            "1y",
            "annually",
            "1y");

    private Idioms() {}

    /** The same as a plain number, perhaps with one letter for its unit; null if the text is no idiom. */
    static @Nullable String respell(String text, Dimension dimension) {
        if (text.length() > LONGEST) {
            return null;
        }
        Matcher radix = RADIX.matcher(text);
        if (radix.matches()) {
            return (radix.group(1) != null ? new BigInteger(radix.group(1), 16) : new BigInteger(radix.group(2), 8))
                    .toString();
        }
        String words = text.toLowerCase(Locale.ROOT).replaceAll("\\h+", " ");
        if (dimension == Dimension.DURATION) {
            return duration(words);
        }
        Matcher arc = ARC.matcher(words);
        return dimension.isCoordinate() && arc.matches() ? sixtieths(arc) + arc.group(4) : null;
    }

    private static @Nullable String duration(String words) {
        for (Pattern pattern : List.of(CLOCK, HOURS_AND_MINUTES)) {
            Matcher clock = pattern.matcher(words);
            if (clock.matches()) {
                return sixtieths(clock) + "h";
            }
        }
        Matcher days = DAYS_AND_HOURS.matcher(words);
        if (days.matches()) {
            return (24 * part(days, 1) + part(days, 2)) + "h";
        }
        Matcher every = EVERY.matcher(words);
        if (every.matches()) {
            return Objects.requireNonNullElse(every.group(1), "1").replace("other", "2")
                    + every.group(2).charAt(0);
        }
        return FREQUENCIES.get(words);
    }

    private static double sixtieths(Matcher parts) {
        return part(parts, 1) + part(parts, 2) / 60 + part(parts, 3) / 3600;
    }

    private static double part(Matcher parts, int group) {
        return group > parts.groupCount() || parts.group(group) == null ? 0 : Double.parseDouble(parts.group(group));
    }
}
