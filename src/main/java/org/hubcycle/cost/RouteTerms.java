package org.hubcycle.cost;

import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;

/**
 * A route's own cost, reduced to the coefficients that its interval, ships and speed multiply. The thesis's symbols
 * (4.22 to 4.27) are given in brackets.
 */
final class RouteTerms {
    /** Per voyage (with voyageCost, Y1). */
    final double calls;

    final double callsPerCapacity;
    final double voyageCost;
    /** Per time unit (Y2). */
    final double handling;
    /** Per time unit of interval (with hubHolding, the part of Y3 that no ordering changes). */
    final double portHolding;

    final double hubHolding;
    /** The transit cost of the time that no speed changes (Y4). */
    final double fixedTransit;
    /** The transit cost of the time at sea, at one knot. */
    final double transitAtOneKnot;
    /** The transit cost per time unit of the cheapest leg's cargo (Y5 for one vessel). */
    final double idleValue;

    final int idleLeg;
    final double heaviestLeg;
    /** The part of the round trip that no speed changes: all of it without a fleet. */
    final double fixedTime;

    final double seaTimeAtOneKnot;

    RouteTerms(Route route, RouteCargo cargo) {
        double callSum = route.hubCallCost();
        double perCapacity = route.hubCallCostPerCapacity();
        for (Stop stop : route.stops()) {
            callSum += stop.callCost();
            perCapacity += stop.callCostPerCapacity();
        }
        double time = 0;
        double seaTime = 0;
        double transit = 0;
        double seaTransit = 0;
        double heaviest = 0;
        int cheapest = 0;
        for (int leg = 0; leg < cargo.load.length; leg++) {
            time += cargo.voyage.fixedTime(leg);
            seaTime += cargo.voyage.seaTime(leg, 1);
            transit += cargo.value[leg] * cargo.voyage.fixedTime(leg);
            seaTransit += cargo.value[leg] * cargo.voyage.seaTime(leg, 1);
            heaviest = Math.max(heaviest, cargo.load[leg]);
            // Of equally cheap legs the last is best for a timetable: the ship then waits off the hub.
            cheapest = cargo.value[leg] <= cargo.value[cheapest] ? leg : cheapest;
        }
        calls = callSum;
        callsPerCapacity = perCapacity;
        voyageCost = route.voyageCost();
        handling = cargo.handling;
        portHolding = cargo.portHolding;
        hubHolding = cargo.hubHolding;
        fixedTransit = transit;
        transitAtOneKnot = seaTransit;
        idleValue = cargo.value[cheapest];
        idleLeg = cheapest;
        heaviestLeg = heaviest;
        fixedTime = time;
        seaTimeAtOneKnot = seaTime;
    }

    /** Adds the terms that are the same for any ship. */
    void addCargoCosts(Costs costs, double interval) {
        costs.add(CostTerm.PORT_CALLS, calls / interval);
        costs.add(CostTerm.VOYAGES, voyageCost / interval);
        costs.add(CostTerm.HANDLING, handling);
        costs.add(CostTerm.PORT_HOLDING, portHolding * interval);
        costs.add(CostTerm.HUB_HOLDING, hubHolding * interval);
        costs.add(CostTerm.IN_TRANSIT, fixedTransit);
    }
}
