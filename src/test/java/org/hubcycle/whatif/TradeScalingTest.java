package org.hubcycle.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Policy;
import org.hubcycle.network.Network;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TradeScalingTest {
    private static final Trade TRADE =
            RandomTrades.trade(3, 5, 3, EnumSet.of(RandomTrades.Feature.STOCK, RandomTrades.Feature.CARBON));

    /** By so little that no cargo changes its way. */
    @ParameterizedTest
    @CsvSource({
        "CALL_COSTS, PORT_CALLS",
        "HOLDING_COSTS, PORT_HOLDING HUB_HOLDING",
        "FUEL_PRICE, FUEL_AT_SEA FUEL_IDLE",
        "CARBON_PRICE, CARBON",
        "CHARTER_RATES, CHARTER",
        "REVENUE, ''"
    })
    void eachPriceScalesItsOwnTerms(Scaling.Figure figure, String terms) {
        double factor = 1 + 1e-5;
        Result before = Hubcycle.solve(TRADE);
        Result after = Hubcycle.evaluate(Scaling.of(figure).apply(TRADE, factor), before.plan());
        double own = figure == Scaling.Figure.REVENUE
                ? before.trade().orElseThrow().revenue()
                : -Stream.of(terms.split(" "))
                        .map(CostTerm::valueOf)
                        .mapToDouble(before.costs()::get)
                        .sum();
        assertThat(own).isNotZero();
        assertThat(after.profit() - before.profit()).isCloseTo((factor - 1) * own, withinPercentage(0.01));
    }

    @Test
    void aScopeLeavesTheRestAlone() {
        Cargo first = TRADE.cargo().get(0);
        Trade byCargo =
                new Scaling(Scaling.Figure.DEMAND, null, null, null, first.from() + "-" + first.to()).apply(TRADE, 2);
        assertThat(byCargo.cargo().get(0).volume()).isEqualTo(2 * first.volume());
        assertThat(byCargo.cargo())
                .filteredOn(row -> !TRADE.cargo().contains(row))
                .hasSize(1);
        Trade byPort = new Scaling(Scaling.Figure.SAILING_TIMES, null, "P1", null).apply(TRADE, 2);
        assertThat(byPort.distances())
                .allMatch(row -> TRADE.distances().contains(row)
                        != List.of(row.from(), row.to()).contains("P1"));
        assertThat(byPort.ports().get(1).portTime())
                .isEqualTo(2 * TRADE.ports().get(1).portTime());
        Trade byRoute = new Scaling(Scaling.Figure.CALL_COSTS, "r0", null, null).apply(TRADE, 2);
        assertThat(byRoute.ports())
                .allMatch(port -> TRADE.ports().contains(port)
                        != TRADE.routes().get(0).calls().contains(port.id()));
    }

    @Test
    void aRoutesSailingTimesLengthenItsRoundTrip() {
        Plan plan = Hubcycle.solve(TRADE).plan();
        Trade slower = new Scaling(Scaling.Figure.SAILING_TIMES, "r0", null, null).apply(TRADE, 1.5);
        assertThat(Hubcycle.evaluate(slower, plan).routes().get(0).roundTrip())
                .isCloseTo(1.5 * Hubcycle.evaluate(TRADE, plan).routes().get(0).roundTrip(), within(1e-9));
    }

    @Test
    void eachStepIsTheOptimumOfTheScaledTradeAndNoWorseThanTodaysPlan() {
        Scaling scaling = Scaling.of(Scaling.Figure.DEMAND);
        Trade trade =
                TRADE.toBuilder().rules(TRADE.rules().withMaxInterval(4.0)).build();
        Sensitivity sensitivity = Sensitivity.of(
                trade,
                Policy.POWER_OF_TWO,
                SolveOptions.defaults(),
                Hubcycle.solve(trade).plan(),
                scaling,
                List.of(0.02, 1.0, 10.0));
        assertThat(sensitivity.changes()).isNotEmpty();
        assertThat(sensitivity.steps())
                .allSatisfy(step -> assertThat(step.best().profit())
                        .isCloseTo(
                                Hubcycle.solve(scaling.apply(trade, step.factor()))
                                        .profit(),
                                within(1e-3))
                        .isGreaterThanOrEqualTo(step.kept().profit() - 1e-3));
    }

    @Test
    void aMaxIntervalCostsWhatDoublingItGains() {
        Trade thin = Scaling.of(Scaling.Figure.DEMAND).apply(RandomTrades.trade(1, 3, 1, Set.of()), 0.05);
        Result best = Hubcycle.solve(thin);
        double gain = Hubcycle.solve(thin.toBuilder()
                                .rules(thin.rules().withMaxInterval(2.0))
                                .build())
                        .profit()
                - best.profit();
        assertThat(LimitCost.of(best, SolveOptions.defaults()))
                .filteredOn(cost -> cost.limit() == Limit.MAX_INTERVAL)
                .singleElement()
                .satisfies(cost -> assertThat(cost.savingPerYear().orElseThrow())
                        .isCloseTo(gain * 365 / 7, withinPercentage(1e-6)));
    }

    @Test
    void aHubNetworksFleetScalesToo() {
        Network network = Examples.model("feeders.yaml").network();
        Result best = Hubcycle.solve(network);
        Map.of(Scaling.Figure.FUEL_PRICE, CostTerm.FUEL_AT_SEA, Scaling.Figure.CHARTER_RATES, CostTerm.CHARTER)
                .forEach((figure, term) -> {
                    Costs costs = CostModel.of(Scaling.of(figure).apply(network, 2))
                            .evaluate(best.plan())
                            .costs();
                    assertThat(costs.get(term)).isCloseTo(2 * best.costs().get(term), withinPercentage(1e-9));
                    assertThat(costs.get(CostTerm.PORT_CALLS))
                            .isEqualTo(best.costs().get(CostTerm.PORT_CALLS));
                });
    }
}
