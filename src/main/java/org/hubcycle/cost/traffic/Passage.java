package org.hubcycle.cost.traffic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to sail a leg.
 *
 * @param miles 0 without a fleet
 * @param time the stated sailing time of a network without a fleet, less the stay at its end; else 0
 * @param estimated whether the miles come from the coastline
 * @param delay the time that its canals add, on port fuel
 */
public record Passage(
        double miles,
        double time,
        List<String> canals,
        @Nullable Double draft,
        boolean estimated,
        double delay) {
    /** A passage that holds no ship up. */
    public Passage(double miles, double time, List<String> canals, @Nullable Double draft, boolean estimated) {
        this(miles, time, canals, draft, estimated, 0);
    }
}
