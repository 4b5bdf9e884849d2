package org.hubcycle.schedule;

import java.util.List;
import java.util.stream.Collectors;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.calendar.WeekTime;
import org.jspecify.annotations.Nullable;

/**
 * One way from port to port, as a line would quote it. Times are in the network's time unit.
 *
 * @param leaves on the origin's clock in winter; absent if it starts on bought slots
 * @param time from departure at the origin to arrival at the destination, with the longest wait at each change
 * @param limit may be infinite
 * @param estimated whether the miles of some leg on the way come from the coastline
 */
public record Transit(
        String from,
        String to,
        double volume,
        String route,
        @Nullable WeekTime leaves,
        List<Change> changes,
        double time,
        double limit,
        boolean estimated) {
    public Transit {
        changes = List.copyOf(changes);
    }

    /**
     * A change of ship.
     *
     * @param route the one that takes the cargo on
     * @param waiting the longest time from one ship's departure to the other's
     */
    public record Change(String port, String route, double waiting) {}

    /** Such as "Tue 02:00"; empty if it starts on bought slots. */
    public String describeDeparture() {
        return leaves == null ? "" : leaves.weekdayAndTime();
    }

    /** Such as "britain, then norway from Rotterdam after 26 h". */
    public String describeWay(TimeUnit unit) {
        return route
                + changes.stream()
                        .map(change -> ", then " + change.route() + " from " + change.port()
                                + (change.waiting() == 0
                                        ? " at once"
                                        : " after " + Minutes.describe(Minutes.of(unit, change.waiting()))))
                        .collect(Collectors.joining());
    }
}
