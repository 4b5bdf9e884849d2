package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hubcycle.benchmark.Configs;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that leave out positions and distances, as a planner meets them. */
class EstimatesTest {
    private static final String TRADE = """
            format: 1
            timeUnit: week
            fuelPrice: 600
            vesselClasses:
              - {id: small, capacity: 800, charterPerDay: 9000, draft: 7.5, minSpeed: 10, maxSpeed: 17, designSpeed: 15,
                 seaFuelPerDay: 22, portFuelPerDay: 2, canalFees: {Kiel: 1000}}
            ports:
              - {id: NLRTM, portTime: 24h, callCost: 6000, handlingCost: 95}
              - {id: Dublin, portTime: 14h, callCost: 5500, handlingCost: 80}
              - {id: east, name: Gdynia, lat: 54.53, lon: 18.56, portTime: 14h, callCost: 5500, handlingCost: 80}
            cargo:
              - {from: NLRTM, to: Dublin, volume: 420, revenue: 650}
              - {from: NLRTM, to: Gdynia, volume: 420, revenue: 650}
            distances:
              - {from: Dublin, to: NLRTM, miles: 655}
            routes:
              - {id: ireland, calls: [NLRTM, Dublin]}
              - {id: poland, calls: [NLRTM, Gdynia]}
            """;

    private static final String HUB = """
            format: 1
            timeUnit: week
            fuelPrice: 600
            vesselClasses:
              - {id: small, capacity: 800, charterPerDay: 9000, designSpeed: 15, seaFuelPerDay: 22, portFuelPerDay: 2}
            materials: [{id: boxes, transitCost: 5}]
            hub: {port: Rotterdam, supplies: [boxes], holdingCost: 9, handlingCost: 1}
            routes:
              - id: ring
                hubCallCost: 100
                loop: true
                stops:
                  - {port: Dublin, distance: 655, callCost: 100, demand: {boxes: 90}, holdingCost: 9, handlingCost: 1}
                  - {port: Bilbao, callCost: 100, demand: {boxes: 90}, holdingCost: 9, handlingCost: 1}
              - id: shuttle
                hubCallCost: 100
                stops:
                  - {port: Dublin, callCost: 100, demand: {boxes: 50}, holdingCost: 9, handlingCost: 1}
            """;

    @TempDir
    Path folder;

    private Path file(String text) {
        return Examples.write(folder, "in.yaml", text);
    }

    private static Operation read(Path file) {
        return NetworkFiles.readAny(file, warning -> {});
    }

    @Test
    void onlyPairsWithoutARowAreEstimatedAndOnlyPortsWithoutAPositionLookedUp() {
        Trade trade = (Trade) read(file(TRADE));
        assertThat(trade.ports())
                .extracting(port -> port.position().estimated())
                .containsExactly(true, true, false);
        assertThat(trade.distances())
                .filteredOn(way -> !way.to().equals("east"))
                .containsExactly(Distance.of("Dublin", "NLRTM", 655));
        assertThat(trade.distances())
                .filteredOn(way -> way.from().equals("NLRTM"))
                .satisfiesExactly(
                        kiel -> {
                            assertThat(kiel)
                                    .extracting(Distance::canals, Distance::draft, Distance::estimated)
                                    .containsExactly(List.of("Kiel"), 9.5, true);
                            assertThat(kiel.miles()).isBetween(620.0, 720.0);
                        },
                        skagen -> {
                            assertThat(skagen.canals()).isEmpty();
                            assertThat(skagen.miles()).isBetween(850.0, 980.0);
                        });
    }

    @Test
    void onlyAClassWithAFeeTakesTheCanal() throws IOException {
        assertThat(Cli.run("solve", file(TRADE), "--json")
                        .json()
                        .at("/routes/1/legs/0/canals/0")
                        .asText())
                .isEqualTo("Kiel");
        Cli round = Cli.run("solve", file(TRADE.replace(", canalFees: {Kiel: 1000}", "")), "--json");
        assertThat(round.json().at("/routes/1/legs/0").has("canals")).isFalse();
        assertThat(round.err()).contains("no class has a fee for the canal 'kiel'");
    }

    @Test
    void hamburgReachesKielByTheElbeAndTheCanal() {
        Trade trade = (Trade) read(file(TRADE.replace("NLRTM", "DEHAM")
                .replace("id: east, name: Gdynia, lat: 54.53, lon: 18.56", "id: DEKEL")
                .replace("Gdynia", "DEKEL")));
        assertThat(trade.distances())
                .filteredOn(way -> way.from().equals("DEHAM") && !way.canals().isEmpty())
                .singleElement()
                .satisfies(way -> assertThat(way.miles()).isBetween(88.0, 96.0));
    }

    @Test
    void everyOutputMarksTheEstimates() throws IOException {
        Path in = file(TRADE);
        Cli solved = Cli.run(
                "solve",
                in,
                "--output",
                folder.resolve("plan.csv"),
                "--output",
                folder.resolve("plan.json"),
                "--report",
                folder.resolve("page.html"));
        assertThat(solved.err()).hasLineCount(1).contains("Dublin is IEDUB (Dublin, Ireland)");
        assertThat(folder.resolve("page.html"))
                .content()
                .contains("2 of 4 legs", ">est. ", "Placed from the bundled list");
        assertThat(solved.out()).contains("The miles of 2 of 4 legs (NLRTM to Gdynia");
        assertThat(folder.resolve("plan.csv")).content().contains("estimatedLegs");
        JsonNode result = Cli.run("evaluate", in, "--plan", folder.resolve("plan.json"), "--json")
                .json();
        assertThat(result.get("estimates").asText()).contains("2 of 4 legs");
        assertThat(result.at("/routes/0").toString()).doesNotContain("estimated");
        assertThat(result.at("/routes/1/legs/1/estimated").asBoolean()).isTrue();
        assertThat(Cli.run("evaluate", in, "--plan", folder.resolve("plan.csv")).err())
                .isEqualTo(solved.err());
        Path steps = folder.resolve("steps.csv");
        assertThat(Cli.run("what-if", in, "--scale", "demand", "--steps", "2", "--output", steps)
                        .err())
                .contains("2 of 4 legs");
        assertThat(marks(steps, "factor")).containsExactly("0.5 true", "2 true");
        Path calls = folder.resolve("calls.csv");
        Path proForma = folder.resolve("pro-forma.csv");
        Path transits = folder.resolve("transits.csv");
        assertThat(Cli.run(
                                "timetable",
                                in,
                                "--from",
                                "2027-01-04",
                                "--output",
                                calls,
                                "--pro-forma",
                                proForma,
                                "--transit-times",
                                transits)
                        .err())
                .contains("2 of 4 legs");
        assertThat(marks(calls, "route")).containsExactlyInAnyOrder("ireland ", "poland true");
        assertThat(marks(proForma, "route")).containsExactly("ireland ", "poland true");
        assertThat(marks(transits, "to")).containsExactly("Dublin ", "Gdynia true");
    }

    private static List<String> marks(Path table, String key) throws IOException {
        return Configs.rows(table).stream()
                .map(row -> row.get(key) + " " + row.get("milesEstimated"))
                .distinct()
                .toList();
    }

    @Test
    void aHubNetworkTakesItsOwnFiguresFirst() throws IOException {
        Network network = (Network) read(file(HUB));
        Route ring = network.routes().get(0);
        assertThat(ring.stops()).extracting(Stop::distanceEstimated).containsExactly(false, true);
        assertThat(ring.returnEstimated()).isTrue();
        assertThat(ring.returnDistance()).isBetween(720.0, 820.0);
        assertThat(network.routes().get(1).stops().get(0))
                .extracting(Stop::distance, Stop::distanceEstimated)
                .containsExactly(655.0, false);
        assertThat(Cli.run("solve", file(HUB), "--json")
                        .json()
                        .at("/routes/0/estimatedLegs")
                        .asInt())
                .isEqualTo(2);
        assertThat(Cli.run("solve", file(HUB.replace("Bilbao", "Colombo"))).err())
                .contains("passes the canal 'suez'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.json", "out.xlsx", "out"})
    void convertWritesEstimatesOnlyWhenAskedAndLosesNone(String name) throws IOException {
        for (String text : List.of(TRADE, HUB)) {
            Path in = file(text);
            Path out = Files.createTempDirectory(folder, "run").resolve(name);
            Path back = folder.resolve("back.yaml");
            for (boolean fill : List.of(false, true)) {
                assertThat((fill ? Cli.run("convert", in, out, "--fill") : Cli.run("convert", in, out)).code())
                        .isZero();
                assertThat(read(out)).isEqualTo(read(in));
                Cli.run("convert", out, back);
                String written = Files.readString(back);
                assertThat(written.contains("positionEstimated: true")).isEqualTo(fill);
                assertThat(written.matches("(?s).*(estimated|distanceEstimated|returnEstimated): true.*"))
                        .isEqualTo(fill);
                assertThat(written.split("655", -1)).hasSize(fill && text.equals(HUB) ? 3 : 2);
            }
        }
    }

    @Test
    void fillLooksUpPortsEvenWhereNoDistanceIsMissing() {
        Path in = file(HUB.replace("loop: true", "returnDistance: 770")
                .replace("Bilbao,", "Tripoli, distance: 1400,")
                .replace("Dublin, callCost", "Dublin, distance: 655, callCost"));
        assertThat(((Network) read(in)).hub().position()).isNull();
        Path out = folder.resolve("out.yaml");
        assertThat(Cli.run("convert", in, out, "--fill").err()).contains("Tripoli could be LBKYE");
        assertThat(((Network) read(out)).hub().position()).isNotNull();
    }

    @Test
    void aPortThatCannotBePlacedSaysWhy() {
        assertThatThrownBy(() -> read(file(HUB.replace("Bilbao", "Tripoli"))))
                .hasMessageContainingAll("in.yaml:14", "LBKYE (Tripoli, Lebanon) or LYTIP (Tripoli, Libya)");
        String unplaced = TRADE.replace("lat: 54.53, lon: 18.56, ", "");
        assertThatThrownBy(() -> read(file(unplaced.replace("Gdynia", "Tripoli"))))
                .hasMessageContainingAll("ports[2].name", "LBKYE", "LYTIP");
        assertThat(Cli.run("solve", file(unplaced.replace("Gdynia", "Atlantis")))
                        .err())
                .contains("no position for Atlantis", "no distance is given from NLRTM to Atlantis");
        assertThat(Cli.run("solve", file(TRADE.replace("lat: 54.53", "lat: 50")))
                        .err())
                .contains("Gdynia lies", "nm from the sea");
        assertThat(Cli.run("solve", file(TRADE.replace("lat: 54.53", "lat: 154")))
                        .err())
                .contains("ports[2].lat");
    }

    @Test
    void aWayRoundTheArcticIceIsNamedOnceUnlessItsDistanceIsGiven() {
        String arctic = TRADE.replace("id: NLRTM,", "id: NLRTM, name: Pevek, lat: 69.7, lon: 170.27,")
                .replace("id: Dublin,", "id: Dublin, lat: 69.6, lon: 161.9,")
                .replace("lat: 54.53, lon: 18.56", "lat: 71.65, lon: 128.88")
                .replace("Gdynia", "Tiksi");
        assertThat(Cli.run("solve", file(arctic)).err())
                .containsOnlyOnce("from Pevek to Tiksi is 12,9")
                .contains("the Arctic ice", "give the distance");
        String stated =
                "distances:\n  - {from: Tiksi, to: Pevek, miles: 950}\n  - {from: Tiksi, to: Dublin, miles: 800}";
        assertThat(Cli.run("solve", file(arctic.replace("distances:", stated))).err())
                .isEmpty();
        assertThat(Cli.run("solve", file(HUB.replace("Bilbao,", "Pevek, lat: 69.7, lon: 170.27,")))
                        .err())
                .contains("from Dublin to Pevek", "from Pevek to Rotterdam", "the Arctic ice");
    }

    /** Round Cape Horn, Baja California and the Arctic ice; and along one coast, with a digit too many. */
    @ParameterizedTest
    @CsvSource({
        "9.35, -79.9, 8.96, -79.56, 10500, false",
        "31.3, -113.55, 31.85, -116.63, 1500, false",
        "69.7, 170.27, 71.65, 128.88, 12900, false",
        "9.35, -79.9, 8.96, -79.56, 15000, true",
        "41.35, 2.17, 39.45, -0.32, 1650, true"
    })
    void theCoastlineTellsHowLongAStatedWayMayBe(
            double lat, double lon, double otherLat, double otherLon, int miles, boolean doubted) {
        String trade = TRADE.replace("id: NLRTM,", "id: NLRTM, lat: " + lat + ", lon: " + lon + ",")
                .replace("id: Dublin,", "id: Dublin, lat: " + otherLat + ", lon: " + otherLon + ",")
                .replace("655", String.valueOf(miles));
        List<String> warnings = new ArrayList<>();
        NetworkFiles.readAny(file(trade), warnings::add);
        assertThat(warnings).filteredOn(text -> text.contains("seems too long")).hasSize(doubted ? 1 : 0);
    }

    @Test
    void aLongWayRoundLandIsBelievedAndADigitTooManyIsNot() {
        String trieste = HUB.replace("loop: true", "returnDistance: 3250")
                .replace("Rotterdam,", "Bremerhaven, lat: 53.55, lon: 8.58,")
                .replace("Dublin, callCost", "Dublin, distance: 655, callCost")
                .replace("Bilbao,", "Trieste, lat: 45.65, lon: 13.75, distance: 2750,");
        assertThat(Cli.run("solve", file(trieste)).err()).isEmpty();
        assertThat(Cli.run("solve", file(trieste.replace("3250", "32500"))).err())
                .contains("seems too long");
    }
}
