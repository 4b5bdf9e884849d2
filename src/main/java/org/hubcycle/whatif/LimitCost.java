package org.hubcycle.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.BindingLimits;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.whatif.Reliefs.Relief;

/**
 * What one limit costs: the saving, or gain in profit, when the network or trade is solved again with that limit eased
 * and all others kept.
 *
 * @param subject the id of a route or a vessel class
 * @param relief how the limit was eased
 * @param savingPerYear absent where the eased network has no best plan
 */
public record LimitCost(String subject, Limit limit, String relief, OptionalDouble savingPerYear) {
    /** The most limits that are priced, since each takes a solve. */
    public static final int MOST = 200;

    private static final int MOST_ROUTES_FOR_ALL_LIMITS = 50;

    private static final List<Limit> OF_ROUTES = List.of(
            Limit.MIN_INTERVAL,
            Limit.MAX_INTERVAL,
            Limit.CAPACITY,
            Limit.ROUND_TRIP,
            Limit.PRESCRIBED_SHIPS,
            Limit.MAX_VESSELS);

    /**
     * Prices the limits that bind a solved plan, dearest first. A limit may also bar a better plan that is far from
     * this one, so those that the plan sits on are tried too, or all where solves are exact and quick, and are listed
     * if they cost anything.
     */
    public static List<LimitCost> of(Result best, SolveOptions options) {
        List<Set<Limit>> binding = BindingLimits.of(best.problem(), best.evaluation());
        List<Relief> candidates = new ArrayList<>();
        for (String id : BindingLimits.scarceClasses(best.problem(), best.evaluation())) {
            candidates.addAll(Reliefs.ofFleetSize(best, id));
        }
        for (int route = 0; route < binding.size(); route++) {
            for (Limit limit : binding.get(route)) {
                candidates.addAll(limit == Limit.FLEET_SIZE ? List.of() : Reliefs.of(best, route, limit));
            }
        }
        candidates.addAll(Reliefs.ofStaysAndSlots(best));
        int bindingCount = candidates.size();
        candidates.addAll(otherLimits(best));
        List<LimitCost> costs = new ArrayList<>();
        Set<List<Object>> tried = new HashSet<>();
        for (int i = 0; i < candidates.size() && tried.size() < MOST; i++) {
            Relief relief = candidates.get(i);
            if (tried.add(List.of(relief.subject(), relief.limit(), relief.description()))) {
                price(relief, best, options, i < bindingCount).ifPresent(costs::add);
            }
        }
        costs.sort(Comparator.comparingDouble(cost -> -cost.savingPerYear().orElse(Double.POSITIVE_INFINITY)));
        return costs;
    }

    private static List<Relief> otherLimits(Result best) {
        boolean all = best.isBoundOptimal() && best.routes().size() <= MOST_ROUTES_FOR_ALL_LIMITS;
        Fleet fleet = best.operation().fleet();
        List<Relief> reliefs = new ArrayList<>();
        if (fleet != null) {
            fleet.classes().forEach(ship -> reliefs.addAll(Reliefs.ofFleetSize(best, ship.id())));
        }
        for (int route = 0; route < best.routes().size(); route++) {
            Set<Limit> limits = BindingLimits.reached(best.problem(), best.evaluation(), route);
            limits.addAll(all ? OF_ROUTES : BindingLimits.unjudged(best.evaluation()));
            for (Limit limit : limits) {
                reliefs.addAll(Reliefs.of(best, route, limit));
            }
        }
        return reliefs;
    }

    /** Empty for a limit that neither binds nor costs anything. */
    private static Optional<LimitCost> price(Relief relief, Result best, SolveOptions options, boolean binds) {
        Result eased;
        try {
            // From the best plan, so that a local search never reports a loss that it would have avoided.
            eased = PlanningTask.of(best).with(relief.eased().get()).solve(null, options.withStart(best.plan()));
        } catch (NoPlanException | InvalidInputException e) {
            return Optional.of(
                    new LimitCost(relief.subject(), relief.limit(), relief.description(), OptionalDouble.empty()));
        }
        // Cargo that must be carried comes before profit, so carrying more of it may well cost money.
        boolean carriesMore = !Intervals.atMost(shortfall(best), shortfall(eased));
        double gain = eased.profit() - best.profit();
        double saving = carriesMore || gain > Intervals.TOLERANCE * eased.totalCost() ? gain : 0;
        String description = relief.description()
                + (carriesMore
                        ? ", which leaves " + Words.rounded(shortfall(best) - shortfall(eased))
                                + " less of what must be carried"
                        : "");
        return binds || carriesMore || saving > 0
                ? Optional.of(new LimitCost(
                        relief.subject(),
                        relief.limit(),
                        description,
                        OptionalDouble.of(best.operation().timeUnit().perYear(saving))))
                : Optional.empty();
    }

    private static double shortfall(Result result) {
        return result.trade().map(TradeFigures::shortfall).orElse(0.0);
    }
}
