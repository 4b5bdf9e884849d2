package org.hubcycle.solver.timefold.engine;

import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The classes of one planning model, which a solver configuration gets unless it names its own. */
public record PlanningDomain<S>(
        Class<S> solution,
        List<Class<?>> entities,
        Class<? extends IncrementalScoreCalculator<S, ?>> calculator,
        Class<? extends MoveIteratorFactory<S, ?>> moves) {
    /** For a search of Hubcycle's own, which keeps no metrics: they cost more than a short run does. */
    public SolverFactory<S> factory(SolverConfig config) {
        return SolverFactory.create(complete(config).withMonitoringConfig(SolverConfigs.noMetrics()));
    }

    /**
     * A copy with whatever the configuration leaves out filled in: the domain classes, the score calculator, a local
     * search if it has no phase, and the moves in each local search that names no moves. It adds no termination.
     */
    public SolverConfig complete(SolverConfig given) {
        SolverConfig config = given.copyConfig();
        if (config.getSolutionClass() == null) {
            config.setSolutionClass(solution);
        }
        if (config.getEntityClassList() == null) {
            config.setEntityClassList(new ArrayList<>(entities));
        }
        ScoreDirectorFactoryConfig scoring =
                Objects.requireNonNullElseGet(config.getScoreDirectorFactoryConfig(), ScoreDirectorFactoryConfig::new);
        if (scoring.getEasyScoreCalculatorClass() == null
                && scoring.getIncrementalScoreCalculatorClass() == null
                && scoring.getConstraintProviderClass() == null) {
            scoring.setIncrementalScoreCalculatorClass(calculator);
        }
        config.setScoreDirectorFactoryConfig(scoring);
        if (SolverConfigs.phases(config).isEmpty()) {
            config.withPhases(new LocalSearchPhaseConfig());
        }
        for (PhaseConfig<?> phase : SolverConfigs.phases(config)) {
            if (phase instanceof LocalSearchPhaseConfig search && search.getMoveSelectorConfig() == null) {
                search.setMoveSelectorConfig(new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(moves));
            }
        }
        return config;
    }
}
