package org.hubcycle.network.calendar;

import java.util.Optional;

/**
 * A weekday and time at which a route must call at a port, on that port's clock in winter.
 *
 * @param arrives whether that is the start of the stay, rather than its end
 */
public record Tie(String port, WeekTime time, boolean arrives) {
    public Tie {
        time = new WeekTime(Math.floorMod(time.minutes(), WeekTime.WEEK));
    }

    /** Reads {@code Rotterdam Mon 06:00}. */
    public static Optional<Tie> parse(String text, boolean arrives) {
        String typed = text.strip();
        int time = typed.lastIndexOf(' ');
        int day = typed.substring(0, Math.max(0, time)).stripTrailing().lastIndexOf(' ');
        return day < 0
                ? Optional.empty()
                : WeekTime.parse(typed.substring(day))
                        .map(when -> new Tie(typed.substring(0, day).strip(), when, arrives));
    }

    /** The key under which a route lists it. */
    public String key() {
        return arrives ? "arrives" : "leaves";
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return port + " " + time;
    }
}
