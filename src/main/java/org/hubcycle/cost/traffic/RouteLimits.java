package org.hubcycle.cost.traffic;

import java.util.List;
import org.hubcycle.network.calendar.Tie;
import org.jspecify.annotations.Nullable;

/**
 * What a route prescribes. An absent part is free.
 *
 * @param capacity the most cargo aboard, whatever the ship
 * @param buffer the least time to spare on each round trip
 */
public record RouteLimits(
        @Nullable String vesselClass,
        @Nullable Integer vessels,
        @Nullable Integer maxVessels,
        @Nullable Double capacity,
        @Nullable Double minInterval,
        @Nullable Double maxInterval,
        double buffer,
        List<Tie> ties) {}
