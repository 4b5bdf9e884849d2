package org.hubcycle.solver.jenetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Problem;
import org.hubcycle.io.SolverConfigFiles;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Solvers;
import org.hubcycle.solver.ordering.HeuristicSolver;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneticSolverTest {
    private static final Problem EIGHT = Examples.problem("eight-routes");
    private static final Problem FIFTY = Examples.problem("mixed-50");
    private static final double BEST_OF_EIGHT = 285_137.8382;
    private static final double BEST_OF_FIFTY = 2_491_622.7814;

    private static Result solve(Problem problem, long seed, Map<String, String> settings) {
        return Hubcycle.solve(
                problem,
                Settings.apply(new GeneticSolver(), settings),
                SolveOptions.defaults().withSeed(seed));
    }

    @Test
    void theDefaultsAverageWithinTheThesisFigureOverThirtySeeds() {
        double mean = LongStream.rangeClosed(1, 30)
                .mapToDouble(seed -> solve(EIGHT, seed, Map.of()).totalCost())
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(BEST_OF_EIGHT, withinPercentage(0.04));
    }

    @Test
    void theTunedPresetSolvesFiftyRoutes() {
        Solver tuned = SolverConfigFiles.read(Path.of("solver-config/genetic-tuned.yaml"))
                .solver();
        assertThat(Hubcycle.solve(FIFTY, tuned, SolveOptions.defaults()).totalCost())
                .isCloseTo(BEST_OF_FIFTY, withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"genetic", "genetic-timefold"})
    void thePresetStatesTheDefaults(String name) {
        Solver preset =
                SolverConfigFiles.read(Path.of("solver-config", name + ".yaml")).solver();
        assertThat(preset)
                .usingRecursiveComparison()
                .isEqualTo(Solvers.installed().named(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ordering", "multipliers"})
    void neitherThreadsNorTheCacheChangeARunButTheSeedDoes(String chromosome) {
        Function<Map<String, String>, Map<String, String>> shortRun = extra -> {
            Map<String, String> settings = new HashMap<>(Map.of("chromosome", chromosome, "maxGenerations", "8"));
            settings.putAll(extra);
            return settings;
        };
        Result alone = solve(FIFTY, 5, shortRun.apply(Map.of("threads", "1")));
        Result together = solve(FIFTY, 5, shortRun.apply(Map.of("threads", "5")));
        Result cached = solve(FIFTY, 5, shortRun.apply(Map.of("cache", "300")));
        assertThat(alone.run().stopReason()).isEqualTo("8 generations bred");
        assertThat(together.plan()).isEqualTo(alone.plan()).isEqualTo(cached.plan());
        assertThat(together.run().evaluations()).isEqualTo(alone.run().evaluations());
        assertThat(cached.run().evaluations()).isLessThan(alone.run().evaluations());
        assertThat(solve(FIFTY, 6, shortRun.apply(Map.of())).plan()).isNotEqualTo(alone.plan());
    }

    @ParameterizedTest
    @CsvSource({
        "crossover, sx",
        "crossover, pmx",
        "mutation, swap",
        "selection, roulette",
        "tournamentSize, 3",
        "elites, 3",
        "rateDrift, 0.05",
        "crossoverRate, 0.2",
        "mutationRate, 1",
        "population, 0.5R",
        "initial, heuristic",
        "inner, pooled",
        "restarts, 1"
    })
    void eachSettingChangesTheRun(String key, String value) {
        Result usual = solve(FIFTY, 1, Map.of("maxGenerations", "15"));
        Result changed = solve(FIFTY, 1, Map.of("maxGenerations", "15", key, value));
        assertThat(List.<Number>of(changed.totalCost(), changed.run().evaluations()))
                .isNotEqualTo(List.<Number>of(usual.totalCost(), usual.run().evaluations()));
    }

    @Test
    void populationAndStopRuleGrowWithTheRoutes() {
        Result result = solve(EIGHT, 1, Map.of("crossoverRate", "0", "mutationRate", "0"));
        assertThat(result.run().evaluations()).isEqualTo(5 * 8);
        assertThat(result.run().stopReason()).isEqualTo("32 generations without gain, of 32 in all");
    }

    @Test
    void theGeneticInnerSearchFindsTheBestMultipliersOfTheHeuristicsOrdering() {
        Solver solver = Settings.apply(new HeuristicSolver(), Map.of("inner", "genetic", "innerPopulation", "10R"));
        assertThat(Hubcycle.solve(EIGHT, solver, SolveOptions.defaults()).totalCost())
                .isCloseTo(BEST_OF_EIGHT, within(0.001));
    }

    @Test
    void badSettingsAreAllReported() {
        Map<String, String> settings = Map.of(
                "chromosome",
                "multipliers",
                "crossover",
                "pmx",
                "population",
                "8",
                "elites",
                "8",
                "stallGenerations",
                "0R");
        assertThatThrownBy(() -> Settings.apply(new GeneticSolver(), settings))
                .hasMessageContainingAll("applies only to orderings", "no room for offspring", "such as 5R");
        assertThatThrownBy(() -> solve(FIFTY, 1, Map.of("population", "100000R")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("set population to at most 500000");
    }
}
