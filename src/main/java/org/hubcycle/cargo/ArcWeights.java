package org.hubcycle.cargo;

import java.util.Arrays;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cost.trade.CargoKind;
import org.hubcycle.cost.trade.Frequency;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.WayCosts;

/**
 * What each part of a way weighs for one kind of unit: its cost, and its rows at their dual prices. Shortest paths need
 * weights of 0 or more, so a lift that saves fuel has that saving moved to its transfer or its trip.
 */
final class ArcWeights implements Constraint.Terms, DistanceMatrix.Transfers {
    private final Constraint[] constraints;
    private final WayCosts costs;
    /** By leg. */
    double[] legs = new double[0];
    /** By call. */
    double[] lifts = new double[0];

    /** By node, of a way that begins or ends there. */
    double[] ends = new double[0];
    /** By port: the least weight of a lift there, if that is below 0. */
    private final double[] savings;

    private CargoKind kind = CargoKind.PLAIN;
    private double[] prices = new double[0];
    private double sum;

    ArcWeights(TradeModel model, Rows rows) {
        constraints = rows.all;
        costs = model.wayCosts();
        savings = new double[model.portCount()];
    }

    /** Takes prices by row. An infinite one closes its leg or call. */
    void fill(LegGraph graph, double[] newPrices, CargoKind newKind) {
        prices = newPrices;
        kind = newKind;
        if (legs.length != graph.count) {
            legs = new double[graph.count];
            lifts = new double[graph.count];
            ends = new double[graph.count];
        }
        for (int node = 0; node < graph.nodeCount(); node++) {
            ends[node] = end(graph.nodePort[node], graph.nodeFrequency[node]);
        }
        Arrays.fill(savings, 0);
        for (int leg : graph.departures) {
            sum = costs.leg(kind, graph.time[leg], graph.price[leg]);
            for (Constraint constraint : constraints) {
                constraint.onLeg(graph, leg, kind, this);
            }
            legs[leg] = Math.max(0, sum);
            sum = graph.liftCost[leg];
            for (Constraint constraint : constraints) {
                constraint.onLift(graph, leg, this);
            }
            lifts[leg] = sum;
            savings[graph.from[leg]] = Math.min(savings[graph.from[leg]], sum);
        }
        for (int leg : graph.departures) {
            lifts[leg] -= savings[graph.from[leg]];
        }
    }

    /** For the whole way. It alone may be below 0. With slots alone, it is 0. */
    double trip(int commodity, int origin, int destination) {
        if (constraints.length == 1) {
            return 0;
        }
        sum = savings[origin] + savings[destination];
        for (Constraint constraint : constraints) {
            constraint.onTrip(commodity, origin, destination, this);
        }
        return sum;
    }

    double end(int port, Frequency ships) {
        return costs.end(kind, port, ships);
    }

    /** No unit changes ship for the fuel that its lifts save. */
    @Override
    public double transfer(int port, Frequency inbound, Frequency outbound) {
        return Math.max(0, costs.transfer(kind, port, inbound, outbound) + 2 * savings[port]);
    }

    @Override
    public void add(int row, double coefficient) {
        sum += coefficient * prices[row];
    }
}
