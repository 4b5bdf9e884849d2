package org.hubcycle.solver.exact;

import org.hubcycle.cost.Problem;

/** Costs that no plan can beat. */
public final class Bounds {
    private Bounds() {}

    /** The least cost of any intervals at all, within the limits. */
    public static double anyIntervals(Problem problem) {
        return problem.model().nestedCost(LevelCuts.relaxed(problem.model()));
    }
}
