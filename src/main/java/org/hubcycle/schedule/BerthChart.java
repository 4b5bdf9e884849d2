package org.hubcycle.schedule;

import java.util.List;
import org.hubcycle.cost.check.Causes;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.calendar.Window;
import org.jspecify.annotations.Nullable;

/**
 * Who lies at a port when. Times are minutes from Monday 00:00 of week 1, on the port's clock in winter.
 *
 * @param berths absent if the port states none
 * @param weeks enough for every route to call
 * @param stays in order of arrival; the first may begin before 0, and the last end after the weeks
 * @param windows empty if the port is always open
 */
public record BerthChart(String port, @Nullable Integer berths, int weeks, List<Stay> stays, List<Window> windows) {
    public BerthChart {
        stays = List.copyOf(stays);
        windows = List.copyOf(windows);
    }

    /** One ship alongside. {@code route} is its index in the plan. */
    public record Stay(int route, String routeId, int from, int until) {
        public boolean meets(int start, int end) {
            return from < end && start < until;
        }
    }

    /** The most ships alongside at once in a stretch. */
    public int ships(int from, int until) {
        List<Stay> near = stays.stream().filter(stay -> stay.meets(from, until)).toList();
        return near.stream()
                .mapToInt(stay -> Math.max(from, stay.from()))
                .map(minute -> (int) near.stream()
                        .filter(stay -> stay.meets(minute, minute + 1))
                        .count())
                .max()
                .orElse(0);
    }

    public boolean isOverfull(int from, int until) {
        return berths != null && ships(from, until) > berths;
    }

    public boolean isOpen(int minute) {
        return windows.isEmpty()
                || windows.stream()
                        .anyMatch(window ->
                                Math.floorMod(minute - window.opens().minutes(), WeekTime.WEEK) < window.minutes());
    }

    /** Such as "Rotterdam: 2 berths, at most 2 ships alongside". */
    public String title() {
        int most = ships(0, weeks * WeekTime.WEEK);
        return port + ": " + (berths == null ? "" : berths + (berths == 1 ? " berth, " : " berths, ")) + "at most "
                + Causes.ships(most) + " alongside";
    }
}
