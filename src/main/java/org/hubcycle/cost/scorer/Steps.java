package org.hubcycle.cost.scorer;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Couplings;
import org.hubcycle.cost.HubFormula;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.Scorer;
import org.hubcycle.cost.ShipCosts;
import org.hubcycle.cost.Tradeoff;
import org.hubcycle.cost.traffic.RouteLimits;

/**
 * What the routes of a hub network's plan would save by a step to the next multiple, or with other ships, were it
 * allowed.
 */
public final class Steps {
    private static final int NO_CLASS = -1;
    private static final double NEVER = Double.NEGATIVE_INFINITY;

    private final Problem problem;
    private final CostModel model;
    private final Couplings couplings;
    private final List<RouteFigures> routes;
    private final Scorer plan;
    private final double rounding;
    /** By class. */
    private final long[] spare;

    /** Where a step takes a route's interval. */
    public enum Direction {
        SHORTER,
        SAME,
        LONGER
    }

    public Steps(Scorer plan, List<RouteFigures> routes) {
        this.plan = plan;
        this.routes = routes;
        problem = plan.problem();
        model = problem.model();
        couplings = model.couplings();
        rounding = 2 * Intervals.TOLERANCE * plan.cost();
        long[] used = model.hasFleet() ? model.ships().inUse(routes) : new long[0];
        spare = new long[used.length];
        Arrays.setAll(spare, vesselClass -> model.ships().available(vesselClass) - used[vesselClass]);
    }

    /** The routes that would save by a step with the ships that there are, whatever their limits on the interval. */
    public Set<Integer> thatSave(Direction direction) {
        Set<Integer> saving = inGroups(direction, route -> ownSaving(route, direction, NO_CLASS, false));
        for (int route = 0; route < routes.size(); route++) {
            if (savingAlone(route, direction, NO_CLASS) > rounding) {
                saving.add(route);
            }
        }
        return saving;
    }

    /** The routes that would save within their own limits, if only a class had more ships. */
    public Set<Integer> thatWant(int vesselClass) {
        Set<Integer> wanting = new TreeSet<>();
        if (model.ships().available(vesselClass) == Integer.MAX_VALUE) {
            return wanting;
        }
        for (Direction direction : Direction.values()) {
            IntPredicate allowed = route -> barring(route, direction).isEmpty();
            Set<Integer> group = inGroups(
                    direction, route -> allowed.test(route) ? ownSaving(route, direction, vesselClass, false) : NEVER);
            for (int route = 0; route < routes.size(); route++) {
                boolean saves = group.contains(route)
                        || (allowed.test(route) && savingAlone(route, direction, vesselClass) > rounding);
                if (saves
                        && ownSaving(route, direction, vesselClass, true)
                                > ownSaving(route, direction, NO_CLASS, true) + rounding) {
                    wanting.add(route);
                }
            }
        }
        return wanting;
    }

    /**
     * The limits on a route's interval that a step would break. A fleet's ships have their own, and offer no such step.
     */
    public Set<Limit> barring(int route, Direction direction) {
        RouteFigures figures = routes.get(route);
        double interval = after(route, direction);
        RouteLimits own = model.limits(route);
        Set<Limit> limits = EnumSet.noneOf(Limit.class);
        if (!Intervals.atMost(Objects.requireNonNullElse(own.minInterval(), 0.0), interval)) {
            limits.add(Limit.MIN_INTERVAL);
        }
        if (!Intervals.atMost(interval, CostModel.orUnlimited(own.maxInterval()))) {
            limits.add(Limit.MAX_INTERVAL);
        }
        if (!model.hasFleet() && !Intervals.atMost(figures.roundTrip() + own.buffer(), figures.vessels() * interval)) {
            limits.add(Limit.ROUND_TRIP);
        }
        if (!model.hasFleet() && !Intervals.atMost(model.terms(route).heaviestLeg * interval, figures.capacity())) {
            limits.add(Limit.CAPACITY);
        }
        return limits;
    }

    /** 0 where a fixed base period leaves no shorter interval. */
    private double after(int route, Direction direction) {
        double interval = routes.get(route).interval();
        long multiplier = plan.multiplier(route);
        return switch (direction) {
            case SAME -> interval;
            case LONGER -> problem.policy() == Policy.INTEGER ? interval + interval / multiplier : 2 * interval;
            case SHORTER ->
                problem.basePeriod().isEmpty()
                        ? interval / 2
                        : interval / multiplier * problem.policy().previous(multiplier);
        };
    }

    /**
     * Without its couplings.
     *
     * @param unlimited a class of which it may take any number
     * @param takesSpares whether it may take the spare ships too, as only one route can
     */
    private double ownSaving(int route, Direction direction, int unlimited, boolean takesSpares) {
        RouteFigures now = routes.get(route);
        double interval = after(route, direction);
        if (interval == 0) {
            return NEVER;
        }
        double saving = Tradeoff.cost(model.perVoyage(route), model.slope(route), now.interval())
                - Tradeoff.cost(model.perVoyage(route), model.slope(route), interval);
        if (!model.hasFleet()) {
            // A ship that is added waits too.
            long added = Math.max(
                    0,
                    Policy.INTEGER.ceiling(
                                    (now.roundTrip() + model.limits(route).buffer()) / interval)
                            - now.vessels());
            return saving - added * model.terms(route).idleValue * interval;
        }
        ShipCosts ships = model.ships();
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < spare.length; index++) {
            long free =
                    (index == ships.classOf(now) ? now.vessels() : 0) + (takesSpares ? Math.max(0, spare[index]) : 0);
            long most = index == unlimited || ships.available(index) == Integer.MAX_VALUE ? Integer.MAX_VALUE : free;
            most = Math.min(most, ships.mostVessels(route, interval, index));
            // The cost is convex in the number of ships.
            double before = Double.POSITIVE_INFINITY;
            for (int vessels = ships.fewestVessels(route, interval, index);
                    vessels <= most && ships.canSail(route, interval, index, vessels);
                    vessels++) {
                double cost = ships.cost(route, interval, index, vessels);
                if (cost >= before) {
                    break;
                }
                before = cost;
            }
            least = Math.min(least, before);
        }
        return saving + ships.cost(route, now.interval(), ships.classOf(now), now.vessels()) - least;
    }

    private double savingAlone(int route, Direction direction, int unlimited) {
        double saving = ownSaving(route, direction, unlimited, true);
        for (int link = couplings.first(route); saving > NEVER && link < couplings.end(route); link++) {
            saving -= extraStock(route, link, direction);
        }
        return saving;
    }

    /** What a link costs more if its route steps and the partner stays. */
    private double extraStock(int route, int link, Direction direction) {
        double other = routes.get(couplings.partner(link)).interval();
        return couplings.weight(link)
                * (lag(after(route, direction), other) - lag(routes.get(route).interval(), other));
    }

    private static double lag(double one, double other) {
        double period = Intervals.commonPeriod(one, other);
        return HubFormula.lag(one, other, Double.isNaN(period) ? 0 : period);
    }

    /**
     * The routes that save by stepping together with partners of the same interval. All set out, those without whom the
     * rest would do better stay behind, and each connected group that is left is priced.
     */
    private Set<Integer> inGroups(Direction direction, IntToDoubleFunction ownSaving) {
        // What a route adds to its group's saving. A link between two that step costs nothing, and counts for each of
        // them.
        double[] share = new double[routes.size()];
        double[] credit = new double[routes.size()];
        boolean[] stays = new boolean[routes.size()];
        Deque<Integer> staying = new ArrayDeque<>();
        for (int route = 0; route < share.length; route++) {
            share[route] = ownSaving.applyAsDouble(route);
            for (int link = couplings.first(route);
                    after(route, direction) > 0 && link < couplings.end(route);
                    link++) {
                double extra = extraStock(route, link, direction);
                share[route] += isMate(route, link) ? extra : -extra;
                credit[route] += isMate(route, link) ? extra : 0;
            }
            if (share[route] <= 0) {
                stays[route] = true;
                staying.add(route);
            }
        }
        while (!staying.isEmpty()) {
            int route = staying.remove();
            for (int link = couplings.first(route); link < couplings.end(route); link++) {
                int mate = couplings.partner(link);
                if (isMate(route, link) && !stays[mate]) {
                    double extra = extraStock(route, link, direction);
                    share[mate] -= 2 * extra;
                    credit[mate] -= extra;
                    if (share[mate] <= 0) {
                        stays[mate] = true;
                        staying.add(mate);
                    }
                }
            }
        }
        Set<Integer> saving = new TreeSet<>();
        for (int[] group : couplings.groups(stays, this::isMate)) {
            if (Arrays.stream(group)
                            .mapToDouble(route -> share[route] - credit[route])
                            .sum()
                    > rounding) {
                Arrays.stream(group).forEach(saving::add);
            }
        }
        return saving;
    }

    private boolean isMate(int route, int link) {
        return plan.multiplier(couplings.partner(link)) == plan.multiplier(route);
    }
}
