package org.hubcycle.solver.jenetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.hubcycle.Hubcycle;
import org.hubcycle.benchmark.NetworkGenerator;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Problem;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.ordering.HeuristicSolver;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;

class GeneticTimefoldSolverTest {
    private static final SolveOptions DEFAULTS = SolveOptions.defaults();

    private static Result solve(Problem problem, Map<String, String> settings) {
        return Hubcycle.solve(problem, Settings.apply(new GeneticTimefoldSolver(), settings), DEFAULTS);
    }

    @Test
    void solvesFiftyRoutes() {
        Problem problem = Examples.problem("mixed-50");
        assertThat(solve(problem, Map.of()).totalCost())
                .isCloseTo(Hubcycle.solve(problem, DEFAULTS).totalCost(), withinPercentage(0.5));
    }

    @Test
    void breedsItsWayPastTheOrderingThatItStartsFrom() {
        Problem problem = Problem.of(CostModel.of(
                NetworkGenerator.of(NetworkGenerator.Family.THESIS, 50).generate()));
        double bestOfThatOrdering = Hubcycle.solve(
                        problem, Settings.apply(new HeuristicSolver(), Map.of("inner", "pooled")), DEFAULTS)
                .totalCost();
        assertThat(solve(problem, Map.of("maxGenerations", "30")).totalCost()).isLessThan(bestOfThatOrdering * 0.999);
    }

    @Test
    void theCacheSparesWorkAndLikeTheThreadsChangesNothing() {
        Problem problem = Examples.problem("general-12");
        Result cached = solve(problem, Map.of("initial", "random", "threads", "1"));
        Result parallel = solve(problem, Map.of("initial", "random", "threads", "3"));
        Result uncached = solve(problem, Map.of("initial", "random", "cache", "0"));
        assertThat(cached.plan()).isEqualTo(parallel.plan()).isEqualTo(uncached.plan());
        assertThat(cached.run().stopReason()).isEqualTo(uncached.run().stopReason());
        assertThat(cached.run().evaluations())
                .isEqualTo(parallel.run().evaluations())
                .isLessThan(uncached.run().evaluations());
    }
}
