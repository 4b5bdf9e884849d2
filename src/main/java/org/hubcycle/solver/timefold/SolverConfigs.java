package org.hubcycle.solver.timefold;

import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hubcycle.network.Internal;

/** Fits Timefold's solver configurations to {@link PlanSolution}. */
@Internal
public final class SolverConfigs {
    private SolverConfigs() {}

    /**
     * A copy with whatever the configuration leaves out filled in: the domain classes, the score calculator, a local
     * search if it has no phase, and {@link PlanMoves} in each local search that names no moves. It adds no termination.
     */
    public static SolverConfig complete(SolverConfig given) {
        SolverConfig config = given.copyConfig();
        if (config.getSolutionClass() == null) {
            config.setSolutionClass(PlanSolution.class);
        }
        if (config.getEntityClassList() == null) {
            config.withEntityClasses(RouteEntity.class);
        }
        ScoreDirectorFactoryConfig scoring =
                Objects.requireNonNullElseGet(config.getScoreDirectorFactoryConfig(), ScoreDirectorFactoryConfig::new);
        if (scoring.getEasyScoreCalculatorClass() == null
                && scoring.getIncrementalScoreCalculatorClass() == null
                && scoring.getConstraintProviderClass() == null) {
            scoring.setIncrementalScoreCalculatorClass(PlanScoreCalculator.class);
        }
        config.setScoreDirectorFactoryConfig(scoring);
        if (phases(config).isEmpty()) {
            config.withPhases(new LocalSearchPhaseConfig());
        }
        for (PhaseConfig<?> phase : phases(config)) {
            if (phase instanceof LocalSearchPhaseConfig search && search.getMoveSelectorConfig() == null) {
                search.setMoveSelectorConfig(
                        new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(PlanMoves.class));
            }
        }
        return config;
    }

    /** Metrics go to one registry for the whole JVM, where those of concurrent solves collide. */
    static MonitoringConfig noMetrics() {
        return new MonitoringConfig().withSolverMetricList(List.of());
    }

    public static List<PhaseConfig<?>> phases(SolverConfig config) {
        List<PhaseConfig<?>> phases = new ArrayList<>();
        if (config.getPhaseConfigList() != null) {
            config.getPhaseConfigList().forEach(phases::add);
        }
        return phases;
    }
}
