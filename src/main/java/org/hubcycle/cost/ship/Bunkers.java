package org.hubcycle.cost.ship;

import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Costs;
import org.hubcycle.network.VesselClass;

/**
 * What the ships of a class burn per time unit when they sail at an interval, and what that costs in fuel and carbon.
 * Times are those of one voyage, and {@code charged} is the part of a time in which carbon is charged.
 */
public record Bunkers(FleetRates rates, VesselClass ship, double interval) {
    /** Fuel a day grows with the cube of the speed, and the days at sea fall with it. Both times are at one knot. */
    Burn sailing(double timeAtOneKnot, double charged, double speed) {
        double pace = speed / ship.designSpeed();
        double tons = perTime(ship.seaFuelPerDay()) * pace * pace * pace / speed;
        return new Burn(tons * timeAtOneKnot, 0, tons * charged);
    }

    Burn inPort(double time, double charged) {
        return idle(ship.portFuelPerDay(), time, charged);
    }

    Burn waiting(double time, double charged) {
        return idle(ship.waitingFuelPerDay(), time, charged);
    }

    private Burn idle(double tonsPerDay, double time, double charged) {
        return new Burn(0, perTime(tonsPerDay) * time, perTime(tonsPerDay) * charged);
    }

    private double perTime(double tonsPerDay) {
        return tonsPerDay * rates.days / interval;
    }

    double cost(Burn burn) {
        return rates.fuelPrice * burn.tons() + rates.carbonCostOfFuel * burn.charged();
    }

    void addCosts(Costs costs, Burn burn) {
        costs.add(CostTerm.FUEL_AT_SEA, rates.fuelPrice * burn.atSea());
        costs.add(CostTerm.FUEL_IDLE, rates.fuelPrice * burn.idle());
        costs.add(CostTerm.CARBON, rates.carbonCostOfFuel * burn.charged());
    }
}
