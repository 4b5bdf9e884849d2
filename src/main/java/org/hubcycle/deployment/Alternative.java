package org.hubcycle.deployment;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.hubcycle.cost.RouteShare;
import org.hubcycle.network.Internal;
import org.hubcycle.solver.Result;

/**
 * A named result, with what each of a trade's routes brings to it. Both lists are in the plan's order, and empty for a
 * hub network.
 */
@Internal
public record Alternative(String name, Result result, List<RouteShare> shares, List<RouteLoss> losses) {

    /** Solves the cargo's ways once for each route, until {@code stop} is true. */
    public static Alternative of(String name, Result result, BooleanSupplier stop) {
        return new Alternative(name, result, RouteShare.of(result.evaluation()), RouteLoss.of(result, stop));
    }

    /** One of its amounts per time unit, per that of another. */
    public double perUnitOf(Alternative other, double amount) {
        return amount
                * (other.result.operation().timeUnit().toDays(1)
                        / result.operation().timeUnit().toDays(1));
    }

    /** How much more it earns, or less it costs, than another, per time unit of that one. */
    public double gainOver(Alternative other) {
        return perUnitOf(other, result.profit()) - other.result.profit();
    }

    /** Whether both are plans for one network or trade, so that their routes and cargo rows match. */
    public boolean sharesFileWith(Alternative other) {
        return result.operation().equals(other.result.operation());
    }
}
