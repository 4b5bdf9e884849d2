package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Signals the packaged jar in the middle of a search. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@Timeout(120)
class InterruptionIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "INT, solve, genetic, stallGenerations=1000000, org.hubcycle.solver.jenetics.Fitness",
        "TERM, solve, genetic-timefold, stallGenerations=1000000, org.hubcycle.solver.jenetics.Fitness",
        "TERM, solve, timefold, patience=1000000, ai.timefold.solver.core.impl.localsearch.scope.LocalSearchStepScope",
        "TERM, design, timefold, moves=1000000000, ai.timefold.solver.core.impl.localsearch.scope.LocalSearchStepScope",
        "INT, design, genetic, moves=1000000000, org.hubcycle.design.jenetics.OffspringSearch$Effort"
    })
    void aSignalWritesTheBestPlanAndExitsWith130(
            String signal, String command, String solver, String endless, String loadedInSearch) throws Exception {
        // A process that starts with Ctrl-C ignored, as in the background, hands that on to its children.
        assumeTrue(signal.equals("TERM") || run("sh", "-c", "kill -INT $$") != 0);
        String input = command.equals("design") ? "data/north-sea.yaml" : "data/mixed-50.json";
        Path plan = folder.resolve("plan.json");
        Path classes = folder.resolve("classes.log");
        Process solve = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xlog:class+load:file=" + classes,
                        "-jar",
                        "target/hubcycle.jar",
                        command,
                        input,
                        "--solver",
                        solver,
                        "--set",
                        endless,
                        "--json",
                        "--output",
                        plan.toString())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        try {
            while (solve.isAlive()
                    && !(Files.exists(classes) && Files.readString(classes).contains(loadedInSearch + " "))) {
                Thread.sleep(50);
            }
            assertThat(run("sh", "-c", "kill -" + signal + " " + solve.pid())).isZero();
            assertThat(solve.waitFor(60, TimeUnit.SECONDS)).isTrue();
        } finally {
            solve.destroyForcibly();
        }
        assertThat(folder.resolve("err")).content().doesNotContain("Exception", "WARNING", "Solving");
        assertThat(solve.exitValue()).isEqualTo(130);
        JsonNode result = new ObjectMapper().readTree(plan.toFile());
        assertThat(result.get("status").asText()).isEqualTo("interrupted");
        assertThat(new ObjectMapper().readTree(folder.resolve("out").toFile())).isEqualTo(result);
        assertThat(Cli.run("evaluate", input, "--plan", plan, "--json")
                        .json()
                        .get("status")
                        .asText())
                .isEqualTo("feasible");
    }

    private static int run(String... command) throws IOException, InterruptedException {
        return new ProcessBuilder(command).start().waitFor();
    }
}
