package org.hubcycle.deployment;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cargo.PriceBound;
import org.hubcycle.cost.Sailing;
import org.hubcycle.cost.TradeModel;

/**
 * Benders cuts. The leg prices of any one solve bound the score of every choice of options, as a sum with a term for each
 * route. They price cargo at its quickest and with the least stock, so that they hold for all speeds and intervals.
 */
final class Cuts {
    private static final int MOST = 400;

    private final TradeModel model;
    private final List<RouteOptions> routes;
    private final PriceBound ideal;
    private final Deque<Cut> cuts = new ArrayDeque<>();
    private double overall = Double.POSITIVE_INFINITY;

    private static final class Cut {
        /** The bound if each route takes its best option. */
        double best;
        /** By route and option: how much less it is with that one. */
        final double[][] regret;

        Cut(int routes) {
            regret = new double[routes][];
        }
    }

    Cuts(TradeModel model, List<RouteOptions> routes) {
        this.model = model;
        this.routes = routes;
        double shortest = routes.stream()
                .flatMap(route -> route.sailings().stream())
                .mapToDouble(Sailing::interval)
                .min()
                .orElse(1);
        ideal = PriceBound.of(
                model,
                routes.stream()
                        .map(route -> Collections.max(route.sailings(), Comparator.comparingDouble(Sailing::fullSpeed))
                                .atItsQuickest(shortest))
                        .toArray(Sailing[]::new));
    }

    void add(CargoProgramme solved) {
        Cut cut = new Cut(routes.size());
        cut.best = ideal.cargoValue(solved) - model.allPenalties();
        for (int route = 0; route < routes.size(); route++) {
            int position = route;
            double slots = IntStream.range(0, routes.get(route).route().size())
                    .mapToDouble(leg -> solved.price(position, leg))
                    .sum();
            double[] terms = routes.get(route).sailings().stream()
                    .mapToDouble(sailing -> slots * sailing.capacity() - sailing.cost())
                    .toArray();
            double best = Arrays.stream(terms).max().orElseThrow();
            cut.regret[route] = Arrays.stream(terms).map(term -> best - term).toArray();
            cut.best += best;
        }
        overall = Math.min(overall, cut.best);
        cuts.addFirst(cut);
        if (cuts.size() > MOST) {
            cuts.removeLast();
        }
    }

    /** No choice scores more. */
    double overall() {
        return overall;
    }

    /** Whether some cut rules out this score for every choice that begins with these options. */
    boolean rulesOut(int[] options, int decided, double score) {
        for (Cut cut : cuts) {
            double bound = cut.best;
            for (int route = 0; route < decided; route++) {
                bound -= cut.regret[route][options[route]];
            }
            if (bound <= score) {
                return true;
            }
        }
        return false;
    }
}
