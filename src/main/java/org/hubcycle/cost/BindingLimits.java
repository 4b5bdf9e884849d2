package org.hubcycle.cost;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hubcycle.cost.traffic.RouteLimits;
import org.jspecify.annotations.Nullable;

/** Says which limits hold each route of a plan where it is. */
public final class BindingLimits {
    private BindingLimits() {}

    /**
     * For each route, the limits that it sits on, and those that forbid a step to the next multiple which would save
     * money. With a fleet it is the limits that the route's ships sit on, and a class that has no ship to spare.
     */
    public static List<Set<Limit>> of(Problem problem, Evaluation plan) {
        CostModel model = problem.model();
        Scorer scorer = model.hasFleet() ? null : problem.scorerFor(plan.plan()).orElse(null);
        Map<@Nullable String, Integer> used = new HashMap<>();
        plan.routes().forEach(route -> used.merge(route.vesselClass(), route.vessels(), Integer::sum));
        List<Set<Limit>> all = new ArrayList<>();
        for (int route = 0; route < model.routeCount(); route++) {
            RouteFigures figures = plan.routes().get(route);
            Set<Limit> limits = tight(model.limits(route), figures);
            if (scorer != null) {
                addBlocking(scorer, route, figures.interval(), limits);
            }
            String vesselClass = figures.vesselClass();
            if (vesselClass != null) {
                int index = model.ships().indexOf(vesselClass);
                // The speed is chosen to fill the interval, so the round trip limits only a ship that can go no faster.
                if (!Intervals.same(
                        Objects.requireNonNull(figures.speed()),
                        model.ships().vesselClass(index).maxSpeed())) {
                    limits.remove(Limit.ROUND_TRIP);
                } else {
                    limits.add(Limit.SPEED);
                }
                if (used.getOrDefault(vesselClass, 0) == model.ships().available(index)) {
                    limits.add(Limit.FLEET_SIZE);
                }
            }
            all.add(Collections.unmodifiableSet(limits));
        }
        return all;
    }

    private static Set<Limit> tight(RouteLimits route, RouteFigures figures) {
        Set<Limit> limits = EnumSet.noneOf(Limit.class);
        if (Intervals.same(figures.roundTrip(), figures.vessels() * figures.interval())) {
            limits.add(Limit.ROUND_TRIP);
        }
        if (Intervals.same(figures.interval(), Objects.requireNonNullElse(route.minInterval(), 0.0))) {
            limits.add(Limit.MIN_INTERVAL);
        }
        if (Intervals.same(figures.peakLoad(), figures.capacity())) {
            limits.add(Limit.CAPACITY);
        }
        if (Intervals.same(figures.interval(), CostModel.orUnlimited(route.maxInterval()))) {
            limits.add(Limit.MAX_INTERVAL);
        }
        return limits;
    }

    private static void addBlocking(Scorer scorer, int route, double interval, Set<Limit> limits) {
        CostModel model = scorer.problem().model();
        Policy policy = scorer.problem().policy();
        long multiplier = scorer.multiplier(route);
        double base = interval / multiplier;
        double longer = policy == Policy.INTEGER ? interval + base : 2 * interval;
        double shorter = policy == Policy.INTEGER ? interval - base : interval / 2;
        double now = costAt(scorer, route, interval, base);
        if (!Intervals.atMost(longer, model.longest[route]) && costAt(scorer, route, longer, base) < now) {
            limits.add(model.upperLimit(route));
        }
        boolean canShorten = multiplier > 1 || scorer.problem().basePeriod().isEmpty();
        if (canShorten
                && !Intervals.atMost(model.shortest[route], shorter)
                && costAt(scorer, route, shorter, base) < now) {
            limits.add(model.lowerLimit(route));
        }
    }

    /** The cost of a route and its couplings, were it alone to sail at another interval. */
    private static double costAt(Scorer scorer, int route, double interval, double base) {
        CostModel model = scorer.problem().model();
        Couplings couplings = model.couplings();
        double cost = Tradeoff.cost(model.perVoyage[route], model.slope[route], interval);
        for (int link = couplings.first[route]; link < couplings.first[route + 1]; link++) {
            double other = scorer.multiplier(couplings.partner[link]) * base;
            cost += couplings.weight[link] * HubFormula.lag(interval, other, Intervals.commonPeriod(interval, other));
        }
        return cost;
    }
}
