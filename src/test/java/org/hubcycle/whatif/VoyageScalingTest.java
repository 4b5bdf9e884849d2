package org.hubcycle.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.hubcycle.Hubcycle;
import org.hubcycle.network.trade.Trade;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VoyageScalingTest {
    private final Trade trade = Hubcycle.readTrade(Path.of("src/test/resources/voyages/typed.yaml"));

    @ParameterizedTest
    @EnumSource(Scaling.Figure.class)
    void aCopyKeepsEveryFigure(Scaling.Figure figure) {
        assertThat(Scaling.of(figure).apply(trade, 1)).isEqualTo(trade);
    }

    @Test
    void everyTimeOfAVoyageGrowsAlike() {
        Scaling scaling = Scaling.of(Scaling.Figure.SAILING_TIMES);
        Trade slow = scaling.apply(trade, 4);
        List<Double> stays = trade.routes().get(0).stays();
        assertThat(slow.routes().get(0).stays()).containsExactly(4 * stays.get(0), 4 * stays.get(1));
        assertThat(slow.ports().get(0).handlingRate()).isEqualTo(12);
        assertThat(slow.canals().get(0).delay())
                .isEqualTo(4 * trade.canals().get(0).delay());
        assertThat(slow.slots().get(0).transitTime()).isEqualTo(8.0 / 7);
    }

    @Test
    void ratesWeightsAndSlotPricesAreScaledAlone() {
        assertThat(Scaling.of(Scaling.Figure.HANDLING_RATES)
                        .apply(trade, 2)
                        .ports()
                        .get(0)
                        .handlingRate())
                .isEqualTo(96);
        Trade heavy = Scaling.of(Scaling.Figure.WEIGHTS).apply(trade, 2);
        assertThat(heavy.cargo().get(0).weight())
                .isPositive()
                .isEqualTo(2 * trade.cargo().get(0).weight());
        assertThat(heavy.slots()).isEqualTo(trade.slots());
        assertThat(Scaling.of(Scaling.Figure.SLOT_PRICES)
                        .apply(trade, 3)
                        .slots()
                        .get(0)
                        .price())
                .isEqualTo(3 * trade.slots().get(0).price());
    }

    @Test
    void theSubletRateFollowsTheCharterMarket() {
        assertThat(Scaling.of(Scaling.Figure.CHARTER_RATES)
                        .apply(trade, 2)
                        .fleet()
                        .classes()
                        .get(0)
                        .subletPerDay())
                .isEqualTo(5000);
    }
}
