package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.Designer;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One large figure neither steers a search nor spoils a profit. */
class LargeFiguresTest {
    private static final Trade NORTH_SEA = Hubcycle.readTrade(Path.of("data/north-sea.yaml"));

    private static Trade withFirstCargo(UnaryOperator<Cargo.Builder> change) {
        List<Cargo> cargo = new ArrayList<>(NORTH_SEA.cargo());
        cargo.set(0, change.apply(cargo.get(0).toBuilder()).build());
        return NORTH_SEA.toBuilder().cargo(cargo).build();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 999_999_999})
    void aLargePenaltyEarnsWhatAnOrderToCarryDoes(double penalty) {
        assertThat(Hubcycle.solve(withFirstCargo(row -> row.penalty(penalty))).profit())
                .isCloseTo(
                        Hubcycle.solve(withFirstCargo(row -> row.mustCarry(true)))
                                .profit(),
                        within(0.01));
    }

    @Test
    void aLargePenaltyLeavesTheDesignItsGain() {
        Designer designer = Settings.apply(Hubcycle.defaultDesigner(), Map.of("moves", "60000", "threads", "1"));
        Trade trade = withFirstCargo(row -> row.penalty(1e6));
        assertThat(Hubcycle.design(DesignProblem.of(trade), designer, SolveOptions.defaults())
                        .profit())
                .isGreaterThan(590_000);
    }

    @Test
    void noOneFigureMovesTheScaleOfTheSearch() {
        double usual = TradeModel.of(NORTH_SEA).scales().shipWorth();
        List<VesselClass> classes = new ArrayList<>(NORTH_SEA.fleet().classes());
        classes.set(0, classes.get(0).toBuilder().charterPerDay(1e9).build());
        for (Trade trade : List.of(
                withFirstCargo(row -> row.penalty(1e8)),
                withFirstCargo(row -> row.revenue(1e8)),
                withFirstCargo(row -> row.volume(1e7)),
                NORTH_SEA.toBuilder()
                        .fleet(new Fleet(classes, NORTH_SEA.fleet().fuelPrice()))
                        .build())) {
            assertThat(TradeModel.of(trade).scales().shipWorth()).isBetween(usual / 2, usual * 2);
        }
    }

    @Test
    void aLargeVolumeEarnsWhatOneThatFillsEveryShipDoes() {
        assertThat(Hubcycle.solve(withFirstCargo(row -> row.volume(1e8))).profit())
                .isCloseTo(
                        Hubcycle.solve(withFirstCargo(row -> row.volume(1e5))).profit(), within(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"penalty: 1e12, volume: 5", "revenue: 1e12, volume: 5", "volume: 1e12, revenue: 500"})
    void aFigureBeyondTheArithmeticIsRefusedAtItsPlace(String figures, @TempDir Path folder) throws IOException {
        String text = Files.readString(Path.of("data/north-sea.yaml"))
                .replaceFirst("(?m)^cargo:\n", "cargo:\n  - {from: NLRTM, to: NOOSL, " + figures + "}\n");
        Path file = Files.writeString(folder.resolve("large.yaml"), text);
        long line = text.lines().takeWhile(each -> !each.contains(figures)).count() + 1;
        assertThatThrownBy(() -> Hubcycle.readTrade(file))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(
                        "large.yaml", String.valueOf(line), figures.split(":", -1)[0], "rounding", "at most");
    }
}
