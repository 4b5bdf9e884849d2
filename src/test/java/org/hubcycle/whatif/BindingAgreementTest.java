package org.hubcycle.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubcycle.Hubcycle;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.BindingLimits;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Route;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;

/** A limit that is shown as binding costs money when the problem is solved again without it. */
class BindingAgreementTest {
    private static final SolveOptions OPTIONS = SolveOptions.defaults();

    private static Optional<Result> optimum(Problem problem) {
        try {
            return Optional.of(Hubcycle.solve(problem, OPTIONS)).filter(result -> result.status() == Status.OPTIMAL);
        } catch (NoPlanException e) {
            return Optional.empty();
        }
    }

    @Test
    void withoutItsBindingLimitsANetworkCostsLess() {
        int bound = 0;
        int costly = 0;
        int shown = 0;
        for (int seed = 0; seed < 600; seed++) {
            CostModel model = RandomNetworks.model(
                    seed, 4, seed % 2 == 0 ? RandomNetworks.Flavour.LIMITS : RandomNetworks.Flavour.ROUND_LIMITS);
            Result best = optimum(Problem.of(model, Policy.POWER_OF_TWO, seed % 3 == 0 ? null : 1.0))
                    .orElse(null);
            if (best == null) {
                continue;
            }
            List<Set<Limit>> binding = BindingLimits.of(best.problem(), best.evaluation());
            for (LimitCost cost :
                    best.problem().basePeriod().isPresent() ? LimitCost.of(best, OPTIONS) : List.<LimitCost>of()) {
                if (cost.savingPerYear().orElse(0) > 0) {
                    costly++;
                    shown += binding.get(Integer.parseInt(cost.subject().substring(1)))
                                    .contains(cost.limit())
                            ? 1
                            : 0;
                }
            }
            // A shorter round trip takes another vessel, which is no mere easing.
            if (binding.stream().allMatch(Set::isEmpty)
                    || binding.stream().anyMatch(limits -> limits.contains(Limit.ROUND_TRIP))) {
                continue;
            }
            Network network = model.network();
            Network eased = network.withRoutes(IntStream.range(0, 4)
                    .mapToObj(route -> without(network.routes().get(route), binding.get(route)))
                    .toList());
            Result better;
            try {
                better = PlanningTask.of(best).with(eased).solve(null, OPTIONS.withStart(best.plan()));
            } catch (NoPlanException | InvalidInputException e) {
                better = null;
            }
            if (better != null) {
                assertThat(better.totalCost()).as("seed %d", seed).isLessThan(best.totalCost());
                bound++;
            }
        }
        assertThat(bound).isGreaterThan(50);
        assertThat(shown).as("costly limits that are shown as binding").isGreaterThan(costly * 9 / 10);
    }

    private static Route without(Route route, Set<Limit> limits) {
        return route.toBuilder()
                .minInterval(limits.contains(Limit.MIN_INTERVAL) ? null : route.minInterval())
                .maxInterval(limits.contains(Limit.MAX_INTERVAL) ? null : route.maxInterval())
                .capacity(limits.contains(Limit.CAPACITY) ? null : route.capacity())
                .build();
    }

    @Test
    void aFleetSizeThatBindsIsOneThatMoreShipsWouldEase() {
        int scarce = 0;
        int costly = 0;
        for (int seed = 0; seed < 120; seed++) {
            Result best =
                    optimum(Problem.of(RandomNetworks.fleetModel(seed, 3))).orElse(null);
            if (best != null) {
                Set<String> classes = BindingLimits.scarceClasses(best.problem(), best.evaluation());
                List<String> worthMore = LimitCost.of(best, OPTIONS).stream()
                        .filter(cost -> cost.relief().equals("any number of ships")
                                && cost.savingPerYear().orElseThrow() > 0)
                        .map(LimitCost::subject)
                        .toList();
                assertThat(worthMore).as("seed %d", seed).containsAll(classes);
                scarce += classes.size();
                costly += worthMore.size();
            }
        }
        assertThat(scarce).isGreaterThan(10).isGreaterThan(costly * 3 / 4);
    }

    @Test
    void aTradesCapacityBindsWhereLargerShipsEarnMore() {
        int full = 0;
        for (int seed = 0; seed < 40; seed++) {
            Trade trade = RandomTrades.trade(seed, 4, 2, Set.of(RandomTrades.Feature.STOCK));
            Result best = Hubcycle.solve(trade);
            Trade larger = trade.toBuilder()
                    .fleet(new Fleet(
                            trade.fleet().classes().stream()
                                    .map(ship -> ship.toBuilder()
                                            .capacity(ship.capacity() + 0.01)
                                            .build())
                                    .toList(),
                            trade.fleet().fuelPrice()))
                    .build();
            Result eased = Hubcycle.evaluate(larger, best.plan());
            double gain = eased.profit()
                    - best.profit()
                    + eased.costs().get(CostTerm.PORT_CALLS)
                    - best.costs().get(CostTerm.PORT_CALLS);
            boolean binds =
                    BindingLimits.of(best.problem(), best.evaluation()).stream().anyMatch(limits -> !limits.isEmpty());
            assertThat(gain > 1e-4).as("seed %d", seed).isEqualTo(binds);
            full += binds ? 1 : 0;
        }
        assertThat(full).isBetween(5, 39);
    }
}
