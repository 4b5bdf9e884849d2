package org.hubcycle.solver.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Ordering;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.ordering.InnerSearch.Chooser;
import org.hubcycle.solver.ordering.PooledSearch;
import org.hubcycle.solver.timefold.moves.StaircaseMoves;
import org.hubcycle.solver.timefold.space.SearchSpace;
import org.hubcycle.solver.timefold.value.Choice;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomNetworks.Flavour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimefoldSearchTest {
    /** Hands a search to the test, unless the limits admit no plan. */
    private static void during(Problem problem, Consumer<Search> test) {
        Solver solver = new Solver() {
            @Override
            public String name() {
                return "test";
            }

            @Override
            public String summary() {
                return name();
            }

            @Override
            public String solve(Search search) {
                test.accept(search);
                search.offer(search.mostFrequentPlan());
                return "done";
            }
        };
        try {
            Hubcycle.solve(problem, solver, SolveOptions.defaults());
        } catch (NoPlanException e) {
            assertThat(e.isProven()).isTrue();
        }
    }

    private static Ordering shuffled(Problem problem, long seed) {
        List<Integer> routes =
                new ArrayList<>(IntStream.range(0, problem.routeCount()).boxed().toList());
        Collections.shuffle(routes, new Random(seed));
        Ordering ordering = new Ordering(problem.model());
        ordering.set(routes.stream().mapToInt(route -> route).toArray());
        return ordering;
    }

    private static Scorer choose(Problem problem, Chooser chooser, Ordering ordering, long seed) {
        long[] multipliers = new long[problem.routeCount()];
        chooser.choose(ordering, seed, multipliers);
        Scorer plan = problem.scorer();
        plan.setMultipliers(multipliers);
        return plan;
    }

    private static boolean keeps(Scorer plan, Ordering ordering) {
        return IntStream.range(1, ordering.size())
                .allMatch(at -> plan.multiplier(ordering.routeAt(at)) <= plan.multiplier(ordering.routeAt(at - 1)));
    }

    @ParameterizedTest
    @EnumSource(Flavour.class)
    void keepsTheOrderingAndComesCloseToTheExactInnerSearch(Flavour flavour) {
        DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = Problem.of(
                    RandomNetworks.model(seed, 1 + seed % 6, flavour), Policy.POWER_OF_TWO, seed % 4 == 0 ? 1.0 : null);
            during(problem, search -> {
                Chooser timefold = new TimefoldSearch().prepare(search).get();
                Chooser pooled = new PooledSearch().prepare(search).get();
                for (int trial = 0; trial < 5; trial++) {
                    Ordering ordering = shuffled(problem, trial);
                    Scorer found = choose(problem, timefold, ordering, trial);
                    Scorer best = choose(problem, pooled, ordering, trial);
                    assertThat(keeps(found, ordering)).isTrue();
                    if (best.isFeasible() && keeps(best, ordering)) {
                        assertThat(found.isFeasible()).isTrue();
                        gaps.accept(found.cost() == best.cost() ? 0 : found.cost() / best.cost() - 1);
                    }
                }
            });
        }
        assertThat(gaps.getCount()).isGreaterThan(40);
        assertThat(gaps.getMin()).isGreaterThan(-1e-9);
        assertThat(gaps.getAverage()).isLessThan(1e-3);
    }

    @Test
    void anAnswerDependsOnTheOrderingAndTheSeedAlone() {
        Problem problem = Examples.problem("mixed-50");
        during(problem, search -> {
            Chooser used = new TimefoldSearch().prepare(search).get();
            for (int seed = 0; seed < 10; seed++) {
                Ordering ordering = shuffled(problem, seed);
                Chooser fresh = new TimefoldSearch().prepare(search).get();
                assertThat(choose(problem, used, ordering, seed).multipliers())
                        .isEqualTo(choose(problem, fresh, ordering, seed).multipliers());
            }
        });
    }

    @Test
    void passesFullAssert() {
        Problem problem = Examples.problem("general-12");
        during(problem, search -> {
            Chooser chooser = new OrderedClimb(search, 5, EnvironmentMode.FULL_ASSERT).get();
            for (int seed = 0; seed < 10; seed++) {
                Ordering ordering = shuffled(problem, seed);
                assertThat(keeps(choose(problem, chooser, ordering, seed), ordering))
                        .isTrue();
            }
        });
    }

    @Test
    void eachRiseAlongTheOrderingCostsAHardPoint() {
        Problem problem = Problem.of(CostModel.of(Examples.plainNetwork(
                Examples.plainRoute("A", 9, 1), Examples.plainRoute("B", 9, 1), Examples.plainRoute("C", 9, 1))));
        SearchSpace space = SearchSpace.forOrderings(problem);
        PlanSolution solution =
                new PlanSolution(space, new StaircaseMoves(space, new Ordering(problem.model()), new Random(1)));
        PlanScoreCalculator calculator = new PlanScoreCalculator();
        calculator.resetWorkingSolution(solution);
        long level = solution.routes().get(0).choice().multiplier();
        long[] hardScores = new long[4];
        int[] routes = {1, 2, 0, 1};
        long[] factors = {2, 4, 8, 4};
        Arrays.setAll(hardScores, step -> {
            calculator.afterVariableChanged(
                    new RouteEntity(routes[step], space.ranges[0], Choice.of(level * factors[step])), "choice");
            return calculator.calculateScore().hardScore();
        });
        assertThat(hardScores).containsExactly(-1, -2, -1, 0);
    }
}
