package org.hubcycle.cost.traffic;

import org.jspecify.annotations.Nullable;

/**
 * What a route prescribes. An absent part is free.
 *
 * @param capacity the most cargo aboard, whatever the ship
 */
public record RouteLimits(
        @Nullable String vesselClass,
        @Nullable Integer vessels,
        @Nullable Integer maxVessels,
        @Nullable Double capacity,
        @Nullable Double minInterval,
        @Nullable Double maxInterval) {}
