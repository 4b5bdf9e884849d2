package org.hubcycle.solver.exact;

import java.util.Optional;
import org.hubcycle.cost.Problem;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Solver;

/**
 * Finds the best power-of-two plan by minimum cuts, in polynomial time, and so proves it optimal. With a fleet it is
 * exact as long as the best plan needs no more ships than there are.
 */
public final class ExactSolver implements Solver {
    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String summary() {
        return "The proven optimum, by minimum cuts. The default.";
    }

    @Override
    public Optional<String> refusal(Problem problem) {
        return new ExactRun(problem).refusal(problem);
    }

    @Override
    public String solve(Search search) {
        return new ExactRun(search.problem()).solve(search);
    }
}
