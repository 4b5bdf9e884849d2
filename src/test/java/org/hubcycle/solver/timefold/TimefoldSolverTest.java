package org.hubcycle.solver.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.Network;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Progress;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Solvers;
import org.hubcycle.solver.Status;
import org.hubcycle.solver.timefold.engine.Deadline;
import org.hubcycle.solver.timefold.engine.SolverSession;
import org.hubcycle.testing.BruteForce;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.FleetBruteForce;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomNetworks.Flavour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimefoldSolverTest {
    private static final Solver BRIEF = solver(Map.of("movesPerRoute", "45", "patience", "2"));

    private static Solver solver(Map<String, String> settings) {
        return Settings.apply(Solvers.installed().named("timefold"), settings);
    }

    private static Result solve(Problem problem, Solver solver) {
        return Hubcycle.solve(problem, solver, SolveOptions.defaults());
    }

    private static void assertFinds(Problem problem, double optimum, int seed) {
        if (Double.isInfinite(optimum)) {
            assertThatThrownBy(() -> solve(problem, BRIEF)).as("seed %d", seed).isInstanceOf(NoPlanException.class);
        } else {
            assertThat(solve(problem, BRIEF).totalCost())
                    .as("seed %d", seed)
                    .isCloseTo(optimum, withinPercentage(1e-5));
        }
    }

    @Test
    void findsTheOptimumOfTheThesisNetwork() {
        assertFinds(Examples.problem("eight-routes"), 285_137.84, 0);
    }

    @ParameterizedTest
    @EnumSource(Policy.class)
    void agreesWithBruteForceOnSmallFleets(Policy policy) {
        for (int seed = 0; seed < 40; seed++) {
            CostModel model = RandomNetworks.fleetModel(seed, 2 + seed % (policy == Policy.INTEGER ? 2 : 3));
            double base = seed % 4 == 0 ? 0.5 : 1;
            double optimum = new FleetBruteForce(model.network(), policy, base).optimum(false);
            assertFinds(Problem.of(model, policy, base), optimum, seed);
        }
    }

    @ParameterizedTest
    @EnumSource(Flavour.class)
    void agreesWithBruteForceOnPowersOfTwo(Flavour flavour) {
        boolean wide = flavour == Flavour.WIDE_COSTS;
        for (int seed = 0; seed < 16; seed++) {
            CostModel model = RandomNetworks.model(seed, 1 + seed % (wide ? 3 : 4), flavour);
            for (Double base : Arrays.asList(null, 0.75)) {
                double optimum = BruteForce.powersOfTwo(model.network(), wide ? 33 : 9, base);
                assertFinds(Problem.of(model, Policy.POWER_OF_TWO, base), optimum, seed);
            }
        }
    }

    @Test
    void agreesWithBruteForceOnWholeMultiples() {
        for (int seed = 0; seed < 40; seed++) {
            Network network =
                    RandomNetworks.model(seed, 2 + seed % 3, Flavour.PLAIN).network();
            Network capped = network.withRoutes(network.routes().stream()
                    .map(route -> route.toBuilder().maxInterval(14.0).build())
                    .toList());
            assertFinds(
                    Problem.of(CostModel.of(capped), Policy.INTEGER, 1.0),
                    BruteForce.wholeMultiples(capped, 14, 1),
                    seed);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulated-annealing", "late-acceptance", "tabu-search"})
    void eachAlgorithmComesWithinATenThousandthOfExactOnFiftyRoutes(String algorithm) {
        Problem problem = Examples.problem("mixed-50");
        Result result = solve(problem, solver(Map.of("algorithm", algorithm, "patience", "1")));
        assertThat(result.totalCost())
                .isCloseTo(Hubcycle.solve(problem, SolveOptions.defaults()).totalCost(), withinPercentage(0.01));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(result.run().stopReason()).isEqualTo("1 round without gain");
    }

    @Test
    void aSeedRepeatsItsCourseAndAnotherTakesItsOwn() {
        assertThat(course(5)).isEqualTo(course(5)).isNotEqualTo(course(6));
    }

    private static List<Double> course(long seed) {
        List<Progress> steps = new ArrayList<>();
        Hubcycle.solve(
                Examples.problem("mixed-50"),
                BRIEF,
                SolveOptions.defaults().withSeed(seed).withListener(steps::add));
        return steps.stream().map(Progress::bestCost).toList();
    }

    @Test
    void searchesOnFromTheStartingPlan() {
        Problem problem = Examples.problem("mixed-50");
        Result common = Hubcycle.commonCycle(problem).orElseThrow();
        List<Progress> steps = new ArrayList<>();
        Hubcycle.solve(
                problem, BRIEF, SolveOptions.defaults().withStart(common.plan()).withListener(steps::add));
        assertThat(steps.get(0).bestCost()).isCloseTo(common.totalCost(), withinPercentage(1e-8));
        // A greedy plan would be offered before any move is counted.
        assertThat(steps.subList(1, steps.size())).isNotEmpty().allMatch(step -> step.evaluations() > 0);
    }

    @Test
    void stopsWithinARoundAtTheTimeLimitOrWhenCancelled() {
        Problem problem = Examples.problem("mixed-50");
        Solver endless = solver(Map.of("movesPerRoute", "1000000", "patience", "1000000"));
        Result timed = Hubcycle.solve(problem, endless, SolveOptions.defaults().withTimeLimit(Duration.ofMillis(200)));
        assertThat(timed.run().stopReason()).isEqualTo("time limit reached");
        AtomicBoolean cancelled = new AtomicBoolean();
        SolveOptions options = SolveOptions.defaults()
                .withListener(step -> cancelled.compareAndSet(false, step.evaluations() > 0))
                .withCancellation(cancelled::get);
        assertThat(Hubcycle.solve(problem, endless, options).status()).isEqualTo(Status.INTERRUPTED);
    }

    @Test
    void aRunWithNoEndOfItsOwnStopsAtItsDeadlineAndSaysSo() {
        Solver overdue = new Solver() {
            @Override
            public String name() {
                return "overdue";
            }

            @Override
            public String summary() {
                return name();
            }

            @Override
            public String solve(Search search) {
                Deadline deadline =
                        new Deadline(search::shouldStop, Duration.ofMillis(50).toNanos());
                SolverConfig endless = PlanModel.DOMAIN.complete(new SolverConfig());
                new SolverSession<>(SolverFactory.<PlanSolution>create(endless), deadline, search::countEvaluations)
                        .onBest(PlanModel.offeringTo(search))
                        .solve(PlanSolution.of(search.problem()));
                return deadline.reasonOr("ended");
            }
        };
        assertThat(solve(Examples.problem("eight-routes"), overdue).run().stopReason())
                .contains("give a time limit");
    }
}
