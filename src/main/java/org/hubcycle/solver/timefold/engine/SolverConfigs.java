package org.hubcycle.solver.timefold.engine;

import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.exhaustivesearch.ExhaustiveSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Hubcycle asks of any Timefold solver configuration. */
public final class SolverConfigs {
    private SolverConfigs() {}

    /** Metrics go to one registry for the whole JVM, where those of concurrent solves collide. */
    public static MonitoringConfig noMetrics() {
        return new MonitoringConfig().withSolverMetricList(List.of());
    }

    public static List<PhaseConfig<?>> phases(SolverConfig config) {
        List<PhaseConfig<?>> phases = new ArrayList<>();
        if (config.getPhaseConfigList() != null) {
            config.getPhaseConfigList().forEach(phases::add);
        }
        return phases;
    }

    /** Whether the first phase builds a solution, and so wants to start with nothing assigned. */
    public static boolean constructs(SolverConfig config) {
        PhaseConfig<?> first = phases(config).get(0);
        return first instanceof ConstructionHeuristicPhaseConfig || first instanceof ExhaustiveSearchPhaseConfig;
    }

    /** Whether it has a local search that nothing ends. */
    public static boolean isEndless(SolverConfig config) {
        return phases(config).stream()
                .anyMatch(phase -> phase instanceof LocalSearchPhaseConfig && !hasEnd(config, phase));
    }

    /**
     * Gives the default limit to each phase that nothing ends, for a solver that runs outside a {@link SolverSession}.
     */
    public static void limitOpenPhases(SolverConfig config) {
        for (PhaseConfig<?> phase : phases(config)) {
            if (!hasEnd(config, phase)) {
                phase.setTerminationConfig(new TerminationConfig().withSpentLimit(Deadline.UNATTENDED));
            }
        }
    }

    static boolean hasEnd(SolverConfig config, PhaseConfig<?> phase) {
        return ends(config.getTerminationConfig()) || ends(phase.getTerminationConfig());
    }

    private static boolean ends(@Nullable TerminationConfig termination) {
        return termination != null && termination.isConfigured();
    }
}
