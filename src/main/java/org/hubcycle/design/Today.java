package org.hubcycle.design;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.jspecify.annotations.Nullable;

/**
 * A route that has an id before the design begins, and from which changes are counted. It may break limits.
 *
 * @param sailing absent if only its calls are known
 * @param sails false for a route of the trade that the starting plan leaves out
 */
record Today(TradeShips calls, @Nullable Sailing sailing, boolean sails) {
    /** A plan's routes, and then those of the trade that it leaves out. */
    static List<Today> of(TradeModel model, List<Sailing> plan) {
        List<Today> routes = new ArrayList<>();
        plan.forEach(sailing -> routes.add(new Today(sailing.route(), sailing, true)));
        model.routes().stream()
                .filter(stated ->
                        plan.stream().noneMatch(sailing -> sailing.route().id().equals(stated.id())))
                .forEach(stated -> routes.add(new Today(stated, null, false)));
        return routes;
    }

    /** The trade's routes, where no plan can sail them all. */
    static List<Today> unplanned(TradeModel model) {
        return model.routes().stream()
                .map(stated -> new Today(stated, null, true))
                .toList();
    }

    /** Whether a planner would see no change. A new speed is none. */
    boolean isKeptBy(@Nullable DesignedRoute route) {
        if (route == null || !sails) {
            return route == null && !sails;
        }
        return route.hasCalls(calls.ports())
                && (sailing == null
                        || (sailing.vesselClass() == route.vesselClass()
                                && Intervals.same(sailing.interval(), route.interval())
                                && sailing.vessels() == route.sailing.vessels()));
    }
}
