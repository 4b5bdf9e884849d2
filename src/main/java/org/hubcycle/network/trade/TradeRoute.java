package org.hubcycle.network.trade;

import java.util.List;
import org.hubcycle.network.calendar.RouteTiming;
import org.jspecify.annotations.Nullable;

/**
 * A route of a trade: a cycle of calls.
 *
 * @param calls the ports in sailing order; from the last the ship returns to the first
 * @param vesselClass the only class that may sail it
 * @param vessels the only number of ships that may sail it
 * @param maxInterval takes the place of the {@linkplain Rules#maxInterval rules'}
 * @param locked whether a design must keep it
 * @param stays the length of each call, in order; empty if the ports and the lifts decide
 */
public record TradeRoute(
        String id,
        List<String> calls,
        @Nullable String vesselClass,
        @Nullable Integer vessels,
        @Nullable Double minInterval,
        @Nullable Double maxInterval,
        double voyageCost,
        boolean locked,
        RouteTiming timing,
        List<Double> stays) {
    public TradeRoute {
        calls = List.copyOf(calls);
        stays = List.copyOf(stays);
    }

    /** A route that does not state its stays. */
    public TradeRoute(
            String id,
            List<String> calls,
            @Nullable String vesselClass,
            @Nullable Integer vessels,
            @Nullable Double minInterval,
            @Nullable Double maxInterval,
            double voyageCost,
            boolean locked,
            RouteTiming timing) {
        this(id, calls, vesselClass, vessels, minInterval, maxInterval, voyageCost, locked, timing, List.of());
    }

    public static Builder builder(String id, List<String> calls) {
        return new Builder(id, calls);
    }

    public Builder toBuilder() {
        return builder(id, calls)
                .vesselClass(vesselClass)
                .vessels(vessels)
                .minInterval(minInterval)
                .maxInterval(maxInterval)
                .voyageCost(voyageCost)
                .locked(locked)
                .timing(timing)
                .stays(stays);
    }

    /** Collects the optional parts. */
    public static final class Builder {
        private final String id;
        private List<String> calls;
        private @Nullable String vesselClass;
        private @Nullable Integer vessels;
        private @Nullable Double minInterval;
        private @Nullable Double maxInterval;
        private double voyageCost;
        private boolean locked;
        private RouteTiming timing = RouteTiming.FREE;
        private List<Double> stays = List.of();

        private Builder(String id, List<String> calls) {
            this.id = id;
            this.calls = calls;
        }

        public Builder calls(List<String> value) {
            calls = value;
            return this;
        }

        public Builder vesselClass(@Nullable String value) {
            vesselClass = value;
            return this;
        }

        public Builder vessels(@Nullable Integer value) {
            vessels = value;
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

        public Builder voyageCost(double value) {
            voyageCost = value;
            return this;
        }

        public Builder locked(boolean value) {
            locked = value;
            return this;
        }

        public Builder timing(RouteTiming value) {
            timing = value;
            return this;
        }

        public Builder stays(List<Double> value) {
            stays = value;
            return this;
        }

        public TradeRoute build() {
            return new TradeRoute(
                    id, calls, vesselClass, vessels, minInterval, maxInterval, voyageCost, locked, timing, stays);
        }
    }
}
