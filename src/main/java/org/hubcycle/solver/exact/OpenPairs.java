package org.hubcycle.solver.exact;

import java.util.Arrays;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Couplings;
import org.hubcycle.cost.Tradeoff;

/**
 * The coupled pairs whose order only a cut can tell.
 *
 * <p>A route's best interval lies between those it would take if all its couplings pulled down, and if all pulled up.
 * Where two such ranges do not overlap, the pair's order is known and its coupling folds into the slopes. That narrows
 * the ranges again, so where routes differ widely a few passes leave little to cut.
 */
final class OpenPairs {
    /** By route, with the settled couplings folded in. */
    final double[] slope;

    private final CostModel model;
    /** Each pair is listed once, at its later route. */
    private final int[] first;

    private final int[] partner;
    private final double[] weight;
    private final double[] pull;

    OpenPairs(CostModel model) {
        this.model = model;
        Couplings couplings = model.couplings();
        slope = new double[model.routeCount()];
        pull = new double[slope.length];
        first = new int[slope.length + 1];
        partner = new int[couplings.pairCount()];
        weight = new double[partner.length];
        int pair = 0;
        for (int route = 0; route < slope.length; route++) {
            slope[route] = model.slope(route);
            pull[route] = couplings.totalWeight(route);
            for (int link = couplings.first(route), end = couplings.firstLater(route); link < end; link++) {
                partner[pair] = couplings.partner(link);
                weight[pair++] = couplings.weight(link);
            }
            first[route + 1] = pair;
        }
    }

    /**
     * Narrows the limits, in place, around the least optimum of free intervals, for as long as that settles many pairs.
     */
    void settle(double[] shortest, double[] longest) {
        long[] ranges = new long[2 * slope.length];
        int before;
        do {
            before = first[slope.length];
            for (int route = 0; route < slope.length; route++) {
                double perVoyage = model.perVoyage(route);
                double least = shortest[route];
                shortest[route] = Tradeoff.bestInterval(perVoyage, slope[route] + pull[route], least, longest[route]);
                longest[route] = Tradeoff.bestInterval(perVoyage, slope[route] - pull[route], least, longest[route]);
                ranges[2 * route] = Double.doubleToRawLongBits(shortest[route]);
                ranges[2 * route + 1] = Double.doubleToRawLongBits(longest[route]);
            }
            fold(ranges);
        } while (first[slope.length] > 0 && first[slope.length] < 0.8 * before);
    }

    /**
     * Positive doubles are ordered like their bits, which compare without a branch that would often be mispredicted.
     */
    private void fold(long[] ranges) {
        int kept = 0;
        int link = 0;
        for (int route = 0; route < slope.length; route++) {
            double folded = 0;
            double open = 0;
            for (int end = first[route + 1]; link < end; link++) {
                int other = partner[link];
                double price = weight[link];
                int above = (int) ((ranges[2 * other + 1] - ranges[2 * route]) >>> 63);
                int below = (int) ((ranges[2 * route + 1] - ranges[2 * other]) >>> 63);

                double settled = price * (above - below);
                double unsettled = price - Math.abs(settled);
                folded += settled;
                slope[other] -= settled;
                open += unsettled;
                pull[other] += unsettled;
                partner[kept] = other;
                weight[kept] = price;
                kept += 1 - above - below;
            }
            slope[route] += folded;
            pull[route] = open;
            first[route + 1] = kept;
        }
    }

    /** A node for each route and an undirected edge for each open pair. */
    MinCut graph() {
        int[] degrees = new int[slope.length];
        Arrays.setAll(degrees, route -> first[route + 1] - first[route]);
        for (int link = 0; link < first[slope.length]; link++) {
            degrees[partner[link]]++;
        }
        MinCut graph = new MinCut(degrees);
        for (int route = 0; route < degrees.length; route++) {
            for (int link = first[route]; link < first[route + 1]; link++) {
                graph.addEdge(route, partner[link], weight[link], weight[link]);
            }
        }
        return graph;
    }
}
