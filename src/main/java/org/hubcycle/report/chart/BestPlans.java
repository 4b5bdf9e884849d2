package org.hubcycle.report.chart;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.hubcycle.solver.exact.RelaxedSolver;

/** The best plan that can be found quickly for a result's network at other base periods. */
final class BestPlans {
    private static final double GAIN = 1e-11;

    private final Problem problem;
    private final MultiplierPlan own;
    private boolean proven = true;
    private final Map<Double, String> obstacles = new HashMap<>();

    BestPlans(Result result) {
        problem = result.problem();
        own = problem.scorerFor(result.plan()).map(MultiplierPlan::of).orElse(MultiplierPlan.NONE);
    }

    MultiplierPlan own() {
        return own;
    }

    /** The plan in hand stays unless it is beaten, so that a tie is no change. */
    MultiplierPlan at(double base, MultiplierPlan inHand, Duration limit) {
        MultiplierPlan chosen = MultiplierPlan.NONE;
        double least = Double.POSITIVE_INFINITY;
        List<MultiplierPlan> plans = new ArrayList<>(List.of(inHand, solve(base, limit), own));
        if (!problem.isClassic()) {
            // The cuts miss plans that the search found, and those can be sailed on other base periods too.
            plans.addAll(own.rescaled(problem.policy(), problem.basePeriod().orElseThrow() / base));
        }
        for (MultiplierPlan plan : plans) {
            double cost = cost(plan, base);
            if (cost < least * (1 - GAIN)) {
                chosen = plan;
                least = cost;
            }
        }
        return chosen;
    }

    private MultiplierPlan solve(double base, Duration limit) {
        try {
            Result result = Search.run(
                    new RelaxedSolver(), problem(base), SolveOptions.defaults().withTimeLimit(limit), () -> 0);
            proven &= result.status() == Status.OPTIMAL;
            return result.problem()
                    .scorerFor(result.plan())
                    .map(MultiplierPlan::of)
                    .orElse(MultiplierPlan.NONE);
        } catch (NoPlanException e) {
            proven &= e.isProven();
            obstacles.put(
                    base,
                    e.isProven()
                            ? String.valueOf(e.getMessage())
                                    .lines()
                                    .skip(1)
                                    .findFirst()
                                    .orElse("")
                            : "");
        } catch (InvalidInputException tooManyMultiples) {
            proven = false;
        }
        return MultiplierPlan.NONE;
    }

    private Problem problem(double base) {
        return Problem.of(problem.model(), problem.policy(), Math.max(1e-30, Math.min(1e30, base)));
    }

    /** Infinite where the plan breaks a limit. */
    double cost(MultiplierPlan plan, double base) {
        return plan.cost(problem(base));
    }

    /** Why no plan keeps the limits at a base period that was tried; empty unless that is proven. */
    String obstacle(double base) {
        return obstacles.getOrDefault(base, "");
    }

    /** Whether every plan so far is proven the best at its period. */
    boolean areProven() {
        return proven;
    }
}
