package org.hubcycle.design.timefold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.network.Words;
import org.hubcycle.solver.Workers;
import org.hubcycle.solver.timefold.engine.Deadline;
import org.hubcycle.solver.timefold.engine.SolverConfigs;
import org.hubcycle.solver.timefold.engine.SolverSession;

/**
 * The built-in search: one walk on each thread, each a run of Timefold. They cool side by side, and now and then the worse
 * half goes on from where the better half stands.
 */
final class Annealing {
    private static final int STAGES = 12;
    /** Walks that are still hot differ mostly by chance. */
    private static final double FIRST_MEETING = 0.3;

    private static final double UNATTENDED_SECONDS = 55;

    private final DesignSearch search;
    private final Cooling cooling;
    private final List<Walk> walks = new ArrayList<>();
    private final long unattendedEnd = System.nanoTime() + (long) (UNATTENDED_SECONDS * 1e9);
    private long startNanos;
    private double seconds;
    private final double moves;

    Annealing(DesignSearch search, Cooling cooling, int threads) {
        this.search = search;
        this.cooling = cooling;
        SplittableRandom random = new SplittableRandom(search.seed());
        for (int thread = 0; thread < threads; thread++) {
            walks.add(new Walk(search, random.split()));
        }
        moves = cooling.moves() > 0
                ? cooling.moves()
                : search.timeLeft().isPresent() ? Double.POSITIVE_INFINITY : usualMoves(search);
    }

    static long usualMoves(DesignSearch search) {
        long ports = search.problem().trade().ports().size();
        return Math.min(600_000, 20_000 + 2000 * ports * ports);
    }

    String run() {
        SolverFactory<DesignSolution> factory = SolverFactory.create(DesignSolution.DOMAIN.complete(new SolverConfig()
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withMonitoringConfig(SolverConfigs.noMetrics())
                // The walk has drawn each move's luck beforehand, so that the bound could drop it. What is left is
                // taken.
                .withPhases(new LocalSearchPhaseConfig()
                        .withAcceptorConfig(new LocalSearchAcceptorConfig().withMoveTabuSize(1))
                        .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1)))));
        // Loading Timefold takes a second or two, which must not come out of the hottest stage.
        Deadline deadline = Deadline.of(search::shouldStop, true);
        List<SolverSession<DesignSolution>> sessions = walks.stream()
                .map(walk -> new SolverSession<>(factory, deadline, count -> {}).onBest(DesignSolution::offer))
                .toList();
        startNanos = System.nanoTime();
        seconds = cooling.moves() > 0
                ? Double.POSITIVE_INFINITY
                : search.timeLeft().map(Duration::toNanos).orElse(unattendedEnd - startNanos) / 1e9;
        int rounds = Math.max(1, cooling.rounds());
        try (Workers<DesignSearch> workers = new Workers<>(walks.size(), () -> search)) {
            for (int stage = 0; stage < rounds * STAGES && !search.shouldStop(); stage++) {
                int round = stage / STAGES;
                double end = (stage + 1.0) / STAGES;
                workers.forEach(walks.size(), (same, index) -> {
                    SolverSession<DesignSolution> session = sessions.get(index);
                    Walk walk = walks.get(index);
                    walk.anneal(
                            new Walk.Schedule() {
                                @Override
                                public double temperature() {
                                    double progress = rounds * progress(walk);
                                    return progress < end ? cooling.at(progress - round) : 0;
                                }

                                @Override
                                public boolean hops() {
                                    return cooling.hopsAt(rounds * progress(walk) - round);
                                }
                            },
                            session::stop);
                    session.solve(new DesignSolution(walk));
                });
                if (end - round >= FIRST_MEETING && end - round < 1) {
                    meet();
                }
            }
        }
        boolean counted = walks.stream().allMatch(walk -> walk.tried() >= moves);
        return counted
                ? Words.decimals(moves * walks.size(), 0) + " moves tried"
                : search.timeLeft().isPresent()
                        ? "time limit reached"
                        : "a minute passed; give a time limit to search longer";
    }

    /** The count leads unless the clock is well ahead of it, so that a run which the count ends repeats. */
    private double progress(Walk walk) {
        double time = (System.nanoTime() - startNanos) / 1e9 / seconds;
        return Double.isInfinite(moves) ? time : Math.max(walk.tried() / moves, 1.25 * time - 0.25);
    }

    private void meet() {
        List<Walk> ranked = walks.stream()
                .sorted(Comparator.comparingDouble(walk -> -walk.scorer.score()))
                .toList();
        for (int rank = 0; rank < ranked.size() / 2; rank++) {
            ranked.get(ranked.size() - 1 - rank).jumpTo(ranked.get(rank).scorer.design());
        }
    }
}
