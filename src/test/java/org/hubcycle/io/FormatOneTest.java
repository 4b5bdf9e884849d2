package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Position;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files in format-1 stand for those that users have stored. Never edit or rewrite them: mend the reader. */
class FormatOneTest {
    private static final Path SAMPLES = Path.of("src/test/resources/format-1");
    private static final String OIL = "oil, crude";

    private static CostModel model(String name) {
        return NetworkFiles.read(SAMPLES.resolve(name), FormatOneTest::unexpected);
    }

    private static Plan plan(String name, CostModel model) {
        return PlanFiles.read(SAMPLES.resolve(name), model, FormatOneTest::unexpected);
    }

    private static void unexpected(String warning) {
        // The plain sample's first leg could indeed not be sailed.
        if (warning.contains("3.5 days from 高雄 to São Tomé is too short")) {
            return;
        }
        throw new AssertionError(warning);
    }

    private static Place.Builder place(String port, Map<String, Double> demand, double holding, double handling) {
        return Place.builder(port).demand(demand).holdingCost(Rates.of(holding)).handlingCost(Rates.of(handling));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain.yaml", "plain.json", "plain.xlsx", "plain"})
    void aNetworkOpensWhole(String name) {
        Place hub = place("高雄", Map.of("rubber", 30.0), 0, 0.23)
                .holdingCost(Rates.of(Map.of("rubber", 0.7, OIL, 0.2)))
                .supplies(List.of(OIL))
                .position(new Position(22.57, 120.31))
                .build();
        Place first = place("São Tomé", Map.of(OIL, 19.5), 1.61, 0)
                .handlingCost(Rates.of(Map.of(OIL, 0.39)))
                .position(new Position(0.34, 6.73))
                .build();
        Place source = place("Surabaya", Map.of(), 1.59, 0.3)
                .supplies(List.of("rubber"))
                .build();
        Place again = place("São Tomé", Map.of("rubber", 12.0), 1.7, 0.4).build();
        Route loop = Route.builder("001")
                .hubCallCost(797)
                .voyageCost(1250)
                .vessels(2)
                .capacity(900.0)
                .minInterval(5.0 / 7)
                .maxInterval(0.25 * 365 / 7)
                .returnTime(1.5 / 7)
                .stops(List.of(Stop.of(first, 0.5, 296), Stop.of(source, 6.0 / 7, 692), Stop.of(again, 2.0 / 7, 100)))
                .build();
        Route shuttle = Route.builder("NO")
                .hubCallCost(910)
                .stops(List.of(
                        Stop.of(place("Kobe", Map.of("rubber", 44.0), 1.6, 0.26).build(), 4.0 / 7, 380)))
                .build();
        assertThat(model(name).network())
                .isEqualTo(new Network(
                        "plain",
                        "Every field of a network without a fleet.",
                        TimeUnit.WEEK,
                        List.of(new Material("rubber", 8.4), new Material(OIL, 2)),
                        hub,
                        List.of(loop, shuttle),
                        null,
                        0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fleet.yaml", "fleet.json", "fleet.xlsx", "fleet"})
    void aFleetOpensWhole(String name) {
        Place hub = place("Singapore", Map.of(), 7, 90)
                .supplies(List.of("imports"))
                .portTime(1)
                .draft(16.0)
                .build();
        Place jakarta = place("Jakarta", Map.of("imports", 80.0), 8, 75)
                .portTime(0.75)
                .draft(8.2)
                .build();
        Place chattogram = place("Chattogram", Map.of("imports", 100.0), 9, 70).build();
        Route java = Route.builder("java")
                .hubCallCost(4000)
                .hubCallCostPerCapacity(4)
                .vesselClass("small")
                .vessels(1)
                .returnDistance(540.0)
                .stops(List.of(new Stop(jakarta, 7000, null, 530.0, 5)))
                .build();
        Route bengal = Route.builder("bengal")
                .hubCallCost(4000)
                .stops(List.of(new Stop(chattogram, 9000, null, 1520.0, 0)))
                .build();
        List<VesselClass> classes = List.of(
                new VesselClass("small", 700, 7000, 3, 7.5, 9, 15, 13, 16, 2, 0.5),
                new VesselClass("large", 1700, 12_000, null, null, 16, 16, 16, 36, 3, 3));
        assertThat(model(name).network())
                .isEqualTo(new Network(
                        "fleet",
                        "Every field of a fleet.",
                        TimeUnit.DAY,
                        List.of(new Material("imports", 6)),
                        hub,
                        List.of(java, bengal),
                        new Fleet(classes, 600),
                        null));
    }

    @Test
    void plansOpenWhole() {
        assertThat(plan("plain-plan.yaml", model("plain.yaml")).services())
                .containsExactly(new Service("001", 2, Deployment.OPEN), new Service("NO", 4, Deployment.OPEN));
        assertThat(plan("fleet-plan.csv", model("fleet.yaml")).services())
                .containsExactly(
                        new Service("java", 7, new Deployment("small", 1, 10.0)),
                        new Service("bengal", 14, new Deployment("large", null, null)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plain", "fleet"})
    void aResultStillCostsWhatItSays(String name) throws IOException {
        CostModel model = model(name);
        double stated = new ObjectMapper()
                .readTree(SAMPLES.resolve(name + "-result.json").toFile())
                .get("totalCost")
                .asDouble();
        for (String ending : List.of("json", "yaml", "csv", "xlsx")) {
            assertThat(model.evaluate(plan(name + "-result." + ending, model))
                            .costs()
                            .total())
                    .isCloseTo(stated, withinPercentage(1e-10));
        }
    }
}
