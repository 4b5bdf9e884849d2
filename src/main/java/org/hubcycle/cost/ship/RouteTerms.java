package org.hubcycle.cost.ship;

import java.util.Objects;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.PortCall;

/**
 * A route's own cost, reduced to the coefficients that its interval, ships and speed multiply. The thesis's symbols
 * (4.22 to 4.27) are given in brackets.
 */
public final class RouteTerms {
    public final Cycle cycle;
    /** Per voyage (with voyageCost, Y1). */
    public final double calls;
    /** What a tariff's negative fixed part takes off. It counts with the ships, whose dues by capacity outweigh it. */
    final double rebate;

    final double callsPerCapacity;
    public final double voyageCost;
    /** Per time unit (Y2). */
    public final double handling;
    /** Per time unit of interval (with hubHolding, the part of Y3 that no ordering changes). */
    public final double portHolding;

    public final double hubHolding;
    /** The transit cost of the time that no speed changes (Y4). */
    public final double fixedTransit;

    public final double transferHolding;
    /** By leg: the cargo per time unit, and its transit cost per time unit. */
    public final double[] load;

    final double[] value;
    /** The transit cost per time unit of the cheapest leg's cargo (Y5 for one vessel). */
    public final double idleValue;

    public final int idleLeg;
    public final double heaviestLeg;
    /** The part of the round trip that no speed changes: all of it without a fleet. */
    public final double fixedTime;

    /** The time in ports that charge for carbon. */
    final double chargedStay;

    public RouteTerms(Cycle cycle, RouteCargo cargo) {
        double callSum = 0;
        double perCapacity = 0;
        double time = 0;
        double charged = 0;
        double transit = 0;
        double heaviest = 0;
        int cheapest = 0;
        for (int leg = 0; leg < cycle.size(); leg++) {
            PortCall call = cycle.call(leg);
            callSum += call.dues();
            perCapacity += call.duesPerCapacity();
            charged += call.ets() ? call.stay() : 0;
            double fixed = cycle.fixedTime(leg);
            time += fixed;
            transit += cargo.value[leg] * fixed;
            heaviest = Math.max(heaviest, cargo.load[leg]);
            // Of equally cheap legs the last is best for a timetable: the ship then waits off the hub.
            cheapest = cargo.value[leg] <= cargo.value[cheapest] ? leg : cheapest;
        }
        this.cycle = cycle;
        calls = Math.max(0, callSum);
        rebate = Math.max(0, -callSum);
        callsPerCapacity = perCapacity;
        voyageCost = cycle.voyageCost();
        handling = cargo.handling;
        portHolding = cargo.portHolding;
        hubHolding = cargo.hubHolding;
        transferHolding = cargo.transferHolding;
        load = cargo.load;
        value = cargo.value;
        fixedTransit = transit;
        idleLeg = Objects.requireNonNullElse(cycle.idleLeg(), cheapest);
        idleValue = cargo.value[idleLeg];
        heaviestLeg = heaviest;
        fixedTime = time;
        chargedStay = charged;
    }

    /** Adds the terms that are the same for any ship. */
    public void addCargoCosts(Costs costs, double interval) {
        costs.add(CostTerm.PORT_CALLS, calls / interval);
        costs.add(CostTerm.VOYAGES, voyageCost / interval);
        costs.add(CostTerm.HANDLING, handling);
        costs.add(CostTerm.PORT_HOLDING, portHolding * interval);
        costs.add(CostTerm.HUB_HOLDING, hubHolding * interval + transferHolding);
        costs.add(CostTerm.IN_TRANSIT, fixedTransit);
    }
}
