package org.hubcycle.cost;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/**
 * What a solver is asked: a compiled network, the multipliers allowed, and a fixed or a free base period. Immutable.
 */
public final class Problem {
    private static final double DAYS_A_WEEK = 7;

    private final CostModel model;
    private final Policy policy;
    private final OptionalDouble basePeriod;

    private Problem(CostModel model, Policy policy, OptionalDouble basePeriod) {
        this.model = model;
        this.policy = policy;
        this.basePeriod = basePeriod;
    }

    /** Power-of-two intervals on the network's own base period, if it has one. */
    public static Problem of(CostModel model) {
        return of(model, Policy.POWER_OF_TWO, null);
    }

    /**
     * Poses a problem.
     *
     * @param basePeriod overrides the network's. Where neither gives one it is free, except that fleets, windows, ties
     *     and whole multiples go by the week.
     */
    public static Problem of(CostModel model, Policy policy, @Nullable Double basePeriod) {
        Double base = basePeriod != null ? basePeriod : model.operation().basePeriod();
        if (base == null
                && (model.hasFleet()
                        || policy == Policy.INTEGER
                        || model.traffic().goesByWeek())) {
            base = model.operation().timeUnit().fromDays(DAYS_A_WEEK);
        }
        if (base != null && !(base >= 1e-30 && base <= 1e30)) {
            throw new InvalidInputException(Fault.of(
                    Field.of("basePeriod"),
                    Words.number(base),
                    "is out of range",
                    "Give a duration above 0, such as 1w."));
        }
        return new Problem(model, policy, base == null ? OptionalDouble.empty() : OptionalDouble.of(base));
    }

    public CostModel model() {
        return model;
    }

    public int routeCount() {
        return model.routeCount();
    }

    public Policy policy() {
        return policy;
    }

    /** The base period, if it is fixed. */
    public OptionalDouble basePeriod() {
        return basePeriod;
    }

    /** The period that a plan's intervals are multiples of: the fixed one where they are, and else their own. */
    @Internal
    public OptionalDouble basePeriodOf(Plan plan) {
        boolean fits = basePeriod.isPresent()
                && plan.services().stream()
                        .allMatch(service -> Intervals.isMultiple(service.interval(), basePeriod.getAsDouble()));
        return fits ? basePeriod : plan.basePeriod();
    }

    /** Whether this is the thesis's kind of problem: power-of-two intervals and no fleet. */
    public boolean isClassic() {
        return policy == Policy.POWER_OF_TWO && !model.hasFleet();
    }

    /** The least multiplier of a base period that keeps a route's lower limit. */
    public long leastMultiplier(int route, double base) {
        return policy.ceiling(model.shortest[route] / base);
    }

    /** The greatest multiplier of a base period that keeps a route's upper limit; 0 if there is none. */
    public long greatestMultiplier(int route, double base) {
        return policy.floor(model.longest[route] / base);
    }

    /** A new incremental scorer with every multiplier at 1. */
    public Scorer scorer() {
        return new Scorer(this);
    }

    /**
     * A new incremental scorer set to a plan, if its intervals are multiples that this problem allows. The scorer
     * chooses the speeds, and a free base period, so it may cost less than the plan.
     */
    public Optional<Scorer> scorerFor(Plan plan) {
        List<RouteFigures> routes = model.evaluate(plan).routes();
        double base = basePeriod.orElseGet(
                () -> routes.stream().mapToDouble(RouteFigures::interval).min().orElseThrow());
        Scorer scorer = scorer();
        for (int route = 0; route < routes.size(); route++) {
            RouteFigures figures = routes.get(route);
            long multiplier = Math.round(figures.interval() / base);
            if (!Intervals.isMultiple(figures.interval(), base) || !policy.allows(multiplier)) {
                return Optional.empty();
            }
            String vesselClass = figures.vesselClass();
            if (vesselClass == null) {
                scorer.setMultiplier(route, multiplier);
            } else {
                scorer.setService(route, multiplier, model.ships().indexOf(vesselClass), figures.vessels());
            }
        }
        return Optional.of(scorer);
    }
}
