package org.hubcycle.cost.timing;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.hubcycle.cost.traffic.Seasons;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.calendar.Window;
import org.jspecify.annotations.Nullable;

/**
 * A port's clock and its windows. Ships keep UTC all year, so where the clock changes a stay must fit its window on
 * every setting.
 */
public final class PortClock {
    private final int winter;

    /** How far each setting of the clock is ahead of winter's, rising. */
    private final int[] shifts;

    /** Windows that touch are one. Empty if the port never closes. */
    private final List<Window> spans;

    public PortClock(@Nullable ZoneId zone, List<Window> windows) {
        Seasons seasons = Seasons.of(zone);
        winter = seasons.winter();
        shifts = seasons.all().stream().mapToInt(offset -> offset - winter).toArray();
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

    /** Whether the clock goes forward in summer. */
    public boolean goesForward() {
        return shifts[shifts.length - 1] > 0;
    }

    /** Whether it goes back from winter's setting for a part of the year. */
    public boolean goesBack() {
        return shifts[0] < 0;
    }

    /** The minutes between its furthest settings. */
    public int swing() {
        return shifts[shifts.length - 1] - shifts[0];
    }

    /** The stretches in which the port is open; empty if it always is. */
    public List<Window> spans() {
        return spans;
    }

    /** By how much a stay sticks out of the window that suits it best, in the season that suits it least. */
    public int overrun(int start, int stay) {
        return overrunInWinter(start + worstShift(start, stay), stay);
    }

    /** How far the clock is ahead of winter's in the season that suits a stay least; 0 if none is worse than winter. */
    public int worstShift(int start, int stay) {
        int worst = 0;
        for (int shift : shifts) {
            if (shift != 0 && overrunInWinter(start + shift, stay) > overrunInWinter(start + worst, stay)) {
                worst = shift;
            }
        }
        return worst;
    }

    private int overrunInWinter(int start, int stay) {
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
