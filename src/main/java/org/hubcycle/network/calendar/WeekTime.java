package org.hubcycle.network.calendar;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time on a port's clock, without a date.
 *
 * @param minutes from Monday 00:00 of week 1
 */
public record WeekTime(int minutes) {
    public static final int DAY = 24 * 60;
    public static final int WEEK = 7 * DAY;

    private static final List<String> DAYS =
            List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");

    private static final Pattern TEXT = Pattern.compile(
            "(\\S+)\\s+(\\S+)(?:\\s+\\(?(?:week|wk\\.?|w)\\s*(-?\\d{1,4})\\)?)?", Pattern.CASE_INSENSITIVE);

    /** Reads {@code Mon 06:00}, {@code Friday 24:00}, {@code Tue 8:30 week 2} or {@code Tue 8:30 (wk 2)}, in any letter case. */
    public static Optional<WeekTime> parse(String text) {
        Matcher words = TEXT.matcher(text.strip());
        if (!words.matches()) {
            return Optional.empty();
        }
        int day = day(words.group(1));
        int time = timeOfDay(words.group(2));
        int week = words.group(3) == null ? 1 : Integer.parseInt(words.group(3));
        return day < 0 || time < 0 ? Optional.empty() : Optional.of(new WeekTime((week - 1) * WEEK + day * DAY + time));
    }

    /** From 0 for Monday, given three letters or more; -1 for anything else. */
    static int day(String name) {
        for (int day = 0; name.length() >= 3 && day < DAYS.size(); day++) {
            if (DAYS.get(day).regionMatches(true, 0, name, 0, name.length())) {
                return day;
            }
        }
        return -1;
    }

    /** In minutes, up to 24:00; -1 for anything else. */
    static int timeOfDay(String text) {
        if (!text.matches("\\d{1,2}:[0-5]\\d")) {
            return -1;
        }
        int colon = text.indexOf(':');
        int minutes = 60 * Integer.parseInt(text.substring(0, colon)) + Integer.parseInt(text.substring(colon + 1));
        return minutes <= DAY ? minutes : -1;
    }

    public int week() {
        return Math.floorDiv(minutes, WEEK) + 1;
    }

    /** Such as {@code Mon}. */
    public String weekday() {
        return DAYS.get(Math.floorMod(minutes, WEEK) / DAY).substring(0, 3);
    }

    /** Such as {@code Mon 06:00}, whatever the week. */
    public String weekdayAndTime() {
        int time = Math.floorMod(minutes, DAY);
        return weekday() + (time < 600 ? " 0" : " ") + time / 60 + (time % 60 < 10 ? ":0" : ":") + time % 60;
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return weekdayAndTime() + (week() == 1 ? "" : " week " + week());
    }
}
