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
import org.hubcycle.solver.timefold.engine.Deadline;
import org.hubcycle.solver.timefold.engine.SolverSession;
import org.hubcycle.solver.timefold.moves.GreedyConstruction;
import org.hubcycle.solver.timefold.moves.TrialPlan;
import org.hubcycle.solver.timefold.space.ScoreScale;
import org.hubcycle.solver.timefold.space.SearchSpace;

/** The built-in search: short runs of Timefold, from the best plan so far and from a fresh one in turn. */
final class IteratedSearch {
    private static final int PATIENCE = 6;
    private static final int PATIENCE_WITH_TIME_LIMIT = 100;
    /** Annealing pays only as it cools, so the rounds start short: a large network may have time for no more. */
    private static final int FIRST_MOVES_PER_ROUTE = 5;

    /** Late acceptance looks back over this share of a round's moves. */
    private static final double LATE_SHARE = 0.001;
    /** Of the routes. */
    private static final double TABU_SHARE = 0.1;

    private static final int TABU_CANDIDATES = 40;

    private IteratedSearch() {}

    static String run(Search search, SearchSettings tuning) {
        Deadline deadline = Deadline.of(
                search::shouldStop, tuning.patience() > 0 || search.timeLimit().isPresent());
        int patience = tuning.patience() > 0
                ? tuning.patience()
                : search.timeLimit().isPresent() ? PATIENCE_WITH_TIME_LIMIT : PATIENCE;
        SearchSpace space = SearchSpace.of(search.problem());
        Random random = GreedyConstruction.random(search.seed());
        PlanSolution best = new PlanSolution(
                space, search.start().map(space::choicesOf).orElseGet(() -> GreedyConstruction.plan(space, random)));
        search.offer(best.scorer());
        if (space.hasOnePlan()) {
            search.offer(new PlanSolution(space, new TrialPlan(space).choices()).scorer());
            return "each route has one best choice";
        }
        int movesPerRoute = Math.min(FIRST_MOVES_PER_ROUTE, tuning.movesPerRoute());
        int idleRounds = 0;
        for (int round = 0; idleRounds < patience && !deadline.isDue(); round++) {
            boolean fresh = round % 2 == 1;
            PlanSolution start = fresh ? new PlanSolution(space, GreedyConstruction.plan(space, random)) : best;
            SolverFactory<PlanSolution> factory = factory(tuning, space.routeCount(), movesPerRoute, random.nextLong());
            PlanSolution found = new SolverSession<>(factory, deadline, search::countEvaluations)
                    .onBest(PlanModel.offeringTo(search))
                    .solve(start);
            if (round == 0 || found.score().compareTo(best.score()) > 0) {
                best = found;
                idleRounds = 0;
            } else if (movesPerRoute == tuning.movesPerRoute()) {
                idleRounds++;
            }
            movesPerRoute = fresh ? Math.min(3 * movesPerRoute, tuning.movesPerRoute()) : movesPerRoute;
        }
        return deadline.reasonOr(patience + (patience == 1 ? " round" : " rounds") + " without gain");
    }

    private static SolverFactory<PlanSolution> factory(
            SearchSettings tuning, int routes, int movesPerRoute, long seed) {
        long moves = (long) movesPerRoute * routes;
        // A short round has no time to cool from the full heat.
        double heat =
                tuning.temperature() * movesPerRoute / tuning.movesPerRoute() * ScoreScale.REFERENCE_POINTS / routes;
        LocalSearchAcceptorConfig acceptor = switch (tuning.algorithm()) {
            case SIMULATED_ANNEALING ->
                new LocalSearchAcceptorConfig()
                        .withSimulatedAnnealingStartingTemperature(
                                HardSoftLongScore.ofSoft(Math.round(heat)).toString());
            case LATE_ACCEPTANCE ->
                new LocalSearchAcceptorConfig().withLateAcceptanceSize((int) Math.ceil(LATE_SHARE * (double) moves));
            case TABU_SEARCH -> new LocalSearchAcceptorConfig().withEntityTabuRatio(TABU_SHARE);
        };
        int candidates = tuning.algorithm() == SearchSettings.Algorithm.TABU_SEARCH ? TABU_CANDIDATES : 1;
        return PlanModel.DOMAIN.factory(new SolverConfig()
                .withRandomSeed(seed)
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(moves))
                .withPhases(new LocalSearchPhaseConfig()
                        .withAcceptorConfig(acceptor)
                        .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(candidates))));
    }
}
