package org.hubcycle.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.check.Causes;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;

/** Proves, before any search, that the routes' own limits admit no plan, or finds a base period at which they do. */
@Internal
public final class Feasibility {
    private static final int MOST_LISTED = 20;
    private static final double DAYS_A_WEEK = 7;

    private final Problem problem;
    private final CostModel model;
    private final TimeUnit unit;

    private Feasibility(Problem problem) {
        this.problem = problem;
        model = problem.model();
        unit = model.operation().timeUnit();
    }

    /** Why the limits admit no plan, if that can be shown without a search. */
    public static Optional<String> obstacle(Problem problem) {
        try {
            basePeriod(problem);
            return Optional.empty();
        } catch (NoPlanException e) {
            return Optional.ofNullable(e.getMessage()).map(text -> text.substring(text.indexOf('\n') + 1));
        }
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
                            : "")
                    + check.otherBasePeriod());
        }
        if (problem.model().hasFleet()) {
            Optional<String> shortfall = FleetShortfall.find(problem);
            if (shortfall.isPresent()) {
                throw NoPlanException.proven(shortfall.get() + check.otherBasePeriod());
            }
        }
        return problem.basePeriod().orElseGet(check::freeBasePeriod);
    }

    private Optional<String> obstacle(int route) {
        double shortest = model.shortestInterval(route);
        double longest = model.longestInterval(route);
        if (!Intervals.atMost(shortest, longest)) {
            return Optional.of(limits(route) + ": the limits miss each other by " + days(shortest - longest) + "."
                    + cause(route, shortest));
        }
        if (problem.basePeriod().isEmpty()) {
            return Optional.empty();
        }
        double base = problem.basePeriod().getAsDouble();
        double nearest = problem.leastMultiplier(route, base) * base;
        if (!Intervals.atMost(shortest, nearest)) {
            throw new InvalidInputException(
                    model.operation().name(),
                    "an interval would be more than 2^62 base periods",
                    "Choose a longer base period.");
        }
        if (Intervals.atMost(nearest, longest)) {
            return Optional.empty();
        }
        String lower = Intervals.atMost(shortest, base)
                ? ""
                : " (its " + model.lowerLimit(route).label() + " needs " + days(shortest) + ")";
        String excess = model.upperLimit(route) == Limit.CAPACITY
                ? "too long for its cargo."
                : days(nearest) + ", which is " + days(nearest - longest) + " too long for its maxInterval.";
        return Optional.of("On a base period of " + days(base) + ", the shortest interval of route "
                + model.routeId(route) + lower + " is " + excess + cause(route, nearest));
    }

    /** What goes wrong at the shortest interval that a route could have, and what to change in the file. */
    private String cause(int route, double interval) {
        boolean slow = model.shortestInterval(route) > 0 && model.lowerLimit(route) == Limit.ROUND_TRIP;
        String load = model.upperLimit(route) == Limit.CAPACITY
                ? " Every " + days(interval) + " it carries " + Causes.overload(model, route, interval)
                : "";
        String unlikely = slow ? Causes.unlikelyTime(model, List.of(route)) : "";
        if (!unlikely.isEmpty()) {
            return unlikely;
        }
        String raise = model.upperLimit(route) == Limit.MAX_INTERVAL
                ? " Raise its maxInterval"
                : model.hasFleet() ? " Give it less cargo or a larger ship" : " Raise its capacity";
        return load
                + raise
                + (slow
                        ? ", or give it more vessels."
                        : model.shortestInterval(route) > 0 ? ", or lower its minInterval." : ".");
    }

    /** Names a base period only if a plan on it is known to keep every limit. */
    private String otherBasePeriod() {
        if (problem.basePeriod().isEmpty()) {
            return "";
        }
        double base = problem.basePeriod().getAsDouble();
        for (double other : List.of(typed(base / 2), typed(base / 4), unit.fromDays(DAYS_A_WEEK), unit.fromDays(1))) {
            Problem changed = Problem.of(model, problem.policy(), other);
            boolean works = IntStream.range(0, problem.routeCount())
                    .allMatch(route -> Intervals.atMost(
                                    model.shortestInterval(route), changed.leastMultiplier(route, other) * other)
                            && changed.leastMultiplier(route, other) <= changed.greatestMultiplier(route, other));
            if (works && (!model.hasFleet() || FleetShortfall.hasPlan(changed))) {
                double days = unit.toDays(other);
                return "\nA base period of " + days(other) + " works: add --base-period "
                        + (Intervals.isMultiple(days, DAYS_A_WEEK / 2)
                                ? Words.number(days / DAYS_A_WEEK) + "w."
                                : Words.number(days) + "d.");
            }
        }
        return "";
    }

    /** As a user would type it again, and no shorter than an hour. */
    private double typed(double time) {
        return unit.fromDays(Double.parseDouble(Words.number(Math.max(1.0 / 24, unit.toDays(time)))));
    }

    private String days(double time) {
        return Causes.days(unit, time);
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
        int failing = firstToFail(narrow, open);
        if (failing >= 0) {
            throw conflict(failing, narrow);
        }
        return Math.scalb(open.somePoint(), Math.getExponent(Math.min(tightest, unit.fromDays(1))) - 1);
    }

    /** Names a small set of routes that conflict: each pass adds the route at which the earlier ones run out. */
    private NoPlanException conflict(int last, List<Integer> narrow) {
        List<Integer> culprits = new ArrayList<>(List.of(last));
        while (firstToFail(culprits, new Octave()) < 0) {
            List<Integer> culpritsFirst = new ArrayList<>(culprits);
            culpritsFirst.addAll(narrow);
            culprits.add(firstToFail(culpritsFirst, new Octave()));
        }
        Octave others = new Octave();
        culprits.subList(1, culprits.size())
                .forEach(route -> others.keep(model.shortestInterval(route), model.longestInterval(route)));
        double needed = others.nextFrom(model.shortestInterval(last));
        String lines =
                culprits.stream().sorted().map(route -> limits(route) + ".\n").collect(Collectors.joining());
        return NoPlanException.proven(
                lines + "No base period has a power-of-two multiple within each of these ranges. It would if "
                        + model.routeId(last) + " could sail every " + days(needed) + ": its "
                        + model.upperLimit(last).label() + " is "
                        + days(needed - model.longestInterval(last))
                        + " short of that. Widen it, or try whole multiples (the integer policy).");
    }

    /** Narrows the base periods route by route, and returns the route that leaves none, or -1. */
    private int firstToFail(List<Integer> routes, Octave open) {
        for (int route : routes) {
            if (!open.keep(model.shortestInterval(route), model.longestInterval(route))) {
                return route;
            }
        }
        return -1;
    }

    private String limits(int route) {
        String lower = model.shortestInterval(route) > 0
                ? " of at least " + days(model.shortestInterval(route)) + " ("
                        + model.lowerLimit(route).label() + ") and"
                : " of";
        return "Route " + model.routeId(route) + " needs an interval" + lower + " at most "
                + days(model.longestInterval(route)) + " ("
                + model.upperLimit(route).label() + ")";
    }
}
