package org.hubcycle.network;

import java.util.List;

/**
 * The ships from which every route is served.
 *
 * @param fuelPrice per ton
 */
public record Fleet(List<VesselClass> classes, double fuelPrice) {
    public Fleet {
        classes = List.copyOf(classes);
    }
}
