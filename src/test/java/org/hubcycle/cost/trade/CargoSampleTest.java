package org.hubcycle.cost.trade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;

class CargoSampleTest {
    @Test
    void aSampleIsSmallAndKeepsWhatEachPortShipsAndReceives() {
        Trade trade = everyPair(40);
        TradeModel model = TradeModel.of(trade);

        Trade sample = SimplifiedTrade.of(model);

        assertThat(SimplifiedTrade.pays(model)).isTrue();
        assertThat(sample.cargo()).hasSizeBetween(490, 510);
        for (Port port : trade.ports()) {
            for (Function<Cargo, String> end : List.<Function<Cargo, String>>of(Cargo::from, Cargo::to)) {
                assertThat(volume(sample, end, port)).isCloseTo(volume(trade, end, port), withinPercentage(3));
            }
        }
    }

    @Test
    void aSmallTradeKeepsItsRows() {
        Trade trade = everyPair(12);
        TradeModel model = TradeModel.of(trade);

        assertThat(SimplifiedTrade.pays(model)).isFalse();
        assertThat(Arrays.stream(CargoSample.volumes(model, model.cargoCount()))
                        .boxed()
                        .toList())
                .isEqualTo(trade.cargo().stream().map(Cargo::volume).toList());
    }

    private static double volume(Trade trade, Function<Cargo, String> end, Port port) {
        return trade.cargo().stream()
                .filter(row -> end.apply(row).equals(port.id()))
                .mapToDouble(Cargo::volume)
                .sum();
    }

    private static Trade everyPair(int ports) {
        Trade trade = RandomTrades.trade(1, ports, 0, Set.of());
        Random random = new Random(1);
        List<Cargo> cargo = new ArrayList<>();
        for (Port from : trade.ports()) {
            for (Port to : trade.ports()) {
                if (!from.equals(to)) {
                    cargo.add(Cargo.builder(from.id(), to.id(), Math.exp(2 + random.nextGaussian()))
                            .revenue(900.0)
                            .build());
                }
            }
        }
        return trade.toBuilder().cargo(cargo).build();
    }
}
