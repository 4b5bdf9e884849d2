package org.hubcycle.cargo;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cargo.simplex.Column;
import org.hubcycle.cargo.simplex.MasterProblem;
import org.hubcycle.cargo.simplex.Pricing;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/**
 * The best column of each set of the programme, at given prices. The sets are the commodities, then each port's boxes by
 * other means, then each leg's slacks. Scratch space for one thread.
 */
final class Subproblem implements Pricing {
    /** Paths that a cargo row keeps from one solve to the next. More would cost more time than they save. */
    private static final int KEPT = 2;
    /** Empties have many destinations. */
    private static final int KEPT_FOR_EMPTIES = 8;

    final TradeModel model;
    final Rows rows;
    final ShortestPaths paths;
    final @Nullable SlackColumns slacks;
    LegGraph graph;
    /** Whether slacks between those of the grid are generated. */
    boolean refinesSpeeds = true;

    private double[] prices = new double[0];

    Subproblem(TradeModel model) {
        this.model = model;
        rows = new Rows(model);
        paths = new ShortestPaths(model, rows);
        graph = new LegGraph(model);
        int sets = model.commodityCount() + (rows.boxes == null ? 0 : model.portCount());
        slacks = rows.hours == null ? null : new SlackColumns(model, rows.hours, sets);
    }

    /** The programme without routes, in which all cargo is left behind. */
    MasterProblem emptyMaster() {
        MasterProblem master = new MasterProblem(model.scales().unit(), model.totalVolume());
        master.setRows(rows.limits(graph), rows.equations(graph), new double[rows.count(graph)]);
        for (int set = 0; set < model.commodityCount(); set++) {
            int kept = set < model.cargoCount() ? KEPT : KEPT_FOR_EMPTIES;
            master.defineSet(model.volume(set), new Column(set, model.leftValue(set)), kept, List.of());
        }
        for (int port = 0; rows.boxes != null && port < model.portCount(); port++) {
            List<Column> means = otherMeans(port);
            master.defineSet(
                    means.isEmpty() ? 0 : mostBoxes(port), new Column(model.commodityCount() + port, 0), KEPT, means);
        }
        return master;
    }

    private List<Column> otherMeans(int port) {
        BoxRows boxes = Objects.requireNonNull(rows.boxes);
        return Stream.of(boxes.otherMeans(port, true), boxes.otherMeans(port, false))
                .filter(Objects::nonNull)
                .toList();
    }

    private double mostBoxes(int port) {
        return model.volume(model.cargoCount() + port);
    }

    @Override
    public void setPrices(double[] newPrices) {
        prices = newPrices;
        paths.setPrices(graph, prices);
    }

    @Override
    public @Nullable Column best(int set, double floor) {
        if (set < model.commodityCount()) {
            return paths.best(set, floor);
        }
        Column best;
        if (slacks != null && set >= slacks.firstSet()) {
            best = slacks.best(graph, set - slacks.firstSet(), prices, !refinesSpeeds);
        } else {
            int port = set - model.commodityCount();
            BoxRows boxes = Objects.requireNonNull(rows.boxes);
            best = boxes.otherMeans(port, prices[boxes.row(port)] > 0);
        }
        return best != null && best.reducedProfit(prices) > floor ? best : null;
    }

    /** The part of the Lagrangian bound that none of the line's ships changes. */
    double cargoValue(double[] newPrices) {
        setPrices(newPrices);
        double value = 0;
        for (int commodity = 0; commodity < model.commodityCount(); commodity++) {
            value += model.volume(commodity) == 0 ? 0 : model.volume(commodity) * paths.bestProfit(commodity);
        }
        for (int port = 0; rows.boxes != null && port < model.portCount(); port++) {
            Column means = best(model.commodityCount() + port, 0);
            value += means == null ? 0 : mostBoxes(port) * (means.profit - means.dot(prices));
        }
        for (int leg = 0; leg < 2 * model.boughtRides().size(); leg++) {
            double price = prices[rows.slots.row(leg)];
            value += price > 0 ? price * rows.slots.limit(graph, leg) : 0;
        }
        return value;
    }

    /** The rest of the bound, for a sailing of the calls at a position: its rows' limits at their prices. */
    double routeValue(int position, Sailing sailing) {
        double value = 0;
        int[] legs = graph.legs[position];
        for (Constraint constraint : rows.all) {
            for (int call = 0; call < legs.length; call++) {
                double price = constraint.isEquation() ? 0 : prices[constraint.row(legs[call])];
                value += price > 0 ? constraint.value(sailing, call, price) : 0;
            }
        }
        return value;
    }

    /** The Lagrangian bound. */
    double bound(double[] newPrices) {
        double bound = cargoValue(newPrices);
        for (int position = 0; position < graph.routes.length; position++) {
            Sailing sailing = graph.routes[position];
            bound += sailing == null ? 0 : routeValue(position, sailing);
        }
        return bound;
    }
}
