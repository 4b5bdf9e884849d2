package org.hubcycle.network;

/**
 * One demand, carried from the place that supplies its material.
 *
 * @param rate units per time unit
 */
public record Flow(Material material, double rate, Site origin, Site destination) {

    /** Whether the cargo changes ship at the hub. */
    public boolean isTransshipped() {
        return !origin.isHub() && !destination.isHub() && origin.route() != destination.route();
    }
}
