package org.hubcycle.cost;

import java.util.List;

/**
 * A plan priced by the full scorer.
 *
 * @param routes in the network's order
 */
public record Evaluation(
        Costs costs, List<RouteFigures> routes, HubFormula hubFormula, List<BrokenLimit> brokenLimits) {
    public Evaluation {
        routes = List.copyOf(routes);
        brokenLimits = List.copyOf(brokenLimits);
    }

    public double totalCost() {
        return costs.total();
    }

    public boolean isFeasible() {
        return brokenLimits.isEmpty();
    }

    /** The plan in the network's order, with every open choice made. */
    public Plan plan() {
        return new Plan(routes.stream().map(RouteFigures::service).toList());
    }
}
