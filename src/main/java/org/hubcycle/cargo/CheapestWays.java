package org.hubcycle.cargo;

import java.util.stream.IntStream;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/**
 * Finds each cargo row's most profitable way at given leg prices. One matrix serves all rows. A row whose transit limit
 * or higher transit cost rules out the matrix's way gets a search of its own. Scratch space for one thread.
 */
final class CheapestWays {
    final WayMatrix costs;
    /** The quickest ways, if some cargo has a transit limit. */
    final WayMatrix times;
    /** The least time aboard, if transit costs differ. */
    private final WayMatrix timesAboard;

    final double leastTransitCost;
    final boolean hasLimits;
    private final boolean costsDiffer;
    private final TradeModel model;

    private final ItineraryBuilder builder = new ItineraryBuilder();
    private final LabelSearch search;

    private Legs legs;
    private @Nullable Legs timed;
    private double[] weights = new double[0];

    CheapestWays(TradeModel model) {
        this.model = model;
        legs = new Legs(model);

        leastTransitCost = IntStream.range(0, model.cargoCount())
                .mapToDouble(model::transitCost)
                .min()
                .orElse(0);
        hasLimits =
                IntStream.range(0, model.cargoCount()).anyMatch(cargo -> Double.isFinite(model.maxTransitTime(cargo)));
        costsDiffer =
                IntStream.range(0, model.cargoCount()).anyMatch(cargo -> model.transitCost(cargo) > leastTransitCost);
        costs = new WayMatrix(model.unitScale(), model::transferCost);
        times = new WayMatrix(model.basePeriod(), (port, inbound, outbound) -> model.transferWait(inbound, outbound));
        timesAboard = new WayMatrix(model.basePeriod(), (port, inbound, outbound) -> 0);
        search = new LabelSearch(this, builder);
    }

    /** Takes prices by row. One below 0 is rounding, and counts as 0; an infinite one closes its leg. */
    @SuppressWarnings("ReferenceEquality")
    void setPrices(Legs newLegs, double[] prices) {
        legs = newLegs;
        if (weights.length < legs.count) {
            weights = new double[2 * legs.count];
        }
        for (int row = 0; row < legs.count; row++) {
            weights[row] = Math.max(0, prices[row]) + leastTransitCost * legs.time[row];
        }
        costs.compute(legs, weights);
        if (hasLimits && timed != legs) {
            times.compute(legs, legs.time);
        }
        if (costsDiffer && timed != legs) {
            timesAboard.compute(legs, legs.time);
        }
        timed = legs;
    }

    /** A row's price with the least transit cost. */
    double weight(int row) {
        return weights[row];
    }

    /** The best way of a cargo row, if it nets more than {@code floor} a unit. */
    @Nullable
    Itinerary best(int cargo, double floor) {
        int origin = model.origin(cargo);
        int destination = model.destination(cargo);
        double budget = model.margin(cargo) - floor;
        double cheapest = budget;
        int bestStart = -1;
        int bestEnd = -1;
        for (int start = legs.firstNode[origin]; start < legs.firstNode[origin + 1]; start++) {
            for (int end = legs.firstNode[destination]; end < legs.firstNode[destination + 1]; end++) {
                double cost = cost(cargo, start, end);
                if (cost < cheapest) {
                    cheapest = cost;
                    bestStart = start;
                    bestEnd = end;
                }
            }
        }
        if (bestStart < 0 || (hasLimits && !isQuickEnough(cargo))) {
            return null;
        }
        Itinerary found = null;
        if (model.transitCost(cargo) == leastTransitCost) {
            builder.clear();
            costs.trace(legs, bestStart, bestEnd, builder);
            found = builder.build(legs, cargo);
        }
        return found != null ? found : search.best(legs, cargo, budget);
    }

    /** Its best net without a look at the way itself, where the matrix holds for all cargo. */
    private double matrixNet(int cargo) {
        double net = model.leftValue(cargo);
        int origin = model.origin(cargo);
        int destination = model.destination(cargo);
        for (int start = legs.firstNode[origin]; start < legs.firstNode[origin + 1]; start++) {
            for (int end = legs.firstNode[destination]; end < legs.firstNode[destination + 1]; end++) {
                net = Math.max(net, model.margin(cargo) - cost(cargo, start, end));
            }
        }
        return net;
    }

    private double cost(int cargo, int start, int end) {
        return costs.least(start, end)
                + model.endCost(model.origin(cargo), legs.nodeInterval[start])
                + model.endCost(model.destination(cargo), legs.nodeInterval[end]);
    }

    /** What a unit nets on its best way or left behind, at the prices that were set. */
    double bestNet(int cargo, double[] prices) {
        if (!hasLimits && !costsDiffer) {
            return matrixNet(cargo);
        }
        Itinerary best = best(cargo, model.leftValue(cargo));
        return best == null ? model.leftValue(cargo) : best.profit - best.sum(prices);
    }

    boolean isReachable(int cargo) {
        return costs.between(legs, model.origin(cargo), model.destination(cargo)) < Double.POSITIVE_INFINITY;
    }

    boolean isQuickEnough(int cargo) {
        return quickest(model.origin(cargo), model.destination(cargo)) <= ItineraryBuilder.allowance(model, cargo);
    }

    /** No way between two ports spends less time aboard. */
    double leastAboard(int fromPort, int toPort) {
        return costsDiffer ? timesAboard.between(legs, fromPort, toPort) : 0;
    }

    /** No way between two ports is quicker. */
    double quickest(int fromPort, int toPort) {
        return hasLimits ? times.between(legs, fromPort, toPort) : 0;
    }
}
