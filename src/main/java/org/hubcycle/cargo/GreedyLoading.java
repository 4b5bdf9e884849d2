package org.hubcycle.cargo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hubcycle.cargo.simplex.Column;
import org.hubcycle.cost.trade.TradeModel;

/**
 * Makes a solution out of the prices of a solve that was stopped. In each round the cargo that is still ashore looks for
 * its best paths past the rows that are used up, and the units that gain most go first. The prices fall from round to
 * round, to 0 in the last.
 */
final class GreedyLoading {
    private static final int MOST_ROUNDS = 16;
    /** In steps of Floyd and Warshall's algorithm: a fraction of a second. */
    private static final double MOST_WORK = 5e8;

    private static final double FULL = 1e-9;

    private final Subproblem subproblem;
    private final TradeModel model;
    private final List<Flows.Flow> flows = new ArrayList<>();
    /** By row. */
    private final double[] room;
    /** By cargo row. */
    private final double[] ashore;

    GreedyLoading(Subproblem subproblem) {
        this.subproblem = subproblem;
        model = subproblem.model;
        room = subproblem.rows.limits(subproblem.graph);
        ashore = new double[model.cargoCount()];
        Arrays.setAll(ashore, model::volume);
    }

    Flows from(double[] prices) {
        double[] limits = room.clone();
        int rounds = (int) Math.max(2, Math.min(MOST_ROUNDS, MOST_WORK / Math.pow(subproblem.graph.nodeCount(), 3)));
        for (int round = 0; round < rounds; round++) {
            double share = 1 - Math.pow(round / (rounds - 1.0), 2);
            double[] eased = new double[room.length];
            Arrays.setAll(
                    eased,
                    row -> Double.isFinite(limits[row]) && room[row] <= FULL * limits[row]
                            ? Double.POSITIVE_INFINITY
                            : share * prices[row]);
            load(eased);
        }
        for (int cargo = 0; cargo < ashore.length; cargo++) {
            flows.add(new Flows.Flow(new Column(cargo, model.leftValue(cargo)), ashore[cargo]));
        }
        return new Flows(subproblem.graph, flows, new double[room.length], false);
    }

    private void load(double[] prices) {
        record Offer(Path path, double gain) {}
        subproblem.setPrices(prices);
        List<Offer> offers = new ArrayList<>();
        for (int cargo = 0; cargo < ashore.length; cargo++) {
            Path path = ashore[cargo] > 0 ? subproblem.paths.best(cargo, model.leftValue(cargo)) : null;
            if (path != null) {
                offers.add(new Offer(path, path.reducedProfit(prices) - model.leftValue(cargo)));
            }
        }
        offers.sort(Comparator.comparingDouble(offer -> -offer.gain()));
        for (Offer offer : offers) {
            Path path = offer.path();
            double volume = Math.min(ashore[path.set], path.mostFlow(room));
            if (volume > FULL * model.volume(path.set)) {
                path.addTo(room, -volume);
                ashore[path.set] -= volume;
                flows.add(new Flows.Flow(path, volume));
            }
        }
    }
}
