package org.hubcycle.cargo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cargo.simplex.Column;
import org.hubcycle.cost.ship.SpareTime;
import org.hubcycle.cost.trade.TradeModel;

/**
 * Makes a solution out of the prices of a solve that was stopped. In each round the cargo that is still ashore looks for
 * its best paths past the rows that are used up, and the units that gain most go first. The prices fall from round to
 * round, to 0 in the last. A box of the line's goes only together with its way back.
 */
final class GreedyLoading {
    private static final int MOST_ROUNDS = 16;
    /** In steps of Floyd and Warshall's algorithm: a fraction of a second. */
    private static final double MOST_WORK = 5e8;

    private static final double FULL = 1e-9;

    private final Subproblem subproblem;
    private final TradeModel model;
    private final LegGraph graph;
    private final boolean[] equations;
    private final List<Flows.Flow> flows = new ArrayList<>();
    /** By row. */
    private final double[] room;
    /** By cargo row. */
    private final double[] ashore;

    /** A unit's path, and what brings its box back. */
    private record Offer(int cargo, List<Column> columns, double gain) {}

    GreedyLoading(Subproblem subproblem) {
        this.subproblem = subproblem;
        model = subproblem.model;
        graph = subproblem.graph;
        room = subproblem.rows.limits(graph);
        equations = subproblem.rows.equations(graph);
        ashore = new double[model.cargoCount()];
        Arrays.setAll(ashore, model::volume);
    }

    Flows from(double[] prices) {
        double[] limits = room.clone();
        int rounds = (int) Math.max(2, Math.min(MOST_ROUNDS, MOST_WORK / Math.pow(graph.nodeCount(), 3)));
        for (int round = 0; round < rounds; round++) {
            double share = 1 - Math.pow(round / (rounds - 1.0), 2);
            double[] eased = new double[room.length];
            for (int row = 0; row < eased.length; row++) {
                boolean full = Double.isFinite(limits[row]) && room[row] <= FULL * limits[row];
                eased[row] = equations[row] ? 0 : full ? Double.POSITIVE_INFINITY : share * prices[row];
            }
            offers(eased).forEach(this::load);
        }
        for (int cargo = 0; cargo < ashore.length; cargo++) {
            flows.add(new Flows.Flow(new Column(cargo, model.leftValue(cargo)), ashore[cargo]));
        }
        slowDown();
        return new Flows(graph, flows, new double[room.length], false);
    }

    private List<Offer> offers(double[] prices) {
        subproblem.setPrices(prices);
        List<Offer> offers = new ArrayList<>();
        for (int cargo = 0; cargo < ashore.length; cargo++) {
            Path path = ashore[cargo] > 0 ? subproblem.paths.best(cargo, model.leftValue(cargo)) : null;
            List<Column> columns = path == null ? List.of() : withWayBack(path);
            double profit = columns.stream()
                    .mapToDouble(column -> column.reducedProfit(prices))
                    .sum();
            if (!columns.isEmpty() && profit > model.leftValue(cargo)) {
                offers.add(new Offer(cargo, columns, profit - model.leftValue(cargo)));
            }
        }
        offers.sort(Comparator.comparingDouble(offer -> -offer.gain()));
        return offers;
    }

    /** Empty if its box has none. */
    private List<Column> withWayBack(Path path) {
        BoxRows boxes = subproblem.rows.boxes;
        if (boxes == null || !model.movesOwnBoxes(path.set)) {
            return List.of(path);
        }
        int origin = model.origin(path.set);
        int destination = model.destination(path.set);
        Path back = subproblem.paths.best(model.cargoCount() + destination, origin, Double.NEGATIVE_INFINITY);
        Column brings = boxes.otherMeans(origin, true);
        Column takes = boxes.otherMeans(destination, false);
        if (back != null) {
            return List.of(path, back);
        }
        return brings == null || takes == null ? List.of() : List.of(path, brings, takes);
    }

    private void load(Offer offer) {
        double volume = offer.columns().stream()
                .flatMapToInt(Column::rows)
                .filter(row -> !equations[row])
                .mapToDouble(row -> room[row]
                        / offer.columns().stream()
                                .mapToDouble(column -> column.coefficient(row))
                                .sum())
                .reduce(ashore[offer.cargo()], Math::min);
        if (volume > FULL * model.volume(offer.cargo())) {
            ashore[offer.cargo()] -= volume;
            for (Column column : offer.columns()) {
                column.addTo(room, -volume);
                flows.add(new Flows.Flow(column, volume));
            }
        }
    }

    /** Each route spends at sea the time that its lifts have left. */
    private void slowDown() {
        SlackColumns slacks = subproblem.slacks;
        for (int leg = 0; slacks != null && leg < graph.count; leg++) {
            double volume = slacks.volume(graph, leg);
            if (volume > 0) {
                SpareTime spare = graph.sailing(leg).spareTime();
                double share = Math.max(0, Math.min(1, room[slacks.hours().row(leg)] / volume));
                flows.add(new Flows.Flow(slacks.column(graph, leg, spare, share * spare.mostSlack()), volume));
            }
        }
    }
}
