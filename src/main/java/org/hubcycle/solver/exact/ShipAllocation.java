package org.hubcycle.solver.exact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.hubcycle.cost.Couplings;
import org.hubcycle.cost.HubFormula;
import org.hubcycle.cost.ShipCosts;
import org.hubcycle.solver.exact.FleetLevels.LevelChoice;
import org.hubcycle.solver.exact.LayeredCut.Relaxed;
import org.jspecify.annotations.Nullable;

/**
 * Fits a relaxed plan into the fleet: a dynamic programme over the routes whose state is the ships used so far. Each
 * route's couplings are priced against the others' relaxed intervals. Where the states grow too many, it keeps those
 * that are cheapest at the ships' prices, and is then no longer complete.
 */
final class ShipAllocation {
    private static final int MOST_STATES_IN_ALL = 100_000;
    private static final int LEAST_WIDTH = 10;

    private record Step(@Nullable Step before, @Nullable LevelChoice choice, double cost, double pricedCost) {}

    private final FleetLevels levels;
    private final ShipCosts ships;
    private final ShipPrices relaxation;
    private boolean complete = true;

    ShipAllocation(FleetLevels levels, ShipPrices relaxation) {
        this.levels = levels;
        this.relaxation = relaxation;
        ships = levels.problem.model().ships();
    }

    /** Whether every allocation was weighed. Then no plan means that none exists. */
    boolean isComplete() {
        return complete;
    }

    Optional<Relaxed> best(BooleanSupplier stop) {
        int routes = levels.problem.routeCount();
        Map<List<Integer>, Step> states =
                Map.of(Collections.nCopies(ships.classCount(), 0), new Step(null, null, 0, 0));
        for (int route = 0; route < routes; route++) {
            if (stop.getAsBoolean()) {
                complete = false;
                return Optional.empty();
            }
            states = narrow(extend(states, route), Math.max(LEAST_WIDTH, MOST_STATES_IN_ALL / routes));
        }
        return states.values().stream()
                .min(Comparator.comparingDouble(Step::cost))
                .map(ShipAllocation::unwind);
    }

    private Map<List<Integer>, Step> extend(Map<List<Integer>, Step> states, int route) {
        Map<List<Integer>, Step> next = new LinkedHashMap<>();
        for (LevelChoice choice : cheapestForEachUseOfShips(route)) {
            int index = choice.vesselClass();
            boolean limited = ships.available(index) < Integer.MAX_VALUE;
            states.forEach((used, step) -> {
                Integer[] after = used.toArray(Integer[]::new);
                after[index] += limited ? choice.vessels() : 0;
                if (after[index] <= ships.available(index)) {
                    next.merge(
                            List.of(after),
                            new Step(
                                    step,
                                    choice,
                                    step.cost() + choice.cost(),
                                    step.pricedCost() + choice.priced(relaxation.prices())),
                            (old, fresh) -> fresh.cost() < old.cost() ? fresh : old);
                }
            });
        }
        return next;
    }

    private Collection<LevelChoice> cheapestForEachUseOfShips(int route) {
        Couplings couplings = levels.problem.model().couplings();
        Map<List<Integer>, LevelChoice> cheapest = new LinkedHashMap<>();
        for (LevelChoice choice : levels.of(route)) {
            double cost = choice.cost();
            for (int link = couplings.first(route); link < couplings.end(route); link++) {
                long other =
                        relaxation.plan().choices().get(couplings.partner(link)).multiplier();
                cost += couplings.weight(link) * levels.base * HubFormula.lag(choice.multiplier(), other);
            }
            cheapest.merge(
                    List.of(choice.vesselClass(), choice.vessels()),
                    new LevelChoice(choice.multiplier(), choice.vesselClass(), choice.vessels(), cost),
                    (old, fresh) -> fresh.cost() < old.cost() ? fresh : old);
        }
        return cheapest.values();
    }

    private Map<List<Integer>, Step> narrow(Map<List<Integer>, Step> states, int width) {
        if (states.size() <= width) {
            return states;
        }
        complete = false;
        Map<List<Integer>, Step> kept = new LinkedHashMap<>();
        states.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> entry.getValue().pricedCost()))
                .limit(width)
                .forEach(entry -> kept.put(entry.getKey(), entry.getValue()));
        return kept;
    }

    private static Relaxed unwind(Step last) {
        List<LevelChoice> choices = new ArrayList<>();
        for (Step step = last; step != null && step.choice() != null; step = step.before()) {
            choices.add(step.choice());
        }
        Collections.reverse(choices);
        return new Relaxed(choices, last.cost(), 0);
    }
}
