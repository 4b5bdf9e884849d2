package org.hubcycle.design.timefold;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.function.UnaryOperator;
import org.hubcycle.design.annealing.Rounds;
import org.hubcycle.design.annealing.Walk;
import org.hubcycle.solver.timefold.engine.Deadline;
import org.hubcycle.solver.timefold.engine.SolverSession;

/**
 * Runs a stage of a round as one solve of Timefold, whose simulated annealing cools linearly to 0 along its termination.
 *
 * @param variant changes the phase, for comparisons
 */
record TimefoldAnnealing(UnaryOperator<LocalSearchPhaseConfig> variant) {
    /** Of the schedule's temperature. A stage cools to 0, so this gives it the same mean. */
    private static final double REHEAT = 2;

    void run(Walk walk, Rounds.Stage stage) {
        long points = Math.max(1, Math.round(REHEAT * stage.temperature() * DesignScoreCalculator.POINTS_PER_SHIP));
        TerminationConfig termination = new TerminationConfig().withMoveCountLimit(stage.movesLeft());
        stage.millisLeft().ifPresent(termination::setMillisecondsSpentLimit);
        SolverConfig config = new SolverConfig()
                .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                .withTerminationConfig(termination)
                .withPhases(variant.apply(new LocalSearchPhaseConfig()
                        .withAcceptorConfig(new LocalSearchAcceptorConfig()
                                .withSimulatedAnnealingStartingTemperature("0hard/" + points + "soft"))
                        .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1))));
        AnnealingMoves moves = new AnnealingMoves(walk, points / DesignScoreCalculator.POINTS_PER_SHIP, stage.hops());
        DesignSolution best = new SolverSession<DesignSolution>(
                        DesignSolution.DOMAIN.factory(config),
                        Deadline.of(() -> walk.search.shouldStop() || stage.isOverdue(), true),
                        count -> {})
                .onBest(DesignSolution::offer)
                .listen(moves)
                .solve(new DesignSolution(walk, margin -> moves.next()));
        walk.jumpTo(best.design());
    }
}
