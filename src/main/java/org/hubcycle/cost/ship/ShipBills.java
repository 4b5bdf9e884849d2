package org.hubcycle.cost.ship;

import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Costs;
import org.hubcycle.network.VesselClass;

/** The bills that the ships of one class run up on one course of a route, per time unit. */
public final class ShipBills {
    public final Course course;
    private final RouteTerms terms;
    private final FleetRates rates;
    private final int vesselClass;
    private final VesselClass ship;

    ShipBills(RouteTerms terms, FleetRates rates, int vesselClass, Course course) {
        this.terms = terms;
        this.rates = rates;
        this.vesselClass = vesselClass;
        this.course = course;
        ship = rates.classes[vesselClass];
    }

    public double roundTrip(double speed) {
        return terms.fixedTime + course.timeUnderWay(speed);
    }

    /** The round trip and the route's buffer. */
    public double timeNeeded(double speed) {
        return roundTrip(speed) + terms.cycle.limits().buffer();
    }

    public double idleTime(double interval, int vessels, double speed) {
        return Math.max(0, vessels * interval - roundTrip(speed));
    }

    /** The leg on which a wait costs least, in cargo aboard and in carbon. */
    public int idleLeg(double interval) {
        int cheapest = terms.idleLeg;
        if (rates.carbonCostOfFuel > 0 && terms.cycle.idleLeg() == null) {
            for (int leg = 0; leg < terms.value.length; leg++) {
                cheapest = waitingCost(leg, interval) <= waitingCost(cheapest, interval) ? leg : cheapest;
            }
        }
        return cheapest;
    }

    /** What a voyage has for its miles, for waiting, and for stays beyond those of its calls. */
    double timeForSailing(double interval, int vessels) {
        return vessels * interval
                - terms.fixedTime
                - course.delay().length()
                - terms.cycle.limits().buffer();
    }

    /** The least speed that keeps the interval, or the greatest if none does. */
    public double slowestSpeed(double interval, int vessels) {
        double timeForSailing = timeForSailing(interval, vessels);
        if (course.atOneKnot().length() == 0) {
            return ship.minSpeed();
        }
        return timeForSailing > 0
                ? Math.min(
                        ship.maxSpeed(),
                        Math.max(ship.minSpeed(), course.atOneKnot().length() / timeForSailing))
                : ship.maxSpeed();
    }

    /** The speed at which fuel and cargo time together cost least, among those that keep the interval. */
    public double bestSpeed(double interval, int vessels) {
        double slowest = slowestSpeed(interval, vessels);
        // The cost is burn * speed^2 + haste / speed: time saved at sea is spent waiting, which costs too.
        Bunkers bunkers = bunkers(interval);
        double burn = bunkers.cost(atSea(bunkers, 1));
        double haste =
                course.atOneKnot().transit() - course.atOneKnot().length() * waitingCost(idleLeg(interval), interval);
        boolean hurry = haste > 2 * burn * slowest * slowest * slowest;
        return hurry ? Math.min(ship.maxSpeed(), Math.cbrt(haste / (2 * burn))) : slowest;
    }

    /** With the cost of the cargo's time at sea and on a waiting ship. */
    public double cost(double interval, int vessels, double speed) {
        int idleLeg = idleLeg(interval);
        return transitUnderWay(speed)
                + terms.value[idleLeg] * idleTime(interval, vessels, speed)
                + ownCost(interval, vessels, speed, idleLeg);
    }

    /** What no course or speed changes. */
    public double fixedCost(double interval, int vessels) {
        return calls(interval) + rates.charter(vesselClass, vessels);
    }

    /** What the ships would cost empty. */
    public double ownCost(double interval, int vessels, double speed, int idleLeg) {
        return fixedCost(interval, vessels)
                + course.fees() / interval
                + bunkers(interval).cost(burn(interval, vessels, speed, idleLeg));
    }

    public void addCosts(Costs costs, double interval, int vessels, double speed) {
        double idle = idleTime(interval, vessels, speed);
        int idleLeg = idleLeg(interval);
        costs.add(CostTerm.PORT_CALLS, calls(interval));
        costs.add(CostTerm.IN_TRANSIT, transitUnderWay(speed));
        costs.add(CostTerm.WAITING, terms.value[idleLeg] * idle);
        costs.add(CostTerm.CHARTER, rates.charter(vesselClass, vessels));
        costs.add(CostTerm.CANAL_FEES, course.fees() / interval);
        bunkers(interval).addCosts(costs, burn(interval, vessels, speed, idleLeg));
    }

    public Burn burn(double interval, int vessels, double speed, int idleLeg) {
        Bunkers bunkers = bunkers(interval);
        double idle = idleTime(interval, vessels, speed);
        return atSea(bunkers, speed)
                .plus(bunkers.inPort(
                        terms.fixedTime + course.delay().length(),
                        terms.chargedStay + course.delay().charged()))
                .plus(bunkers.waiting(idle, idle * Course.carbonShare(terms.cycle, idleLeg)));
    }

    private double transitUnderWay(double speed) {
        return course.atOneKnot().transit() / speed + course.delay().transit();
    }

    /** For each time unit by which a call grows on each voyage, so that the ship waits so much less. */
    public double stayCost(int call, double interval, int idleLeg) {
        Bunkers bunkers = bunkers(interval);
        return bunkers.cost(bunkers.inPort(1, terms.cycle.call(call).ets() ? 1 : 0))
                - bunkers.cost(bunkers.waiting(1, Course.carbonShare(terms.cycle, idleLeg)));
    }

    /** How these ships can make time for lifts, between two speeds. */
    public SpareTime spareTime(double interval, int vessels, double slowest, double fastest, int idleLeg) {
        Bunkers bunkers = bunkers(interval);
        double distance = course.atOneKnot().length();
        return new SpareTime(
                Math.max(0, timeForSailing(interval, vessels) - distance / fastest),
                distance / fastest,
                distance / slowest,
                bunkers.cost(atSea(bunkers, 1)) * distance * distance,
                bunkers.cost(bunkers.waiting(1, Course.carbonShare(terms.cycle, idleLeg))));
    }

    private double calls(double interval) {
        return (terms.callsPerCapacity * ship.capacity() - terms.rebate) / interval;
    }

    private Bunkers bunkers(double interval) {
        return new Bunkers(rates, ship, interval);
    }

    private Burn atSea(Bunkers bunkers, double speed) {
        return bunkers.sailing(course.atOneKnot().length(), course.atOneKnot().charged(), speed);
    }

    /** For each time unit of waiting on each voyage: the cargo aboard, fuel and carbon. */
    private double waitingCost(int leg, double interval) {
        Bunkers bunkers = bunkers(interval);
        return terms.value[leg] + bunkers.cost(bunkers.waiting(1, Course.carbonShare(terms.cycle, leg)));
    }
}
