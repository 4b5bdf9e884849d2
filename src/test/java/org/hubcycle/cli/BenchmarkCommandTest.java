package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import javax.xml.xpath.XPathFactory;
import org.hubcycle.benchmark.Configs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class BenchmarkCommandTest {
    private static final double EIGHT_ROUTES_OPTIMUM = 285_137.84;

    @TempDir
    Path folder;

    @Test
    void eachRunIsTheSolveOfItsSeedAndSettings() throws IOException {
        Cli cli = benchmark("b.yaml", """
                networks: [DATA/eight-routes.json]
                solvers:
                  - {solver: genetic, settings: {stallGenerations: 1}, grid: {population: [2, 4]}}
                seeds: [3, 11, 12]
                parallel: 2
                """);

        assertThat(cli.code()).as(cli.err()).isZero();
        assertThat(cli.out())
                .contains("genetic population=2", "genetic population=4", "6 of 6 runs finished")
                .containsPattern("Mean( gap)? +Worst")
                .doesNotContain("Other");
        assertThat(rows()).extracting(row -> row.get("seed")).containsExactly("3", "11", "12", "3", "11", "12");
        assertThat(rows().stream().map(row -> row.get("totalCost")).distinct()).hasSizeGreaterThan(2);
        for (Map<String, String> row : rows()) {
            String command = "solve data/eight-routes.json --json --solver genetic --set stallGenerations=1 --seed "
                    + row.get("seed") + " --set population=" + row.get("settings.population");
            double cost = Cli.run((Object[]) command.split(" "))
                    .json()
                    .get("totalCost")
                    .asDouble();
            assertThat(Double.parseDouble(row.get("totalCost"))).isEqualTo(cost);
            assertThat(Double.parseDouble(row.get("gap"))).isCloseTo(cost / EIGHT_ROUTES_OPTIMUM - 1, within(1e-7));
        }
    }

    @Test
    void timefoldsOwnResultsHoldEachSolversPlanAndNotItsStart() throws Exception {
        benchmark("b.yaml", "networks: [DATA/mixed-50.json]\nsolvers: [exact, common-cycle]");

        double ratio = softScore("common-cycle") / softScore("exact");
        assertThat(ratio - 1)
                .isGreaterThan(0.01)
                .isCloseTo(Double.parseDouble(rows().get(1).get("gap")), within(1e-9));
    }

    @Test
    void aPluginsFailuresAreMarkedAndTheRestGoOn() throws IOException {
        Path plugin = Files.createDirectories(folder.resolve("plugin"));
        Path source = Files.writeString(plugin.resolve("Moody.java"), """
                import org.hubcycle.solver.*;
                public class Moody implements Solver {
                    public String name() { return "moody"; }
                    public String summary() { return "Its seed decides how it ends."; }
                    public String solve(Search search) {
                        if (search.seed() == 1) throw new IllegalStateException("lost its way");
                        if (search.seed() == 2) throw new StackOverflowError();
                        if (search.seed() == 4) search.offer(search.mostFrequentPlan());
                        return "done";
                    }
                }
                """);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", "target/classes", source.toString()))
                .isZero();
        Files.writeString(
                Files.createDirectories(plugin.resolve("META-INF/services")).resolve("org.hubcycle.solver.Solver"),
                "Moody");

        Cli cli = benchmark("b.yaml", """
                networks: [{family: mixed, routes: 12}]
                solvers: [{solver: moody, seeds: 4}, exhaustive, exact, {solver: moody, name: idle, seeds: [4]}]
                """, "--plugins", plugin);

        assertThat(cli.code()).as(cli.err()).isZero();
        assertThat(cli.err()).doesNotContain("Warning");
        assertThat(cli.out()).contains("lost its way").containsIgnoringWhitespaces("1 no-plan, 2 failed");
        assertThat(rows())
                .extracting(row -> row.get("status"))
                .containsExactly("failed", "failed", "no-plan", "feasible", "refused", "optimal", "feasible");
        assertThat(rows().get(0)).containsEntry("totalCost", "").containsEntry("gap", "");
    }

    @Test
    void gapsAreToALowerBoundWhereNoOptimumIsProven() throws IOException {
        benchmark("b.yaml", """
                networks: [{file: DATA/eight-routes.json, policy: integer, basePeriod: 1w}]
                solvers: [exact, {solver: timefold, settings: {patience: 1, movesPerRoute: 10}}]
                """);

        assertThat(rows().get(0)).containsEntry("status", "refused");
        assertThat(rows().get(1)).containsEntry("status", "feasible").containsEntry("gapTo", "lower-bound");
        assertThat(Double.parseDouble(rows().get(1).get("gap"))).isBetween(0.0, 0.05);
    }

    @Test
    void nativeXmlRunsTimefoldsPhasesAndOurSolversWithASeedEach() throws IOException {
        Cli cli = benchmark("b.xml", Configs.NATIVE);

        assertThat(cli.code()).as(cli.err()).isZero();
        assertThat(rows())
                .extracting(row -> row.get("solver") + " " + row.get("seed") + " " + row.get("status"))
                .containsExactly("tabu 0 feasible", "tabu 1 feasible", "bred 0 feasible", "bred 1 feasible");
        assertThat(rows())
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("totalCost")))
                        .isBetween(EIGHT_ROUTES_OPTIMUM - 0.01, 1.05 * EIGHT_ROUTES_OPTIMUM));
        Path plan = find("tabu/sub1/plan.json");
        assertThat(Cli.run("evaluate", "data/eight-routes.json", "--plan", plan, "--json")
                        .json()
                        .get("totalCost")
                        .asDouble())
                .isCloseTo(Double.parseDouble(rows().get(1).get("totalCost")), within(1e-6));
    }

    @Test
    void aBadConfigOrOutputStopsItBeforeAnyRun() throws IOException {
        Cli badConfig = benchmark("b.yaml", "networks: [DATA/eight-routes.json]\nsolvers: [exact, genetik]");
        assertThat(badConfig.code()).isEqualTo(2);
        assertThat(badConfig.err()).contains("b.yaml:2:", "solvers[1]", "Did you mean 'genetic'?");
        assertThat(folder.resolve("out")).doesNotExist();

        Files.writeString(folder.resolve("out"), "mine");
        Cli badOutput = benchmark("b.yaml", "networks: [DATA/eight-routes.json]\nsolvers: [exact]");
        assertThat(badOutput.code()).isEqualTo(2);
        assertThat(folder.resolve("out")).hasContent("mine");
    }

    private Cli benchmark(String name, String config, Object... more) throws IOException {
        Path file = Configs.write(folder.resolve(name), config);
        return Cli.run(Stream.concat(Stream.of("benchmark", file, "--output", folder.resolve("out")), Stream.of(more))
                .toArray());
    }

    private List<Map<String, String>> rows() throws IOException {
        return Configs.rows(folder.resolve("out/results.csv"));
    }

    private Path find(String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("out/timefold"))) {
            return files.filter(file -> file.endsWith(ending)).findFirst().orElseThrow();
        }
    }

    private double softScore(String solver) throws Exception {
        String score = XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        "//solverBenchmarkResult[name='" + solver + "']//subSingleBenchmarkResult/score",
                        new InputSource(
                                find("plannerBenchmarkResult.xml").toUri().toString()));
        return Double.parseDouble(score.replaceAll(".*/|soft", ""));
    }
}
