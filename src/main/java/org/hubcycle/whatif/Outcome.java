package org.hubcycle.whatif;

import java.util.function.Supplier;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.Plan;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/** A changed network or trade, solved under the same rules: its result, or why it has none. */
record Outcome(@Nullable Result result, String failure) {
    /** Starts from {@code start}, so that a local search never reports a loss that the old plan would have avoided. */
    static Outcome solve(Supplier<PlanningTask> changed, SolveOptions options, Plan start) {
        try {
            return new Outcome(changed.get().solve(null, options.withStart(start)), "");
        } catch (NoPlanException | InvalidInputException e) {
            return new Outcome(null, inOneLine(e));
        }
    }

    static String inOneLine(RuntimeException failure) {
        return String.valueOf(failure.getMessage()).replace('\n', ' ');
    }
}
