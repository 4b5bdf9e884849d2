package org.hubcycle.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.RouteShare;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.schedule.Scheduler;
import org.hubcycle.schedule.Timetable;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlternativeTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sharesAddUpAndEachLossIsWhatPricingWithoutTheRouteFinds(boolean timed) {
        int stranding = 0;
        int sharing = 0;
        for (long seed = 1; seed <= (timed ? 6 : 40); seed++) {
            Trade trade = RandomTrades.trade(
                    seed, 6, 3, RandomTrades.someOf(EnumSet.allOf(RandomTrades.Feature.class), seed));
            Result priced = Hubcycle.evaluate(trade, RandomTrades.ships(trade, seed, 1, 2));
            Result result = timed && Timetable.exists(priced.evaluation())
                    ? Scheduler.schedule(priced, SolveOptions.defaults()).result()
                    : priced;
            TradeFigures figures = result.trade().orElseThrow();
            Alternative plan = Alternative.of("", result, () -> false);
            double rounding = 1e-6 * result.totalCost();

            assertThat(plan.shares().stream().mapToDouble(RouteShare::revenue).sum())
                    .isCloseTo(figures.revenue(), within(rounding));
            assertThat(plan.shares().stream().mapToDouble(RouteShare::profit).sum())
                    .isCloseTo(result.profit(), within(rounding));
            sharing += plan.shares().get(0).sharedCost() > rounding ? 1 : 0;
            for (int route = 0; route < result.routes().size(); route++) {
                List<Service> rest = new ArrayList<>(result.plan().services());
                rest.remove(route);
                Result without = Hubcycle.evaluate(trade, new Plan(rest));
                RouteLoss loss = plan.losses().get(route);
                assertThat(loss.profit())
                        .as("seed " + seed)
                        .isCloseTo(result.profit() - without.profit(), within(rounding));
                assertThat(loss.stranded())
                        .as("seed " + seed)
                        .isCloseTo(without.trade().orElseThrow().shortfall() - figures.shortfall(), within(1e-3));
                stranding += loss.stranded() > 0 ? 1 : 0;
            }
        }
        assertThat(stranding).isPositive();
        assertThat(sharing).isPositive();
    }

    @Test
    void aStoppedRunHasItsSharesAndNoLosses() {
        Trade trade = RandomTrades.trade(1, 6, 3);
        Alternative plan = Alternative.of("", Hubcycle.evaluate(trade, RandomTrades.plan(trade, 1, 1)), () -> true);

        assertThat(plan.shares()).hasSize(3);
        assertThat(plan.losses()).hasSize(3).allMatch(loss -> Double.isNaN(loss.profit()));
    }
}
