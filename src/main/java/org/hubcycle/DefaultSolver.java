package org.hubcycle;

import java.util.Optional;
import org.hubcycle.cost.Problem;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Solvers;
import org.hubcycle.solver.exact.Bounds;
import org.hubcycle.solver.exact.ExactSolver;

/** What runs when the user names no solver and the exact one cannot: Timefold, from the best relaxed plan and with its bound. */
final class DefaultSolver implements Solver {
    private final Solver localSearch = Solvers.installed().named("timefold");

    private DefaultSolver() {}

    static Solver forProblem(Problem problem) {
        Solver exact = new ExactSolver();
        return exact.refusal(problem).isEmpty() ? exact : new DefaultSolver();
    }

    @Override
    public String name() {
        return localSearch.name();
    }

    @Override
    public String summary() {
        return localSearch.summary();
    }

    @Override
    public Optional<String> refusal(Problem problem) {
        return localSearch.refusal(problem);
    }

    @Override
    public String solve(Search search) {
        return Bounds.prepare(search) ? "the starting plan meets the lower bound" : localSearch.solve(search);
    }
}
