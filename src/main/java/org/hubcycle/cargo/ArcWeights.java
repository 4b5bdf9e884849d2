package org.hubcycle.cargo;

import org.hubcycle.cost.trade.CargoKind;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.WayCosts;

/** What each part of a way weighs for one kind of cargo: its cost, and its rows at their dual prices. None is below 0. */
final class ArcWeights implements Constraint.Terms, DistanceMatrix.Transfers {
    private final Constraint[] constraints;
    private final WayCosts costs;
    /** By leg. */
    double[] legs = new double[0];
    /** By call. */
    double[] lifts = new double[0];

    private double[] prices = new double[0];
    private double sum;

    ArcWeights(TradeModel model, Rows rows) {
        constraints = rows.all;
        costs = model.wayCosts();
    }

    /** Takes prices by row. An infinite one closes its leg. */
    void fill(LegGraph graph, double[] newPrices, CargoKind kind) {
        prices = newPrices;
        if (legs.length != graph.count) {
            legs = new double[graph.count];
            lifts = new double[graph.count];
        }
        for (int leg : graph.departures) {
            sum = costs.leg(kind, graph.time[leg]);
            for (Constraint constraint : constraints) {
                constraint.onLeg(graph, leg, kind, this);
            }
            legs[leg] = Math.max(0, sum);
            sum = 0;
            for (Constraint constraint : constraints) {
                constraint.onLift(graph, leg, this);
            }
            lifts[leg] = Math.max(0, sum);
        }
    }

    /** For the whole way. It alone may be below 0. */
    double trip(int cargo, int origin, int destination) {
        sum = 0;
        for (Constraint constraint : constraints) {
            constraint.onTrip(cargo, origin, destination, this);
        }
        return sum;
    }

    double end(int port, double interval) {
        return costs.end(port, interval);
    }

    @Override
    public double transfer(int port, double inbound, double outbound) {
        return costs.transfer(port, inbound, outbound);
    }

    @Override
    public void add(int row, double coefficient) {
        sum += coefficient * prices[row];
    }
}
