package org.hubcycle.cost.traffic;

import java.util.List;

/**
 * A steady flow of cargo, from ship to ship.
 *
 * @param cargo the material, or a trade's name for the cargo
 * @param rate units per time unit
 * @param transitCost per unit aboard, per time unit
 * @param maxTransitTime may be infinite
 */
public record Chain(String cargo, double rate, double transitCost, double maxTransitTime, List<Ride> rides) {}
