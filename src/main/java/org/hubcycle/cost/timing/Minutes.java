package org.hubcycle.cost.timing;

import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.calendar.WeekTime;

/** Times in minutes. */
public final class Minutes {
    /** A time that is less than this off a whole minute is that minute. */
    public static final double ROUNDING = 1e-3;

    /** Times are to the minute, so a leg or a transit that is off by less is on time. */
    public static final double GRACE = 1 - ROUNDING;

    private static final double TYPED = 1e-6;

    private Minutes() {}

    public static double of(TimeUnit unit, double time) {
        return unit.toDays(time) * WeekTime.DAY;
    }

    public static double toTime(TimeUnit unit, double minutes) {
        return unit.fromDays(minutes / WeekTime.DAY);
    }

    public static int up(double minutes) {
        return (int) Math.ceil(minutes - ROUNDING);
    }

    public static int down(double minutes) {
        return (int) Math.floor(minutes + ROUNDING);
    }

    /** To the digits that a person types. */
    public static boolean isWhole(double minutes) {
        return Math.abs(minutes - Math.rint(minutes)) <= TYPED * minutes;
    }

    public static int gcd(int one, int other) {
        return other == 0 ? one : gcd(other, one % other);
    }

    /** Such as "40 min", "14 h 30 min" or "3 d 2 h". */
    public static String describe(double minutes) {
        long whole = Math.max(minutes > 0 ? 1 : 0, Math.round(minutes));
        long days = whole < 2L * WeekTime.DAY ? 0 : whole / WeekTime.DAY;
        long hours = whole / 60 - 24 * days;
        String text = (days > 0 ? days + " d " : "")
                + (hours > 0 ? hours + " h " : "")
                + (whole % 60 > 0 || whole == 0 ? whole % 60 + " min" : "");
        return text.strip();
    }
}
