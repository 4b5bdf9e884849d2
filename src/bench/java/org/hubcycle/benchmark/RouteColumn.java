package org.hubcycle.benchmark;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.HubFormula;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.cost.ShipCosts;
import org.hubcycle.cost.Tradeoff;

/**
 * One way to sail a route, as a column of the {@link Milp}.
 *
 * @param vessels 0 without a fleet
 * @param cost without the route's couplings
 */
record RouteColumn(long multiplier, int vesselClass, int vessels, double cost) {

    /** By route, the columns left after the pruning that a careful modeller would do. */
    static List<List<RouteColumn>> worthTrying(Problem problem) {
        CostModel model = problem.model();
        double base = problem.basePeriod().orElseThrow();
        // Without a fleet, nested intervals never leave the range of the routes' own optima.
        DoubleSummaryStatistics alone = IntStream.range(0, model.routeCount())
                .mapToDouble(route -> Tradeoff.bestInterval(
                        model.perVoyage(route),
                        model.slope(route),
                        model.shortestInterval(route),
                        model.longestInterval(route)))
                .summaryStatistics();
        long least = model.hasFleet() ? 1 : Math.max(1, problem.policy().floor(alone.getMin() / base));
        long most = model.hasFleet() ? Policy.MAX_MULTIPLIER : problem.policy().ceiling(alone.getMax() / base);
        return IntStream.range(0, model.routeCount())
                .mapToObj(route -> undominated(problem, route, between(problem, route, least, most)))
                .toList();
    }

    void applyTo(Scorer scorer, int route) {
        if (vessels == 0) {
            scorer.setMultiplier(route, multiplier);
        } else {
            scorer.setService(route, multiplier, vesselClass, vessels);
        }
    }

    private static List<RouteColumn> between(Problem problem, int route, long least, long most) {
        CostModel model = problem.model();
        double base = problem.basePeriod().orElseThrow();
        List<RouteColumn> sailings = new ArrayList<>();
        for (long multiplier = Math.max(least, problem.leastMultiplier(route, base));
                multiplier <= Math.min(most, problem.greatestMultiplier(route, base));
                multiplier = problem.policy().next(multiplier)) {
            double cargo = model.routeCost(route, multiplier * base);
            if (model.hasFleet()) {
                for (ShipCosts.Option ships : model.ships().options(route, multiplier * base)) {
                    sailings.add(
                            new RouteColumn(multiplier, ships.vesselClass(), ships.vessels(), cargo + ships.cost()));
                }
            } else {
                sailings.add(new RouteColumn(multiplier, 0, 0, cargo));
            }
        }
        return sailings;
    }

    /** Drops a column that another, with no more ships, beats even if every coupling pulls the wrong way. */
    private static List<RouteColumn> undominated(Problem problem, int route, List<RouteColumn> sailings) {
        double pull =
                problem.basePeriod().orElseThrow() * problem.model().couplings().totalWeight(route);
        return sailings.stream()
                .filter(one -> sailings.stream()
                        .noneMatch(other -> other.vesselClass == one.vesselClass
                                && other.vessels <= one.vessels
                                && other.cost + pull * HubFormula.lag(one.multiplier, other.multiplier) < one.cost))
                .toList();
    }
}
