package org.hubcycle.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.network.calendar.Berthing;
import org.jspecify.annotations.Nullable;

/**
 * The hub or a stop, as a place where cargo is made, used and stored.
 *
 * @param demand units per time unit, by material
 * @param holdingCost per unit per time unit
 * @param handlingCost per unit lifted
 * @param portTime the length of each call. Without a fleet it is a part of the sailing time, and only for berths or
 *     windows
 * @param draft the deepest draft that can call, in metres; only with a fleet
 */
public record Place(
        String port,
        List<String> supplies,
        Map<String, Double> demand,
        Rates holdingCost,
        Rates handlingCost,
        @Nullable Position position,
        double portTime,
        @Nullable Double draft,
        Berthing berthing) {

    public Place {
        supplies = List.copyOf(supplies);
        demand = Collections.unmodifiableMap(new LinkedHashMap<>(demand));
    }

    /** A place that is always open, with berths for all. */
    public Place(
            String port,
            List<String> supplies,
            Map<String, Double> demand,
            Rates holdingCost,
            Rates handlingCost,
            @Nullable Position position,
            double portTime,
            @Nullable Double draft) {
        this(port, supplies, demand, holdingCost, handlingCost, position, portTime, draft, Berthing.ANY);
    }

    public static Builder builder(String port) {
        return new Builder(port);
    }

    public Builder toBuilder() {
        return builder(port)
                .supplies(supplies)
                .demand(demand)
                .holdingCost(holdingCost)
                .handlingCost(handlingCost)
                .position(position)
                .portTime(portTime)
                .draft(draft)
                .berthing(berthing);
    }

    /** Collects the optional parts of a place. */
    public static final class Builder {
        private final String port;
        private List<String> supplies = List.of();
        private Map<String, Double> demand = Map.of();
        private Rates holdingCost = Rates.NONE;
        private Rates handlingCost = Rates.NONE;
        private @Nullable Position position;
        private double portTime;
        private @Nullable Double draft;
        private Berthing berthing = Berthing.ANY;

        private Builder(String port) {
            this.port = port;
        }

        public Builder supplies(List<String> value) {
            supplies = value;
            return this;
        }

        public Builder demand(Map<String, Double> value) {
            demand = value;
            return this;
        }

        public Builder holdingCost(Rates value) {
            holdingCost = value;
            return this;
        }

        public Builder handlingCost(Rates value) {
            handlingCost = value;
            return this;
        }

        public Builder position(@Nullable Position value) {
            position = value;
            return this;
        }

        public Builder portTime(double value) {
            portTime = value;
            return this;
        }

        public Builder draft(@Nullable Double value) {
            draft = value;
            return this;
        }

        public Builder berthing(Berthing value) {
            berthing = value;
            return this;
        }

        public Place build() {
            return new Place(port, supplies, demand, holdingCost, handlingCost, position, portTime, draft, berthing);
        }
    }
}
