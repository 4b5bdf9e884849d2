package org.hubcycle.benchmark.experiment;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Problem;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.Designer;
import org.hubcycle.solver.Algorithm;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;

/** A hub network or a trade as a benchmark poses it, under a name that no other in the benchmark has. */
public sealed interface ProblemInstance {
    String name();

    /** Those that it is given with. */
    int routeCount();

    /** Why an algorithm of the fitting kind cannot take it, if it cannot. */
    default Optional<String> refusal(Algorithm<?> algorithm) {
        return Optional.empty();
    }

    /** Runs an algorithm of the fitting kind. */
    Result run(Algorithm<?> algorithm, SolveOptions options);

    /** What is known of it before any run. */
    default GapReference reference(BooleanSupplier cancelled) {
        return GapReference.NONE;
    }

    /** For solvers. */
    record Hub(String name, Problem problem) implements ProblemInstance {
        @Override
        public int routeCount() {
            return problem.routeCount();
        }

        @Override
        public Optional<String> refusal(Algorithm<?> algorithm) {
            return ((Solver) algorithm).refusal(problem);
        }

        /** Without the bound that a result usually carries, whose time would count as the solver's. */
        @Override
        public Result run(Algorithm<?> algorithm, SolveOptions options) {
            return Search.run((Solver) algorithm, problem, options, () -> 0);
        }

        @Override
        public GapReference reference(BooleanSupplier cancelled) {
            return GapReference.of(problem, cancelled);
        }
    }

    /** For designers. */
    record OpenTrade(String name, DesignProblem problem) implements ProblemInstance {
        @Override
        public int routeCount() {
            return problem.trade().routes().size();
        }

        @Override
        public Result run(Algorithm<?> algorithm, SolveOptions options) {
            return Hubcycle.design(problem, (Designer) algorithm, options);
        }
    }
}
