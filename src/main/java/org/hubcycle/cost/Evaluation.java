package org.hubcycle.cost;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan priced by the full scorer.
 *
 * @param routes in the network's order, or for a trade in the plan's
 * @param trade the calls, cargo and revenue of a trade; absent for a hub network
 * @param times absent until the calls have times, and so long the costs leave out waiting for connections
 */
public record Evaluation(
        Costs costs,
        List<RouteFigures> routes,
        HubFormula hubFormula,
        List<BrokenLimit> brokenLimits,
        @Nullable TradeFigures trade,
        @Nullable CallTimes times) {
    public Evaluation {
        routes = List.copyOf(routes);
        brokenLimits = List.copyOf(brokenLimits);
    }

    /** The evaluation of a plan without times. */
    public Evaluation(
            Costs costs,
            List<RouteFigures> routes,
            HubFormula hubFormula,
            List<BrokenLimit> brokenLimits,
            @Nullable TradeFigures trade) {
        this(costs, routes, hubFormula, brokenLimits, trade, null);
    }

    /** The evaluation of a hub network. */
    public Evaluation(Costs costs, List<RouteFigures> routes, HubFormula hubFormula, List<BrokenLimit> brokenLimits) {
        this(costs, routes, hubFormula, brokenLimits, null);
    }

    public double totalCost() {
        return costs.total();
    }

    /** The revenue, of which a hub network has none, less the total cost. */
    public double profit() {
        return (trade == null ? 0 : trade.revenue()) - totalCost();
    }

    public boolean isFeasible() {
        return brokenLimits.isEmpty();
    }

    /** The plan in the order of {@link #routes}, with every open choice made. */
    public Plan plan() {
        List<Service> services = new ArrayList<>(routes.size());
        for (RouteFigures route : routes) {
            Service service = trade == null
                    ? route.service()
                    : route.service(trade.routes().get(services.size()));
            services.add(times == null ? service : service.withDepartures(times.departures(services.size())));
        }
        return new Plan(services, times != null && times.oneClock());
    }
}
