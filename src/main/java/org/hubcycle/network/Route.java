package org.hubcycle.network;

import java.util.List;
import org.hubcycle.network.calendar.RouteTiming;
import org.jspecify.annotations.Nullable;

/**
 * A fixed sequence of stops. A shuttle comes back through the same stops; a loop sails from the last one to the hub.
 *
 * @param stops in the order reached from the hub
 * @param vessels when absent: one, or with a fleet the solver's choice
 * @param capacity the most cargo aboard on any leg
 * @param returnTime from the last stop to the hub; makes the route a loop
 * @param returnDistance takes the place of {@code returnTime} with a fleet
 * @param vesselClass the only class that may sail this route
 * @param returnEstimated whether the {@code returnDistance} comes from the coastline rather than from the planner
 */
public record Route(
        String id,
        List<Stop> stops,
        double hubCallCost,
        double voyageCost,
        @Nullable Integer vessels,
        @Nullable Double capacity,
        @Nullable Double minInterval,
        @Nullable Double maxInterval,
        @Nullable Double returnTime,
        @Nullable Double returnDistance,
        double hubCallCostPerCapacity,
        @Nullable String vesselClass,
        RouteTiming timing,
        boolean returnEstimated) {

    public Route {
        stops = List.copyOf(stops);
    }

    /** A route with no buffer and no ties. */
    public Route(
            String id,
            List<Stop> stops,
            double hubCallCost,
            double voyageCost,
            @Nullable Integer vessels,
            @Nullable Double capacity,
            @Nullable Double minInterval,
            @Nullable Double maxInterval,
            @Nullable Double returnTime,
            @Nullable Double returnDistance,
            double hubCallCostPerCapacity,
            @Nullable String vesselClass) {
        this(
                id,
                stops,
                hubCallCost,
                voyageCost,
                vessels,
                capacity,
                minInterval,
                maxInterval,
                returnTime,
                returnDistance,
                hubCallCostPerCapacity,
                vesselClass,
                RouteTiming.FREE,
                false);
    }

    public boolean isLoop() {
        return returnTime != null || returnDistance != null;
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    public Builder toBuilder() {
        return builder(id)
                .stops(stops)
                .hubCallCost(hubCallCost)
                .voyageCost(voyageCost)
                .vessels(vessels)
                .capacity(capacity)
                .minInterval(minInterval)
                .maxInterval(maxInterval)
                .returnTime(returnTime)
                .returnDistance(returnDistance)
                .hubCallCostPerCapacity(hubCallCostPerCapacity)
                .vesselClass(vesselClass)
                .timing(timing)
                .returnEstimated(returnEstimated);
    }

    /** Collects the optional parts of a route. */
    public static final class Builder {
        private final String id;
        private List<Stop> stops = List.of();
        private double hubCallCost;
        private double voyageCost;
        private @Nullable Integer vessels;
        private @Nullable Double capacity;
        private @Nullable Double minInterval;
        private @Nullable Double maxInterval;
        private @Nullable Double returnTime;
        private @Nullable Double returnDistance;
        private double hubCallCostPerCapacity;
        private @Nullable String vesselClass;
        private RouteTiming timing = RouteTiming.FREE;
        private boolean returnEstimated;

        private Builder(String id) {
            this.id = id;
        }

        public Builder stops(List<Stop> value) {
            stops = value;
            return this;
        }

        public Builder hubCallCost(double value) {
            hubCallCost = value;
            return this;
        }

        public Builder voyageCost(double value) {
            voyageCost = value;
            return this;
        }

        public Builder vessels(@Nullable Integer value) {
            vessels = value;
            return this;
        }

        public Builder capacity(@Nullable Double value) {
            capacity = value;
            return this;
        }

        public Builder minInterval(@Nullable Double value) {
            minInterval = value;
            return this;
        }

        public Builder maxInterval(@Nullable Double value) {
            maxInterval = value;
            return this;
        }

        public Builder returnTime(@Nullable Double value) {
            returnTime = value;
            return this;
        }

        public Builder returnDistance(@Nullable Double value) {
            returnDistance = value;
            return this;
        }

        public Builder hubCallCostPerCapacity(double value) {
            hubCallCostPerCapacity = value;
            return this;
        }

        public Builder vesselClass(@Nullable String value) {
            vesselClass = value;
            return this;
        }

        public Builder timing(RouteTiming value) {
            timing = value;
            return this;
        }

        public Builder returnEstimated(boolean value) {
            returnEstimated = value;
            return this;
        }

        public Route build() {
            return new Route(
                    id,
                    stops,
                    hubCallCost,
                    voyageCost,
                    vessels,
                    capacity,
                    minInterval,
                    maxInterval,
                    returnTime,
                    returnDistance,
                    hubCallCostPerCapacity,
                    vesselClass,
                    timing,
                    returnEstimated);
        }
    }
}
