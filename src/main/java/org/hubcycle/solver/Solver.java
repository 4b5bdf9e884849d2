package org.hubcycle.solver;

import java.util.Optional;
import org.hubcycle.cost.Problem;

/**
 * An algorithm that looks for a plan. To add one, implement this with a public no-argument constructor and name the
 * class in {@code META-INF/services/org.hubcycle.solver.Solver}.
 *
 * <p>A solver holds settings but no run state, so one instance can serve many runs at once.
 */
public interface Solver extends Algorithm<Solver> {
    /** By default it has no settings. */
    @Override
    default Solver configure(Settings settings) {
        return this;
    }

    /**
     * Why this solver cannot take a problem, if it cannot, as a phrase such as "it cannot choose ships". By default it
     * takes {@linkplain Problem#isClassic classic} problems only.
     */
    default Optional<String> refusal(Problem problem) {
        if (problem.isClassic()) {
            return Optional.empty();
        }
        return Optional.of(
                problem.model().hasFleet()
                        ? "it cannot choose ships from a fleet"
                        : "it knows only power-of-two intervals");
    }

    /**
     * Searches, hands plans to {@link Search#offer}, and returns soon after {@link Search#shouldStop} turns true.
     *
     * @return why it stopped, such as "32 generations without gain"
     */
    String solve(Search search);
}
