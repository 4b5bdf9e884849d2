package org.hubcycle.schedule;

import org.jspecify.annotations.Nullable;

/**
 * Cargo that must be in place as a timetable begins.
 *
 * @param route at the hub, the route for which it is set aside
 * @param port for cargo aboard, the ship's next port
 * @param vessel only for cargo aboard the line's own ships
 */
public record Stock(
        Where where, String route, String port, @Nullable Integer vessel, String material, double quantity) {
    /** The kinds of place that hold stock. */
    public enum Where {
        HUB,
        PORT,
        ABOARD
    }
}
