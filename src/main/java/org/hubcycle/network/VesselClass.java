package org.hubcycle.network;

import org.jspecify.annotations.Nullable;

/**
 * Ships of one design. Figures are in the trade's units whatever the network's time unit: knots, metres, tons a day.
 *
 * @param available the number of ships; unlimited when absent
 * @param seaFuelPerDay at the design speed; it grows with the cube of the speed
 * @param portFuelPerDay during port calls
 * @param waitingFuelPerDay while the ship idles until its next voyage is due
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
        double waitingFuelPerDay) {

    /** The same design in another number; null for unlimited. */
    public VesselClass withAvailable(@Nullable Integer ships) {
        return new VesselClass(
                id,
                capacity,
                charterPerDay,
                ships,
                draft,
                minSpeed,
                maxSpeed,
                designSpeed,
                seaFuelPerDay,
                portFuelPerDay,
                waitingFuelPerDay);
    }
}
