package org.hubcycle.network.trade;

import org.jspecify.annotations.Nullable;

/**
 * What holds for every route of a trade.
 *
 * @param maxInterval for a route that states none; the base period when absent
 * @param maxRepeatedCalls a route's calls less its distinct ports
 * @param maxVessels on one route
 * @param transferTime the least time from discharge to the next ship's loading
 * @param buffer for a route that states none, as every designed route does
 * @param connectionWait what a way must leave of its transit limit at each change of ship, for the wait that a
 *     timetable adds
 * @param returnsEmpty whether the line owns the boxes of the cargo that does not say
 * @param emptyWeight tons of an empty unit
 */
public record Rules(
        @Nullable Double maxInterval,
        int maxRepeatedCalls,
        @Nullable Integer maxCalls,
        @Nullable Integer maxVessels,
        double transferTime,
        double buffer,
        double connectionWait,
        boolean returnsEmpty,
        double emptyWeight) {
    /** Every base period, with at most one repeated call. */
    public static final Rules DEFAULT = new Rules(null, 1, null, null, 0);

    /** Rules by which no box comes back. */
    public Rules(
            @Nullable Double maxInterval,
            int maxRepeatedCalls,
            @Nullable Integer maxCalls,
            @Nullable Integer maxVessels,
            double transferTime,
            double buffer,
            double connectionWait) {
        this(maxInterval, maxRepeatedCalls, maxCalls, maxVessels, transferTime, buffer, connectionWait, false, 0);
    }

    /** Rules that leave no time to spare. */
    public Rules(
            @Nullable Double maxInterval,
            int maxRepeatedCalls,
            @Nullable Integer maxCalls,
            @Nullable Integer maxVessels,
            double transferTime) {
        this(maxInterval, maxRepeatedCalls, maxCalls, maxVessels, transferTime, 0, 0);
    }

    public Rules withMaxInterval(@Nullable Double value) {
        return with(value, maxVessels, returnsEmpty, emptyWeight);
    }

    public Rules withMaxVessels(@Nullable Integer value) {
        return with(maxInterval, value, returnsEmpty, emptyWeight);
    }

    public Rules withReturnsEmpty(boolean value) {
        return with(maxInterval, maxVessels, value, emptyWeight);
    }

    public Rules withEmptyWeight(double value) {
        return with(maxInterval, maxVessels, returnsEmpty, value);
    }

    private Rules with(@Nullable Double interval, @Nullable Integer vessels, boolean empties, double tare) {
        return new Rules(
                interval, maxRepeatedCalls, maxCalls, vessels, transferTime, buffer, connectionWait, empties, tare);
    }
}
