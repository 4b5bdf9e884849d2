package org.hubcycle.cost.timing;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.calendar.Window;
import org.jspecify.annotations.Nullable;

/**
 * A port's clock and its windows. Ships keep UTC all year, so where the clock goes forward in summer a stay must fit
 * its window on both settings.
 */
public final class PortClock {
    // A plan has no date. Fixed years give it the same meaning whenever it is read.
    private static final Instant FROM = Instant.parse("2027-01-01T00:00:00Z");
    private static final Instant UNTIL = Instant.parse("2029-01-01T00:00:00Z");

    private final int winter;
    private final int summer;

    /** Windows that touch are one. Empty if the port never closes. */
    private final List<Window> spans;

    public PortClock(@Nullable ZoneId zone, List<Window> windows) {
        ZoneRules rules = Objects.requireNonNullElse(zone, ZoneOffset.UTC).getRules();
        TreeSet<ZoneOffset> offsets = new TreeSet<>(Comparator.comparingInt(ZoneOffset::getTotalSeconds));
        offsets.add(rules.getOffset(FROM));
        for (ZoneOffsetTransition change = rules.nextTransition(FROM);
                change != null && change.getInstant().isBefore(UNTIL);
                change = rules.nextTransition(change.getInstant())) {
            offsets.add(change.getOffsetAfter());
        }
        winter = offsets.first().getTotalSeconds() / 60;
        summer = offsets.last().getTotalSeconds() / 60;
        spans = windows.isEmpty() ? List.of() : joined(windows);
    }

    private static List<Window> joined(List<Window> windows) {
        boolean[] open = new boolean[WeekTime.WEEK];
        for (Window window : windows) {
            for (int minute = 0; minute < window.minutes(); minute++) {
                open[(window.opens().minutes() + minute) % open.length] = true;
            }
        }
        List<Window> spans = new ArrayList<>();
        for (int start = 0; start < open.length; start++) {
            if (open[start] && !open[Math.floorMod(start - 1, open.length)]) {
                int end = start;
                while (open[end % open.length]) {
                    end++;
                }
                spans.add(new Window(new WeekTime(start), new WeekTime(end)));
            }
        }
        return spans;
    }

    /** What the clock shows in winter. */
    public WeekTime local(int time) {
        return new WeekTime(time + winter);
    }

    public int time(WeekTime local) {
        return local.minutes() - winter;
    }

    /** How far the clock goes forward in summer. */
    public int summerShift() {
        return summer - winter;
    }

    /** The stretches in which the port is open; empty if it always is. */
    public List<Window> spans() {
        return spans;
    }

    /** By how much a stay sticks out of the window that suits it best, in the season that suits it least. */
    public int overrun(int start, int stay) {
        return Math.max(overrunInWinter(start, stay), overrunInWinter(start + summerShift(), stay));
    }

    public int overrunInWinter(int start, int stay) {
        int least = spans.isEmpty() ? 0 : Integer.MAX_VALUE;
        for (Window span : spans) {
            int since = Math.floorMod(start + winter - span.opens().minutes(), WeekTime.WEEK);
            int room = span.minutes() - stay;
            int early = WeekTime.WEEK - since;
            least = Math.min(least, Math.min(Math.max(0, since - room), early + Math.max(0, -early - room)));
        }
        return least;
    }
}
