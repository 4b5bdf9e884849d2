package org.hubcycle.solver.timefold;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Problem;
import org.hubcycle.io.SolverConfigFiles;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each damaged preset gives a plan or an error that names the file. */
class XmlMutationTest {
    private static final int MUTANTS = Integer.getInteger("mutants", 150);
    private static final List<String> PRESETS = List.of("tabu-search", "late-acceptance", "simulated-annealing");
    private static final List<String> VALUES = List.of(
            "",
            "0",
            "-1",
            "1",
            "2",
            "30",
            "999999",
            "0.5",
            "NaN",
            "1e400",
            "2147483647",
            "9223372036854775807",
            "0hard/-5soft",
            "&x;",
            "java.lang.String",
            "java.util.List",
            PlanMoves.class.getName(),
            RouteEntity.class.getName());

    @Test
    void damagedPresetsGiveAPlanOrACleanError(@TempDir Path folder) throws IOException {
        Problem problem = Examples.problem("four-routes");
        SolveOptions brief = SolveOptions.defaults().withTimeLimit(Duration.ofMillis(20));
        int solved = 0;
        for (int seed = 0; seed < MUTANTS; seed++) {
            String preset = Files.readString(Path.of("solver-config", PRESETS.get(seed % PRESETS.size()) + ".xml"));
            String text = mutate(preset.replaceAll("(?s)\\s*<!--.*?-->", ""), new SplittableRandom(seed));
            Path file = Files.writeString(folder.resolve("mutant.xml"), text, ISO_8859_1);
            try {
                Solver solver = SolverConfigFiles.read(file).solver();
                assertThat(Hubcycle.solve(problem, solver, brief).totalCost())
                        .as(text)
                        .isPositive();
                solved++;
            } catch (InvalidInputException e) {
                assertThat(e.getMessage()).as(text).contains("mutant.xml").doesNotContain("Exception");
            } catch (RuntimeException | OutOfMemoryError e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(solved).isBetween(MUTANTS / 10, MUTANTS * 9 / 10);
    }

    private static String mutate(String text, SplittableRandom random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        int at = random.nextInt(text.length());
        switch (random.nextInt(9)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(random.nextInt(lines.size()), lines.get(line));
            case 2 -> lines.add(random.nextInt(lines.size()), lines.remove(line));
            case 3 -> lines = List.of(text.substring(0, at));
            case 4 -> lines = List.of(text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1));
            default -> {
                while (!lines.get(line).matches(".*>[^<]+<.*")) {
                    line = random.nextInt(lines.size());
                }
                String value = VALUES.get(random.nextInt(VALUES.size()));
                lines.set(line, lines.get(line).replaceFirst(">[^<]+<", ">" + value + "<"));
            }
        }
        String mutant = String.join("\n", lines);
        return random.nextInt(4) == 0 ? mutant.replaceFirst(" xmlns=\"[^\"]*\"", "") : mutant;
    }
}
