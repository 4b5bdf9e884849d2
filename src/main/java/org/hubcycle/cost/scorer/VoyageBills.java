package org.hubcycle.cost.scorer;

import java.util.List;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.ShipCosts;
import org.hubcycle.cost.ship.FleetRates;
import org.hubcycle.cost.ship.RouteCargo;
import org.hubcycle.cost.trade.WayCosts;
import org.hubcycle.cost.traffic.BoughtRide;
import org.hubcycle.cost.traffic.Chain;
import org.hubcycle.cost.traffic.Ride;
import org.hubcycle.cost.traffic.Traffic;

/** The bills of a trade that are no route's ships and laden cargo: empties, bought rides and idle ships. */
final class VoyageBills {
    private final Traffic traffic;
    private final int routes;
    /** By route: the part of its handling that is for empties. */
    private final double[] emptyLifts;

    VoyageBills(Traffic traffic) {
        this.traffic = traffic;
        routes = traffic.cycles().size();
        emptyLifts = new double[routes];
        traffic.forEachChain(chain -> {
            for (Ride ride : chain.empty() ? chain.rides() : List.<Ride>of()) {
                if (ride.route() < routes) {
                    double rate = chain.rate();
                    emptyLifts[ride.route()] +=
                            rate * ride.from().liftCost() + rate * ride.to().liftCost();
                }
            }
        });
    }

    /** Moves a route's lifts of empties from its handling to their own term. */
    void addOwn(Costs costs, int route) {
        costs.add(CostTerm.HANDLING, -emptyLifts[route]);
        costs.add(CostTerm.EMPTIES, emptyLifts[route]);
    }

    void addShared(Costs costs, ShipCosts ships, List<RouteFigures> sailed) {
        traffic.otherMeans().forEach(boxes -> costs.add(CostTerm.EMPTIES, Math.abs(boxes.brought()) * boxes.cost()));
        costs.add(CostTerm.IN_TRANSIT, inTransit(traffic));
        costs.add(CostTerm.IDLE_SHIPS, new FleetRates(traffic).idleCost(ships.inUse(sailed)));
        traffic.forEachChain(chain -> {
            for (int index = 0; index < chain.rides().size(); index++) {
                Ride ride = chain.rides().get(index);
                Ride before = index == 0 ? null : chain.rides().get(index - 1);
                if (ride.route() >= routes) {
                    addBought(costs, chain, index);
                }
                if (before != null && Math.max(ride.route(), before.route()) >= routes) {
                    double lag = WayCosts.lag(interval(before, sailed), interval(ride, sailed));
                    costs.add(
                            CostTerm.HUB_HOLDING,
                            RouteCargo.holdingWeight(chain.rate(), ride.from().holdingCost()) * lag);
                }
            }
        });
    }

    private void addBought(Costs costs, Chain chain, int index) {
        Ride ride = chain.rides().get(index);
        BoughtRide offer = traffic.boughtRides().get(ride.route() - routes);
        RouteCargo cargo = new RouteCargo(1);
        cargo.carry(
                chain.rate(),
                chain.transitCost(),
                ride,
                index == 0,
                index == chain.rides().size() - 1,
                traffic.transferTime());
        costs.add(CostTerm.BOUGHT_SLOTS, chain.rate() * offer.price());
        costs.add(chain.empty() ? CostTerm.EMPTIES : CostTerm.HANDLING, cargo.handling);
        costs.add(CostTerm.PORT_HOLDING, cargo.portHolding * offer.interval());
        costs.add(CostTerm.HUB_HOLDING, cargo.transferHolding);
    }

    /** What cargo costs for its time on bought rides, which no times of calls change. */
    static double inTransit(Traffic traffic) {
        double[] cost = {0};
        int routes = traffic.cycles().size();
        if (!traffic.boughtRides().isEmpty()) {
            traffic.forEachRide((rate, transitCost, ride, before, isLast) -> cost[0] += ride.route() < routes
                    ? 0
                    : rate
                            * transitCost
                            * traffic.boughtRides().get(ride.route() - routes).transitTime());
        }
        return cost[0];
    }

    private double interval(Ride ride, List<RouteFigures> sailed) {
        return ride.route() < routes
                ? sailed.get(ride.route()).interval()
                : traffic.boughtRides().get(ride.route() - routes).interval();
    }
}
