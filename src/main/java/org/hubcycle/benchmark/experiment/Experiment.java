package org.hubcycle.benchmark.experiment;

import ai.timefold.solver.benchmark.config.report.BenchmarkReportConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked benchmark config.
 *
 * @param warmUp shared out among the contenders before the first run
 * @param parallel how many runs go on at once
 * @param inputs the files that it was read from
 * @param reportConfig what native XML says about Timefold's report
 */
public record Experiment(
        String name,
        String description,
        List<ProblemInstance> instances,
        List<Contender> contenders,
        List<SettingsGrid> grids,
        Duration warmUp,
        int parallel,
        List<Path> inputs,
        @Nullable BenchmarkReportConfig reportConfig) {
    public static final int MOST_RUNS = 100_000;
    public static final int MOST_ENTRIES = 1000;

    /** Whether designers run on trades. Otherwise solvers run on hub networks. */
    public boolean designs() {
        return instances.stream().anyMatch(ProblemInstance.OpenTrade.class::isInstance);
    }

    public long runCount() {
        return contenders.stream()
                .mapToLong(contender ->
                        (long) contender.instances().size() * contender.seeds().size())
                .sum();
    }
}
