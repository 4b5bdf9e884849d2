package org.hubcycle.network;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The unit of every time and rate in a network. A year has 365 days. */
public enum TimeUnit {
    DAY(1),
    WEEK(7),
    YEAR(365);

    private static final Pattern DURATION = Pattern.compile(
            "([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?)\\s*+(h|hours?|d|days?|w|weeks?|y|years?)?");

    private final int days;

    TimeUnit(int days) {
        this.days = days;
    }

    /** The name used in files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double toDays(double time) {
        return time * days;
    }

    public double fromDays(double dayCount) {
        return dayCount / days;
    }

    /** An amount per time unit as an amount a year. */
    public double perYear(double rate) {
        return rate * YEAR.days / days;
    }

    /** Reads a bare number in this unit, or text such as {@code 36h}, {@code 6.5d}, {@code 2w} or {@code 0.25y}. */
    public OptionalDouble parse(String text) {
        Matcher match = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!match.matches()) {
            return OptionalDouble.empty();
        }
        double amount = Double.parseDouble(match.group(1));
        String unit = match.group(2);
        if (unit == null || unit.charAt(0) == key().charAt(0)) {
            return OptionalDouble.of(amount);
        }
        return OptionalDouble.of(fromDays(
                switch (unit.charAt(0)) {
                    case 'h' -> amount / 24;
                    case 'd' -> amount;
                    case 'w' -> WEEK.toDays(amount);
                    default -> YEAR.toDays(amount);
                }));
    }

    /** A time as a planner says it, such as "10.5 days". */
    public String describe(double time) {
        String count = Words.number(toDays(time));
        return count + (count.equals("1") ? " day" : " days");
    }
}
