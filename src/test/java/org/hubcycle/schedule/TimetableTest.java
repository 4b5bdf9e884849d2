package org.hubcycle.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Plan;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;

class TimetableTest {
    private static final LocalDateTime MONDAY = LocalDate.of(2027, 1, 4).atStartOfDay();

    /** Table 3.1 of the thesis: each route's demands for M1 to M3, from its far end to the hub. */
    private static final int[][][] DEMANDS = {
        {{0, 3, 4}, {2, 2, 1}, {3, 3, 4}, {1, 2, 3}},
        {{2, 0, 5}, {2, 5, 4}, {4, 2, 3}, {3, 2, 4}, {4, 3, 5}},
        {{5, 1, 0}, {4, 2, 1}, {2, 5, 1}, {1, 4, 3}, {2, 5, 2}, {1, 4, 5}},
        {{0, 0, 0}, {3, 2, 2}, {5, 1, 4}, {2, 3, 1}, {4, 6, 4}}
    };

    private static final double[] ROUND_TRIPS = {5, 3, 2, 1};

    @Test
    void theHubHoldsOnAverage102AsInSection32OfTheThesis() {
        Timetable timetable = timetable(thesisExample(), 8, 4, 4, 2);
        Replay replay = Replay.of(timetable, 8);

        assertThat(timetable.cycle()).hasValue(8);
        assertThat(replay.faults()).isEmpty();
        assertThat(replay.hubStock().average(0)).isEqualTo(102);
        // Figure 3.6: the areas 408, 352, 56 and 0, each two time units wide.
        assertThat(replay.hubStock().readings())
                .extracting(reading -> reading.level(0))
                .containsExactly(204.0, 204.0, 176.0, 176.0, 28.0, 28.0, 0.0, 0.0);
        assertThat(timetable.visits(0).get(0).cargo()).contains(new Visit.Cargo("M1", 352, 0));
        assertThat(timetable.visits(3).get(0).cargo()).contains(new Visit.Cargo("M1", 0, 28));
    }

    @Test
    void theHubOpensWithTheStockOfB10() {
        // Route 1 takes 10 of M2 and 12 of M3 a day: 10 * (6 - gcd(6, 4)) and 12 * (6 - gcd(6, 3)).
        List<Stock> stock = DatedCalls.of(timetable(thesisExample(), 6, 4, 3, 1), Selection.ALL, MONDAY, null)
                .openingStock();
        assertThat(stock)
                .filteredOn(row -> row.where() == Stock.Where.HUB)
                .extracting(Stock::route, Stock::material, Stock::quantity)
                .containsExactly(
                        tuple("R1", "M2", 40.0),
                        tuple("R1", "M3", 36.0),
                        tuple("R2", "M1", 15.0 * 2),
                        tuple("R2", "M3", 21.0 * 3),
                        tuple("R3", "M2", 21.0 * 2));
    }

    @Test
    void shipsTakeTurnsAndSomeAreUnderWayAtTheStart() {
        Place far = place("Far").demand(Map.of("goods", 2.0)).build();
        Route route = Route.builder("long")
                .hubCallCost(1)
                .vessels(3)
                .stops(List.of(Stop.of(far, 10, 0)))
                .build();
        DatedCalls dated =
                DatedCalls.of(timetable(Examples.plainNetwork(route.toBuilder()), 7), Selection.ALL, MONDAY, null);

        assertThat(dated.calls())
                .extracting(call -> dated.date(call.departure()).getDayOfMonth() + " "
                        + call.visit().place().port() + " ship " + call.vessel() + " voyage " + call.voyage())
                .containsExactly(
                        "4 Hub ship 1 voyage 1",
                        "7 Far ship 3 voyage 0",
                        "11 Hub ship 2 voyage 2",
                        "14 Far ship 1 voyage 1",
                        "18 Hub ship 3 voyage 3",
                        "21 Far ship 2 voyage 2");
        assertThat(dated.openingStock())
                .containsExactly(
                        new Stock(Stock.Where.HUB, "long", "Hub", null, "goods", 14),
                        new Stock(Stock.Where.PORT, "long", "Far", null, "goods", 6),
                        new Stock(Stock.Where.ABOARD, "long", "Far", 3, "goods", 14));
    }

    @Test
    void intervalsTypedToSevenDigitsStayInStep() {
        Timetable timetable = timetable(thesisExample(), 13.333333, 6.666667, 3.333333, 3.333333);
        assertThat(Replay.of(timetable, 100 * timetable.cycle().orElseThrow()).faults())
                .isEmpty();
        assertThat(timetable.calls(14).filter(call -> call.route() == 1))
                .extracting(Call::departure)
                .contains(timetable.cycle().orElseThrow());
    }

    @Test
    void routesThatShareNoPeriodOrTakeNoTimeStillRun() {
        Network network = Examples.plainNetwork(Examples.plainRoute("a", 1, 1), Examples.plainRoute("b", 1, 1));
        Timetable timetable = timetable(network, Math.PI, Math.E);
        assertThat(timetable.cycle()).isEmpty();
        assertThat(timetable.usualSpan()).isEqualTo(Math.PI);
        assertThat(Replay.of(timetable, 100).faults()).isEmpty();
    }

    @Test
    void aPlanThatOutrunsItsShipsHasNoTimetable() {
        assertThatThrownBy(() -> timetable(thesisExample(), 4, 4, 4, 4))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Route R1 has no timetable: a round trip takes 5 days");
    }

    private static Timetable timetable(Network network, double... intervals) {
        return Timetable.of(network, CostModel.of(network).evaluate(Plan.of(network, intervals)));
    }

    private static Place.Builder place(String port) {
        return Place.builder(port).holdingCost(Rates.of(1)).handlingCost(Rates.of(1));
    }

    private static Network thesisExample() {
        List<Material> materials = List.of(new Material("M1", 1), new Material("M2", 1), new Material("M3", 1));
        List<Route> routes = new ArrayList<>();
        for (int route = 0; route < DEMANDS.length; route++) {
            List<Stop> stops = new ArrayList<>();
            for (int port = DEMANDS[route].length - 1; port >= 0; port--) {
                Map<String, Double> demand = new LinkedHashMap<>();
                for (int material = 0; material < materials.size(); material++) {
                    demand.put("M" + (material + 1), (double) DEMANDS[route][port][material]);
                }
                Place place = place(route + "-" + port)
                        .demand(demand)
                        .supplies(port == 0 && route < 3 ? List.of("M" + (route + 1)) : List.of())
                        .build();
                stops.add(Stop.of(place, ROUND_TRIPS[route] / 2 / DEMANDS[route].length, 1));
            }
            routes.add(Route.builder("R" + (route + 1)).stops(stops).build());
        }
        return Network.of("table 3.1", TimeUnit.DAY, materials, place("h").build(), routes);
    }
}
