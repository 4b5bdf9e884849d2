package org.hubcycle.cost.traffic;

import org.hubcycle.network.Place;
import org.hubcycle.network.Position;
import org.hubcycle.network.calendar.Berthing;
import org.jspecify.annotations.Nullable;

/**
 * One call of a cycle.
 *
 * @param port a trade's id for it, or a hub network's name
 * @param label what a planner calls the port
 * @param ets whether carbon is charged here
 */
public record PortCall(
        String port,
        String label,
        @Nullable Position position,
        double dues,
        double duesPerCapacity,
        double stay,
        @Nullable Double draft,
        boolean ets,
        Berthing berthing) {
    public PortCall withStay(double length) {
        return new PortCall(port, label, position, dues, duesPerCapacity, length, draft, ets, berthing);
    }

    /** In a hub network's terms. */
    public Place place() {
        return Place.builder(label)
                .position(position)
                .portTime(stay)
                .draft(draft)
                .build();
    }
}
