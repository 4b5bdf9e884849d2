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
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomNetworks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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

    private void assertSurvives(Network network) {
        for (String name : FORMATS) {
            NetworkFiles.write(network, folder.resolve(name));
            List<String> warnings = new ArrayList<>();
            assertThat(NetworkFiles.read(folder.resolve(name), warnings::add).network())
                    .as(name)
                    .isEqualTo(network);
            assertThat(warnings).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleSurvivesEveryFormat(Path file) {
        assertSurvives(NetworkFiles.read(file, warning -> {}).network());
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
    void theShippedWorkbookIsTheYamlExample() {
        assertThat(Examples.model("tyres.xlsx").network())
                .as("run: ./hubcycle convert data/tyres.yaml data/tyres.xlsx")
                .isEqualTo(Examples.model("tyres.yaml").network());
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
