package org.hubcycle.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InterruptedBenchmarkTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void keepsItsFinishedRuns() throws IOException {
        Benchmark.Outcome outcome = cancelOnceSaved("b.yaml", """
                networks: [DATA/eight-routes.json, DATA/four-routes.json]
                solvers: [exact, {solver: timefold, settings: {patience: 1000000}}, heuristic]
                seeds: 2
                """);

        assertThat(outcome.finished()).isEqualTo(1);
        assertThat(Configs.rows(folder.resolve("results.csv")))
                .extracting(row -> row.get("solver") + " " + row.get("status"))
                .containsExactly("exact optimal", "timefold interrupted");
        assertThat(Files.readString(outcome.page())).contains("Interrupted: 1 of 12 runs", "id=\"timefold\"");
        assertThat(warnings).isEmpty();
    }

    @Test
    void stopsANativeSolverToo() throws IOException {
        String endless = """
                <solverBenchmark>
                  <solver><termination><daysSpentLimit>1</daysSpentLimit></termination></solver>
                </solverBenchmark>
                </plannerBenchmark>
                """;
        cancelOnceSaved("b.xml", Configs.NATIVE.replace("</plannerBenchmark>", endless));

        assertThat(Configs.rows(folder.resolve("results.csv")))
                .extracting(row -> row.get("status"))
                .startsWith("feasible")
                .endsWith("interrupted");
        assertThat(warnings).isEmpty();
    }

    @Test
    void writesItsFilesEvenBeforeTheFirstRun() throws IOException {
        Path config = Configs.write(folder.resolve("b.yaml"), "networks: [DATA/four-routes.json]\nsolvers: [exact]");
        Benchmark.Outcome outcome = Benchmark.read(config, warnings::add).run(folder, () -> true, ended -> {});

        assertThat(Configs.rows(folder.resolve("results.csv"))).isEmpty();
        assertThat(Files.readString(outcome.page())).contains("Interrupted: 0 of 1 runs");
    }

    /** Cancels when results.csv first stands on the disk, as it must for a benchmark that is killed outright. */
    private Benchmark.Outcome cancelOnceSaved(String name, String config) throws IOException {
        AtomicBoolean cancelled = new AtomicBoolean();
        return Benchmark.read(Configs.write(folder.resolve(name), config), warnings::add)
                .run(folder, cancelled::get, ended -> {
                    assertThat(folder.resolve("results.csv")).content().hasLineCount(ended + 1);
                    cancelled.set(true);
                });
    }
}
