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
import java.util.Optional;
import java.util.SplittableRandom;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignSearch;
import org.hubcycle.design.Walk;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Workers;
import org.hubcycle.solver.timefold.engine.Deadline;
import org.hubcycle.solver.timefold.engine.SolverConfigs;
import org.hubcycle.solver.timefold.engine.SolverSession;

/**
 * The built-in search: one walk on each thread, each a run of Timefold. They cool side by side, and now and then the
 * worse half goes on from where the better half stands.
 */
final class Annealing {
    private static final int STAGES = 12;
    /** Walks that are still hot differ mostly by chance. */
    private static final double FIRST_MEETING = 0.3;
    /** How far into its cooling a round begins that goes on from the best design. */
    private static final double WARM_START = 0.15;

    private final DesignSearch search;
    private final Cooling cooling;
    private final List<Walk> walks = new ArrayList<>();
    private final List<SolverSession<DesignSolution>> sessions = new ArrayList<>();
    private final long startNanos = System.nanoTime();
    /** From the start; infinite when a count alone ends the run. */
    private final double seconds;
    /** For each walk; infinite when the time alone ends the run. */
    private final double moves;
    /** Whether the clock has steered the cooling, so that a seed need not repeat. */
    private volatile boolean hurried;

    /**
     * One cooling of one walk. The count leads unless the clock is well ahead, so that a run which the count ends
     * repeats.
     */
    private final class Round implements Walk.Schedule {
        private final Walk walk;
        private final long firstMove;
        private final double length;
        private final double begun = elapsed();
        private final double from;
        private double until;

        Round(Walk walk, double length, double from) {
            this.walk = walk;
            this.length = length;
            this.from = from;
            firstMove = walk.tried();
        }

        @Override
        public double temperature() {
            double progress = progress();
            return progress < until ? cooling.at(from + (1 - from) * progress) : 0;
        }

        @Override
        public boolean hops() {
            return cooling.hopsAt(from + (1 - from) * progress());
        }

        private double progress() {
            double time = (elapsed() - begun) / Math.max(1e-9, seconds - begun);
            double byCount = (double) (walk.tried() - firstMove) / length;
            double byClock = Double.isInfinite(moves) ? time : 1.25 * time - 0.25;
            if (byClock > byCount) {
                hurried = true;
            }
            return Math.max(byCount, byClock);
        }
    }

    Annealing(DesignSearch search, Cooling cooling, int threads) {
        this.search = search;
        this.cooling = cooling;
        Trade trade = search.problem().trade();
        Optional<Duration> left = search.timeLeft();
        seconds = left.map(time -> time.toMillis() / 1e3)
                .orElse(cooling.moves() > 0 ? Double.POSITIVE_INFINITY : DesignSearch.UNATTENDED_SECONDS);
        moves = cooling.moves() > 0
                ? cooling.moves()
                : left.isPresent() ? Double.POSITIVE_INFINITY : Cooling.usualMoves(trade);
        SolverFactory<DesignSolution> factory = SolverFactory.create(DesignSolution.DOMAIN.complete(new SolverConfig()
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withMonitoringConfig(SolverConfigs.noMetrics())
                // The walk has drawn each move's luck beforehand, so that the bound could drop it. What is left is
                // taken.
                .withPhases(new LocalSearchPhaseConfig()
                        .withAcceptorConfig(new LocalSearchAcceptorConfig().withMoveTabuSize(1))
                        .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1)))));
        SplittableRandom random = new SplittableRandom(search.seed());
        for (int thread = 0; thread < threads; thread++) {
            walks.add(new Walk(search, random.split()));
            sessions.add(new SolverSession<>(factory, Deadline.of(search::shouldStop, true), count -> {})
                    .onBest(DesignSolution::offer));
        }
    }

    String run() {
        double usual = cooling.roundMoves() > 0
                ? cooling.roundMoves()
                : Cooling.usualRound(search.problem().trade());
        double rounds = Math.max(1, Math.floor(moves / usual));
        int round = 0;
        try (Workers<DesignSearch> workers = new Workers<>(walks.size(), () -> search)) {
            for (; round < rounds && elapsed() < seconds && !search.shouldStop(); round++) {
                cool(workers, Double.isInfinite(moves) ? usual : moves / rounds, round % 2 == 1);
            }
        }
        if (round == rounds && !hurried) {
            return Words.decimals(moves * walks.size(), 0) + " moves tried";
        }
        return search.timeLeft().isPresent()
                ? "time limit reached"
                : "a minute passed; give a time limit to search longer";
    }

    /** Rounds begin in turn from the starting routes and, less hot, from the best design. */
    private void cool(Workers<DesignSearch> workers, double length, boolean fromBest) {
        Design first = fromBest ? search.best() : search.start();
        walks.forEach(walk -> walk.jumpTo(first));
        List<Round> rounds = walks.stream()
                .map(walk -> new Round(walk, length, fromBest ? WARM_START : 0))
                .toList();
        for (int stage = 1; stage <= STAGES && !search.shouldStop(); stage++) {
            double until = (double) stage / STAGES;
            workers.forEach(walks.size(), (same, index) -> {
                rounds.get(index).until = until;
                walks.get(index).anneal(rounds.get(index), sessions.get(index)::stop);
                sessions.get(index).solve(new DesignSolution(walks.get(index)));
            });
            if (until >= FIRST_MEETING) {
                meet();
            }
        }
    }

    private void meet() {
        List<Walk> ranked = walks.stream()
                .sorted(Comparator.comparingDouble(walk -> -walk.scorer.score()))
                .toList();
        for (int rank = 0; rank < ranked.size() / 2; rank++) {
            ranked.get(ranked.size() - 1 - rank).jumpTo(ranked.get(rank).scorer.design());
        }
    }

    private double elapsed() {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
