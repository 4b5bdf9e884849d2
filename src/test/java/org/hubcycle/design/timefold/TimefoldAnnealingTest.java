package org.hubcycle.design.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hubcycle.Hubcycle;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.Designer;
import org.hubcycle.design.annealing.Cooling;
import org.hubcycle.design.annealing.Rounds;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.RandomTrades;
import org.hubcycle.testing.TestDesigner;
import org.junit.jupiter.api.Test;

class TimefoldAnnealingTest {
    private static final int MOVES = 4000;
    private static final DesignProblem PROBLEM = DesignProblem.of(RandomTrades.trade(3, 10, 0, Set.of()));

    /** The designer {@code timefold} with a part replaced. */
    private static Designer variant(UnaryOperator<LocalSearchPhaseConfig> change) {
        return new TestDesigner(search ->
                new Rounds(search, new Cooling(MOVES, 0, 0, 0.003, 1)).run(new TimefoldAnnealing(change)::run));
    }

    /** The cost of each better design in turn. */
    private static List<Double> course(Designer designer) {
        List<Double> costs = new ArrayList<>();
        Hubcycle.design(PROBLEM, designer, SolveOptions.defaults().withListener(best -> costs.add(best.bestCost())));
        return costs;
    }

    @Test
    void timefoldsAcceptorForagerAndTerminationEachDecideTheRun() {
        List<Double> usual =
                course(Settings.apply(new TimefoldDesigner(), Map.of("moves", "" + MOVES, "threads", "1")));
        assertThat(course(variant(phase -> phase))).isEqualTo(usual);
        List<UnaryOperator<LocalSearchPhaseConfig>> changes = List.of(
                // It takes nearly all that it is given, so the usual one must be refusing moves.
                phase -> phase.withAcceptorConfig(new LocalSearchAcceptorConfig().withMoveTabuSize(1)),
                phase -> phase.withAcceptorConfig(new LocalSearchAcceptorConfig().withLateAcceptanceSize(1)),
                phase -> phase.withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(3)),
                phase -> phase.withTerminationConfig(new TerminationConfig().withStepCountLimit(3)));
        assertThat(changes)
                .allSatisfy(change -> assertThat(course(variant(change))).isNotEqualTo(usual));
    }

    @Test
    void droppedMovesCountTowardsTheTermination() {
        Result result = Hubcycle.design(PROBLEM, variant(phase -> phase), SolveOptions.defaults());
        assertThat(result.run().evaluations()).isBetween((long) MOVES - 50, MOVES + 500L);
        assertThat(result.run().stopReason()).isEqualTo("4,000 moves tried");
    }
}
