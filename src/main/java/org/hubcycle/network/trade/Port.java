package org.hubcycle.network.trade;

import org.hubcycle.network.Position;
import org.hubcycle.network.calendar.Berthing;
import org.jspecify.annotations.Nullable;

/**
 * A port of a trade.
 *
 * @param portTime the length of each call, before the time for its lifts
 * @param callCost paid at each call; may be negative beside a {@code callCostPerCapacity}, as in a fitted tariff
 * @param callCostPerCapacity paid at each call for each unit of the ship's capacity
 * @param handlingCost per unit, at its origin and at its destination
 * @param transferCost per unit that changes ship; twice the handling when absent
 * @param holdingCost per unit ashore, per time unit
 * @param draft the deepest draft that can call, in metres
 * @param ets whether the port lies in the area where carbon is charged
 * @param handlingRate units lifted an hour, whatever the time unit; when absent, lifts take no time
 * @param emptyHandlingCost for each lift of an empty box, also at a relay; the {@code handlingCost} when absent
 * @param emptyCost for each box that is brought here or taken away by other means; when absent, none can be
 */
public record Port(
        String id,
        @Nullable String name,
        @Nullable Position position,
        double portTime,
        double callCost,
        double callCostPerCapacity,
        double handlingCost,
        @Nullable Double transferCost,
        double holdingCost,
        @Nullable Double draft,
        boolean ets,
        Berthing berthing,
        @Nullable Double handlingRate,
        @Nullable Double emptyHandlingCost,
        @Nullable Double emptyCost) {
    /** A port whose calls last as long whatever is lifted, with no terms of its own for empty boxes. */
    public Port(
            String id,
            @Nullable String name,
            @Nullable Position position,
            double portTime,
            double callCost,
            double callCostPerCapacity,
            double handlingCost,
            @Nullable Double transferCost,
            double holdingCost,
            @Nullable Double draft,
            boolean ets,
            Berthing berthing) {
        this(
                id,
                name,
                position,
                portTime,
                callCost,
                callCostPerCapacity,
                handlingCost,
                transferCost,
                holdingCost,
                draft,
                ets,
                berthing,
                null,
                null,
                null);
    }

    /** What a planner calls it: its name, or else its id. */
    public String label() {
        return name != null ? name : id;
    }

    public static Builder builder(String id) {
        return new Builder(id);
    }

    public Builder toBuilder() {
        return builder(id)
                .name(name)
                .position(position)
                .portTime(portTime)
                .callCost(callCost)
                .callCostPerCapacity(callCostPerCapacity)
                .handlingCost(handlingCost)
                .transferCost(transferCost)
                .holdingCost(holdingCost)
                .draft(draft)
                .ets(ets)
                .berthing(berthing)
                .handlingRate(handlingRate)
                .emptyHandlingCost(emptyHandlingCost)
                .emptyCost(emptyCost);
    }

    /** Collects the optional parts. */
    public static final class Builder {
        private final String id;
        private @Nullable String name;
        private @Nullable Position position;
        private double portTime;
        private double callCost;
        private double callCostPerCapacity;
        private double handlingCost;
        private @Nullable Double transferCost;
        private double holdingCost;
        private @Nullable Double draft;
        private boolean ets;
        private Berthing berthing = Berthing.ANY;
        private @Nullable Double handlingRate;
        private @Nullable Double emptyHandlingCost;
        private @Nullable Double emptyCost;

        private Builder(String id) {
            this.id = id;
        }

        public Builder name(@Nullable String value) {
            name = value;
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

        public Builder callCost(double value) {
            callCost = value;
            return this;
        }

        public Builder callCostPerCapacity(double value) {
            callCostPerCapacity = value;
            return this;
        }

        public Builder handlingCost(double value) {
            handlingCost = value;
            return this;
        }

        public Builder transferCost(@Nullable Double value) {
            transferCost = value;
            return this;
        }

        public Builder holdingCost(double value) {
            holdingCost = value;
            return this;
        }

        public Builder draft(@Nullable Double value) {
            draft = value;
            return this;
        }

        public Builder ets(boolean value) {
            ets = value;
            return this;
        }

        public Builder berthing(Berthing value) {
            berthing = value;
            return this;
        }

        public Builder handlingRate(@Nullable Double value) {
            handlingRate = value;
            return this;
        }

        public Builder emptyHandlingCost(@Nullable Double value) {
            emptyHandlingCost = value;
            return this;
        }

        public Builder emptyCost(@Nullable Double value) {
            emptyCost = value;
            return this;
        }

        public Port build() {
            return new Port(
                    id,
                    name,
                    position,
                    portTime,
                    callCost,
                    callCostPerCapacity,
                    handlingCost,
                    transferCost,
                    holdingCost,
                    draft,
                    ets,
                    berthing,
                    handlingRate,
                    emptyHandlingCost,
                    emptyCost);
        }
    }
}
