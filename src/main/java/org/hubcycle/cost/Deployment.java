package org.hubcycle.cost;

import org.hubcycle.network.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The ships that sail a route. In a plan to be priced any part may be absent, and then the cheapest is taken.
 *
 * @param speed knots
 * @param idleLeg for a trade, the leg on which ships wait, counted from 0
 */
public record Deployment(
        @Nullable String vesselClass,
        @Nullable Integer vessels,
        @Nullable Double speed,
        @Nullable Integer idleLeg) {
    /** Leaves every choice open; the only deployment of a network without a fleet. */
    public static final Deployment OPEN = new Deployment(null, null, null);

    /** Ships that wait where it costs least. */
    public Deployment(@Nullable String vesselClass, @Nullable Integer vessels, @Nullable Double speed) {
        this(vesselClass, vessels, speed, null);
    }

    /** The same ships at another speed, waiting where it costs least. */
    @Internal
    public Deployment at(@Nullable Double knots) {
        return new Deployment(vesselClass, vessels, knots);
    }
}
