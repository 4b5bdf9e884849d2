package org.hubcycle.design.jenetics;

import java.util.random.RandomGenerator;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.design.annealing.Cooling;
import org.hubcycle.design.annealing.Walk;

/**
 * Improves one child of each generation by a short annealing. A scorer's estimates depend on the moves that it has seen,
 * so each position in a generation has its own search, and a seed repeats whichever thread runs it.
 */
final class OffspringSearch implements Walk.Schedule {
    /** The first share of a child's effort, in which it looks mostly where it differs from its parent. */
    private static final double MENDING = 0.3;

    /** The share of its time that may pass before the clock overtakes a count, so that a slow start does not matter. */
    private static final double HEAD_START = 0.5;

    private final Walk walk;
    private final Cooling cooling;
    private Effort effort = new Effort(0, 0, 0);
    private long startNanos;
    private long firstMove;
    private boolean hurried;

    /**
     * Whichever of the moves and the seconds run out first end a child's search. Either may be infinite.
     *
     * @param from how far into the cooling it begins
     */
    record Effort(double moves, double seconds, double from) {}

    OffspringSearch(DesignSearch search, Cooling cooling, RandomGenerator random) {
        this.cooling = cooling;
        walk = new Walk(search, random);
    }

    void improve(Design parent, Design child, Effort given) {
        effort = given;
        startNanos = System.nanoTime();
        firstMove = walk.tried();
        walk.jumpTo(child);
        walk.concentrate(parent);
        walk.anneal(this);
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
        double progress = progress();
        return progress < 1 ? cooling.at(effort.from() + (1 - effort.from()) * progress, 1, false) : 0;
    }

    @Override
    public boolean hops() {
        double progress = progress();
        return cooling.hopsAt(progress) && (effort.from() == 0 || progress > MENDING);
    }

    private double progress() {
        double byCount = (walk.tried() - firstMove) / effort.moves();
        double used = effort.seconds() > 0 ? (System.nanoTime() - startNanos) / 1e9 / effort.seconds() : 1;
        double byClock = Double.isInfinite(effort.moves()) ? used : (used - HEAD_START) / (1 - HEAD_START);
        hurried |= byClock > byCount;
        return Math.max(byCount, byClock);
    }
}
