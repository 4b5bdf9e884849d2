package org.hubcycle.solver.exact;

import java.util.Arrays;
import java.util.Optional;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.cost.Tradeoff;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Solver;

/** The best plan in which all routes share one interval (thesis 5.1): the baseline for every saving. */
public final class CommonCycleSolver implements Solver {
    private static final int MOST_TRIED = 128;

    @Override
    public String name() {
        return "common-cycle";
    }

    @Override
    public String summary() {
        return "One interval for all routes: the baseline (thesis 5.1).";
    }

    @Override
    public Optional<String> refusal(Problem problem) {
        return Optional.empty();
    }

    @Override
    public String solve(Search search) {
        Problem problem = search.problem();
        CostModel model = problem.model();
        int slowest = 0;
        int tightest = 0;
        double perVoyage = 0;
        double slope = 0;
        for (int route = 0; route < model.routeCount(); route++) {
            slowest = model.shortestInterval(route) > model.shortestInterval(slowest) ? route : slowest;
            tightest = model.longestInterval(route) < model.longestInterval(tightest) ? route : tightest;
            perVoyage += model.perVoyage(route);
            slope += model.slope(route);
        }
        if (model.hasFleet()) {
            return solveWithFleet(search, slowest, tightest);
        }
        double best = Tradeoff.bestInterval(
                perVoyage, slope, model.shortestInterval(slowest), model.longestInterval(tightest));
        double ratio = best / problem.basePeriod().orElse(best);
        Scorer scorer = problem.scorer();
        long[] multipliers = new long[model.routeCount()];
        boolean found = false;
        // The cost is convex in the interval, so the best multiple is next to the best interval.
        for (long multiplier : new long[] {
            Math.max(1, problem.policy().floor(ratio)), problem.policy().ceiling(ratio)
        }) {
            Arrays.fill(multipliers, multiplier);
            scorer.setMultipliers(multipliers);
            search.countEvaluations(1);
            search.offer(scorer);
            found |= scorer.isFeasible();
        }
        return found ? "best common interval found" : noCommonInterval(problem, slowest, tightest);
    }

    /** Ships make the cost jump from one multiple to the next, so each is tried. */
    private static String solveWithFleet(Search search, int slowest, int tightest) {
        Problem problem = search.problem();
        double base = problem.basePeriod().orElseThrow();
        long multiplier = problem.leastMultiplier(slowest, base);
        long most = problem.greatestMultiplier(tightest, base);
        if (multiplier > most) {
            return noCommonInterval(problem, slowest, tightest);
        }
        for (int tried = 0;
                tried < MOST_TRIED && multiplier > 0 && multiplier <= most && !search.shouldStop();
                tried++) {
            Bounds.allocate(FleetLevels.common(problem, multiplier), search);
            search.countEvaluations(1);
            multiplier = problem.policy().next(multiplier);
        }
        return search.bestCost() < Double.POSITIVE_INFINITY
                ? "common intervals compared"
                : "it found no one interval at which the fleet serves all routes. The default solver gives each route its own interval";
    }

    private static String noCommonInterval(Problem problem, int slowest, int tightest) {
        CostModel model = problem.model();
        TimeUnit unit = model.operation().timeUnit();
        double needed = model.shortestInterval(slowest);
        if (problem.basePeriod().isPresent()) {
            double base = problem.basePeriod().getAsDouble();
            needed = problem.leastMultiplier(slowest, base) * base;
        }
        return "no one interval suits all routes. " + model.routeId(slowest) + " needs at least "
                + unit.describe(needed) + " ("
                + model.lowerLimit(slowest).label() + ") and " + model.routeId(tightest) + " at most "
                + unit.describe(model.longestInterval(tightest))
                + " (" + model.upperLimit(tightest).label() + "), "
                + unit.describe(needed - model.longestInterval(tightest))
                + " less. The default solver gives each route its own interval";
    }
}
