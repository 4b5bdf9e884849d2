package org.hubcycle.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.TradeFigures;

/** What changes from one plan of a trade or hub network to another, and what that gains per time unit. */
public record PlanComparison(Result before, Result after) {
    /**
     * Those of the new plan in its order, then those that it drops. A route that only changes speed is not among them.
     */
    public List<RouteChange> routes() {
        Map<String, Service> old = new LinkedHashMap<>();
        before.plan().services().forEach(service -> old.put(service.route(), service));
        List<RouteChange> changes = new ArrayList<>();
        for (Service service : after.plan().services()) {
            changes.add(new RouteChange(service.route(), old.remove(service.route()), service));
        }
        old.forEach((id, service) -> changes.add(new RouteChange(id, service, null)));
        changes.removeIf(change ->
                change.kind() == RouteChange.Kind.ALTERED && change.aspects().isEmpty());
        return changes;
    }

    /** Positive where the new plan pays less. */
    public double gain(CostTerm term) {
        return before.costs().get(term) - after.costs().get(term);
    }

    public double revenueGain() {
        return revenue(after) - revenue(before);
    }

    /** The sum of the other gains. */
    public double profitGain() {
        return after.profit() - before.profit();
    }

    private static double revenue(Result result) {
        return result.trade().map(TradeFigures::revenue).orElse(0.0);
    }
}
