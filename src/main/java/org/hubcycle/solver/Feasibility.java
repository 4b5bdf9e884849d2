package org.hubcycle.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;

/** Proves, before any search, that the routes' own limits admit no plan, or finds a base period at which they do. */
final class Feasibility {
    private static final int MOST_LISTED = 20;

    private final Problem problem;
    private final CostModel model;
    private final TimeUnit unit;

    private Feasibility(Problem problem) {
        this.problem = problem;
        model = problem.model();
        unit = model.operation().timeUnit();
    }

    /** A base period at which every route has a multiplier within its limits. */
    static double basePeriod(Problem problem) {
        Feasibility check = new Feasibility(problem);
        List<String> reasons = new ArrayList<>();
        for (int route = 0; route < problem.routeCount(); route++) {
            check.obstacle(route).ifPresent(reasons::add);
        }
        if (!reasons.isEmpty()) {
            String listed = String.join("\n", reasons.subList(0, Math.min(MOST_LISTED, reasons.size())));
            throw NoPlanException.proven(listed
                    + (reasons.size() > MOST_LISTED
                            ? "\n... and " + (reasons.size() - MOST_LISTED) + " more routes."
                            : ""));
        }
        if (problem.model().hasFleet()) {
            FleetShortfall.check(problem);
        }
        return problem.basePeriod().orElseGet(check::freeBasePeriod);
    }

    private Optional<String> obstacle(int route) {
        double shortest = model.shortestInterval(route);
        double longest = model.longestInterval(route);
        if (!Intervals.atMost(shortest, longest)) {
            return Optional.of(limits(route) + ": the limits miss each other by " + unit.describe(shortest - longest)
                    + ". Widen one of them.");
        }
        if (problem.basePeriod().isEmpty()) {
            return Optional.empty();
        }
        double base = problem.basePeriod().getAsDouble();
        double nearest = problem.leastMultiplier(route, base) * base;
        if (!Intervals.atMost(shortest, nearest)) {
            throw tooManyOctaves();
        }
        if (Intervals.atMost(nearest, longest)) {
            return Optional.empty();
        }
        return Optional.of(
                limits(route) + ". On a base period of " + unit.describe(base) + " its shortest allowed interval is "
                        + unit.describe(nearest) + ", which is " + unit.describe(nearest - longest) + " too long"
                        + excessLoad(route, nearest / longest)
                        + ". Widen a limit, or choose another base period.");
    }

    private String excessLoad(int route, double ratio) {
        return model.upperLimit(route) == Limit.CAPACITY
                ? " (the ship would need " + Words.number(100 * (ratio - 1)) + "% more capacity)"
                : "";
    }

    private double freeBasePeriod() {
        List<Integer> narrow = new ArrayList<>();
        double tightest = Double.POSITIVE_INFINITY;
        for (int route = 0; route < model.routeCount(); route++) {
            // Limits an octave apart admit every base period.
            if (!Intervals.atMost(2 * model.shortestInterval(route), model.longestInterval(route))) {
                narrow.add(route);
            }
            tightest = Math.min(
                    tightest,
                    model.shortestInterval(route) > 0 ? model.shortestInterval(route) : model.longestInterval(route));
        }
        Octave open = new Octave();
        for (int route : narrow) {
            if (!open.keep(model.shortestInterval(route), model.longestInterval(route))) {
                throw conflict(route, narrow);
            }
        }
        return Math.scalb(open.somePoint(), Math.getExponent(Math.min(tightest, unit.fromDays(1))) - 1);
    }

    /** Names a small set of routes that conflict: each pass adds the route at which the earlier ones run out. */
    private NoPlanException conflict(int last, List<Integer> narrow) {
        List<Integer> culprits = new ArrayList<>(List.of(last));
        while (firstToFail(culprits) < 0) {
            List<Integer> culpritsFirst = new ArrayList<>(culprits);
            culpritsFirst.addAll(narrow);
            culprits.add(firstToFail(culpritsFirst));
        }
        Octave others = new Octave();
        culprits.subList(1, culprits.size())
                .forEach(route -> others.keep(model.shortestInterval(route), model.longestInterval(route)));
        double needed = others.nextFrom(model.shortestInterval(last));
        String lines =
                culprits.stream().sorted().map(route -> limits(route) + ".\n").collect(Collectors.joining());
        return NoPlanException.proven(
                lines + "No base period has a power-of-two multiple within each of these ranges. It would if "
                        + model.routeId(last) + " could sail every " + unit.describe(needed) + ": its "
                        + model.upperLimit(last).label() + " is "
                        + unit.describe(needed - model.longestInterval(last))
                        + " short of that. Widen it, or try whole multiples (the integer policy).");
    }

    private int firstToFail(List<Integer> routes) {
        Octave open = new Octave();
        for (int route : routes) {
            if (!open.keep(model.shortestInterval(route), model.longestInterval(route))) {
                return route;
            }
        }
        return -1;
    }

    private String limits(int route) {
        String lower = model.shortestInterval(route) > 0
                ? " of at least " + unit.describe(model.shortestInterval(route)) + " ("
                        + model.lowerLimit(route).label() + ") and"
                : " of";
        return "Route " + model.routeId(route) + " needs an interval" + lower + " at most "
                + unit.describe(model.longestInterval(route)) + " ("
                + model.upperLimit(route).label() + ")";
    }

    private InvalidInputException tooManyOctaves() {
        return new InvalidInputException(
                model.operation().name(),
                "an interval would be more than 2^62 base periods",
                "Choose a longer base period.");
    }
}
