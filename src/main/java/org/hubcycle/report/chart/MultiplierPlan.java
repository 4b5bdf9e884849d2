package org.hubcycle.report.chart;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;

/** A plan without its base period: each route's multiplier and ships. With no routes it stands for no plan. */
record MultiplierPlan(List<Choice> routes) {
    static final MultiplierPlan NONE = new MultiplierPlan(List.of());

    /** Without a fleet, class and ships are 0. */
    record Choice(long multiplier, int vesselClass, int vessels) {}

    public static MultiplierPlan of(Scorer plan) {
        boolean fleet = plan.problem().model().hasFleet();
        return new MultiplierPlan(IntStream.range(0, plan.problem().routeCount())
                .mapToObj(route -> new Choice(
                        plan.multiplier(route), fleet ? plan.vesselClass(route) : 0, fleet ? plan.vessels(route) : 0))
                .toList());
    }

    /** The two plans with the same proportions whose multipliers are nearest to these times {@code ratio}. */
    List<MultiplierPlan> rescaled(Policy policy, double ratio) {
        long unit = routes.stream()
                .map(choice -> BigInteger.valueOf(choice.multiplier()))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValue();
        long largest = routes.stream()
                .mapToLong(choice -> choice.multiplier() / unit)
                .max()
                .orElse(1);
        return LongStream.of(policy.floor(unit * ratio), policy.ceiling(unit * ratio))
                .filter(scale -> scale >= 1 && scale <= Policy.MAX_MULTIPLIER / largest)
                .mapToObj(scale -> new MultiplierPlan(routes.stream()
                        .map(choice ->
                                new Choice(choice.multiplier() / unit * scale, choice.vesselClass(), choice.vessels()))
                        .toList()))
                .toList();
    }

    /** The cost in a problem with a fixed base period; infinite where it breaks a limit. */
    double cost(Problem problem) {
        if (routes.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        Scorer scorer = problem.scorer();
        scorer.setMultipliers(routes.stream().mapToLong(Choice::multiplier).toArray());
        if (problem.model().hasFleet()) {
            for (int route = 0; route < routes.size(); route++) {
                Choice choice = routes.get(route);
                scorer.setService(route, choice.multiplier(), choice.vesselClass(), choice.vessels());
            }
        }
        return scorer.isFeasible() ? scorer.cost() : Double.POSITIVE_INFINITY;
    }
}
