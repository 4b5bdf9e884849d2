package org.hubcycle.design.jenetics;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.design.annealing.Walk;

/**
 * Improves one child of each generation by a short annealing. A scorer's estimates depend on the moves that it has seen,
 * so each position in a generation has its own search, and a seed repeats whichever thread runs it.
 */
final class OffspringSearch implements Walk.Schedule {
    /** The last share of the effort, in which the temperature falls to 0: parents are then judged without its noise. */
    private static final double QUENCH = 0.15;
    /** Only so many of the candidates get a local search. */
    private static final int MOST_SEARCHED = 3;
    /** Above this temperature, small moves leave a basin by themselves. */
    private static final double HOTTEST_HOP = 0.06;

    private final Walk walk;
    private Effort effort = new Effort(0, 0, 0);
    private long startNanos;
    private long firstMove;
    private boolean hurried;

    /** Whichever of the two runs out first ends a child's search. Either may be infinite. */
    record Effort(double moves, double seconds, double temperature) {}

    OffspringSearch(DesignSearch search, RandomGenerator random) {
        walk = new Walk(search, random);
    }

    /**
     * Starts from the parent, hops to the best candidates until one is accepted, and anneals from there.
     */
    void improve(Offspring child, Effort given) {
        effort = given;
        startNanos = System.nanoTime();
        firstMove = walk.tried();
        walk.jumpTo(child.parent());
        walk.anneal(this, mostPromising(child.candidates()));
    }

    private List<Design> mostPromising(List<Design> candidates) {
        Map<Design, Double> scores = new LinkedHashMap<>();
        for (int next = 0; next < candidates.size() && cooling() > 0 && !walk.search.shouldStop(); next++) {
            scores.put(candidates.get(next), walk.scorer.scoreOf(candidates.get(next), Double.NEGATIVE_INFINITY));
        }
        walk.search.countEvaluations(scores.size());
        return scores.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_SEARCHED)
                .map(Map.Entry::getKey)
                .toList();
    }

    Design design() {
        return walk.scorer.design();
    }

    double score() {
        return walk.scorer.score();
    }

    /** Whether the clock has cut a search short of its moves. */
    boolean wasHurried() {
        return hurried;
    }

    @Override
    public double temperature() {
        return cooling() * effort.temperature();
    }

    @Override
    public boolean hops() {
        return effort.temperature() < HOTTEST_HOP && cooling() == 1;
    }

    /** 1 until the quench, and 0 once the effort is spent. */
    private double cooling() {
        double byCount = Math.min(1, (1 - (walk.tried() - firstMove) / effort.moves()) / QUENCH);
        double byClock = (1 - (System.nanoTime() - startNanos) / 1e9 / effort.seconds()) / QUENCH;
        hurried |= byClock < byCount;
        return byCount > 0 && byClock > 0 ? Math.min(byCount, byClock) : 0;
    }
}
