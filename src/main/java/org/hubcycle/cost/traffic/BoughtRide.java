package org.hubcycle.cost.traffic;

/**
 * A ride on another line's ship. It has no times of calls.
 *
 * @param price per unit
 * @param capacity units per time unit; may be infinite
 */
public record BoughtRide(
        PortCall from, PortCall to, double price, double capacity, double transitTime, double interval) {
    /** What stands for it where a route is named. */
    public static final String NAME = "bought slots";
}
