package org.hubcycle.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.hubcycle.cost.BindingLimits;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Limit;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Network;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;

/**
 * What one limit costs: the saving when the network is solved again with that limit eased and all others kept.
 *
 * @param subject the id of a route or a vessel class
 * @param relief how the limit was eased
 * @param savingPerYear absent where the eased network has no best plan
 */
public record LimitCost(String subject, Limit limit, String relief, OptionalDouble savingPerYear) {
    /** The most limits that are priced, since each takes a solve. */
    public static final int MOST = 200;

    private static final int MOST_ROUTES_FOR_ALL_LIMITS = 50;

    /**
     * Prices the limits that bind a solved plan, dearest first. A limit may also bar a better plan that is far from this
     * one, so where solves are exact and quick every limit is tried, and those that cost anything are listed too.
     */
    public static List<LimitCost> of(Result best, SolveOptions options) {
        Network network = best.network();
        List<Set<Limit>> binding = BindingLimits.of(best.problem(), best.evaluation());
        List<Relief> candidates = new ArrayList<>();
        for (int route = 0; route < binding.size(); route++) {
            for (Limit limit : binding.get(route)) {
                candidates.addAll(Relief.of(network, route, best.routes().get(route), limit));
            }
        }
        int bindingCount = candidates.size();
        if (best.status() == Status.OPTIMAL && binding.size() <= MOST_ROUTES_FOR_ALL_LIMITS) {
            candidates.addAll(allLimits(best));
        }
        List<LimitCost> costs = new ArrayList<>();
        Set<List<Object>> tried = new HashSet<>();
        for (int i = 0; i < candidates.size() && tried.size() < MOST; i++) {
            Relief relief = candidates.get(i);
            if (tried.add(List.of(relief.subject(), relief.limit(), relief.description()))) {
                LimitCost cost = price(relief, best, options);
                if (i < bindingCount || cost.savingPerYear().orElse(1) > 0) {
                    costs.add(cost);
                }
            }
        }
        costs.sort(Comparator.comparingDouble(cost -> -cost.savingPerYear().orElse(Double.POSITIVE_INFINITY)));
        return costs;
    }

    private static List<Relief> allLimits(Result best) {
        Fleet fleet = best.network().fleet();
        List<Relief> reliefs = new ArrayList<>();
        for (int position = 0; fleet != null && position < fleet.classes().size(); position++) {
            reliefs.addAll(Relief.ofClass(fleet, position, Limit.FLEET_SIZE));
        }
        for (int route = 0; route < best.routes().size(); route++) {
            for (Limit limit : List.of(
                    Limit.MIN_INTERVAL, Limit.MAX_INTERVAL, Limit.CAPACITY, Limit.ROUND_TRIP, Limit.PRESCRIBED_SHIPS)) {
                reliefs.addAll(Relief.of(best.network(), route, best.routes().get(route), limit));
            }
        }
        return reliefs;
    }

    private static LimitCost price(Relief relief, Result best, SolveOptions options) {
        Result eased = Outcome.solve(() -> relief.ease().apply(best.network()), best.problem(), options, best.plan())
                .result();
        if (eased == null) {
            return new LimitCost(relief.subject(), relief.limit(), relief.description(), OptionalDouble.empty());
        }
        double saving =
                Intervals.atMost(best.totalCost(), eased.totalCost()) ? 0 : best.totalCost() - eased.totalCost();
        return new LimitCost(
                relief.subject(),
                relief.limit(),
                relief.description(),
                OptionalDouble.of(best.network().timeUnit().perYear(saving)));
    }
}
