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
 * @param cost NaN if the network has no plan
 * @param revenue that of a trade's best design; 0 for a hub network
 */
public record GapReference(double cost, double revenue, Kind kind) {
    public enum Kind {
        OPTIMUM("optimum", "the proven optimum"),
        LOWER_BOUND("lower-bound", "a lower bound"),
        /** No useful bound is known on what a trade's routes could earn. */
        BEST_FOUND("best-found", "the best design of any run"),
        UNKNOWN("", "nothing");

        public final String key;
        public final String phrase;

        Kind(String key, String phrase) {
            this.key = key;
            this.phrase = phrase;
        }
    }

    public static final GapReference NONE = new GapReference(Double.NaN, Double.NaN, Kind.UNKNOWN);

    private static final Duration BOUNDING_TIME = Duration.ofSeconds(30);
    /** Equal plans can differ this much through the order in which their terms were added. */
    private static final double ROUNDING = 1e-10;

    public GapReference(double cost, boolean isOptimum) {
        this(cost, 0, isOptimum ? Kind.OPTIMUM : Kind.LOWER_BOUND);
    }

    static GapReference of(Problem problem, BooleanSupplier cancelled) {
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

    public double profit() {
        return revenue - cost;
    }

    /**
     * What a plan loses against the reference, as a share of the reference's cost; NaN without either. A profit may be
     * near zero or below it, so a share of that would say little.
     *
     * @param netCost the plan's cost less its revenue
     */
    double gap(double netCost) {
        double costAtThisRevenue = netCost + revenue;
        if (Math.abs(costAtThisRevenue - cost) <= ROUNDING * cost) {
            return 0;
        }
        return cost > 0 ? costAtThisRevenue / cost - 1 : Double.NaN;
    }
}
