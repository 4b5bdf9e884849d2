package org.hubcycle.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SuccessionTest {
    private static final Trade BASE = RandomTrades.trade(2, 9, 0, Set.of());
    private static final int[] TODAY = {0, 1, 2, 3};

    static Stream<Named<UnaryOperator<TradeRoute.Builder>>> terms() {
        return Stream.of(
                Named.of("voyage cost", route -> route.voyageCost(1000)),
                Named.of(
                        "class",
                        route -> route.vesselClass(BASE.fleet().classes().get(1).id())),
                Named.of("ships", route -> route.vessels(6)),
                Named.of("interval", route -> route.minInterval(2.0)));
    }

    private static Trade trade(UnaryOperator<TradeRoute.Builder> terms, int ships) {
        List<String> calls = IntStream.of(TODAY)
                .mapToObj(port -> BASE.ports().get(port).id())
                .toList();
        return BASE.toBuilder()
                .fleet(new Fleet(
                        BASE.fleet().classes().stream()
                                .map(ship -> ship.withAvailable(ships))
                                .toList(),
                        BASE.fleet().fuelPrice()))
                .routes(List.of(terms.apply(TradeRoute.builder("own", calls)).build()))
                .build();
    }

    private static Design start(UnaryOperator<TradeRoute.Builder> terms) {
        TradeModel model = TradeModel.of(trade(terms, 100));
        Design start = new DesignSpace(model, Today.unplanned(model), false, null).start();
        assertThat(start.route(0)).isNotNull();
        return start;
    }

    private static Design plus(Design design, int... ports) {
        return Objects.requireNonNull(design.with(design.freeSlot(), ports, 0, 1));
    }

    @ParameterizedTest
    @MethodSource("terms")
    void noRouteTakesOverWithoutTheTerms(UnaryOperator<TradeRoute.Builder> terms) {
        Design start = start(terms);
        Design dropped = Objects.requireNonNull(start.without(0));
        assertThat(List.of(start, dropped, plus(start, 3, 4, 5), plus(dropped, 3, 4, 5)))
                .allMatch(Design::isAllowed);
        assertThat(plus(dropped, TODAY).isAllowed()).as("renamed").isFalse();
        assertThat(plus(start, 3, 2, 1, 0).isAllowed()).as("copied").isFalse();
        assertThat(plus(plus(dropped, 0, 1, 7), 2, 3, 7).isAllowed())
                .as("split")
                .isFalse();
        assertThat(plus(dropped, 0, 1, 2, 3, 4, 5, 6, 7, 8).isAllowed())
                .as("merged")
                .isFalse();
        DesignedRoute own = Objects.requireNonNull(start.route(0));
        assertThat(start.with(0, new int[] {5, 6}, own.vesselClass(), own.interval()))
                .as("the id is lent")
                .matches(lent -> lent == null || !lent.isAllowed());
    }

    @Test
    void aRouteWithoutTermsMayBeCopied() {
        assertThat(plus(start(route -> route), TODAY).isAllowed()).isTrue();
    }

    @Test
    void fromJavaAFleetThatLacksTheShipsTakesOneChange() {
        Result design = Hubcycle.design(
                DesignProblem.of(trade(route -> route.vessels(6), 5)).withMaxChanges(1),
                Settings.apply(Hubcycle.defaultDesigner(), Map.of("moves", "200")),
                SolveOptions.defaults());
        assertThat(design.routes()).isEmpty();
    }
}
