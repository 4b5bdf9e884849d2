package org.hubcycle.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.benchmark.NetworkGenerator;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Ordering;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.timefold.space.SearchSpace;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.FleetBruteForce;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomNetworks.Flavour;
import org.hubcycle.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every solver promises, whatever its algorithm. */
@Timeout(300)
class SolverContractTest {
    private static final SolveOptions DEFAULTS = SolveOptions.defaults();
    private static final Problem FOUR = Examples.problem("four-routes");
    private static final Problem GENERAL = Examples.problem("general-12");
    private static final Set<String> INSTANT = Set.of("exact", "common-cycle", "heuristic");

    /** Each installed solver, and the settings that change an algorithm most, as a name and then {@code key=value}s. */
    static Stream<String> solvers() {
        return Stream.concat(
                Solvers.installed().all().stream().map(Solver::name),
                Stream.of(
                        "heuristic inner=pooled",
                        "heuristic inner=genetic",
                        "heuristic inner=timefold",
                        "exhaustive inner=junction",
                        "genetic chromosome=multipliers",
                        "genetic inner=pooled initial=heuristic selection=roulette elites=1 restarts=1 cache=50"));
    }

    private static Solver solver(String description) {
        String[] words = description.split("[ =]", -1);
        Map<String, String> settings = new HashMap<>();
        for (int word = 1; word < words.length; word += 2) {
            settings.put(words[word], words[word + 1]);
        }
        return Settings.apply(Solvers.installed().named(words[0]), settings);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void keepsEveryLimitAndAFixedBasePeriod(String description) {
        int seed = 0;
        for (Flavour flavour : Flavour.values()) {
            seed++;
            CostModel model = RandomNetworks.model(seed, 1 + seed % 4, flavour);
            for (Double base : Arrays.asList(null, 0.5)) {
                checkOutcome(solver(description), Problem.of(model, Policy.POWER_OF_TWO, base), DEFAULTS);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void solvesTheGeneralNetwork(String description) {
        Solver solver = solver(description.startsWith("exhaustive") ? description + " maxRoutes=12" : description);
        for (Double base : Arrays.asList(null, 7.0 / 365)) {
            checkOutcome(
                    solver,
                    Problem.of(GENERAL.model(), Policy.POWER_OF_TWO, base),
                    DEFAULTS.withTimeLimit(Duration.ofMillis(60)));
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void copesWithZeroAndNegativeSlopes(String description) {
        Problem problem = Problem.of(Slopes.model());
        Ordering ordering = new Ordering(problem.model());
        assertThat(ordering.slope(1)).isNegative();
        assertThat(ordering.slope(2)).isZero();
        checkOutcome(solver(description), problem, DEFAULTS);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void solvesFleetsAndWholeMultiplesOrNamesASolverThatCan(String description) {
        Solver solver = solver(description);
        for (Problem problem : List.of(
                Examples.problem("feeders.yaml"),
                Problem.of(Examples.model("feeders.yaml"), Policy.INTEGER, null),
                Problem.of(FOUR.model(), Policy.INTEGER, null))) {
            if (solver.refusal(problem).isPresent()) {
                assertThatThrownBy(() -> Hubcycle.solve(problem, solver, DEFAULTS))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageMatching(".*cannot solve this network.*Use one that can: .*timefold.*");
                continue;
            }
            try {
                Result result = Hubcycle.solve(problem, solver, DEFAULTS);
                assertThat(result.basePeriod()).isEqualTo(problem.basePeriod());
                assertThat(problem.scorerFor(result.plan()).filter(Scorer::isFeasible))
                        .isPresent();
            } catch (NoPlanException none) {
                assertThat(solver.name()).isEqualTo("common-cycle");
                assertThat(none.isProven()).isFalse();
            }
        }
    }

    /** The example fleet leaves each route one choice. These leave a search to be done, with ships too few for all. */
    @ParameterizedTest
    @EnumSource(Policy.class)
    void searchesFleetsThatLeaveAChoice(Policy policy) {
        int searched = 0;
        for (int seed = 0; seed < 100 && searched < 3; seed++) {
            Problem problem = Problem.of(RandomNetworks.fleetModel(seed, 3), policy, 1.0);
            double optimum = new FleetBruteForce(problem.model().network(), policy, 1).optimum(false);
            if (Double.isInfinite(optimum) || SearchSpace.of(problem).hasOnePlan()) {
                continue;
            }
            searched += solver("exact")
                            .refusal(Problem.of(problem.model(), Policy.POWER_OF_TWO, 1.0))
                            .isPresent()
                    ? 1
                    : 0;
            for (Solver solver : Solvers.installed().all()) {
                if (solver.refusal(problem).isEmpty()) {
                    checkFleetOutcome(solver, problem, optimum);
                }
            }
        }
        assertThat(searched).as("networks whose fleet binds").isEqualTo(3);
    }

    private static void checkFleetOutcome(Solver solver, Problem problem, double optimum) {
        try {
            Result result = Hubcycle.solve(problem, solver, DEFAULTS);
            assertThat(problem.scorerFor(result.plan()).filter(Scorer::isFeasible))
                    .isPresent();
            assertThat(result.run().evaluations()).isPositive();
            assertThat(result.lowerBound()).isLessThanOrEqualTo(optimum * (1 + 1e-9));
            assertThat(result.totalCost()).isGreaterThanOrEqualTo(optimum * (1 - 1e-9));
            if (!solver.name().equals("common-cycle")) {
                assertThat(result.totalCost()).isCloseTo(optimum, withinPercentage(1e-7));
            }
        } catch (NoPlanException none) {
            assertThat(solver.name()).isEqualTo("common-cycle");
            assertThat(none.isProven()).isFalse();
        }
    }

    /** Against the limits and costs of the independent reference model, and against the proven optimum. */
    private static void checkOutcome(Solver solver, Problem problem, SolveOptions options) {
        Result best;
        Result result;
        try {
            best = Hubcycle.solve(problem, DEFAULTS);
        } catch (NoPlanException proven) {
            assertThat(noPlan(solver, problem).isProven()).isTrue();
            return;
        }
        try {
            result = Hubcycle.solve(problem, solver, options);
        } catch (NoPlanException none) {
            assertThat(solver.name()).isEqualTo("common-cycle");
            assertThat(none.isProven()).isFalse();
            return;
        }
        Reference reference = new Reference(problem.model().network());
        double base = result.basePeriod().orElseThrow();
        problem.basePeriod().ifPresent(fixed -> assertThat(base).isEqualTo(fixed));
        long[] multipliers = new long[problem.routeCount()];
        for (int route = 0; route < multipliers.length; route++) {
            multipliers[route] = result.multiplier(route).orElseThrow();
            assertThat(Long.bitCount(multipliers[route])).isOne();
            assertThat(result.routes().get(route).interval())
                    .isCloseTo(multipliers[route] * base, withinPercentage(1e-9))
                    .isBetween(reference.shortest[route] * (1 - 2e-9), reference.longest[route] * (1 + 2e-9));
        }
        assertThat(result.totalCost())
                .isCloseTo(reference.cost(multipliers, base), withinPercentage(1e-6))
                .isGreaterThanOrEqualTo(best.totalCost() * (1 - 1e-9));
        if (result.status() == Status.OPTIMAL) {
            assertThat(result.totalCost()).isCloseTo(best.totalCost(), withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void stopsByItsOwnRuleSaysWhyAndRepeatsWithItsSeed(String description) {
        Solver solver = solver(description);
        List<Progress> heard = new ArrayList<>();
        Result first = Hubcycle.solve(FOUR, solver, DEFAULTS.withSeed(42).withListener(heard::add));
        assertThat(first.run().solver()).isEqualTo(solver.name());
        assertThat(first.run().seed()).isEqualTo(42);
        assertThat(first.run().stopReason()).isNotBlank().isNotIn("time limit reached", "interrupted");
        assertThat(first.run().evaluations()).isPositive();
        assertThat(heard).extracting(Progress::bestCost).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(heard.get(heard.size() - 1).bestCost()).isCloseTo(first.totalCost(), withinPercentage(1e-7));
        assertSameRun(Hubcycle.solve(FOUR, solver, DEFAULTS.withSeed(42)), first);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void concurrentSolvesEqualSequentialOnes(String description) throws Exception {
        Solver solver = solver(description);
        Problem problem = Problem.of(RandomNetworks.model(3, 5, Flavour.IDENTICAL));
        List<Callable<Result>> runs = LongStream.of(1, 2, 1)
                .<Callable<Result>>mapToObj(seed -> () -> Hubcycle.solve(problem, solver, DEFAULTS.withSeed(seed)))
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(runs.size());
        try {
            List<Future<Result>> together = pool.invokeAll(runs);
            for (int run = 0; run < runs.size(); run++) {
                assertSameRun(together.get(run).get(), runs.get(run).call());
            }
        } finally {
            pool.shutdown();
        }
    }

    private static void assertSameRun(Result one, Result other) {
        assertThat(one.plan()).isEqualTo(other.plan());
        assertThat(one.run().evaluations()).isEqualTo(other.run().evaluations());
        assertThat(one.run().stopReason()).isEqualTo(other.run().stopReason());
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void hasAPlanEvenWithNoTimeAndDoesNoMoreWork(String description) {
        Result result = Hubcycle.solve(
                Examples.problem("eight-routes"), solver(description), DEFAULTS.withTimeLimit(Duration.ofNanos(1)));
        assertThat(result.evaluation().isFeasible()).isTrue();
        assertThat(result.run().evaluations()).isLessThan(100);
        if (!INSTANT.contains(result.run().solver())) {
            assertThat(result.run().stopReason()).isEqualTo("time limit reached");
            assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aCancelledRunEndsWithItsBestPlanSoFar(String description) {
        List<Progress> heard = new CopyOnWriteArrayList<>();
        SolveOptions options = DEFAULTS.withListener(heard::add).withCancellation(() -> !heard.isEmpty());
        Result result = Hubcycle.solve(Examples.problem("eight-routes"), solver(description), options);
        assertThat(result.totalCost()).isCloseTo(heard.get(heard.size() - 1).bestCost(), withinPercentage(1e-7));
        if (!INSTANT.contains(result.run().solver())) {
            assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
            assertThat(result.run().stopReason()).isEqualTo("interrupted");
        }
    }

    /** Work stands in for time, which would depend on the machine. */
    @ParameterizedTest
    @MethodSource("solvers")
    void neverGoesLongWithoutAskingWhetherToStop(String description) {
        Problem problem = Problem.of(CostModel.of(
                NetworkGenerator.of(NetworkGenerator.Family.THESIS, 10).generate()));
        AtomicInteger polls = new AtomicInteger();
        Result result = Hubcycle.solve(
                problem, solver(description), DEFAULTS.withCancellation(() -> polls.incrementAndGet() > 20));
        assertThat(result.evaluation().isFeasible()).isTrue();
        assertThat(result.run().evaluations()).isLessThan(100_000);
        assertThat(result.status() == Status.INTERRUPTED).isEqualTo(polls.get() > 20);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void neverReturnsWorseThanAValidStartAndIgnoresAnInvalidOne(String description) {
        Result best = Hubcycle.solve(FOUR, DEFAULTS);
        assertThat(Hubcycle.solve(FOUR, solver(description), DEFAULTS.withStart(best.plan()))
                        .totalCost())
                .isCloseTo(best.totalCost(), withinPercentage(1e-9));
        Plan tooFast = Plan.of(FOUR.model().network(), 0.001, 0.001, 0.001, 0.001);
        checkOutcome(solver(description), FOUR, DEFAULTS.withStart(tooFast));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void provesInfeasibilityOnlyWhereItHolds(String description) {
        assertThat(noPlan(solver(description), locked(2, 3)).isProven()).isTrue();
        checkOutcome(solver(description), locked(3, 12), DEFAULTS);
    }

    @Test
    void findingNothingIsNoProof() {
        NoPlanException none = noPlan(solver("common-cycle"), locked(3, 12));
        assertThat(none.isProven()).isFalse();
        assertThat(none).hasMessageContaining("no proof");
    }

    private static Problem locked(double one, double other) {
        return Problem.of(CostModel.of(Examples.plainNetwork(
                Examples.plainRoute("A", 900, 1).minInterval(one).maxInterval(one),
                Examples.plainRoute("B", 10, 1).minInterval(other).maxInterval(other),
                Examples.plainRoute("C", 50, 1))));
    }

    private static NoPlanException noPlan(Solver solver, Problem problem) {
        return catchThrowableOfType(NoPlanException.class, () -> Hubcycle.solve(problem, solver, DEFAULTS));
    }
}
