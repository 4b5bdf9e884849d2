package org.hubcycle.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.hubcycle.benchmark.config.ExperimentFiles;
import org.hubcycle.cost.Limit;
import org.hubcycle.solver.timefold.engine.SolverConfigs;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativeBenchmarkTest {
    private static final String ONE_SOLVER = """
            <plannerBenchmark>
              <warmUpSecondsSpentLimit>0</warmUpSecondsSpentLimit>
              <solverBenchmark>
                <solver>%s</solver>
                <problemBenchmarks><inputSolutionFile>DATA/%s</inputSolutionFile>%s</problemBenchmarks>
              </solverBenchmark>
            </plannerBenchmark>
            """;
    private static final String BRIEF = "<termination><moveCountLimit>600</moveCountLimit></termination>";

    @TempDir
    Path folder;

    private Map<String, String> onlyRun(String name, String config) throws IOException {
        Benchmark.read(Configs.write(folder.resolve(name), config), warning -> {})
                .run(folder, () -> false, count -> {});
        return Configs.rows(folder.resolve("results.csv")).get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"CONSTRAINT_MATCH_TOTAL_BEST_SCORE", "CONSTRAINT_MATCH_TOTAL_STEP_SCORE"})
    void aConstraintStatisticHasASeriesForEachCostTermAndLimit(String type) throws IOException {
        onlyRun(
                "b.xml",
                ONE_SOLVER.formatted(
                        BRIEF, "mixed-50.json", "<singleStatisticType>" + type + "</singleStatisticType>"));
        try (Stream<Path> files = Files.walk(folder)) {
            Path table = files.filter(file -> file.endsWith(type + ".csv"))
                    .findFirst()
                    .orElseThrow();
            assertThat(Configs.rows(table))
                    .extracting(row -> row.get("constraintName"))
                    .contains("portCalls", "voyages", "handling", "portHolding", "hubHolding", "inTransit", "waiting")
                    .containsAll(Stream.of(Limit.values()).map(Limit::key).toList());
        }
    }

    @Test
    void bothFormsOfConfigAgreeThatAFileFindsNothing() throws IOException {
        String phase =
                "<constructionHeuristic><constructionHeuristicType>ALLOCATE_TO_VALUE_FROM_QUEUE</constructionHeuristicType></constructionHeuristic>";
        Examples.write(folder, "own.xml", "<solver>" + phase + "</solver>");
        assertThat(onlyRun("b.yaml", "networks:\n- DATA/general-12.json\nsolvers: [own.xml]"))
                .containsEntry("status", "no-plan");
        assertThat(onlyRun("b.xml", ONE_SOLVER.formatted(phase, "general-12.json", "")))
                .containsEntry("status", "no-plan");
    }

    @Test
    void aRunSaysWhenItsPlanIsOnlyTheGreedyStart() throws IOException {
        assertThat(onlyRun("b.xml", ONE_SOLVER.formatted(BRIEF, "feeders.yaml", ""))
                        .values())
                .contains("its phases ended, with no gain on Hubcycle's greedy start");
    }

    @Test
    void aPhaseThatNothingEndsGetsAMinute() throws IOException {
        Path file = Configs.write(
                folder.resolve("b.xml"), ONE_SOLVER.formatted("<exhaustiveSearch/>", "mixed-50.json", ""));
        SolverConfig solver = ExperimentFiles.read(file, warning -> {})
                .contenders()
                .get(0)
                .config()
                .getSolverConfig();
        assertThat(SolverConfigs.phases(solver).get(0).getTerminationConfig().calculateTimeMillisSpentLimit())
                .isEqualTo(60_000);
    }
}
