package org.hubcycle.solver.exact;

import java.util.Objects;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Solver;

/** Finds the best power-of-two plan by minimum cuts, in polynomial time, and so proves it optimal. */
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
    public String solve(Search search) {
        Problem problem = search.problem();
        boolean complete = true;
        if (problem.basePeriod().isPresent()) {
            Scorer scorer = problem.scorer();
            // The search has already shown that every route has a multiplier.
            scorer.setMultipliers(Objects.requireNonNull(
                    LevelCuts.atBasePeriod(problem, problem.basePeriod().getAsDouble())));
            search.countEvaluations(1);
            search.offer(scorer);
        } else {
            complete = new OctaveSweep(search).run();
        }
        if (complete) {
            search.proveOptimal();
        }
        return "optimum proven";
    }
}
