package org.hubcycle;

import java.util.Optional;
import org.hubcycle.cost.Problem;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Solvers;
import org.hubcycle.solver.exact.ExactRun;

/**
 * What runs when the user names no solver: the exact one if it can, or else Timefold, from the best relaxed plan and
 * with its bound. It serves one solve, and chooses within it, so that the cut which decides counts in the solve's time.
 */
final class DefaultSolver implements Solver {
    private final ExactRun exact;
    private Solver chosen;

    DefaultSolver(ExactRun exact) {
        this.exact = exact;
        chosen = exact;
    }

    @Override
    public String name() {
        return chosen.name();
    }

    @Override
    public String summary() {
        return chosen.summary();
    }

    @Override
    public Optional<String> refusal(Problem problem) {
        return Optional.empty();
    }

    @Override
    public String solve(Search search) {
        if (exact.refusal(search.problem()).isEmpty()) {
            return exact.solve(search);
        }
        chosen = Solvers.installed().named("timefold");
        return exact.prepare(search) ? "the relaxed plan meets the lower bound" : chosen.solve(search);
    }
}
