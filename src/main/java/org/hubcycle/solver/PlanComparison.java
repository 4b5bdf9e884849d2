package org.hubcycle.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.network.trade.Cargo;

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

    /** The rows of a trade's cargo that the old plan carries, in part or whole, and the new one not at all; as they were. */
    public List<CargoFigures> lostCargo() {
        Set<Cargo> kept = carried(after).map(CargoFigures::cargo).collect(Collectors.toSet());
        return carried(before).filter(row -> !kept.contains(row.cargo())).toList();
    }

    /** The ids of a trade's ports that only the old plan serves, by a call or by cargo in bought slots. */
    public List<String> lostPorts() {
        Set<String> kept = served(after).collect(Collectors.toSet());
        return served(before).distinct().filter(port -> !kept.contains(port)).toList();
    }

    private static Stream<CargoFigures> carried(Result result) {
        return result.trade().stream()
                .flatMap(trade -> trade.cargo().stream())
                .filter(row -> row.carried() > Intervals.TOLERANCE * row.cargo().volume());
    }

    private static Stream<String> served(Result result) {
        return Stream.concat(
                result.plan().services().stream().flatMap(service -> service.calls().stream()),
                carried(result)
                        .flatMap(
                                row -> Stream.of(row.cargo().from(), row.cargo().to())));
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
