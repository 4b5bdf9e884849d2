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

    /** What an owned ship costs per time unit while it does not sail. Below 0 if it is sublet at a gain. */
    public double idleCost(int vesselClass) {
        return (classes[vesselClass].charterPerDay() - classes[vesselClass].subletPerDay()) * days;
    }

    /** The owned ships of a class that do not sail if so many do. */
    public int idleShips(int vesselClass, long used) {
        return (int) Math.max(0, classes[vesselClass].owned() - used);
    }

    /** For the whole fleet, given the ships in use by class. */
    public double idleCost(long[] used) {
        double cost = 0;
        for (int vesselClass = 0; vesselClass < used.length; vesselClass++) {
            cost += idleShips(vesselClass, used[vesselClass]) * idleCost(vesselClass);
        }
        return cost;
    }

    /**
     * The greatest share of a route's cost that a speed for each leg can save against one speed. Only the carbon charge
     * makes fuel dearer on some legs than on others; this bounds Jensen's gap of the cube law between those two prices.
     */
    public double mostSavedByOwnSpeeds() {
        double ratio = carbonCostOfFuel == 0 ? 1 : Math.cbrt(1 + carbonCostOfFuel / fuelPrice);
        return Math.min(1, 0.75 * ratio * (ratio - 1) * (ratio - 1));
    }
}
