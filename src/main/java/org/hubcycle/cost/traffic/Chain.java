package org.hubcycle.cost.traffic;

import java.util.List;

/**
 * A steady flow of cargo, from ship to ship.
 *
 * @param cargo the material, or a trade's name for the cargo
 * @param rate units per time unit
 * @param transitCost per unit aboard, per time unit
 * @param maxTransitTime may be infinite
 * @param weight tons a unit
 * @param returnsEmpty whether it is laden, in the line's own boxes
 * @param empty whether it is those boxes, on their way back
 * @param worth what a unit loses by being left behind; infinite if it must be carried
 */
public record Chain(
        String cargo,
        double rate,
        double transitCost,
        double maxTransitTime,
        List<Ride> rides,
        double weight,
        boolean reefer,
        boolean returnsEmpty,
        boolean empty,
        double worth) {
    /** Cargo of which only the units count. */
    public Chain(String cargo, double rate, double transitCost, double maxTransitTime, List<Ride> rides) {
        this(cargo, rate, transitCost, maxTransitTime, rides, 0, false, false, false, Double.POSITIVE_INFINITY);
    }
}
