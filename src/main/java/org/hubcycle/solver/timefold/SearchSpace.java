package org.hubcycle.solver.timefold;

import java.util.Arrays;
import java.util.Random;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;

/** The menus of all routes of a problem. Immutable, and shared by all planning solutions of that problem. */
final class SearchSpace {
    final Problem problem;
    final Menu[] menus;
    /** By route, and one more: where its rungs begin in an array over all rungs. */
    final int[] firstRung;
    /** Ships by class; empty without a fleet. */
    final int[] available;
    /** The fixed base period; a free one is kept within an octave above this. */
    final double lowestBase;

    final IntervalWindows windows;
    final Lags lags;
    final ScoreScale scale;

    private SearchSpace(Problem problem, boolean sharedMenu) {
        this.problem = problem;
        CostModel model = problem.model();
        windows = new IntervalWindows(model);
        lowestBase = problem.basePeriod().orElse(windows.floor() / 2);
        menus = new Menu[problem.routeCount()];
        if (sharedMenu) {
            Arrays.fill(menus, Menu.powersOfTwo(1, problem.policy().ceiling(2 * windows.ceiling() / lowestBase)));
        } else if (hasFreeBase()) {
            Arrays.setAll(menus, route -> Menu.onFreeBase(windows, route, lowestBase));
        } else {
            Arrays.setAll(menus, route -> Menu.onFixedBase(problem, windows, route, lowestBase));
        }
        firstRung = new int[menus.length + 1];
        for (int route = 0; route < menus.length; route++) {
            firstRung[route + 1] = firstRung[route] + menus[route].multipliers.length;
        }
        lags = new Lags(menus);
        available = new int[model.hasFleet() ? model.ships().classCount() : 0];
        Arrays.setAll(available, vesselClass -> model.ships().available(vesselClass));
        scale = ScoreScale.forReference(uncoupledCost());
    }

    static SearchSpace of(Problem problem) {
        return new SearchSpace(problem, false);
    }

    /** An ordering can put any route anywhere, so all share one menu. For classic problems. */
    static SearchSpace forOrderings(Problem problem) {
        return new SearchSpace(problem, true);
    }

    int routeCount() {
        return menus.length;
    }

    boolean hasFreeBase() {
        return problem.basePeriod().isEmpty();
    }

    boolean hasFleet() {
        return available.length > 0;
    }

    boolean hasOnePlan() {
        return Arrays.stream(menus).allMatch(menu -> menu.size() == 1);
    }

    /** A base period that the routes' limits admit, if any is. */
    double randomBase(Random random) {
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

    /** A scorer's plan. Free multipliers are scaled together to where the menus lie, which changes no interval. */
    Choice[] choicesOf(Scorer scorer) {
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
            Menu menu = menus[route];
            double least = Double.POSITIVE_INFINITY;
            for (int choice = 0; choice < menu.size(); choice++) {
                double interval =
                        hasFreeBase() ? windows.alone(route) : menu.multipliers[menu.rung[choice]] * lowestBase;
                least = Math.min(least, model.routeCost(route, interval) + menu.shipCost[choice]);
            }
            total += least;
        }
        return total;
    }
}
