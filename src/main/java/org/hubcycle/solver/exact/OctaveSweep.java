package org.hubcycle.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.Search;

/**
 * The best plan over all base periods. At any base period the best plan is the relaxed optimum, under limits drawn in
 * by half an octave, rounded on a log scale. Through one octave each route's rounding flips once, so R candidates cover
 * them all, except base periods at which two limits tie.
 */
final class OctaveSweep {
    private static final double SQRT2 = Math.sqrt(2);

    private final Search search;
    private final CostModel model;
    private final Scorer scorer;

    OctaveSweep(Search search) {
        this.search = search;
        model = search.problem().model();
        scorer = search.problem().scorer();
    }

    /** Offers the optimum, and says whether it got that far before it was stopped. */
    boolean run() {
        sweep(relaxedWithinInnerLimits());
        for (double base : tiedBasePeriods()) {
            if (search.bestCost() < Double.POSITIVE_INFINITY && search.shouldStop()) {
                return false;
            }
            long[] multipliers = LevelCuts.atBasePeriod(search.problem(), base);
            if (multipliers != null) {
                scorer.setMultipliers(multipliers);
                search.countEvaluations(1);
                search.offer(scorer);
            }
        }
        return true;
    }

    private double[] relaxedWithinInnerLimits() {
        double[] shortest = new double[model.routeCount()];
        double[] longest = new double[shortest.length];
        for (int route = 0; route < shortest.length; route++) {
            shortest[route] = model.shortestInterval(route) * SQRT2;
            longest[route] = model.longestInterval(route) / SQRT2;
            if (shortest[route] > longest[route]) {
                shortest[route] = Math.sqrt(model.shortestInterval(route) * model.longestInterval(route));
                longest[route] = shortest[route];
            }
        }
        return LevelCuts.relaxed(model, shortest, longest);
    }

    private void sweep(double[] relaxed) {
        int least = Math.getExponent(Arrays.stream(relaxed).min().orElseThrow());
        long[] multipliers = new long[relaxed.length];
        double[] phase = new double[relaxed.length];
        Integer[] order = new Integer[relaxed.length];
        for (int route = 0; route < relaxed.length; route++) {
            // Each multiplier doubles once below, so the check is made on the doubled one.
            multipliers[route] = LevelCuts.powerOfTwo(model, Math.getExponent(relaxed[route]) - least + 1) / 2;
            phase[route] = mantissa(relaxed[route]);
            order[route] = route;
        }
        Arrays.sort(order, (one, other) -> Double.compare(phase[other], phase[one]));
        scorer.setMultipliers(multipliers);
        // Offering each gain would copy the plan up to R times, so the best is found first and then restored.
        int bestSteps = 0;
        double bestCost = scorer.isFeasible() ? scorer.cost() : Double.POSITIVE_INFINITY;
        for (int step = 1; step < order.length; step++) {
            scorer.setMultiplier(order[step - 1], 2 * multipliers[order[step - 1]]);
            if (scorer.cost() < bestCost && scorer.isFeasible()) {
                bestCost = scorer.cost();
                bestSteps = step;
            }
        }
        for (int step = 0; step < bestSteps; step++) {
            multipliers[order[step]] *= 2;
        }
        scorer.setMultipliers(multipliers);
        search.countEvaluations(order.length);
        search.offer(scorer);
    }

    /** The base periods at which one route's lower limit is a power of two times another's upper limit. */
    private List<Double> tiedBasePeriods() {
        TreeSet<Double> upper = new TreeSet<>();
        double tightest = Double.POSITIVE_INFINITY;
        for (int route = 0; route < model.routeCount(); route++) {
            if (Double.isFinite(model.longestInterval(route))) {
                // Copies an octave apart catch ties that rounding puts on either side of a power of two.
                double phase = mantissa(model.longestInterval(route));
                upper.addAll(List.of(phase / 2, phase, phase * 2));
            }
            tightest = Math.min(tightest, floorOfOptimum(route));
        }
        List<Double> tied = new ArrayList<>();
        Set<Double> seen = new HashSet<>();
        for (int route = 0; route < model.routeCount() && !upper.isEmpty(); route++) {
            double phase = mantissa(model.shortestInterval(route));
            Double limit = upper.floor(phase * (1 + Intervals.TOLERANCE));
            if (limit != null && Intervals.atMost(phase, limit) && seen.add(limit)) {
                tied.add(Math.scalb(phase, Math.getExponent(tightest) - 2));
            }
        }
        return tied;
    }

    /** An interval that no optimum needs to undercut by more than an octave: below it even all couplings cannot pay. */
    private double floorOfOptimum(int route) {

        if (model.shortestInterval(route) > 0) {
            return model.shortestInterval(route);
        }
        return model.bestInterval(route, model.couplings().totalWeight(route));
    }

    private static double mantissa(double value) {
        return Math.scalb(value, -Math.getExponent(value));
    }
}
