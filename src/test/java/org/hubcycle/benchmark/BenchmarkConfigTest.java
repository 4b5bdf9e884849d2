package org.hubcycle.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.benchmark.config.ExperimentFiles;
import org.hubcycle.benchmark.experiment.Contender;
import org.hubcycle.benchmark.experiment.Experiment;
import org.hubcycle.benchmark.experiment.ProblemInstance;
import org.hubcycle.network.Fault;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarkConfigTest {
    private static final String FULL = """
            name: full
            networks:
              - DATA/four-routes.json
              - {file: DATA/four-routes.json, name: weekly, basePeriod: 1w, policy: integer}
              - {family: mixed, routes: 3, sources: 2, materialsPerStop: 1, seeds: [4, 5]}
            solvers:
              - exact
              - tuned.yaml
              - config: tuned.yaml
                name: varied
                settings: {elites: 1}
                grid: {population: [4, 6], crossover: [sx, pmx, lox]}
                seeds: [9]
                timeLimit: 2s
            seeds: 3
            warmUp: 1s
            parallel: 2
            """;

    @TempDir
    Path folder;

    @Test
    void readsEveryKey() throws IOException {
        Experiment experiment = ExperimentFiles.read(write("b.yaml", FULL), warning -> {});

        assertThat(experiment.instances())
                .extracting(ProblemInstance::name)
                .containsExactly("four-routes", "weekly", "mixed-3x2-sparse1-seed4", "mixed-3x2-sparse1-seed5");
        assertThat(((ProblemInstance.Hub) experiment.instances().get(1))
                        .problem()
                        .basePeriod())
                .hasValue(7.0 / 365);
        assertThat(experiment.contenders())
                .extracting(Contender::name)
                .startsWith("exact", "tuned", "varied population=4 crossover=sx", "varied population=4 crossover=pmx");
        assertThat(experiment.contenders().get(0).timeLimit()).isEmpty();
        assertThat(experiment.contenders().get(1).timeLimit()).hasValue(Duration.ofSeconds(7));
        assertThat(experiment.contenders().get(2).timeLimit()).hasValue(Duration.ofSeconds(2));
        assertThat(experiment.runCount()).isEqualTo(4 * (3 + 3 + 6));
    }

    @Test
    void theShippedConfigsAreValidAndQuickHasEverySolver() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("benchmarks"))) {
            assertThat(files.filter(Files::isRegularFile).toList())
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(
                                    Benchmark.read(file, warning -> {}).runCount())
                            .isPositive());
        }
        assertThat(ExperimentFiles.read(Path.of("benchmarks/quick.yaml"), warning -> {})
                        .contenders())
                .extracting(Contender::name)
                .containsAll(Solvers.installed().all().stream()
                        .map(solver -> solver.name())
                        .toList());
    }

    @Test
    void tellsAllFaultsAtOnceInTheUsersKeys() throws IOException {
        String config = FULL.replace("sources: 2", "sources: 9")
                .replace("[4, 6]", "[4, many]")
                .replace("elites", "elits")
                .replace("warmUp", "warmup");

        assertThat(faults("b.yaml", config))
                .extracting(fault -> fault.place().replaceAll(".*b.yaml:|:\\d+$", "") + " " + fault.field())
                .containsExactlyInAnyOrder(
                        "5 networks[2].sources",
                        "11 solvers[2].settings.elits",
                        "12 solvers[2].grid.population[1]",
                        "16 warmup");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            - DATA/four-routes.json | - nowhere.json     | there is no file
            name: weekly,           | ''                 | is a second network called 'four-routes'
            - tuned.yaml            | - exact            | is a second solver called 'exact'
            seeds: [9]              | seeds: [9, 9]      | is listed twice
            seeds: 3                | seeds: 0           | from 1 to 100000
            seeds: 3                | seeds: 90000       | asks for 720024 runs
            timeLimit: 2s           | timeLimit: soon    | timeLimit = 'soon': is not a time limit
            policy: integer         | policy: integr     | Did you mean 'integer'?
            basePeriod: 1w          | basePeriod: -1w    | is not a duration above 0
            family: mixed           | family: mixd       | networks[2].family
            routes: 3,              | ''                 | names no network
            {elites: 1}             | {population: 8}    | is also under 'settings'
            [sx, pmx, lox]          | []                 | crossover: is empty
            name: varied            | solver: genetic    | needs one of 'solver' and 'config'
            solvers:                | solver:            | solvers: is missing
            """)
    void refusesBadYaml(String good, String bad, String message) throws IOException {
        assertThat(faults("b.yaml", FULL.replace(good, bad)).toString()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <name>tabu</name>                    | <title>tabu</title>                | b.xml:11: Invalid content
            eight-routes                         | nine-routes                        | b.xml:6: inputSolutionFile
            <moveCountLimit>500</moveCountLimit> | ''                                 | would never end
            <termination>                        | <randomSeed>4</randomSeed><termination> | gives all 2 runs one seed
            <name>bred                           | <name>tabu                         | is used twice
            value="6"                            | value="six"                        | b.xml:18: population = 'six'
            name="solver"                        | name="method"                      | needs one of 'solver' and 'config'
            SolverPhase                          | SolvePhase                         | is not a known class
            </customPhase>                       | </customPhase><localSearch/>       | cannot go with other phases
            plannerBenchmark                     | solver                             | is not a Timefold benchmark
            <constructionHeuristic/>             | <constructionHeuristic><termination><unimprovedSecondsSpentLimit>1</unimprovedSecondsSpentLimit></termination></constructionHeuristic> | b.xml:14: unimprovedSecondsSpentLimit
            >20<                                 | >-20<                              | cannot be negative
            """)
    void refusesBadXml(String good, String bad, String message) throws IOException {
        assertThat(faults("b.xml", Configs.NATIVE.replace(good, bad)).toString())
                .contains(message);
    }

    @Test
    void xmlResolvesNoExternalEntity() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "from-outside");
        String config = "<!DOCTYPE plannerBenchmark [<!ENTITY name SYSTEM \"" + other.toUri() + "\">]>\n"
                + Configs.NATIVE.replace("<name>tabu", "<name>&name;");

        assertThat(faults("b.xml", config).toString())
                .contains("b.xml:1: a DOCTYPE is not allowed")
                .doesNotContain("from-outside");
    }

    @ParameterizedTest
    @CsvSource({"b.yaml, 500", "b.xml, 40"})
    void aMutatedConfigIsReadOrClearlyRefused(String name, int count) throws IOException {
        boolean xml = name.endsWith("xml");
        String original = xml ? Configs.NATIVE : FULL;
        // In XML it changes values, since a damaged tag gets no further than the parser.
        List<MatchResult> tokens = Pattern.compile(xml ? "(?<=[>\"])[\\w./-]+|<\\w+/>" : "[\\w./-]+|\\S")
                .matcher(original)
                .results()
                .toList();
        List<String> words = new ArrayList<>(List.of(
                "", "0", "-1", "1e99", "99999999999999999999", "[]", "{}", "~", "[[1]]", "*a", "..", "\"\\0\""));
        tokens.forEach(token -> words.add(token.group()));
        Random random = new Random(4);
        int refused = 0;
        for (int round = 0; round < count; round++) {
            MatchResult token = tokens.get(random.nextInt(tokens.size()));
            String config = original.substring(0, token.start())
                    + words.get(random.nextInt(round % 2 == 0 ? 12 : words.size()))
                    + original.substring(token.end());
            Path file = write(name, config);
            List<Fault> faults = new ArrayList<>();
            assertThatCode(() -> {
                        try {
                            assertThat(Benchmark.read(file, warning -> {}).runCount())
                                    .isPositive();
                        } catch (InvalidInputException e) {
                            faults.addAll(e.faults());
                        }
                    })
                    .as(config)
                    .doesNotThrowAnyException();
            assertThat(faults).as(config).allMatch(fault -> !fault.place().isEmpty());
            refused += faults.isEmpty() ? 0 : 1;
        }
        assertThat(refused).isStrictlyBetween(count / 2, count);
    }

    private Path write(String name, String config) throws IOException {
        Files.writeString(folder.resolve("tuned.yaml"), "solver: genetic\ntimeLimit: 7s");
        return Configs.write(folder.resolve(name), config);
    }

    private List<Fault> faults(String name, String config) throws IOException {
        Path file = write(name, config);
        return catchThrowableOfType(InvalidInputException.class, () -> Benchmark.read(file, warning -> {}))
                .faults();
    }
}
