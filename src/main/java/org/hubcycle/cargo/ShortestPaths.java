package org.hubcycle.cargo;

import java.util.Arrays;
import org.hubcycle.cargo.graph.EarliestArrivals;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cost.trade.CargoKind;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/**
 * Finds each commodity's most profitable path at given prices. A distance matrix serves many rows at once. A row for
 * which the matrix's path is too slow, or dearer than the matrix knows, gets a label search of its own. Scratch space
 * for one thread.
 */
final class ShortestPaths {
    /** Of the unit scale: less than the simplex resolves, and more than the matrix's ticks add. */
    private static final double ROUNDING = 3e-10;
    /** Likewise: a floor this far above leaving the cargo is that of some path. */
    private static final double KNOWN_PATH = 1e-6;

    final boolean hasLimits;

    private final TradeModel model;
    private final Rows rows;
    private final KindGroups groups;
    // By group.
    private final ArcWeights[] weights;
    private final DistanceMatrix[] matrices;
    /** The group whose matrix it uses, or -1 until that is computed. */
    private final int[] source;
    /** For a kind that is not its group's least. */
    private final ArcWeights ownWeights;

    private final EarliestArrivals arrivals = new EarliestArrivals();
    private final PathBuilder builder;
    private final LabelSearch search;
    private LegGraph graph;
    private double[] prices = new double[0];
    private @Nullable LegGraph timed;
    private @Nullable CargoKind ownKind;
    private boolean loadsPriced;
    // What the matrix last gave.
    private int bestStart;
    private int bestEnd;

    ShortestPaths(TradeModel model, Rows rows) {
        this.model = model;
        graph = new LegGraph(model);
        groups = new KindGroups(model);
        hasLimits = model.hasTransitLimits();
        weights = new ArcWeights[groups.least.length];
        Arrays.setAll(weights, group -> new ArcWeights(model, rows));
        matrices = new DistanceMatrix[weights.length];
        Arrays.setAll(matrices, group -> new DistanceMatrix(model.scales().unit(), weights[group]));
        source = new int[weights.length];
        this.rows = rows;
        ownWeights = new ArcWeights(model, rows);

        builder = new PathBuilder(rows);
        search = new LabelSearch(arrivals, builder);
    }

    /** Keeps the prices, which are by row. An infinite one closes its leg. */
    @SuppressWarnings("ReferenceEquality")
    void setPrices(LegGraph newGraph, double[] newPrices) {
        graph = newGraph;
        prices = newPrices;
        ownKind = null;
        Arrays.fill(source, -1);
        loadsPriced = rows.pricesLoads(graph, prices);
        if (hasLimits && timed != graph) {
            arrivals.compute(graph);
            timed = graph;
        }
    }

    /** A lower bound on the weights of a cargo row's paths. */
    DistanceMatrix matrix(int cargo) {
        int group = groups.group[cargo];
        if (source[group] < 0) {
            weights[group].fill(graph, prices, groups.least[group]);
            source[group] = group;
            for (int other = 0; other < source.length; other++) {
                if (source[other] == other && other != group && weighAlike(groups.least[group], groups.least[other])) {
                    source[group] = other;
                }
            }
            if (source[group] == group) {
                matrices[group].compute(graph, weights[group].legs, weights[group].lifts);
            }
        }
        return matrices[source[group]];
    }

    private boolean weighAlike(CargoKind one, CargoKind other) {
        return !loadsPriced && one.empty() == other.empty() && one.transitCost() == other.transitCost();
    }

    /** Whether the matrix holds the commodity's own weights. */
    private boolean isExact(int commodity) {
        return hasGroupsWeights(commodity)
                && !(graph.timed && model.wayCosts().pricesWaiting() && commodity < model.cargoCount());
    }

    private boolean hasGroupsWeights(int commodity) {
        return groups.isLeast[commodity] || weighAlike(model.kind(commodity), groups.least[groups.group[commodity]]);
    }

    /** The best path of a commodity, if its reduced profit exceeds {@code floor}. */
    @Nullable
    Path best(int commodity, double floor) {
        return best(commodity, destination(commodity), floor);
    }

    /** Empties go wherever they gain most. */
    private int destination(int commodity) {
        if (commodity < model.cargoCount()) {
            return model.destination(commodity);
        }
        int origin = model.origin(commodity);
        int best = origin == 0 ? 1 : 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int port = 0; port < model.portCount() && graph.calls(origin) > 0; port++) {
            double profit = port == origin ? most : promise(commodity, port);
            best = profit > most ? port : best;
            most = Math.max(most, profit);
        }
        return best;
    }

    /** Likewise to a given port, which only empties may choose. */
    @Nullable
    Path best(int cargo, int destination, double floor) {
        double promised = promise(cargo, destination);
        if (promised <= floor || !isQuickEnough(cargo)) {
            return null;
        }
        Path found = null;
        // A row with a limit and a known path mostly gets here because the matrix's path is too slow.
        if (Double.isInfinite(model.maxTransitTime(cargo))
                || floor < model.leftValue(cargo) + KNOWN_PATH * model.scales().unit()) {
            builder.clear();
            matrix(cargo).trace(graph, bestStart, bestEnd, builder);
            found = builder.build(graph, cargo);
        }
        double profit = found == null ? Double.NEGATIVE_INFINITY : found.profit - found.dot(prices);
        if (found != null
                && (isExact(cargo)
                        || profit >= promised - ROUNDING * model.scales().unit())) {
            return found;
        }
        ArcWeights own = weightsOf(cargo);
        double margin = model.margin(cargo) - own.trip(cargo, model.origin(cargo), model.destination(cargo));
        Path better = search.best(graph, cargo, own, matrix(cargo), margin - Math.max(floor, profit));
        return better != null || profit <= floor ? better : found;
    }

    /** The reduced profit of a unit on its best path or left behind. */
    double bestProfit(int cargo) {
        double left = model.leftValue(cargo);
        if (isExact(cargo) && Double.isInfinite(model.maxTransitTime(cargo))) {
            return Math.max(left, promise(cargo, destination(cargo)));
        }
        Path best = best(cargo, left);
        return best == null ? left : best.profit - best.dot(prices);
    }

    /** The most that the matrix allows a path's reduced profit to be. It notes the nodes of that path. */
    private double promise(int cargo, int destination) {
        DistanceMatrix matrix = matrix(cargo);
        ArcWeights arcs = weights[groups.group[cargo]];
        int origin = model.origin(cargo);
        double least = Double.POSITIVE_INFINITY;
        for (int start = graph.firstNode[origin]; start < graph.firstNode[origin + 1]; start++) {
            for (int end = graph.firstNode[destination]; end < graph.firstNode[destination + 1]; end++) {
                double weight = matrix.least(start, end) + arcs.ends[start] + arcs.ends[end];
                if (weight < least) {
                    least = weight;
                    bestStart = start;
                    bestEnd = end;
                }
            }
        }
        double margin = cargo < model.cargoCount() ? model.margin(cargo) : model.margin(cargo, destination);
        return margin - arcs.trip(cargo, origin, destination) - least;
    }

    private ArcWeights weightsOf(int cargo) {
        if (hasGroupsWeights(cargo)) {
            return weights[groups.group[cargo]];
        }
        if (!model.kind(cargo).equals(ownKind)) {
            ownKind = model.kind(cargo);
            ownWeights.fill(graph, prices, model.kind(cargo));
        }
        return ownWeights;
    }

    boolean isReachable(int cargo) {
        return Double.isFinite(matrix(cargo).between(graph, model.origin(cargo), model.destination(cargo)));
    }

    private boolean isQuickEnough(int cargo) {
        return Double.isInfinite(model.maxTransitTime(cargo))
                || quickest(model.origin(cargo), model.destination(cargo)) <= graph.allowance(cargo);
    }

    /** No path between two ports is quicker. */
    double quickest(int fromPort, int toPort) {
        return hasLimits ? arrivals.between(graph, fromPort, toPort) : 0;
    }
}
