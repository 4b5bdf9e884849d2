package org.hubcycle.solver;

import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;

/** Brings a plan within its routes' limits, changing it as little as it can. */
final class Mending {
    private Mending() {}

    /** Mends at the plan's own base period if the limits admit that, and else at {@code feasibleBase}. */
    static void mend(Scorer plan, double feasibleBase) {
        Problem problem = plan.problem();
        if (problem.basePeriod().isEmpty()) {
            if (!mendAt(plan, plan.basePeriod())) {
                mendAt(plan, feasibleBase);
            }
            return;
        }
        for (int route = 0; route < problem.routeCount(); route++) {
            long kept = clamp(problem, route, plan.multiplier(route), feasibleBase);
            if (kept != plan.multiplier(route)) {
                plan.setMultiplier(route, kept);
            }
        }
    }

    /** Rounds the intervals to {@code period} times powers of two, unless some route's limits hold none of those. */
    private static boolean mendAt(Scorer plan, double period) {
        Problem problem = plan.problem();
        CostModel model = problem.model();
        double planned = plan.basePeriod();
        double[] intervals = new double[problem.routeCount()];
        double shortest = Double.POSITIVE_INFINITY;
        for (int route = 0; route < intervals.length; route++) {
            double wanted = Math.max(model.shortestInterval(route), plan.multiplier(route) * planned);
            intervals[route] = Math.min(model.longestInterval(route), wanted);
            shortest = Math.min(shortest, intervals[route]);
        }
        double base = Math.scalb(period, Math.getExponent(shortest / period));
        long[] multipliers = new long[intervals.length];
        for (int route = 0; route < intervals.length; route++) {
            if (problem.leastMultiplier(route, base) > problem.greatestMultiplier(route, base)) {
                return false;
            }
            long nearest = problem.policy().floor(intervals[route] / base * Math.sqrt(2));
            multipliers[route] = clamp(problem, route, nearest, base);
        }
        plan.setMultipliers(multipliers);
        return true;
    }

    private static long clamp(Problem problem, int route, long multiplier, double base) {
        return Math.max(
                problem.leastMultiplier(route, base), Math.min(problem.greatestMultiplier(route, base), multiplier));
    }
}
