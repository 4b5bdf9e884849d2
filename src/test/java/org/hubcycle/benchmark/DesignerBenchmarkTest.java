package org.hubcycle.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubcycle.Hubcycle;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.Designers;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignerBenchmarkTest {
    private static final String CONFIG = """
            networks:
              - {file: trade.json, name: free, fromScratch: true, maxInterval: 2w}
              - {file: trade.json, name: kept, maxChanges: 0}
            solvers:
              - {solver: timefold, settings: {moves: 16, threads: 1}}
              - {solver: genetic, settings: {generations: 3, population: 2}, grid: {moves: [16, 160]}}
            seeds: 3
            """;

    private final Trade trade = RandomTrades.trade(2, 6, 2, Set.of());

    @TempDir
    Path folder;

    private Benchmark read(String config) throws IOException {
        NetworkFiles.write(trade, folder.resolve("trade.json"));
        return Benchmark.read(Configs.write(folder.resolve("b.yaml"), config), warning -> {});
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void measuresProfitsAgainstTheBestDesignAndKeepsIt() throws IOException {
        Benchmark.Outcome outcome = read(CONFIG).run(folder, () -> false, finished -> {});
        assertThat(outcome.finished()).isEqualTo(18);
        assertThat(outcome.summaries().get(0).headers()).contains("Designer", "Mean profit");
        assertThat(outcome.page())
                .content()
                .contains(
                        "3 designers on 2 trades",
                        "Mean profit by network",
                        "Factor effects",
                        "the best design of any run");
        assertThat(Configs.rows(folder.resolve("tests.csv")))
                .extracting(row -> row.get("kind"))
                .contains("solvers", "effect");

        Map<String, List<Map<String, String>>> runs = Configs.rows(folder.resolve("results.csv")).stream()
                .collect(Collectors.groupingBy(row -> row.get("network")));
        double today = Hubcycle.solve(trade).profit();
        assertThat(runs.get("kept"))
                .allSatisfy(row -> assertThat(number(row, "profit")).isCloseTo(today, within(0.01)));
        Trade fortnightly =
                trade.toBuilder().rules(trade.rules().withMaxInterval(2.0)).build();
        Result best = Hubcycle.evaluate(
                fortnightly, PlanFiles.read(folder.resolve("designs/free.json"), fortnightly, warning -> {}));
        assertThat(best.evaluation().isFeasible()).isTrue();
        assertThat(runs.get("free"))
                .anyMatch(row -> number(row, "gap") == 0)
                .anyMatch(row -> number(row, "gap") > 0.001)
                .allSatisfy(row -> assertThat(number(row, "gap"))
                        .isNotNegative()
                        .isCloseTo((best.profit() - number(row, "profit")) / best.totalCost(), within(1e-9)));

        Result alone = Hubcycle.design(
                DesignProblem.of(fortnightly.withLockedRoutesOnly()),
                Settings.apply(Designers.installed().named("timefold"), Map.of("moves", "16", "threads", "1")),
                SolveOptions.defaults());
        assertThat(number(runs.get("free").get(0), "profit")).isCloseTo(alone.profit(), within(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[trade.json, DATA/tyres.yaml] | [genetic] | is a hub network among trades",
                "[DATA/tyres.yaml, trade.json] | [genetic] | is a trade among hub networks",
                "[trade.json] | [exact] | is not a known designer",
                "[{file: DATA/tyres.yaml, maxChanges: 1}] | [exact] | is for a trade",
                "[{file: trade.json, maxInterval: 1d}] | [genetic] | is shorter than the base period",
                "[{file: trade.json, maxChanges: 1, fromScratch: true}] | [genetic] | Give one of the two",
                "[trade.json] | [{solver: genetic, settings: {inner: pooled}}] | is not a setting of genetic"
            })
    void aFaultHasItsPlace(String networks, String solvers, String message) {
        assertThatThrownBy(() -> read("networks: " + networks + "\nsolvers: " + solvers))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("b.yaml:", message);
    }
}
