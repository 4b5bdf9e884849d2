package org.hubcycle.cost.ship;

import java.util.Objects;
import org.hubcycle.cost.CallTimes;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.calendar.WeekTime;
import org.jspecify.annotations.Nullable;

/**
 * What one leg costs per time unit, given the minutes from one departure to the next. With more time than its route's
 * speed needs the ship waits; with less it sails just fast enough.
 */
public final class LegBills {
    private final TimeUnit unit;
    private final double minute;
    private final double value;
    private final double stay;
    private final double plannedAtSea;
    private final double planned;
    private final int least;
    private final @Nullable Double speed;

    // In tons per time unit: at the route's speed, for each time unit of waiting, and for the stay.
    private final double seaTons;
    private final double waitingTons;
    private final double portTons;

    private final double fuelPrice;
    private final double carbonAtSea;
    private final double carbonInPort;

    public LegBills(CostModel model, int route, RouteFigures figures, int leg) {
        RouteTerms terms = model.terms(route);
        unit = model.operation().timeUnit();
        minute = Minutes.toTime(unit, 1);
        value = terms.value[leg];
        stay = terms.cycle.call(leg + 1).stay();
        speed = figures.speed();
        double quickest;
        if (speed == null) {
            plannedAtSea = terms.cycle.passage(leg).time();
            quickest = plannedAtSea;
            seaTons = waitingTons = portTons = fuelPrice = carbonAtSea = carbonInPort = 0;
        } else {
            FleetRates rates = model.ships().on(route).rates;
            VesselClass ship = rates.classes[rates.indexOf(Objects.requireNonNull(figures.vesselClass()))];
            double atOneKnot = Course.seaTime(terms.cycle.passage(leg), unit);
            double days = rates.days / figures.interval();
            plannedAtSea = atOneKnot / speed;
            quickest = atOneKnot / ship.maxSpeed();
            seaTons = days * ship.seaFuelPerDay() * ShipBills.effort(ship, speed) * atOneKnot;
            waitingTons = days * ship.waitingFuelPerDay();
            portTons = days * ship.portFuelPerDay() * stay;
            fuelPrice = rates.fuelPrice;
            carbonAtSea = rates.carbonCostOfFuel * Course.carbonShare(terms.cycle, leg);
            carbonInPort = terms.cycle.call(leg + 1).ets() ? rates.carbonCostOfFuel : 0;
        }
        planned = Minutes.of(unit, plannedAtSea + stay);
        least = Math.min(Minutes.up(Minutes.of(unit, quickest + stay)), Minutes.down(planned));
    }

    /** The minutes that it takes at the route's speed, with the stay at its end. */
    public double planned() {
        return planned;
    }

    /** Likewise at full speed. */
    public int least() {
        return least;
    }

    /** The fuel and carbon of each time unit of waiting. */
    public double waitingCost() {
        return waitingTons * (fuelPrice + carbonAtSea);
    }

    /**
     * What sailing faster costs, beyond {@link #waitingCost} for the time by which the leg falls short of the planned.
     */
    public double hurryCost(int minutes) {
        return isHurried(minutes)
                ? (seaTons(minutes) - seaTons + waitingTons * (planned - minutes) * minute) * (fuelPrice + carbonAtSea)
                : 0;
    }

    private boolean isHurried(int minutes) {
        return minutes < planned - Minutes.GRACE;
    }

    private double atSea(int minutes) {
        return isHurried(minutes) ? minutes * minute - stay : plannedAtSea;
    }

    /** As a multiple of the route's speed. */
    private double pace(int minutes) {
        return isHurried(minutes) ? plannedAtSea / atSea(minutes) : 1;
    }

    /** The fuel for a distance grows with the square of the speed. */
    private double seaTons(int minutes) {
        return seaTons * pace(minutes) * pace(minutes);
    }

    /** Up to a minute below 0, so that the rounding of a voyage's legs cancels. */
    private double spare(int minutes) {
        return minutes * minute - stay - atSea(minutes);
    }

    private double waiting(int minutes) {
        return spare(minutes) < Minutes.GRACE * minute ? 0 : spare(minutes);
    }

    /** Adds the terms that depend on times. */
    public void addCosts(Costs costs, int minutes) {
        double underWay = seaTons(minutes) + waitingTons * spare(minutes);
        costs.add(CostTerm.IN_TRANSIT, value * (minutes * minute - waiting(minutes)));
        costs.add(CostTerm.WAITING, value * waiting(minutes));
        costs.add(CostTerm.FUEL_AT_SEA, fuelPrice * seaTons(minutes));
        costs.add(CostTerm.FUEL_IDLE, fuelPrice * (waitingTons * spare(minutes) + portTons));
        costs.add(CostTerm.CARBON, carbonAtSea * underWay + carbonInPort * portTons);
    }

    /** Tons of fuel. */
    public double burnt(int minutes) {
        return seaTons(minutes) + waitingTons * spare(minutes) + portTons;
    }

    public CallTimes.Leg figures(WeekTime leaves, int time, int minutes) {
        return new CallTimes.Leg(
                leaves,
                Minutes.toTime(unit, time),
                Math.max(0, minutes * minute - stay - waiting(minutes)),
                waiting(minutes),
                speed == null ? null : speed * pace(minutes));
    }
}
