package org.hubcycle.deployment;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.check.Causes;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.hubcycle.solver.NoPlanException;

/** Says why no ships can sail a trade's routes, whatever their cargo. */
final class Obstacles {
    private Obstacles() {}

    /**
     * An option for each route that the fleet has the ships for.
     *
     * @throws NoPlanException if there is none
     */
    static int[] firstChoice(TradeModel model, List<RouteOptions> routes) {
        List<String> reasons = routes.stream()
                .filter(route -> route.sailings().isEmpty())
                .map(route -> whyNone(model, route.route()))
                .toList();
        if (!reasons.isEmpty()) {
            throw NoPlanException.proven(String.join("\n", reasons));
        }
        FleetFit fit = new FleetFit(model, routes);
        return fit.find().orElseThrow(() -> {
            int needed = routes.stream()
                    .mapToInt(route -> route.sailings().stream()
                            .mapToInt(Sailing::vessels)
                            .min()
                            .orElseThrow())
                    .sum();
            String cause = Causes.unlikelyTime(
                    routes.stream().map(route -> route.route().ships().cycle()).toList(),
                    model.trade().timeUnit());
            String reason = "The fleet is too small for these routes. They take at least " + Causes.ships(needed)
                    + ", of the classes that fit each, and there are "
                    + Words.list(model.trade().fleet().classes().stream()
                            .map(ship -> (ship.available() == null ? "any number" : ship.available()) + " of class "
                                    + ship.id())
                            .toList())
                    + "." + (cause.isEmpty() ? " Raise 'available' or a maxInterval, or drop a route." : cause);
            return fit.isComplete() ? NoPlanException.proven(reason) : NoPlanException.notFound(reason);
        });
    }

    private static String whyNone(TradeModel model, TradeShips route) {
        List<Double> intervals = route.intervals();
        if (intervals.isEmpty()) {
            TimeUnit unit = model.trade().timeUnit();
            return "Route " + route.id() + " may sail every "
                    + unit.describe(Objects.requireNonNullElse(route.limits().minInterval(), 0.0)) + " to "
                    + unit.describe(Objects.requireNonNull(route.limits().maxInterval())) + ", and no "
                    + model.policy().key()
                    + " multiple of the base period of " + unit.describe(model.basePeriod())
                    + " lies there. Widen its limits, or choose another base period.";
        }
        Sailing nearest = RouteOptions.nearest(model, route, intervals, Deployment.OPEN);
        return "No vessel class can sail route " + route.id() + ". With the one that comes nearest:\n"
                + CargoProgramme.price(model, List.of(nearest)).evaluation().brokenLimits().stream()
                        .filter(broken -> broken.limit() != Limit.CARGO && broken.limit() != Limit.LOCKED)
                        .map(BrokenLimit::message)
                        .collect(Collectors.joining("\n"));
    }
}
