package org.hubcycle.design.jenetics;

import org.hubcycle.design.DesignSearch;

/** Shares out the time or the moves of a run: some to grow the first generation from the start, the rest to the children. */
final class Budget {
    private static final double FOUNDERS_SHARE = 0.3;
    private static final int USUAL_GENERATIONS = 30;

    // For a child.
    private static final int MOVES_PER_PAIR_OF_PORTS = 3;
    private static final int LEAST_MOVES = 300;

    /** How far into the cooling a child's search begins. Any hotter would undo what it inherits. */
    private static final double WARM_START = 0.3;

    private final MemeticSettings settings;
    private final long startNanos = System.nanoTime();

    // Each may be infinite.
    private final double seconds;
    private final double generations;
    private final double childMoves;
    private final double founderMoves;

    Budget(DesignSearch search, MemeticSettings settings) {
        this.settings = settings;
        boolean counted = settings.moves() > 0;
        boolean byClock = !counted && search.timeLeft().isPresent();
        seconds = counted
                ? Double.POSITIVE_INFINITY
                : search.timeLeft().map(time -> time.toMillis() / 1e3).orElse(DesignSearch.UNATTENDED_SECONDS);
        generations = settings.generations() > 0
                ? settings.generations()
                : byClock ? Double.POSITIVE_INFINITY : USUAL_GENERATIONS;
        double usual = Math.max(
                LEAST_MOVES,
                MOVES_PER_PAIR_OF_PORTS
                        * Math.pow(search.problem().trade().ports().size(), 2));
        childMoves =
                counted ? settings.moves() : byClock && settings.generations() > 0 ? Double.POSITIVE_INFINITY : usual;
        founderMoves = counted ? childMoves : byClock ? Double.POSITIVE_INFINITY : FOUNDERS_SHARE * generations * usual;
    }

    boolean allows(int generation) {
        return generation < generations;
    }

    boolean endsByClock() {
        return Double.isInfinite(generations);
    }

    /** From 0 while the first generation grows, to 1. */
    double progress(int generation) {
        return endsByClock()
                ? Math.max(0, elapsed() / seconds - FOUNDERS_SHARE) / (1 - FOUNDERS_SHARE)
                : generation / generations;
    }

    OffspringSearch.Effort effort(int generation, int children) {
        int turns = (children - 1) / settings.threadCount() + 1;
        if (generation == 0) {
            return new OffspringSearch.Effort(founderMoves, (allows(1) ? FOUNDERS_SHARE : 1) * seconds / turns, 0);
        }
        double share = Math.max(0, seconds - elapsed()) / turns / (generations - generation);
        return new OffspringSearch.Effort(childMoves, endsByClock() ? Double.POSITIVE_INFINITY : share, WARM_START);
    }

    private double elapsed() {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
