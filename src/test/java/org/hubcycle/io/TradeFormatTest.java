package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Position;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.Berthing;
import org.hubcycle.network.calendar.RouteTiming;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stored samples of trades keep opening whole. They are never regenerated. */
class TradeFormatTest {
    static final Path SAMPLES = Path.of("src/test/resources/trade-1");

    private final List<String> warnings = new ArrayList<>();

    static Trade expected() {
        VesselClass small =
                new VesselClass("small", 800, 9000, 4, 7.5, 10, 17, 15, 22, 2, 1, Map.of("kiel", 4500.0, "lock", 0.0));
        VesselClass large = new VesselClass("large", 1700, 15_000, 0, 10.5, 17, 17, 17, 40, 3, 3);
        return new Trade(
                "three-seas",
                "Every field of a trade, with invented figures.",
                TimeUnit.WEEK,
                0.5,
                new Fleet(List.of(small, large), 600),
                80,
                3.2,
                List.of(
                        new Port(
                                "NLRTM",
                                "Rotterdam",
                                new Position(51.95, 4.05),
                                hours(24),
                                6000,
                                0,
                                95,
                                120.0,
                                12,
                                null,
                                true,
                                Berthing.ANY),
                        new Port(
                                "IEDUB",
                                "Dublin",
                                new Position(53.35, -6.2),
                                hours(14),
                                5500,
                                0,
                                80,
                                null,
                                0,
                                9.5,
                                false,
                                Berthing.ANY),
                        new Port(
                                "FRSNR",
                                "Saint-Nazaire",
                                null,
                                hours(12),
                                -300,
                                6,
                                70,
                                null,
                                0,
                                null,
                                false,
                                Berthing.ANY),
                        new Port("PLGDN", "Gdańsk", null, hours(16), 5000, 0, 55, null, 0, null, false, Berthing.ANY)),
                List.of(
                        new Cargo(null, "NLRTM", "IEDUB", 420, 650.0, null, 0, null),
                        new Cargo("reefers", "NLRTM", "IEDUB", 30, 1400.0, 200.0, 60, hours(96)),
                        new Cargo(null, "PLGDN", "FRSNR", 75.5, null, null, 0, null)),
                List.of(
                        Distance.of("NLRTM", "IEDUB", 650),
                        Distance.of("NLRTM", "FRSNR", 600),
                        Distance.of("NLRTM", "PLGDN", 920),
                        new Distance("NLRTM", "PLGDN", 660, List.of("kiel"), 9.5),
                        new Distance("FRSNR", "PLGDN", 1230, List.of("kiel", "lock"), null)),
                List.of(
                        new TradeRoute(
                                "ireland", List.of("NLRTM", "IEDUB"), "small", 1, 1.0, 1.0, 0, true, RouteTiming.FREE),
                        new TradeRoute(
                                "long",
                                List.of("NLRTM", "FRSNR", "PLGDN"),
                                null,
                                null,
                                null,
                                null,
                                900,
                                false,
                                RouteTiming.FREE)),
                new Rules(2.0, 2, 8, 6, hours(24)));
    }

    /** Without what reading estimates. */
    static Trade asStated(Trade trade) {
        return trade.toBuilder()
                .ports(trade.ports().stream()
                        .map(port -> port.position() != null && port.position().estimated()
                                ? port.toBuilder().position(null).build()
                                : port)
                        .toList())
                .distances(trade.distances().stream()
                        .filter(way -> !way.estimated())
                        .toList())
                .build();
    }

    private static double hours(double count) {
        return count / 24 / 7;
    }

    @ParameterizedTest
    @ValueSource(strings = {"trade.yaml", "trade.json", "trade.xlsx", "trade"})
    void everyFormHoldsEveryField(String name) {
        assertThat(asStated(NetworkFiles.readTrade(SAMPLES.resolve(name), warnings::add)))
                .isEqualTo(expected());
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.yaml", "plan.json", "plan.csv", "plan.xlsx"})
    void aPlanHoldsEveryChoiceAndReadsBackAsWritten(String name, @TempDir Path folder) {
        Plan plan = new Plan(List.of(
                Service.of("ireland", 1),
                new Service("baltic", 2, new Deployment("small", 1, 12.5, 1), List.of("NLRTM", "FRSNR", "PLGDN"))));
        assertThat(PlanFiles.read(SAMPLES.resolve(name), expected(), warnings::add))
                .isEqualTo(plan);
        for (Plan written : List.of(plan, new Plan(List.of()))) {
            PlanFiles.write(written, expected(), folder.resolve(name));
            assertThat(PlanFiles.read(folder.resolve(name), expected(), warnings::add))
                    .isEqualTo(written);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void matricesAreReadFromTheSideToTheTopInTheirUnits() {
        Trade trade = NetworkFiles.readTrade(SAMPLES.resolve("matrices"), warnings::add);
        assertThat(trade.cargo())
                .containsExactly(
                        Cargo.builder("NLRTM", "IEDUB", 420).revenue(650.0).build(),
                        Cargo.builder("IEDUB", "NLRTM", 280).revenue(400.0).build(),
                        Cargo.builder("FRSNR", "IEDUB", 35).build());
        assertThat(trade.distances())
                .extracting(way -> way.from() + " " + way.to() + " " + Words.number(way.miles()))
                .containsExactly("NLRTM IEDUB 650", "NLRTM FRSNR 600", "IEDUB FRSNR 450");
        assertThat(trade.rules().transferTime()).isEqualTo(hours(36));
        assertThat(trade.routes().get(0).calls()).containsExactly("NLRTM", "IEDUB", "FRSNR");
        assertThat(warnings).singleElement().asString().contains("no rate for the cargo from FRSNR to IEDUB");
    }
}
