package org.hubcycle.solver.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.Random;
import org.hubcycle.solver.Search;

/** The built-in search: short runs of Timefold, from the best plan so far and from a fresh one in turn. */
final class Rounds {
    private static final int PATIENCE = 6;
    private static final int PATIENCE_WITH_TIME_LIMIT = 100;
    private static final int LATE_ACCEPTANCE_ROUNDS = 100;
    private static final int TABU_CANDIDATES = 40;
    private static final double TABU_SHARE = 0.1;

    private Rounds() {}

    static String run(Search search, Tuning tuning) {
        SearchSpace space = SearchSpace.of(search.problem());
        Random random = Construction.random(search.seed());
        int patience = tuning.patience() > 0
                ? tuning.patience()
                : search.timeLimit().isPresent() ? PATIENCE_WITH_TIME_LIMIT : PATIENCE;
        PlanSolution fresh = new PlanSolution(space, Construction.plan(space, random));
        search.offer(fresh.scorer());
        if (space.hasOnePlan()) {
            return "each route has one best choice";
        }
        PlanSolution best = search.start()
                .map(plan -> new PlanSolution(space, space.choicesOf(plan)))
                .orElse(fresh);
        int idleRounds = 0;
        for (int round = 0; idleRounds < patience && !search.shouldStop(); round++) {
            PlanSolution start = round % 2 == 0 ? best : new PlanSolution(space, Construction.plan(space, random));
            PlanSolution found = new Session(search, SolverFactory.create(config(tuning, space, random.nextLong())))
                    .offeringPlans()
                    .solve(start);
            boolean gain = round == 0 || found.score().compareTo(best.score()) > 0;
            best = gain ? found : best;
            idleRounds = gain ? 0 : idleRounds + 1;
        }
        return patience + (patience == 1 ? " round" : " rounds") + " without gain";
    }

    private static SolverConfig config(Tuning tuning, SearchSpace space, long seed) {
        long moves = (long) tuning.movesPerRoute() * space.routeCount();
        long temperature = Math.round(tuning.temperature() * ScoreScale.REFERENCE_POINTS / space.routeCount());
        LocalSearchAcceptorConfig acceptor = new LocalSearchAcceptorConfig();
        switch (tuning.algorithm()) {
            case SIMULATED_ANNEALING ->
                acceptor.setSimulatedAnnealingStartingTemperature(
                        HardSoftLongScore.ofSoft(temperature).toString());
            case LATE_ACCEPTANCE ->
                acceptor.setLateAcceptanceSize((int) Math.max(1, moves / LATE_ACCEPTANCE_ROUNDS / 10));
            case TABU_SEARCH -> acceptor.setEntityTabuRatio(TABU_SHARE);
        }
        int candidates = tuning.algorithm() == Tuning.Algorithm.TABU_SEARCH ? TABU_CANDIDATES : 1;
        return SolverConfigs.complete(new SolverConfig()
                .withRandomSeed(seed)
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(moves))
                .withPhases(new LocalSearchPhaseConfig()
                        .withAcceptorConfig(acceptor)
                        .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(candidates))));
    }
}
