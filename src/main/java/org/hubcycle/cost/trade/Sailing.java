package org.hubcycle.cost.trade;

import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.ship.Course;
import org.hubcycle.cost.ship.RouteTerms;
import org.hubcycle.cost.ship.ShipBills;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Passage;
import org.jspecify.annotations.Nullable;

/**
 * A route of a trade with all of its choices made. With these fixed, every cost of its cargo is linear in the flows.
 * Immutable.
 */
public final class Sailing {
    private final TradeShips route;
    private final ShipBills bills;
    private final double interval;
    private final int vesselClass;
    private final int vessels;
    private final double speed;
    private final int idleLeg;
    private final double cost;
    private final double capacity;
    /** Whether its times are better than any ship makes, for a bound. */
    private final boolean ideal;

    Sailing(
            TradeShips route,
            double interval,
            int vesselClass,
            int vessels,
            @Nullable Double speed,
            @Nullable Integer idleLeg) {
        this.route = route;
        this.interval = interval;
        this.vesselClass = vesselClass;
        this.vessels = vessels;
        bills = route.ships().bills(interval, vesselClass, vessels, speed);
        this.speed = speed != null ? speed : bills.bestSpeed(interval, vessels);
        this.idleLeg = idleLeg != null ? idleLeg : bills.idleLeg(interval);
        RouteTerms terms = route.ships().terms;
        cost = (terms.calls + terms.voyageCost) / interval + bills.ownCost(interval, vessels, this.speed, this.idleLeg);
        capacity = route.ships().capacity(vesselClass) / interval;
        ideal = false;
    }

    private Sailing(Sailing real, double interval) {
        route = real.route;
        bills = real.bills;
        this.interval = interval;
        vesselClass = real.vesselClass;
        vessels = real.vessels;
        speed = real.fullSpeed();
        idleLeg = real.idleLeg;
        cost = real.cost;
        capacity = real.capacity;
        ideal = true;
    }

    public TradeShips route() {
        return route;
    }

    public double interval() {
        return interval;
    }

    public int vesselClass() {
        return vesselClass;
    }

    public int vessels() {
        return vessels;
    }

    /** Knots. */
    public double speed() {
        return speed;
    }

    public double fullSpeed() {
        return route.ships().rates.classes[vesselClass].maxSpeed();
    }

    public int idleLeg() {
        return idleLeg;
    }

    /** How long a ship waits on each voyage. */
    public double idleTime() {
        double idle = bills.idleTime(interval, vessels, speed);
        return idle > Intervals.TOLERANCE * interval ? idle : 0;
    }

    /** Per time unit, without cargo. */
    public double cost() {
        return cost;
    }

    /** The units per time unit that each leg can carry. */
    public double capacity() {
        return capacity;
    }

    /** The length of a call. The one at its destination is no part of a cargo's transit time. */
    public double stay(int call) {
        return route.ships().cycle().call(call).stay();
    }

    /** From departure to the next departure: at sea, waiting and in port. */
    public double legTime(int leg) {
        Cycle cycle = route.ships().cycle();
        Passage passage = ideal ? cycle.passage(leg) : bills.course.passages().get(leg);
        return Course.seaTime(passage, route.ships().rates.unit) / speed
                + cycle.fixedTime(leg)
                + (leg == idleLeg && !ideal ? idleTime() : 0);
    }

    /**
     * For a bound: it has this cost and capacity, but cargo finds it at full speed on the shortest passages, never
     * waiting, and as often as given.
     */
    public Sailing atItsQuickest(double intervalForCargo) {
        return new Sailing(this, intervalForCargo);
    }

    /** The same ships at a share of the way from their slowest speed to their greatest. */
    public Sailing atPace(double share, int newIdleLeg) {
        double slowest = bills.slowestSpeed(interval, vessels);
        return at(slowest + share * (fullSpeed() - slowest), newIdleLeg);
    }

    /** The same ships at another speed, or waiting elsewhere. */
    public Sailing at(double newSpeed, int newIdleLeg) {
        return new Sailing(route, interval, vesselClass, vessels, newSpeed, newIdleLeg);
    }

    Cycle cycle() {
        return route.ships().cycle().settled(bills.course.passages(), idleLeg);
    }

    /** Tons of fuel per time unit. */
    double burnt() {
        return bills.burn(interval, vessels, speed, idleLeg).tons();
    }

    /** The route as a plan states it. */
    public Service service() {
        return new Service(
                route.id(),
                interval,
                new Deployment(
                        route.ships().rates.classes[vesselClass].id(), vessels, speed, idleTime() > 0 ? idleLeg : null),
                route.calls());
    }
}
