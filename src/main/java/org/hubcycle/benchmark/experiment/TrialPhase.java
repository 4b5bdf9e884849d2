package org.hubcycle.benchmark.experiment;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.hubcycle.solver.timefold.PlanModel;
import org.hubcycle.solver.timefold.PlanSolution;

/** How any solver enters Timefold's benchmarker: as the one phase of a Timefold solver. */
public class TrialPhase implements PhaseCommand<PlanSolution> {
    protected TrialPhase() {}

    /** The properties only describe the contender in Timefold's report. */
    public static SolverConfig config(Map<String, String> properties) {
        return PlanModel.DOMAIN.complete(new SolverConfig()
                .withPhases(new CustomPhaseConfig()
                        .withCustomPhaseCommands(new TrialPhase())
                        .withCustomProperties(properties)));
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<PlanSolution> director, BooleanSupplier terminated) {
        PlanSolution.assign(director, Trial.current().solve());
    }
}
