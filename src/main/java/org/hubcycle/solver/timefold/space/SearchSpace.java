package org.hubcycle.solver.timefold.space;

import java.util.Arrays;
import java.util.Random;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.timefold.value.Choice;

/** The ranges of all routes of a problem. Immutable, and shared by all planning solutions of that problem. */
public final class SearchSpace {
    public final Problem problem;
    public final ChoiceRange[] ranges;
    /** By route, and one more: where its rungs begin in an array over all rungs. */
    public final int[] firstRung;
    /** Ships by class; empty without a fleet. */
    public final int[] available;
    /** The fixed base period; a free one is kept within an octave above this. */
    public final double lowestBase;

    public final IntervalWindows windows;
    public final LagTable lags;
    public final ScoreScale scale;

    private SearchSpace(Problem problem, boolean sharedRange) {
        this.problem = problem;
        CostModel model = problem.model();
        windows = new IntervalWindows(model);
        lowestBase = problem.basePeriod().orElse(windows.floor() / 2);
        ranges = new ChoiceRange[problem.routeCount()];
        if (sharedRange) {
            Arrays.fill(
                    ranges, ChoiceRange.powersOfTwo(1, problem.policy().ceiling(2 * windows.ceiling() / lowestBase)));
        } else if (hasFreeBase()) {
            Arrays.setAll(ranges, route -> ChoiceRange.onFreeBase(windows, route, lowestBase));
        } else {
            Arrays.setAll(ranges, route -> ChoiceRange.onFixedBase(problem, windows, route, lowestBase));
        }
        firstRung = new int[ranges.length + 1];
        for (int route = 0; route < ranges.length; route++) {
            firstRung[route + 1] = firstRung[route] + ranges[route].multipliers.length;
        }
        lags = new LagTable(ranges);
        available = new int[model.hasFleet() ? model.ships().classCount() : 0];
        Arrays.setAll(available, vesselClass -> model.ships().available(vesselClass));
        scale = ScoreScale.forReference(uncoupledCost());
    }

    public static SearchSpace of(Problem problem) {
        return new SearchSpace(problem, false);
    }

    /** An ordering can put any route anywhere, so all share one range. For classic problems. */
    public static SearchSpace forOrderings(Problem problem) {
        return new SearchSpace(problem, true);
    }

    public int routeCount() {
        return ranges.length;
    }

    public boolean hasFreeBase() {
        return problem.basePeriod().isEmpty();
    }

    public boolean hasFleet() {
        return available.length > 0;
    }

    public boolean hasOnePlan() {
        return Arrays.stream(ranges).allMatch(range -> range.size() == 1);
    }

    /** A base period that the routes' limits admit, if any is. */
    public double randomBase(Random random) {
        if (!hasFreeBase()) {
            return lowestBase;
        }
        CostModel model = problem.model();
        double base = lowestBase * Math.pow(2, random.nextDouble());
        // Each obstacle pushes the period up to the start of its own range, so one round of the octave ends it.
        for (int pushes = 0; pushes <= routeCount(); pushes++) {
            int obstacle = firstObstacle(base);
            if (obstacle < 0) {
                break;
            }
            base = withinOctave(model.shortestInterval(obstacle));
        }
        return base;
    }

    private int firstObstacle(double base) {
        for (int route = 0; route < routeCount(); route++) {
            if (problem.leastMultiplier(route, base) > problem.greatestMultiplier(route, base)) {
                return route;
            }
        }
        return -1;
    }

    private double withinOctave(double period) {
        return Math.scalb(period, -Math.getExponent(period / lowestBase));
    }

    /** A scorer's plan. Free multipliers are scaled together to where the ranges lie, which changes no interval. */
    public Choice[] choicesOf(Scorer scorer) {
        Choice[] choices = new Choice[routeCount()];
        if (!hasFreeBase()) {
            Arrays.setAll(choices, route -> Choice.of(scorer, route));
            return choices;
        }
        long[] multipliers = scorer.multipliers();
        long allBits = Arrays.stream(multipliers).reduce(0, (one, other) -> one | other);
        int shift = Math.max(
                -Long.numberOfTrailingZeros(allBits),
                Math.min(Long.numberOfLeadingZeros(allBits) - 1, Math.getExponent(scorer.basePeriod() / lowestBase)));
        Arrays.setAll(choices, route -> Choice.of((long) Math.scalb((double) multipliers[route], shift)));
        return choices;
    }

    /** What the routes would cost if each were alone and had any ships it liked. */
    private double uncoupledCost() {
        CostModel model = problem.model();
        double total = 0;
        for (int route = 0; route < routeCount(); route++) {
            ChoiceRange range = ranges[route];
            double least = Double.POSITIVE_INFINITY;
            for (int choice = 0; choice < range.size(); choice++) {
                double interval =
                        hasFreeBase() ? windows.alone(route) : range.multipliers[range.rung[choice]] * lowestBase;
                least = Math.min(least, model.routeCost(route, interval) + range.shipCost[choice]);
            }
            total += least;
        }
        return total;
    }
}
