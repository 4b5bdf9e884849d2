package org.hubcycle.network;

import org.jspecify.annotations.Nullable;

/**
 * A place on a route, with the leg that leads to it from the previous stop or the hub.
 *
 * @param callCost paid once per voyage
 * @param sailingTime port stay included; only without a fleet
 * @param distance nautical miles; only with a fleet
 * @param callCostPerCapacity paid once per voyage for each unit of the ship's capacity; only with a fleet
 * @param distanceEstimated whether the distance comes from the coastline rather than from the planner
 */
public record Stop(
        Place place,
        double callCost,
        @Nullable Double sailingTime,
        @Nullable Double distance,
        double callCostPerCapacity,
        boolean distanceEstimated) {

    /** A stop whose leg the planner states. */
    public Stop(
            Place place,
            double callCost,
            @Nullable Double sailingTime,
            @Nullable Double distance,
            double callCostPerCapacity) {
        this(place, callCost, sailingTime, distance, callCostPerCapacity, false);
    }

    /** A stop of a network without a fleet. */
    public static Stop of(Place place, double sailingTime, double callCost) {
        return new Stop(place, callCost, sailingTime, null, 0);
    }
}
