package org.hubcycle.cost.trade;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.traffic.RouteLimits;
import org.hubcycle.network.calendar.RouteTiming;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/** What a trade allows the route of an id, whatever its calls: its limits, and the intervals within them. */
public record RouteRules(Trade trade, Policy policy, double basePeriod) {
    private static final int MOST_INTERVALS = 64;

    /** The trade's route with this id, if it has one. */
    public @Nullable TradeRoute stated(String id) {
        for (TradeRoute route : trade.routes()) {
            if (route.id().equals(id)) {
                return route;
            }
        }
        return null;
    }

    /** What a route of this id must keep. Without a stated end, its intervals end at the first that it may have. */
    public RouteLimits limits(String id) {
        TradeRoute stated = stated(id);
        Rules rules = trade.rules();
        Double least = stated == null ? null : stated.minInterval();
        Double most = stated == null || stated.maxInterval() == null ? rules.maxInterval() : stated.maxInterval();
        if (most == null) {
            most = least == null ? basePeriod : policy.ceiling(least / basePeriod) * basePeriod;
        }
        RouteTiming timing = stated == null ? RouteTiming.FREE : stated.timing();
        Double buffer = timing.buffer();
        return new RouteLimits(
                stated == null ? null : stated.vesselClass(),
                stated == null ? null : stated.vessels(),
                rules.maxVessels(),
                null,
                least,
                most,
                buffer != null ? buffer : rules.buffer(),
                timing.ties());
    }

    /** The intervals that limits and the policy allow, shortest first; of whole multiples, the first 64. */
    public List<Double> intervals(RouteLimits limits) {
        List<Double> intervals = new ArrayList<>();
        long most = policy.floor(CostModel.orUnlimited(limits.maxInterval()) / basePeriod);
        for (long multiplier = policy.ceiling(Objects.requireNonNullElse(limits.minInterval(), 0.0) / basePeriod);
                multiplier > 0 && multiplier <= most && intervals.size() < MOST_INTERVALS;
                multiplier = policy.next(multiplier)) {
            intervals.add(multiplier * basePeriod);
        }
        return intervals;
    }

    /** Whether {@link #intervals} lists all that the limits allow. */
    public boolean listsAllIntervals(RouteLimits limits) {
        return intervals(limits).size() < MOST_INTERVALS;
    }
}
