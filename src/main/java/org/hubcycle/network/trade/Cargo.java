package org.hubcycle.network.trade;

import org.jspecify.annotations.Nullable;

/**
 * Cargo on offer from one port to another. With a revenue or a penalty it may be left behind, in part or whole, unless
 * it is marked {@code mustCarry}.
 *
 * @param volume units per time unit
 * @param revenue per unit carried
 * @param penalty per unit left behind
 * @param transitCost per unit aboard, per time unit
 * @param maxTransitTime from departure at the origin to arrival at the destination
 * @param weight tons a unit
 * @param reefer whether each unit needs a plug
 * @param returnsEmpty whether the line owns the boxes and must bring them back; as the {@linkplain Rules#returnsEmpty
 *     rules} say when absent
 * @param mustCarry whether it must be carried although it has a revenue
 */
public record Cargo(
        @Nullable String id,
        String from,
        String to,
        double volume,
        @Nullable Double revenue,
        @Nullable Double penalty,
        double transitCost,
        @Nullable Double maxTransitTime,
        double weight,
        boolean reefer,
        @Nullable Boolean returnsEmpty,
        boolean mustCarry) {
    /** Dry cargo that weighs nothing. */
    public Cargo(
            @Nullable String id,
            String from,
            String to,
            double volume,
            @Nullable Double revenue,
            @Nullable Double penalty,
            double transitCost,
            @Nullable Double maxTransitTime) {
        this(id, from, to, volume, revenue, penalty, transitCost, maxTransitTime, 0, false, null, false);
    }

    public boolean mustBeCarried() {
        return mustCarry || (revenue == null && penalty == null);
    }

    public static Builder builder(String from, String to, double volume) {
        return new Builder(from, to, volume);
    }

    public Builder toBuilder() {
        return between(from, to);
    }

    Builder between(String origin, String destination) {
        return builder(origin, destination, volume)
                .id(id)
                .revenue(revenue)
                .penalty(penalty)
                .transitCost(transitCost)
                .maxTransitTime(maxTransitTime)
                .weight(weight)
                .reefer(reefer)
                .returnsEmpty(returnsEmpty)
                .mustCarry(mustCarry);
    }

    /** Collects the optional parts. */
    public static final class Builder {
        private final String from;
        private final String to;
        private double volume;
        private @Nullable String id;
        private @Nullable Double revenue;
        private @Nullable Double penalty;
        private double transitCost;
        private @Nullable Double maxTransitTime;
        private double weight;
        private boolean reefer;
        private @Nullable Boolean returnsEmpty;
        private boolean mustCarry;

        private Builder(String from, String to, double volume) {
            this.from = from;
            this.to = to;
            this.volume = volume;
        }

        public Builder volume(double value) {
            volume = value;
            return this;
        }

        public Builder id(@Nullable String value) {
            id = value;
            return this;
        }

        public Builder revenue(@Nullable Double value) {
            revenue = value;
            return this;
        }

        public Builder penalty(@Nullable Double value) {
            penalty = value;
            return this;
        }

        public Builder transitCost(double value) {
            transitCost = value;
            return this;
        }

        public Builder maxTransitTime(@Nullable Double value) {
            maxTransitTime = value;
            return this;
        }

        public Builder weight(double value) {
            weight = value;
            return this;
        }

        public Builder reefer(boolean value) {
            reefer = value;
            return this;
        }

        public Builder returnsEmpty(@Nullable Boolean value) {
            returnsEmpty = value;
            return this;
        }

        public Builder mustCarry(boolean value) {
            mustCarry = value;
            return this;
        }

        public Cargo build() {
            return new Cargo(
                    id,
                    from,
                    to,
                    volume,
                    revenue,
                    penalty,
                    transitCost,
                    maxTransitTime,
                    weight,
                    reefer,
                    returnsEmpty,
                    mustCarry);
        }
    }
}
