package org.hubcycle.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.LongStream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Plan;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.testing.RandomTrades.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Checks the check: that {@link ArcProgramme} is right, and that the seeded features give it something to find. */
class ArcProgrammeTest {
    private static final Path CASES = Path.of("src/test/resources/voyages");

    /** The profits come from a third programme, and hold to about a dollar. */
    @ParameterizedTest
    @CsvSource(textBlock = """
        plain,   plan,       872994
        rate,    plan,       749696
        stays,   plan-stays, 483952
        weight,  plan,       783149
        plugs,   plan,       997864
        empties, plan,       836084
        owned,   plan,       840094
        slots,   plan,       890814
        delay,   plan,       859111
        must,    plan,       712884
        all,     plan-stays, 325284
        """)
    void givesTheKnownProfits(String name, String planName, double profit) {
        Trade trade = (Trade) NetworkFiles.readAny(CASES.resolve(name + ".json"), warning -> {});
        Plan plan = PlanFiles.read(CASES.resolve(planName + ".json"), trade, warning -> {});
        ArcProgramme.Optimum best = ArcProgramme.solve(trade, plan);
        assertThat(best.profit()).isCloseTo(profit, within(1.5));
        assertThat(best.shortfall()).isCloseTo(0, within(1e-6));
    }

    @Test
    void agreesWithEvaluateOnStockCarbonCanalsAndBuffers() {
        Set<Feature> features = Set.of(
                Feature.STOCK,
                Feature.MUST_CARRY,
                Feature.CARBON,
                Feature.CANALS,
                Feature.LONG_INTERVALS,
                Feature.BUFFERS);
        for (long seed = 0; seed < 60; seed++) {
            Trade trade = RandomTrades.trade(seed, 5, 3, RandomTrades.someOf(features, seed));
            Plan plan = seed % 2 == 0
                    ? RandomTrades.ships(trade, seed, 1, 1, 2, 3)
                    : RandomTrades.plan(trade, seed, 1, 1, 2, 3);
            Evaluation priced = Hubcycle.evaluate(trade, plan).evaluation();
            ArcProgramme.Optimum best = ArcProgramme.solve(trade, plan);
            assertThat(best.shortfall())
                    .as("seed %d", seed)
                    .isCloseTo(priced.trade().shortfall(), within(1e-5));
            assertThat(best.profit()).as("seed %d", seed).isCloseTo(priced.profit(), within(0.05));
        }
    }

    @ParameterizedTest
    @FieldSource("org.hubcycle.testing.RandomTrades#VOYAGES")
    void eachSeededFeatureOftenChangesTheProfit(Feature feature) {
        long changed = LongStream.range(0, 12)
                .filter(seed -> {
                    Trade with = RandomTrades.trade(seed, 5, 2, Set.of(feature));
                    Plan plan = RandomTrades.ships(with, seed, 1);
                    Trade without = RandomTrades.trade(seed, 5, 2, Set.of());
                    return Math.abs(ArcProgramme.solve(with, plan).profit()
                                    - ArcProgramme.solve(without, plan).profit())
                            > 1;
                })
                .count();
        assertThat(changed).isGreaterThanOrEqualTo(4);
    }
}
