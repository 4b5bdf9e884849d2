package org.hubcycle.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Ships of one design. Figures are in the trade's units whatever the network's time unit: knots, metres, tons a day.
 *
 * @param available the number of ships; unlimited when absent
 * @param seaFuelPerDay at the design speed; it grows with the cube of the speed
 * @param portFuelPerDay during port calls
 * @param waitingFuelPerDay while the ship idles until its next voyage is due
 * @param canalFees for each passage, by canal; a class cannot pass a canal that it has no fee for, except the Turkish Straits
 * @param deadweight the most tons of cargo on any leg of a trade; unlimited when absent
 * @param plugs the most reefer units on any leg of a trade; unlimited when absent
 * @param owned how many of the available ships cost their charter in a trade whether they sail or not
 * @param subletPerDay what an owned ship earns while it does not sail
 */
public record VesselClass(
        String id,
        double capacity,
        double charterPerDay,
        @Nullable Integer available,
        @Nullable Double draft,
        double minSpeed,
        double maxSpeed,
        double designSpeed,
        double seaFuelPerDay,
        double portFuelPerDay,
        double waitingFuelPerDay,
        Map<String, Double> canalFees,
        @Nullable Double deadweight,
        @Nullable Double plugs,
        int owned,
        double subletPerDay) {
    public VesselClass {
        canalFees = Collections.unmodifiableMap(new LinkedHashMap<>(canalFees));
    }

    /** A class of chartered ships, which only their slots limit. */
    public VesselClass(
            String id,
            double capacity,
            double charterPerDay,
            @Nullable Integer available,
            @Nullable Double draft,
            double minSpeed,
            double maxSpeed,
            double designSpeed,
            double seaFuelPerDay,
            double portFuelPerDay,
            double waitingFuelPerDay,
            Map<String, Double> canalFees) {
        this(
                id,
                capacity,
                charterPerDay,
                available,
                draft,
                minSpeed,
                maxSpeed,
                designSpeed,
                seaFuelPerDay,
                portFuelPerDay,
                waitingFuelPerDay,
                canalFees,
                null,
                null,
                0,
                0);
    }

    /** A class that passes no canal. */
    public VesselClass(
            String id,
            double capacity,
            double charterPerDay,
            @Nullable Integer available,
            @Nullable Double draft,
            double minSpeed,
            double maxSpeed,
            double designSpeed,
            double seaFuelPerDay,
            double portFuelPerDay,
            double waitingFuelPerDay) {
        this(
                id,
                capacity,
                charterPerDay,
                available,
                draft,
                minSpeed,
                maxSpeed,
                designSpeed,
                seaFuelPerDay,
                portFuelPerDay,
                waitingFuelPerDay,
                Map.of());
    }

    /** Whether water of this depth is enough; null stands for any depth. */
    @Internal
    public boolean floatsIn(@Nullable Double depth) {
        return draft == null || depth == null || draft <= depth;
    }

    /** Whether it may take a way of this depth through these canals. */
    @Internal
    public boolean canTake(List<String> canals, @Nullable Double depth) {
        return floatsIn(depth) && (canals.isEmpty() || canals.stream().allMatch(this::canPass));
    }

    /** A canal needs a fee, if only of 0. The Turkish Straits are open to every class. */
    @Internal
    public boolean canPass(String canal) {
        return canalFees.containsKey(canal) || TurkishStraits.areNamed(canal);
    }

    /** What one passage costs; 0 if it has no fee. */
    @Internal
    public double feeFor(String canal) {
        Double fee = canalFees.get(canal);
        if (fee != null) {
            return fee;
        }
        for (Map.Entry<String, Double> named : canalFees.entrySet()) {
            if (TurkishStraits.areNamed(named.getKey()) && TurkishStraits.areNamed(canal)) {
                return named.getValue();
            }
        }
        return 0;
    }

    /** The same design in another number; null for unlimited. */
    public VesselClass withAvailable(@Nullable Integer ships) {
        return toBuilder().available(ships).build();
    }

    /**
     * A class with a file's defaults: any number of ships, which sail at the design speed and wait on their port fuel.
     */
    public static Builder builder(String id) {
        return new Builder(id);
    }

    public Builder toBuilder() {
        return builder(id)
                .capacity(capacity)
                .charterPerDay(charterPerDay)
                .available(available)
                .draft(draft)
                .minSpeed(minSpeed)
                .maxSpeed(maxSpeed)
                .designSpeed(designSpeed)
                .seaFuelPerDay(seaFuelPerDay)
                .portFuelPerDay(portFuelPerDay)
                .waitingFuelPerDay(waitingFuelPerDay)
                .canalFees(canalFees)
                .deadweight(deadweight)
                .plugs(plugs)
                .owned(owned)
                .subletPerDay(subletPerDay);
    }

    /** Collects the figures of a class by name. */
    public static final class Builder {
        private final String id;
        private @Nullable Double capacity;
        private @Nullable Double charterPerDay;
        private @Nullable Double designSpeed;
        private @Nullable Double seaFuelPerDay;
        private @Nullable Double portFuelPerDay;
        private @Nullable Double minSpeed;
        private @Nullable Double maxSpeed;
        private @Nullable Double waitingFuelPerDay;
        private @Nullable Double draft;
        private @Nullable Integer available;
        private Map<String, Double> canalFees = Map.of();
        private @Nullable Double deadweight;
        private @Nullable Double plugs;
        private int owned;
        private double subletPerDay;

        private Builder(String id) {
            this.id = id;
        }

        public Builder capacity(double value) {
            capacity = value;
            return this;
        }

        public Builder charterPerDay(double value) {
            charterPerDay = value;
            return this;
        }

        public Builder designSpeed(double value) {
            designSpeed = value;
            return this;
        }

        public Builder seaFuelPerDay(double value) {
            seaFuelPerDay = value;
            return this;
        }

        public Builder portFuelPerDay(double value) {
            portFuelPerDay = value;
            return this;
        }

        public Builder minSpeed(double value) {
            minSpeed = value;
            return this;
        }

        public Builder maxSpeed(double value) {
            maxSpeed = value;
            return this;
        }

        public Builder waitingFuelPerDay(double value) {
            waitingFuelPerDay = value;
            return this;
        }

        public Builder draft(@Nullable Double value) {
            draft = value;
            return this;
        }

        public Builder available(@Nullable Integer value) {
            available = value;
            return this;
        }

        public Builder canalFees(Map<String, Double> value) {
            canalFees = value;
            return this;
        }

        public Builder deadweight(@Nullable Double value) {
            deadweight = value;
            return this;
        }

        public Builder plugs(@Nullable Double value) {
            plugs = value;
            return this;
        }

        public Builder owned(int value) {
            owned = value;
            return this;
        }

        public Builder subletPerDay(double value) {
            subletPerDay = value;
            return this;
        }

        /**
         * The class.
         *
         * @throws InvalidInputException if it lacks its capacity, charter, design speed, sea fuel or port fuel
         */
        public VesselClass build() {
            double speed = given("designSpeed", designSpeed);
            double portFuel = given("portFuelPerDay", portFuelPerDay);
            return new VesselClass(
                    id,
                    given("capacity", capacity),
                    given("charterPerDay", charterPerDay),
                    available,
                    draft,
                    Objects.requireNonNullElse(minSpeed, speed),
                    Objects.requireNonNullElse(maxSpeed, speed),
                    speed,
                    given("seaFuelPerDay", seaFuelPerDay),
                    portFuel,
                    Objects.requireNonNullElse(waitingFuelPerDay, portFuel),
                    canalFees,
                    deadweight,
                    plugs,
                    owned,
                    subletPerDay);
        }

        private double given(String key, @Nullable Double value) {
            if (value == null) {
                throw new InvalidInputException(
                        "vessel class " + id, key + " is missing", "Call " + key + "(...) on its builder.");
            }
            return value;
        }
    }
}
