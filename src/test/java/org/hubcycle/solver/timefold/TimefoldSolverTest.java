package org.hubcycle.solver.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Solvers;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.FleetBruteForce;
import org.hubcycle.testing.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimefoldSolverTest {
    private static final Solver BRIEF = solver(Map.of("movesPerRoute", "50"));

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
}
