package org.hubcycle.benchmark.experiment;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.hubcycle.cost.Problem;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Status;
import org.hubcycle.solver.exact.Bounds;
import org.hubcycle.solver.exact.ExactRun;
import org.hubcycle.solver.exact.RelaxedSolver;

/**
 * What gaps on one network are measured against. No contender sees it.
 *
 * @param cost the proven optimum or else a lower bound; NaN if the network has no plan
 */
public record GapReference(double cost, boolean isOptimum) {
    public static final GapReference NONE = new GapReference(Double.NaN, false);

    private static final Duration BOUNDING_TIME = Duration.ofSeconds(30);
    /** Equal plans can differ this much through the order in which their terms were added. */
    private static final double ROUNDING = 1e-10;

    public static GapReference of(Problem problem, BooleanSupplier cancelled) {
        SolveOptions options = SolveOptions.defaults().withCancellation(cancelled);
        Solver exact = new ExactRun(problem);

        try {
            Result result = exact.refusal(problem).isEmpty()
                    ? Search.run(exact, problem, options, () -> 0)
                    : Search.run(new RelaxedSolver(), problem, options.withTimeLimit(BOUNDING_TIME), () -> 0);
            return new GapReference(result.lowerBound(), result.status() == Status.OPTIMAL);
        } catch (NoPlanException e) {
            return e.isProven() ? NONE : new GapReference(Bounds.anyIntervals(problem), false);
        }
    }

    /** As a share of the reference; NaN without either. */
    double gap(double totalCost) {
        if (Math.abs(totalCost - cost) <= ROUNDING * cost) {
            return 0;
        }
        return cost > 0 ? totalCost / cost - 1 : Double.NaN;
    }

    public String kind() {
        return Double.isNaN(cost) ? "" : (isOptimum ? "optimum" : "lower-bound");
    }
}
