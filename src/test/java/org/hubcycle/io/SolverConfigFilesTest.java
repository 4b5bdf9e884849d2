package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Solvers;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolverConfigFilesTest {
    @TempDir
    Path folder;

    static List<Path> presets() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("solver-config"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    private SolverConfigFiles.Config read(String text) {
        return SolverConfigFiles.read(Examples.write(folder, "my.yaml", text));
    }

    @Test
    void everyPresetReadsAndEverySolverHasOne() throws IOException {
        assertThat(presets().stream()
                        .map(file -> SolverConfigFiles.read(file).solver().name()))
                .containsAll(
                        Solvers.installed().all().stream().map(Solver::name).toList());
    }

    @Test
    void readsSeedAndTimeLimit() {
        SolveOptions options = read("{solver: genetic, seed: 9007199254740993, timeLimit: 1.5m}")
                .options();
        assertThat(options.seed()).isEqualTo(9_007_199_254_740_993L);
        assertThat(options.timeLimit()).contains(Duration.ofSeconds(90));
        assertThat(read("solver: genetic\nsettings:\n").options().timeLimit()).isEmpty();
    }

    @Test
    void takesANameInAnyCaseAndAWholeNumberWithAPoint() {
        SolverConfigFiles.Config config = read("{solver: GENETIC, seed: 7.0}");
        assertThat(config.solver().name()).isEqualTo("genetic");
        assertThat(config.seed()).hasValue(7);
        assertThatThrownBy(() -> read("{solver: genetic, seed: 1e999999999}")).hasMessageContaining("in range");
    }

    @Test
    void reportsEveryFaultWithItsLineAndKey() {
        InvalidInputException failure = catchThrowableOfType(InvalidInputException.class, () -> read("""
                solver: genetic
                seed: 1.5
                timeLimit: soon
                setings: 3
                settings:
                  mutationRate: 40%
                  crossover: lax
                  popluation: 5R
                  elites: [1, 2]
                  inner: poled
                """));
        assertThat(failure.faults()).hasSize(8);
        assertThat(failure.getMessage().lines())
                .anyMatch(line -> line.matches(".*my.yaml:2:.* seed = '1.5'.*"))
                .anyMatch(line -> line.matches(".*my.yaml:3:.* timeLimit = 'soon'.*"))
                .anyMatch(line -> line.matches(".*my.yaml:4:.*Did you mean 'settings'.*"))
                .anyMatch(line -> line.matches(".*my.yaml:6:.* settings.mutationRate = '40%'.*from 0 to 1.*"))
                .anyMatch(line -> line.matches(".*my.yaml:7:.*Did you mean 'lox'.*"))
                .anyMatch(line -> line.matches(".*my.yaml:8:.*Did you mean 'population'.*"))
                .anyMatch(line -> line.matches(".*my.yaml:9:.* settings.elites: must be one value.*"))
                .anyMatch(line -> line.matches(".*my.yaml:10:.*Did you mean 'pooled'.*"));
    }

    @Test
    void namesAMissingOrUnknownSolver() {
        assertThatThrownBy(() -> read("seed: 1")).hasMessageContaining("solver: is missing");
        assertThatThrownBy(() -> read("\nsolver: genetik"))
                .hasMessageContainingAll("my.yaml:2:", "Did you mean 'genetic'");
    }

    @Test
    void anOverrideReplacesABadValueAndIsNotBlamedOnTheFile() {
        Path file = Examples.write(folder, "my.yaml", "{solver: exhaustive, settings: {maxRoutes: many}}");
        assertThat(SolverConfigFiles.read(file, Map.of("maxRoutes", "7"))
                        .solver()
                        .summary())
                .contains("7 routes");
        assertThatThrownBy(() -> SolverConfigFiles.read(file, Map.of("maxRoutes", "99")))
                .hasMessageStartingWith("maxRoutes = '99'");
    }

    @Test
    void aMutatedConfigGivesAResultOrACleanError() throws IOException {
        List<String> scraps = List.of(
                "|:|-|[|{|}|'|\"|\n|\t| |#|&a |*a|!!|R|-1|1e999|NaN|99999999999999999999|null|\0|\u00e9|---\n|<<: |? |xml: "
                        .split("\\|", -1));
        List<String> numbers = List.of("0", "1", "2", "3", "0.5", "1e-9R", "1e9R", "1000", "1e9");
        List<Path> presets = presets();
        Problem problem = Examples.problem("four-routes");
        SplittableRandom random = new SplittableRandom(1);
        int solved = 0;
        int refused = 0;
        for (int round = 0; round < 800; round++) {
            StringBuilder text = new StringBuilder(Files.readString(presets.get(random.nextInt(presets.size())))
                    .replaceAll("(?m) *#.*", ""));
            for (int edit = random.nextInt(2); edit >= 0; edit--) {
                int at = random.nextInt(text.length() + 1);
                int value = text.indexOf(": ", at) + 2;
                String scrap = scraps.get(random.nextInt(scraps.size()));
                // Most blind edits break the syntax, and would never reach the settings.
                if (round % 3 > 0 && value > 1) {
                    String number = numbers.get(random.nextInt(numbers.size()));
                    text.replace(value, Math.max(value, text.indexOf("\n", value)), round % 3 == 1 ? scrap : number);
                } else {
                    text.replace(at, at + random.nextInt(3), scrap);
                }
            }
            try {
                SolverConfigFiles.Config config = read(text.toString());
                Hubcycle.solve(problem, config.solver(), config.options().withTimeLimit(Duration.ofMillis(1)));
                solved++;
            } catch (InvalidInputException e) {
                assertThat(e.faults())
                        .as("%s", text)
                        .allMatch(fault -> !fault.fix().isBlank());
                refused++;
            }
        }
        assertThat(solved).isGreaterThan(10);
        assertThat(refused).isGreaterThan(100);
    }
}
