package org.hubcycle.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hubcycle.Hubcycle;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;

class TradeSolveTest {
    private static final Set<RandomTrades.Feature> UNTIMED = RandomTrades.without(
            RandomTrades.BASIC, RandomTrades.Feature.TRANSIT_COSTS, RandomTrades.Feature.TRANSIT_LIMITS);

    @Test
    void provesTheOptimumOfBruteForceWhereTimeDoesNotMatter() {
        Set<Status> seen = EnumSet.noneOf(Status.class);
        for (long seed = 0; seed < 24; seed++) {
            Trade trade = RandomTrades.trade(seed, 4, 2, UNTIMED);
            Evaluation best = bruteForce(trade, 0);
            Result result = Hubcycle.solve(trade);
            assertThat(shortfall(result.evaluation())).as("seed %d", seed).isCloseTo(shortfall(best), within(1e-6));
            assertThat(result.profit()).as("seed %d", seed).isCloseTo(best.profit(), within(1e-3));
            assertThat(result.status()).isEqualTo(best.isFeasible() ? Status.OPTIMAL : Status.INFEASIBLE);
            seen.add(result.status());
        }
        assertThat(seen).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE);
    }

    @Test
    void matchesBruteForceOverAGridOfSpeedsAndNeverClaimsTooMuch() {
        for (long seed = 0; seed < 16; seed++) {
            Trade trade = RandomTrades.trade(
                    seed,
                    4,
                    2,
                    EnumSet.of(
                            RandomTrades.Feature.STOCK,
                            RandomTrades.Feature.CARBON,
                            seed % 2 == 0 ? RandomTrades.Feature.TRANSIT_COSTS : RandomTrades.Feature.TRANSIT_LIMITS));
            double best = bruteForce(trade, 2).profit();
            Result result = Hubcycle.solve(trade);
            assertThat(result.profit()).as("seed %d", seed).isGreaterThanOrEqualTo(best - 1e-3);
            assertThat(result.profitBound().orElseThrow()).isGreaterThanOrEqualTo(result.profit() - 1e-3);
            assertThat(result.status() == Status.OPTIMAL)
                    .isEqualTo(result.profitBound().orElseThrow() - result.profit() < 1e-3);
        }
    }

    @Test
    void aResultIsAPlanThatEarnsTheSameAndIsNeverBeatenByItsOwnStart() {
        for (long seed = 0; seed < 12; seed++) {
            Trade trade = RandomTrades.trade(seed, 5, 3);
            Result result = Hubcycle.solve(trade);
            assertThat(Hubcycle.evaluate(trade, result.plan()).profit())
                    .as("seed %d", seed)
                    .isCloseTo(result.profit(), within(1e-3));
            assertThat(Hubcycle.solve(trade, SolveOptions.defaults().withStart(result.plan()))
                            .profit())
                    .isGreaterThanOrEqualTo(result.profit() - 1e-3);
        }
    }

    @Test
    void aLoopNetworkCostsTheSameWrittenAsATrade() {
        int proven = 0;
        for (long seed = 0; seed < 20; seed++) {
            LoopNetworks twins = LoopNetworks.draw(seed);
            Result hub = Hubcycle.solve(twins.network());
            Result trade = Hubcycle.solve(twins.trade());
            assertThat(trade.totalCost()).as("seed %d", seed).isCloseTo(hub.totalCost(), withinPercentage(1e-7));
            assertThat(trade.status()).isEqualTo(hub.status());
            proven += trade.status() == Status.OPTIMAL ? 1 : 0;
            Costs same = Hubcycle.evaluate(twins.trade(), hub.plan()).costs();
            for (CostTerm term : EnumSet.complementOf(EnumSet.of(CostTerm.PORT_HOLDING, CostTerm.HUB_HOLDING))) {
                assertThat(same.get(term))
                        .as("%s on seed %d", term, seed)
                        .isCloseTo(hub.costs().get(term), within(1e-4));
            }
            // A trade has no hub, so stock that begins or ends there counts as a port's.
            assertThat(same.total()).isCloseTo(hub.totalCost(), withinPercentage(1e-7));
        }
        assertThat(proven).isEqualTo(20);
    }

    /**
     * Every interval, class and number of ships, and with {@code paces} above 0 that many steps of speed and every
     * waiting leg.
     */
    private static Evaluation bruteForce(Trade trade, int paces) {
        TradeModel model = TradeModel.of(trade);
        List<List<Sailing>> options = new ArrayList<>();
        for (TradeShips route : model.routes()) {
            List<Sailing> own = new ArrayList<>();
            for (double interval = 1;
                    interval <= Objects.requireNonNullElse(trade.rules().maxInterval(), 1.0);
                    interval *= 2) {
                for (int option = 0; option < 2 * 4; option++) {
                    if (route.ships().canSail(interval, option % 2, option / 2 + 1)) {
                        Sailing sailing = route.sail(interval, option % 2, option / 2 + 1, null, null);
                        own.add(sailing);
                        for (int step = 0; paces > 0 && option < 4 && step < (paces + 1) * route.size(); step++) {
                            own.add(sailing.atPace((double) (step % (paces + 1)) / paces, step / (paces + 1)));
                        }
                    }
                }
            }
            options.add(own);
        }
        return options.get(0).stream()
                .flatMap(one -> options.get(1).stream()
                        .map(other ->
                                CargoProgramme.price(model, List.of(one, other)).evaluation()))
                .filter(plan -> plan.brokenLimits().stream().allMatch(broken -> broken.limit() == Limit.CARGO))
                .max(Comparator.<Evaluation>comparingDouble(plan -> -Math.rint(shortfall(plan) * 1e6))
                        .thenComparingDouble(Evaluation::profit))
                .orElseThrow();
    }

    private static double shortfall(Evaluation plan) {
        return plan.trade().shortfall();
    }
}
