package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cargo.simplex.Column;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/** As many of the line's own boxes leave each port as reach it. A row's price is what a box is worth there. */
final class BoxRows extends Constraint {
    private final TradeModel model;

    BoxRows(TradeModel model) {
        this.model = model;
    }

    @Override
    double limit(LegGraph graph, int port) {
        return port < model.portCount() ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    boolean isEquation() {
        return true;
    }

    @Override
    CargoFigures.Reason reason() {
        return CargoFigures.Reason.NO_BOXES;
    }

    @Override
    void onTrip(int commodity, int origin, int destination, Terms terms) {
        if (model.movesOwnBoxes(commodity)) {
            terms.add(row(origin), 1);
            terms.add(row(destination), -1);
        }
    }

    /** The column that brings a box to a port by other means, or takes one away; null if there are none. */
    @Nullable
    Column otherMeans(int port, boolean brings) {
        Double cost = model.trade().ports().get(port).emptyCost();
        return cost == null
                ? null
                : new Column(
                        model.commodityCount() + port,
                        -cost,
                        new int[] {row(port)},
                        new double[] {brings ? -1 : 1},
                        model.scales().unit());
    }

    /**
     * By port. Among ports that ships join and that have no other means, only differences are fixed, so there the least
     * is taken as 0.
     */
    double[] worth(double[] prices, LegGraph graph) {
        int[] group = IntStream.range(0, model.portCount()).toArray();
        for (int leg : graph.departures) {
            int joined = group[graph.to[leg]];
            int into = group[graph.from[leg]];
            Arrays.setAll(group, port -> group[port] == joined ? into : group[port]);
        }
        double[] least = new double[group.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        boolean[] hasMeans = new boolean[group.length];
        for (int cargo = 0; cargo < model.cargoCount(); cargo++) {
            for (int port : model.movesOwnBoxes(cargo)
                    ? new int[] {model.origin(cargo), model.destination(cargo)}
                    : new int[0]) {
                least[group[port]] = Math.min(least[group[port]], prices[row(port)]);
            }
        }
        for (int port = 0; port < group.length; port++) {
            hasMeans[group[port]] |= model.trade().ports().get(port).emptyCost() != null;
        }
        return IntStream.range(0, group.length)
                .mapToDouble(port -> prices[row(port)] - (hasMeans[group[port]] ? 0 : least[group[port]]))
                .toArray();
    }
}
