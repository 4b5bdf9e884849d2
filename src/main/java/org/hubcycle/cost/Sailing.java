package org.hubcycle.cost;

import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.network.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A route of a trade with all of its choices made. With these fixed, every cost of its cargo is linear in the flows.
 * Immutable.
 */
@Internal
public final class Sailing {
    private final TradeShips route;
    private final ShipBills bills;
    private final double interval;
    private final int vesselClass;
    private final int vessels;
    private final double speed;
    private final int idleLeg;
    private final double cost;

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

    /** The least speed that keeps the interval. */
    public double slowestSpeed() {
        return bills.slowestSpeed(interval, vessels);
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
        return route.ships().capacity(vesselClass) / interval;
    }

    /** From departure to the next departure: at sea, waiting and in port. */
    public double legTime(int leg) {
        return seaTimeAtOneKnot(leg) / speed + route.ships().cycle().fixedTime(leg) + (leg == idleLeg ? idleTime() : 0);
    }

    /** The time at sea on a leg, were the speed one knot. */
    public double seaTimeAtOneKnot(int leg) {
        return Course.seaTime(bills.course.passages().get(leg), route.ships().rates.unit);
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
        return bills.burnt(interval, vessels, speed);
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
