package org.hubcycle.solver.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Couplings;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.exact.FleetLevels.LevelChoice;

/**
 * The best plan when each route's cost by level is arbitrary, as a choice of ships makes it, and couplings cost
 * {@code w * |t1 - t2|}. One minimum cut solves it, in a graph with a chain of nodes for each route (Ishikawa, 2003):
 * node {@code i} is in the cut's set if the route sails less often than its level {@code i}.
 */
final class LayeredCut {
    /** Under whole multiples the cut is only a bound, and past this size a weaker one without couplings must do. */
    private static final long MOST_EDGES = 3_000_000;

    /**
     * A plan of the relaxed problem.
     *
     * @param cost without the ships' prices
     * @param work the size of the graph that was cut
     */
    record Relaxed(List<LevelChoice> choices, double cost, long work) {
        Scorer scorer(Problem problem) {
            Scorer scorer = problem.scorer();
            for (int route = 0; route < choices.size(); route++) {
                LevelChoice choice = choices.get(route);
                scorer.set(route, choice.multiplier(), choice.vesselClass(), choice.vessels());
            }
            return scorer;
        }
    }

    private final FleetLevels levels;
    private final CostModel model;
    private final Couplings couplings;
    private final double[] prices;
    private final LevelChoice[][] chains;
    private final int[] firstNode;
    private final double[] cost;

    private LayeredCut(FleetLevels levels, double[] prices) {
        this.levels = levels;
        this.prices = prices;
        model = levels.problem.model();
        couplings = model.couplings();
        chains = new LevelChoice[model.routeCount()][];
        firstNode = new int[chains.length + 1];
        for (int route = 0; route < chains.length; route++) {
            chains[route] = withoutDominated(route, cheapestAtEachLevel(route));
            firstNode[route + 1] = firstNode[route] + chains[route].length - 1;
        }
        cost = new double[firstNode[chains.length]];
    }

    /** Solves with no limit on the fleet, but a price on each ship by class. Every route must have a level. */
    static Relaxed solve(FleetLevels levels, double[] shipPrices) {
        return new LayeredCut(levels, shipPrices).solve();
    }

    private List<LevelChoice> cheapestAtEachLevel(int route) {
        List<LevelChoice> chain = new ArrayList<>();
        for (LevelChoice choice : levels.of(route)) {
            int last = chain.size() - 1;
            if (last < 0 || chain.get(last).multiplier() != choice.multiplier()) {
                chain.add(choice);
            } else if (choice.priced(prices) < chain.get(last).priced(prices)) {
                chain.set(last, choice);
            }
        }
        return chain;
    }

    /** Drops a level that another beats even if every coupling pulls the wrong way. Few levels survive this. */
    private LevelChoice[] withoutDominated(int route, List<LevelChoice> chain) {
        double pull = couplings.totalWeight(route) * levels.base;
        Deque<LevelChoice> kept = new ArrayDeque<>();
        for (LevelChoice choice : chain) {
            while (!kept.isEmpty() && beats(choice, kept.getLast(), pull)) {
                kept.removeLast();
            }
            if (kept.isEmpty() || !beats(kept.getLast(), choice, pull)) {
                kept.addLast(choice);
            }
        }
        return kept.toArray(LevelChoice[]::new);
    }

    private boolean beats(LevelChoice one, LevelChoice other, double pull) {
        return one.priced(prices) + pull * (double) Math.abs(one.multiplier() - other.multiplier())
                < other.priced(prices);
    }

    private Relaxed solve() {
        long edges = 0;
        for (int route = 0; route < chains.length; route++) {
            edges += (long) (couplings.end(route) - couplings.first(route)) * chains[route].length;
        }
        boolean coupled = levels.problem.policy() == Policy.POWER_OF_TWO || edges <= MOST_EDGES;
        int[] degrees = new int[cost.length];
        // The first pass counts the edges, so that the graph can be laid out flat.
        describeGraph(coupled, (from, to, forward, backward) -> {
            degrees[from]++;
            degrees[to]++;
        });
        MinCut graph = new MinCut(degrees);
        describeGraph(coupled, graph::addEdge);
        int[] nodes = IntStream.range(0, cost.length).toArray();
        boolean[] above = new boolean[cost.length];
        Arrays.stream(nodes, 0, graph.cut(nodes, 0, nodes.length, cost)).forEach(node -> above[node] = true);

        List<LevelChoice> chosen = new ArrayList<>();
        double[] intervals = new double[chains.length];
        double total = 0;
        for (int route = 0; route < chains.length; route++) {
            int level = 0;
            while (level + 1 < chains[route].length && above[firstNode[route] + level]) {
                level++;
            }
            chosen.add(chains[route][level]);
            intervals[route] = chains[route][level].multiplier() * levels.base;
            total += chains[route][level].cost();
        }
        return new Relaxed(
                chosen, total + (coupled ? couplings.nestedCost(intervals) : 0), cost.length + (coupled ? edges : 0));
    }

    private interface Edges {
        void add(int from, int to, double forward, double backward);
    }

    private void describeGraph(boolean coupled, Edges edges) {
        for (int route = 0; route < chains.length; route++) {
            for (int level = 0; level + 1 < chains[route].length; level++) {
                int node = firstNode[route] + level;
                cost[node] = chains[route][level + 1].priced(prices) - chains[route][level].priced(prices);
                if (level > 0) {
                    edges.add(node - 1, node, Double.POSITIVE_INFINITY, 0);
                }
            }
        }
        for (int route = 0; route < chains.length && coupled; route++) {
            for (int link = couplings.firstLater(route); link < couplings.end(route); link++) {
                couple(route, couplings.partner(link), couplings.weight(link) * levels.base, edges);
            }
        }
    }

    /** Between each two neighbouring levels of either route, the pair pays if just one of them lies above. */
    private void couple(int one, int other, double weight, Edges edges) {
        int oneLevel = -1;
        int otherLevel = -1;
        long from = Math.min(nextMultiplier(one, -1), nextMultiplier(other, -1));
        while (true) {
            oneLevel += nextMultiplier(one, oneLevel) == from ? 1 : 0;
            otherLevel += nextMultiplier(other, otherLevel) == from ? 1 : 0;
            long to = Math.min(nextMultiplier(one, oneLevel), nextMultiplier(other, otherLevel));
            if (to == Long.MAX_VALUE) {
                return;
            }
            double capacity = weight * (double) (to - from);
            if (isOpen(one, oneLevel) && isOpen(other, otherLevel)) {
                edges.add(firstNode[one] + oneLevel, firstNode[other] + otherLevel, capacity, capacity);
            } else if (isOpen(one, oneLevel)) {
                cost[firstNode[one] + oneLevel] += otherLevel < 0 ? -capacity : capacity;
            } else if (isOpen(other, otherLevel)) {
                cost[firstNode[other] + otherLevel] += oneLevel < 0 ? -capacity : capacity;
            }
            from = to;
        }
    }

    /** Below its first level a route is always above, and from its last level on never. */
    private boolean isOpen(int route, int level) {
        return level >= 0 && level + 1 < chains[route].length;
    }

    private long nextMultiplier(int route, int level) {
        return level + 1 < chains[route].length ? chains[route][level + 1].multiplier() : Long.MAX_VALUE;
    }
}
