package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The one passage that is open to every class. */
class TurkishStraitsTest {
    private static final String TRADE = """
            format: 1
            timeUnit: week
            fuelPrice: 600
            vesselClasses:
              - {id: plain, capacity: 800, charterPerDay: 9000, designSpeed: 15, seaFuelPerDay: 22, portFuelPerDay: 2}
              - {id: dear, capacity: 800, charterPerDay: 9000, designSpeed: 15, seaFuelPerDay: 22, portFuelPerDay: 2,
                 canalFees: {FEES}}
            ports:
              - {id: Piraeus, lat: 37.94, lon: 23.62, portTime: 12h, callCost: 6000, handlingCost: 60}
              - {id: Ambarli, lat: 40.96, lon: 28.68, portTime: 12h, callCost: 6000, handlingCost: 60}
              - {id: Constanta, lat: 44.12, lon: 28.66, portTime: 12h, callCost: 6000, handlingCost: 60}
            cargo:
              - {from: Piraeus, to: Constanta, volume: 400, revenue: 900}
            routes:
              - {id: ring, calls: [Piraeus, Ambarli, Constanta], vesselClass: dear}
              - {id: shuttle, calls: [Piraeus, Constanta], vesselClass: plain}
            rules: {maxInterval: 1w}
            """;

    @TempDir
    Path folder;

    private Path file(String fees, String more) {
        return Examples.write(folder, "in.yaml", TRADE.replace("FEES", fees) + more);
    }

    private static Trade read(Path file) {
        return NetworkFiles.readTrade(file, warning -> {});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"turkish-straits", "Turkish Straits", "TURKISH_STRAITS", "TurkishStraits", "Türk Boğazları"})
    void aClassWithAFeePaysItOnEachLegAndOneWithoutPassesFree(String name) throws IOException {
        double free =
                Cli.run("solve", file("", ""), "--json").json().get("profit").asDouble();
        Cli run = Cli.run("solve", file(name + ": 7000", ""), "--json");
        JsonNode result = run.json();
        assertThat(run.err()).isEmpty();
        assertThat(result.at("/routes/0/costs/canalFees").asDouble()).isEqualTo(3 * 7000);
        assertThat(result.at("/routes/1/costs/canalFees").asDouble()).isZero();
        assertThat(result.get("profit").asDouble()).isCloseTo(free - 3 * 7000, within(1e-3));
        assertThat(result.at("/routes/1/legs/0/canals/0").asText()).isEqualTo("turkish-straits");
    }

    @Test
    void aTradeThatDoesNotPriceThemNeverMeetsThem() throws IOException {
        Path page = folder.resolve("page.html");
        Cli named = Cli.run("solve", file("", ""), "--json", "--report", page);
        assertThat(named.err()).isEmpty();
        assertThat(named.out() + Files.readString(page)).doesNotContainIgnoringCase("turkish");

        Path filled = folder.resolve("filled.yaml");
        Cli.run("convert", file("", ""), filled, "--fill");
        String unnamed = Files.readString(filled).replaceAll("canal: \"?turkish-straits\"?,?", "");
        Path open = Examples.write(folder, "open.yaml", unnamed);
        assertThat(read(open).distances())
                .hasSize(3)
                .allMatch(way -> way.canals().isEmpty());
        assertThat(Cli.run("solve", open, "--json").json().get("routes"))
                .isEqualTo(named.json().get("routes"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.yaml", "out.json", "out.xlsx", "out"})
    void fillWritesTheirNameAndLosesNothing(String name) {
        for (String fees : List.of("", "Turkish Straits: 7000")) {
            Path in = file(fees, "");
            Path out = folder.resolve(fees.length() + name);
            assertThat(Cli.run("convert", in, out, "--fill").err()).isEmpty();
            assertThat(read(out)).isEqualTo(read(in));
            assertThat(read(out).distances())
                    .hasSize(3)
                    .allMatch(way -> way.canals().equals(List.of("turkish-straits")) && way.draft() == null);
        }
    }

    @Test
    void aStatedDistanceAndADelayMayNameThemInAnySpelling() {
        Path in = file("", """
                distances: [{from: Piraeus, to: Constanta, miles: 550, canal: Turkish Straits}]
                canals: [{id: turkish_straits, delay: 10h}]
                """);
        Trade trade = read(in);
        assertThat(trade.distances())
                .allMatch(
                        way -> way.canals().equals(List.of(trade.canals().get(0).id())));
        assertThat(Cli.run("solve", in).err()).isEmpty();
    }

    @Test
    void aFeeThatWouldNeverBePaidIsNamed() {
        assertThat(Cli.run("solve", file("Bosphorus: 7000", "")).err())
                .contains("in.yaml:7", "never pays its fee for 'Bosphorus'", "turkish-straits");
        assertThat(Cli.run("solve", file("turkish-straits: 7000", """
                                distances:
                                  - {from: Piraeus, to: Constanta, miles: 550}
                                  - {from: Piraeus, to: Ambarli, miles: 340}
                                  - {from: Ambarli, to: Constanta, miles: 210}
                                """)).err())
                .contains("never pays its fee for 'turkish-straits'", "Give the distances that pass");
        assertThat(Cli.run("solve", file("turkish-straits: 7000, Turkish Straits: 9000", ""))
                        .err())
                .contains("is a second fee for the Turkish Straits");
    }

    @Test
    void aClassThatCannotPassIsToldOfTheCanalAndNotOfTheStraits() {
        assertThat(Cli.run("solve", file("", """
                                distances: [{from: Piraeus, to: Constanta, miles: 550, canal: [turkish-straits, corinth]}]
                                """)).err())
                .contains("has no fee for the canal corinth")
                .doesNotContain("turkish-straits");
    }
}
