package org.hubcycle.benchmark.experiment;

import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hubcycle.solver.Algorithm;

/**
 * A solver or designer with its settings, and what it is run on.
 *
 * @param solver absent where Timefold runs the phases of {@code config} itself
 * @param levels its settings that a grid varies
 * @param config complete, without problems
 */
public record Contender(
        String name,
        Optional<Algorithm<?>> solver,
        Optional<Duration> timeLimit,
        Map<String, String> levels,
        List<ProblemInstance> instances,
        List<Long> seeds,
        SolverBenchmarkConfig config) {

    SolverConfig solverConfig() {
        return Objects.requireNonNull(config.getSolverConfig());
    }
}
