package org.hubcycle.benchmark;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.hubcycle.solver.timefold.PlanSolution;
import org.hubcycle.solver.timefold.SolverConfigs;

/** How any solver enters Timefold's benchmarker: as the one phase of a Timefold solver. Users' XML names this class. */
final class SolverPhase implements PhaseCommand<PlanSolution> {
    private SolverPhase() {}

    /** The properties only describe the contender in Timefold's report. */
    static SolverConfig config(Map<String, String> properties) {
        return SolverConfigs.complete(new SolverConfig()
                .withPhases(new CustomPhaseConfig()
                        .withCustomPhaseCommands(new SolverPhase())
                        .withCustomProperties(properties)));
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<PlanSolution> director, BooleanSupplier terminated) {
        PlanSolution.assign(director, Trial.current().solve());
    }
}
