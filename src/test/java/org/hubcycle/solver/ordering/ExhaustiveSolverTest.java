package org.hubcycle.solver.ordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomNetworks.Flavour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExhaustiveSolverTest {
    private static Result solve(Problem problem) {
        return Hubcycle.solve(problem, new ExhaustiveSolver(), SolveOptions.defaults());
    }

    @Test
    void provesTheOptimumOfEightRoutes() {
        Result result = solve(Examples.problem("eight-routes"));
        assertThat(result.totalCost()).isCloseTo(285_137.84, within(0.005));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.run().stopReason()).isEqualTo("all 40320 orderings tried");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 7})
    void meetsEveryOrdering(int routes) {
        Set<List<Integer>> met = new HashSet<>();
        InnerSearch recorder = new InnerSearch() {
            @Override
            public String name() {
                return "recorder";
            }

            @Override
            public Supplier<Chooser> prepare(Search search) {
                return () -> (ordering, seed, multipliers) -> {
                    met.add(IntStream.range(0, routes)
                            .mapToObj(ordering::routeAt)
                            .toList());
                    Arrays.fill(multipliers, 1);
                };
            }
        };
        Hubcycle.solve(
                Problem.of(RandomNetworks.model(1, routes, Flavour.PLAIN)),
                new ExhaustiveSolver(recorder, routes, 1),
                SolveOptions.defaults());
        assertThat(met).hasSize(IntStream.rangeClosed(1, routes).reduce(1, (one, other) -> one * other));
    }

    @ParameterizedTest
    @EnumSource(Flavour.class)
    void agreesWithExact(Flavour flavour) {
        for (long seed = 0; seed < 120; seed++) {
            Problem problem = Problem.of(
                    RandomNetworks.model(seed, 2 + (int) (seed % 4), flavour),
                    Policy.POWER_OF_TWO,
                    seed % 3 == 0 ? 0.5 : null);
            double optimum;
            try {
                optimum = Hubcycle.solve(problem, SolveOptions.defaults()).totalCost();
            } catch (NoPlanException none) {
                continue;
            }
            assertThat(solve(problem).totalCost()).as("seed %d", seed).isCloseTo(optimum, withinPercentage(1e-6));
        }
    }

    @Test
    void refusesALargeNetworkAndPointsToExact() {
        assertThatThrownBy(() -> solve(Examples.problem("mixed-50")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("50! orderings", "at most 10 routes", "exact");
    }
}
