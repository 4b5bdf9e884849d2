package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.Place;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.doubt.Doubts;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.sea.SeaRouter;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    static final List<String> FORMATS = List.of("n.json", "n.yaml", "n.xlsx", "n");

    /** What one format or another would take for a number, a formula, a comment, a list or a header. */
    private static final List<String> AWKWARD = List.of(
            "NO",
            "001",
            "1",
            "1.0",
            "1e3",
            "1,500",
            "null",
            "~",
            "TRUE",
            "2027-01-04",
            "=1+1",
            "+1",
            "-",
            "@x",
            "'=1",
            "=\"7\"",
            "#1",
            "#N/A",
            "a",
            "b",
            "a; b",
            "a,b",
            "\"a\"",
            "a\"\"b",
            "two\nlines",
            "tab\tbed",
            "<<",
            "*x",
            "a: b",
            "<b>&amp;",
            "_x000D_",
            "be\u0007ll",
            "x\u2028y",
            "高雄",
            "São",
            "חיפה",
            "🚢",
            "port",
            "sep=;",
            "Total");

    @TempDir
    Path folder;

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("data"))) {
            return files.filter(file -> file.toString().matches(".*\\.(json|yaml)")).sorted().toList().stream();
        }
    }

    static void write(Operation operation, Path file) {
        if (operation instanceof Trade trade) {
            NetworkFiles.write(trade, file);
        } else {
            NetworkFiles.write((Network) operation, file);
        }
    }

    private void assertSurvives(Operation network) {
        for (String name : FORMATS) {
            write(network, folder.resolve(name));
            List<String> warnings = new ArrayList<>();
            assertThat(NetworkFiles.readAny(folder.resolve(name), warnings::add))
                    .as(name)
                    .isEqualTo(network);
            // Only the doubts that the figures themselves raise.
            assertThat(warnings).hasSameSizeAs(Doubts.of(network, SeaRouter.shared()::detour));
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleSurvivesEveryFormat(Path file) {
        Operation example = NetworkFiles.readAny(file, warning -> {});
        assertThat(Doubts.of(example, SeaRouter.shared()::detour)).isEmpty();
        assertSurvives(example);
    }

    /** Written over each other, so that a folder also loses the tables of the network before. */
    @Test
    void randomNetworksKeepEveryDigit() {
        for (int seed = 0; seed < 10; seed++) {
            RandomNetworks.Flavour[] flavours = RandomNetworks.Flavour.values();
            assertSurvives(RandomNetworks.fleetModel(seed, 3).network());
            assertSurvives(RandomNetworks.model(seed, 4, flavours[seed % flavours.length])
                    .network());
        }
    }

    @Test
    void anyTextIsAName() {
        Map<String, Double> demand = new LinkedHashMap<>();
        AWKWARD.forEach(name -> demand.put(name, 1.125));
        List<Route> routes = new ArrayList<>();
        for (String name : AWKWARD) {
            Place place = Place.builder(name)
                    .demand(Map.of(name, 1.125))
                    .holdingCost(Rates.of(1))
                    .handlingCost(Rates.of(demand))
                    .build();
            Stop stop = Stop.of(place, TimeUnit.YEAR.fromDays(1.125), 1);
            routes.add(Route.builder(name).stops(List.of(stop, stop)).build());
        }
        Place hub = Place.builder("001")
                .supplies(AWKWARD)
                .demand(demand)
                .holdingCost(Rates.of(demand))
                .handlingCost(Rates.of(1e-20))
                .build();
        List<Material> materials =
                AWKWARD.stream().map(name -> new Material(name, 1e20)).toList();
        assertSurvives(new Network("=x", String.join(" ", AWKWARD), TimeUnit.YEAR, materials, hub, routes, null, null));
    }

    @Test
    void anyTextNamesAPartOfATrade() {
        List<String> names = Stream.concat(AWKWARD.stream(), Stream.of("x - y", "a-b", "a > b", "a/b", "a: 1"))
                .toList();
        Map<String, Double> fees = new LinkedHashMap<>();
        names.forEach(name -> fees.put(name, 1.125));
        List<VesselClass> classes = new ArrayList<>();
        List<Port> ports = new ArrayList<>();
        List<Cargo> cargo = new ArrayList<>();
        List<Distance> distances = new ArrayList<>();
        List<TradeRoute> routes = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            String next = names.get((i + 1) % names.size());
            classes.add(VesselClass.builder(name)
                    .capacity(1)
                    .charterPerDay(1e6)
                    .plugs(1e20)
                    .designSpeed(1.125)
                    .seaFuelPerDay(1e-20)
                    .portFuelPerDay(0)
                    .canalFees(fees)
                    .build());
            ports.add(Port.builder(name)
                    .name(next)
                    .callCost(-1.125)
                    .portTime(1.0 / 3)
                    .ets(i % 2 == 0)
                    .build());
            cargo.add(Cargo.builder(name, next, 1.125).id(name).revenue(0.0).build());
            distances.add(new Distance(name, next, 1.125, List.of(name), null));
            distances.add(new Distance(name, next, 2, List.of(name, next), 9.5));
            routes.add(TradeRoute.builder(name, List.of(name, next))
                    .vesselClass(name)
                    .locked(i % 3 == 0)
                    .build());
        }
        routes.add(TradeRoute.builder("all", names).build());
        assertSurvives(Trade.builder("=x", new Fleet(classes, 1))
                .ports(ports)
                .cargo(cargo)
                .distances(distances)
                .routes(routes)
                .build());
    }

    @ParameterizedTest
    @ValueSource(strings = {"tyres", "north-sea"})
    void theShippedWorkbookIsTheYamlExample(String name) {
        assertThat(NetworkFiles.readAny(Path.of("data", name + ".xlsx"), warning -> {}))
                .as("run: ./hubcycle convert data/%s.yaml data/%s.xlsx", name, name)
                .isEqualTo(NetworkFiles.readAny(Path.of("data", name + ".yaml"), warning -> {}));
    }

    @Test
    void anotherReaderSeesTidyTables() throws IOException {
        Path file = folder.resolve("feeders.xlsx");
        NetworkFiles.write(Examples.model("feeders.yaml").network(), file);
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            assertThat(workbook.getSheets().map(Sheet::getName))
                    .containsExactly("settings", "materials", "routes", "stops", "demand", "vesselClasses");
            assertThat(workbook.findSheet("demand").orElseThrow().read().get(3).stream()
                            .map(cell -> cell.getValue().toString()))
                    .containsExactly("bengal", "Chattogram", "imports", "700.0");
        }
    }
}
