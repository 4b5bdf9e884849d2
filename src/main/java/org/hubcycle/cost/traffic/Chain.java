package org.hubcycle.cost.traffic;

import java.util.List;

/**
 * A steady flow of cargo, from ship to ship.
 *
 * @param cargo the material, or a trade's name for the cargo
 * @param rate units per time unit
 * @param transitCost per unit aboard, per time unit
 * @param maxTransitTime may be infinite
 * @param empty whether it is the line's own boxes, on their way back
 * @param worth what a unit loses by being left behind; infinite if it must be carried
 */
public record Chain(
        String cargo,
        double rate,
        double transitCost,
        double maxTransitTime,
        List<Ride> rides,
        boolean empty,
        double worth) {
    /** Cargo that must be carried. */
    public Chain(String cargo, double rate, double transitCost, double maxTransitTime, List<Ride> rides) {
        this(cargo, rate, transitCost, maxTransitTime, rides, false, Double.POSITIVE_INFINITY);
    }
}
