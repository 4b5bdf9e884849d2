package org.hubcycle.cargo;

import java.util.List;
import org.hubcycle.cargo.simplex.Column;
import org.hubcycle.cargo.simplex.MasterProblem;
import org.hubcycle.cargo.simplex.Pricing;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/** The best column of each set of the programme, at given prices. Scratch space for one thread. */
final class Subproblem implements Pricing {
    /** Paths that a cargo row keeps from one solve to the next. More would cost more time than they save. */
    private static final int KEPT = 2;

    final TradeModel model;
    final Rows rows;
    final ShortestPaths paths;
    LegGraph graph;

    Subproblem(TradeModel model) {
        this.model = model;
        rows = new Rows(model);
        paths = new ShortestPaths(model, rows);
        graph = new LegGraph(model);
    }

    /** The programme without routes, in which all cargo is left behind. */
    MasterProblem emptyMaster() {
        MasterProblem master = new MasterProblem(model.scales().unit(), model.totalVolume());
        master.setRows(rows.limits(graph), rows.equations(graph), new double[rows.count(graph)]);
        for (int cargo = 0; cargo < model.cargoCount(); cargo++) {
            master.defineSet(model.volume(cargo), new Column(cargo, model.leftValue(cargo)), KEPT, List.of());
        }
        return master;
    }

    @Override
    public void setPrices(double[] prices) {
        paths.setPrices(graph, prices);
    }

    @Override
    public @Nullable Column best(int set, double floor) {
        return paths.best(set, floor);
    }

    /** The part of the Lagrangian bound that no ship's size or speed changes: what each unit nets on its best path. */
    double cargoValue(double[] prices) {
        setPrices(prices);
        double value = 0;
        for (int cargo = 0; cargo < model.cargoCount(); cargo++) {
            value += model.volume(cargo) * paths.bestProfit(cargo);
        }
        return value;
    }

    /** The rest of the bound, for a sailing of the calls at a position: its rows' limits at their prices. */
    double routeValue(double[] prices, int position, Sailing sailing) {
        double value = 0;
        int[] legs = graph.legs[position];
        for (Constraint constraint : rows.all) {
            for (int call = 0; call < legs.length; call++) {
                double price = constraint.isEquation() ? 0 : prices[constraint.row(legs[call])];
                value += price > 0 ? price * constraint.limit(sailing, call) : 0;
            }
        }
        return value;
    }

    /** The Lagrangian bound. */
    double bound(double[] prices) {
        double bound = cargoValue(prices);
        for (int position = 0; position < graph.routes.length; position++) {
            Sailing sailing = graph.routes[position];
            bound += sailing == null ? 0 : routeValue(prices, position, sailing);
        }
        return bound;
    }
}
