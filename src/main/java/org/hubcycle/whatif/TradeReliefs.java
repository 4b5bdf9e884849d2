package org.hubcycle.whatif;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.solver.Result;

/** The ways to ease the limits of a trade's routes. */
final class TradeReliefs {
    private TradeReliefs() {}

    /** None if the trade does not set the limit. */
    static List<Relief> of(Result best, int index, Limit limit) {
        Trade trade = (Trade) best.operation();
        TradeModel model = TradeModel.of(trade, best.problem().policy());
        String id = best.routes().get(index).id();
        TradeRoute stated = model.routeRules().stated(id);
        // A route that only the plan has joins the trade, to have limits of its own.
        TradeRoute route = stated != null
                ? stated
                : TradeRoute.builder(id, best.plan().services().get(index).calls())
                        .build();
        double most = Objects.requireNonNull(model.routeRules().limits(id).maxInterval());
        BiFunction<String, TradeRoute.Builder, List<Relief>> eased = (description, changed) ->
                List.of(new Relief(id, limit, description, () -> with(trade, changed.build())));
        if (limit == Limit.MAX_INTERVAL) {
            return eased.apply("twice as long", route.toBuilder().maxInterval(2 * most));
        }
        if (limit == Limit.MIN_INTERVAL && route.minInterval() != null) {
            return eased.apply("without it", route.toBuilder().minInterval(null).maxInterval(most));
        }
        if (limit == Limit.PRESCRIBED_SHIPS && (route.vessels() != null || route.vesselClass() != null)) {
            return eased.apply("without it", route.toBuilder().vessels(null).vesselClass(null));
        }
        Rules rules = trade.rules();
        Integer allowed = rules.maxVessels();
        if (limit == Limit.MAX_VESSELS && allowed != null) {
            Rules more = rules.withMaxVessels(allowed + 1);
            return List.of(new Relief(
                    "every route",
                    limit,
                    "one more ship",
                    () -> trade.toBuilder().rules(more).build()));
        }
        return List.of();
    }

    private static Trade with(Trade trade, TradeRoute route) {
        return trade.toBuilder()
                .routes(Stream.concat(
                                trade.routes().stream()
                                        .filter(other -> !other.id().equals(route.id())),
                                Stream.of(route))
                        .toList())
                .build();
    }
}
