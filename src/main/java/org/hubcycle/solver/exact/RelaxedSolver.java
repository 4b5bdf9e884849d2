package org.hubcycle.solver.exact;

import java.util.Optional;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.Internal;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Solver;

/** The relaxations alone, for any problem with a fixed base period: a lower bound and a quick good plan. */
@Internal
public final class RelaxedSolver implements Solver {
    @Override
    public String name() {
        return "relaxed";
    }

    @Override
    public String summary() {
        return "The best relaxed plan, with its bound.";
    }

    @Override
    public Optional<String> refusal(Problem problem) {
        return problem.basePeriod().isPresent() ? Optional.empty() : Optional.of("it needs a fixed base period");
    }

    @Override
    public String solve(Search search) {
        if (Bounds.prepare(search, FleetLevels::of)) {
            search.proveOptimal();
        }
        return "relaxation solved";
    }
}
