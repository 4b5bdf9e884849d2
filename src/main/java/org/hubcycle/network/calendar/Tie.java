package org.hubcycle.network.calendar;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A weekday and time at which a route must call at a port, on that port's clock in winter.
 *
 * @param arrives whether that is the start of the stay, rather than its end
 * @param week as in a pro forma, where the voyage leaves its first call in week 1; any week when absent
 */
public record Tie(
        String port,
        WeekTime time,
        boolean arrives,
        @Nullable Integer week) {
    private static final Pattern LAST_TIME = Pattern.compile("\\s(?=\\p{L}+\\s+\\d+:\\d+(\\s[^:]*)?$)");

    public Tie {
        time = new WeekTime(Math.floorMod(time.minutes(), WeekTime.WEEK));
    }

    /** A tie that any week may keep. */
    public Tie(String port, WeekTime time, boolean arrives) {
        this(port, time, arrives, null);
    }

    /** Reads {@code Rotterdam Mon 06:00} or {@code Oakland Mon 08:00 week 3}. */
    public static Optional<Tie> parse(String text, boolean arrives) {
        String typed = text.strip();
        Matcher gap = LAST_TIME.matcher(typed);
        if (!gap.find()) {
            return Optional.empty();
        }
        String port = typed.substring(0, gap.start()).strip();
        boolean hasWeek = gap.group(1) != null;
        return WeekTime.parse(typed.substring(gap.end()))
                .map(when -> new Tie(port, when, arrives, hasWeek ? when.week() : null));
    }

    /** Its time in its week, or in week 1 if it names none. */
    public WeekTime timeInWeek() {
        return week == null ? time : new WeekTime(time.minutes() + (week - 1) * WeekTime.WEEK);
    }

    /** Such as {@code Mon 06:00}, with the week if it names one. */
    public String when() {
        return time + (week == null ? "" : " week " + week);
    }

    /** The key under which a route lists it. */
    public String key() {
        return arrives ? "arrives" : "leaves";
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return port + " " + when();
    }
}
