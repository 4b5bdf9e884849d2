package org.hubcycle.network.trade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.VesselClass;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A trade is valid by construction, and each fault names its field and its cause. */
class TradeTest {
    private static final VesselClass SMALL = ship("small", 7).build();
    private static final VesselClass LARGE =
            ship("large", 10).canalFees(Map.of("kiel", 1.0)).build();
    private static final List<Port> PORTS = List.of(
            Port.builder("A").name("Alpha").callCost(-5).build(),
            Port.builder("B").name("Beta").draft(8.0).build(),
            Port.builder("C").name("Twin").build(),
            Port.builder("D").name("Twin").build());

    private static VesselClass.Builder ship(String id, double draft) {
        return VesselClass.builder(id)
                .capacity(1)
                .charterPerDay(1)
                .designSpeed(10)
                .seaFuelPerDay(1)
                .portFuelPerDay(1)
                .draft(draft)
                .available(0);
    }

    private static Trade.Builder trade() {
        return Trade.builder("t", new Fleet(List.of(SMALL, LARGE), 1))
                .ports(PORTS)
                .distances(List.of(
                        Distance.of("A", "B", 100),
                        new Distance("B", "C", 100, List.of("kiel"), null),
                        new Distance("C", "A", 100, List.of(), 9.0)));
    }

    private static Trade.Builder route(String... calls) {
        return trade().routes(List.of(TradeRoute.builder("r", List.of(calls)).build()));
    }

    private static Trade.Builder cargo(String from, String to, double volume) {
        return trade().cargo(List.of(Cargo.builder(from, to, volume).build()));
    }

    static Stream<Arguments> faulty() {
        TradeRoute route = TradeRoute.builder("r", List.of("A", "B")).build();
        return Stream.of(
                Arguments.of(cargo("A", "Betta", 1), "cargo[0].to", "Did you mean 'Beta'?"),
                Arguments.of(cargo("A", "Twin", 1), "cargo[0].to", "any of the ports C, D"),
                Arguments.of(cargo("A", "Alpha", 1), "cargo[0].to", "same port"),
                Arguments.of(cargo("A", "B", -1), "cargo[0].volume", "is negative"),
                Arguments.of(cargo("A", "D", 1), "cargo[0]", "no chain of distances leads from Alpha to Twin"),
                Arguments.of(route("A", "X"), "routes[0].calls[1]", "not among the ports"),
                Arguments.of(route("A", "Alpha"), "routes[0].calls", "fewer than two"),
                Arguments.of(route("A", "B", "Beta"), "routes[0].calls[1]", "twice in a row"),
                Arguments.of(route("A", "B", "A", "A"), "routes[0].calls[2]", "twice in a row"),
                Arguments.of(route("A", "D"), "routes[0].calls[0]", "no distance is given from Alpha to Twin"),
                Arguments.of(
                        route("A", "B", "C"),
                        "routes[0].calls",
                        "small has no fee for the canal kiel on the way from Beta to Twin, large draws 10 m where Beta allows 8 m"),
                Arguments.of(
                        trade().routes(List.of(route.toBuilder()
                                .calls(List.of("A", "C"))
                                .vesselClass("large")
                                .build())),
                        "routes[0].vesselClass",
                        "the way from Alpha to Twin allows 9 m"),
                Arguments.of(
                        trade().routes(List.of(
                                route.toBuilder().vesselClass("smal").build())),
                        "routes[0].vesselClass",
                        "Did you mean 'small'?"),
                Arguments.of(trade().routes(List.of(route, route)), "routes[1].id", "duplicate"),
                Arguments.of(
                        trade().fleet(new Fleet(List.of(LARGE), 1)),
                        "ports[1].draft",
                        "no class fits Beta: the shallowest, large, draws 10 m"),
                Arguments.of(
                        trade().distances(List.of(Distance.of("A", "B", 1), Distance.of("Alpha", "Beta", 2))),
                        "distances[1]",
                        "duplicate"),
                Arguments.of(trade().distances(List.of(Distance.of("A", "B", 0))), "distances[0].miles", "is zero"),
                Arguments.of(
                        trade().distances(List.of()).ports(List.of(PORTS.get(0), PORTS.get(0))),
                        "ports[1].id",
                        "duplicate"),
                Arguments.of(trade().carbonPrice(Double.NaN), "carbonPrice", "not a finite number"),
                Arguments.of(trade().rules(new Rules(null, -1, null, null, 0)), "rules.maxRepeatedCalls", "from 0 up"),
                Arguments.of(trade().routes(Collections.nCopies(1001, route)), "routes", "the limit is 1,000"));
    }

    @ParameterizedTest
    @MethodSource("faulty")
    void aFaultIsToldOnce(Trade.Builder trade, String field, String cause) {
        assertThatThrownBy(trade::build)
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.faults()).singleElement().satisfies(fault -> {
                            assertThat(fault.field()).hasToString(field);
                            assertThat(fault.toString()).contains(cause);
                        }));
    }

    @Test
    void namesBecomeIdsAndAClosingCallIsDropped() {
        Trade trade = route("Alpha", "BETA", "a")
                .cargo(List.of(Cargo.builder("beta", "Alpha", 1).build()))
                .build();
        assertThat(trade.routes().get(0).calls()).containsExactly("A", "B");
        assertThat(trade.cargo()).containsExactly(Cargo.builder("B", "A", 1).build());
        assertThat(trade.toBuilder().build()).isEqualTo(trade);
    }

    @Test
    void whatPricingOrADesignDecidesIsNoFault() {
        Cargo unserved = Cargo.builder("B", "C", 1).build();
        Cargo optional = Cargo.builder("A", "D", 1).revenue(1.0).build();
        Trade trade = route("A", "B", "A", "B")
                .rules(new Rules(null, 0, 2, null, 0))
                .cargo(List.of(unserved, unserved, optional))
                .build();
        assertThat(trade.cargo()).hasSize(3);
    }

    @Test
    void aHubNetworkHasNoCanals() {
        Network network = Examples.model("feeders.yaml").network();
        assertThatThrownBy(() -> network.withFleet(new Fleet(List.of(LARGE), 1)))
                .hasMessageContaining("vesselClasses[0].canalFees: has no effect in a hub network");
    }
}
