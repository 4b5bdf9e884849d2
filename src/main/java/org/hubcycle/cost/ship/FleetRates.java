package org.hubcycle.cost.ship;

import java.util.Objects;
import org.hubcycle.cost.traffic.Traffic;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;

/** A fleet's classes, and its daily figures as money per time unit. */
public final class FleetRates {
    public final VesselClass[] classes;
    public final TimeUnit unit;
    /** Turns a figure a day into one per time unit. */
    public final double days;

    public final double fuelPrice;
    public final double carbonCostOfFuel;

    public FleetRates(Traffic traffic) {
        Fleet fleet = Objects.requireNonNull(traffic.operation().fleet());
        classes = fleet.classes().toArray(VesselClass[]::new);
        unit = traffic.operation().timeUnit();
        days = unit.toDays(1);
        fuelPrice = fleet.fuelPrice();
        carbonCostOfFuel = traffic.carbonCostOfFuel();
    }

    public int indexOf(String id) {
        for (int index = 0; index < classes.length; index++) {
            if (classes[index].id().equals(id)) {
                return index;
            }
        }
        return -1;
    }

    public int available(int vesselClass) {
        Integer count = classes[vesselClass].available();
        return count == null ? Integer.MAX_VALUE : count;
    }

    public double charter(int vesselClass, int vessels) {
        return vessels * classes[vesselClass].charterPerDay() * days;
    }

    /** What one ship costs per time unit at its design speed, in charter, fuel and carbon. */
    public double costAtSea(int vesselClass) {
        double speed = classes[vesselClass].designSpeed();
        Bunkers bunkers = new Bunkers(this, classes[vesselClass], 1);
        return charter(vesselClass, 1) + bunkers.cost(bunkers.sailing(speed, speed, speed));
    }
}
