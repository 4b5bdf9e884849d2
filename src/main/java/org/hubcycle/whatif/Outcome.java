package org.hubcycle.whatif;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/** A changed network, solved under the same rules: its result, or why it has none. */
record Outcome(@Nullable Result result, String failure) {

    /** Starts from {@code start}, so that a local search never reports a loss that the old plan would have avoided. */
    static Outcome solve(Supplier<Network> changed, Problem rules, SolveOptions options, Plan start) {
        try {
            OptionalDouble base = rules.basePeriod();
            Problem problem = Problem.of(
                    CostModel.of(changed.get()), rules.policy(), base.isPresent() ? base.getAsDouble() : null);
            return new Outcome(Hubcycle.solve(problem, options.withStart(start)), "");
        } catch (NoPlanException | InvalidInputException e) {
            return new Outcome(null, String.valueOf(e.getMessage()).replace('\n', ' '));
        }
    }
}
