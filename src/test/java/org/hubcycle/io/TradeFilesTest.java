package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.Position;
import org.hubcycle.network.doubt.Doubts;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.sea.SeaRouter;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.Sample;
import org.hubcycle.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Trades and their plans as people type them, and what is said when they slip. */
class TradeFilesTest {
    /** The stored matrices leave one rate out. */
    private static final String UNPRICED = "no rate for the cargo from FRSNR to IEDUB";

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Trade yaml(String old, String typed) throws IOException {
        String text = Sample.replace(Files.readString(TradeFormatTest.SAMPLES.resolve("trade.yaml")), old, typed);
        return NetworkFiles.readTrade(Examples.write(folder, "trade.yaml", text), warnings::add);
    }

    /** The stored matrices with one edit, as a folder and as a workbook. */
    private List<Path> tables(String table, String old, String typed) throws IOException {
        Map<String, String> sheets = new LinkedHashMap<>();
        Path csv = Files.createTempDirectory(folder, "csv");
        for (String name : List.of("settings", "vesselClasses", "ports", "routes", "cargo", "revenue", "distances")) {
            String text = Files.readString(TradeFormatTest.SAMPLES.resolve("matrices/" + name + ".csv"));
            sheets.put(
                    name,
                    name.equals(table) ? Sample.replace(text, old.replace('+', '\n'), typed.replace('+', '\n')) : text);
            Examples.write(csv, name + ".csv", sheets.get(name));
        }
        return List.of(csv, Workbooks.zip(folder.resolve("trade.xlsx"), Workbooks.parts(sheets)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Rotterdam-Saint-Nazaire-Gdańsk",
                "NLRTM → FRSNR → PLGDN",
                "rotterdam, SAINT-NAZAIRE, gdańsk",
                "Rotterdam – Saint-Nazaire – Gdańsk –",
                "ＮＬＲＴＭ/FRSNR/PLGDN",
                "NLRTM -> \"Saint-Nazaire\" -> PLGDN"
            })
    void callsInOneTextAreCutAtKnownPorts(String calls) throws IOException {
        assertThat(TradeFormatTest.asStated(yaml("Rotterdam - Saint-Nazaire - Gdańsk - Rotterdam", "'" + calls + "'")))
                .isEqualTo(TradeFormatTest.expected());
    }

    @Test
    void callsWithTwoReadingsDoNotPassInSilence() throws IOException {
        yaml(
                "name: Dublin",
                "name: Dublin, portTime: 1h, callCost: 1, handlingCost: 1}\n  - {id: Saint-Nazaire - Gdańsk, portTime: 1h, callCost: 1, handlingCost: 1}\n  - {id: X");
        assertThat(warnings)
                .anySatisfy(
                        warning -> assertThat(warning).contains("calls is read as Rotterdam, Saint-Nazaire, Gdańsk"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        cargo     | +Dublin,          | +Dubiln,           | row 3, column A | Did you mean 'Dublin'?
        cargo     | Dublin,Saint-Nazaire | Dublin,IEDUB    | row 1, column D | has an earlier column too
        cargo     | Rotterdam,-       | Rotterdam,9        | row 2, column B | same port
        cargo     | 60                | lots               | row 2, column C | is not a finite number
        cargo     | 60                | 60 tons            | row 2, column C | in one unit
        cargo     | 60,0              | 60,0,7             | row 2, column E | has no port above it
        cargo     | From / To         | To / From          | row 1, column A | origins down the side
        cargo     | TEU/day           | km                 | row 1, column A | does not fit
        revenue   | 650               | -650               | row 2, column C | is negative (cargo from NLRTM to IEDUB)
        routes    | Dublin            | Cork               | row 2, column B | 'Cork': is not among the ports (route west)
        ports     | 14,5500           | 14,                | row 3, column D | is missing (port Dublin)
        """)
    void aFaultInATableHasItsCell(String table, String old, String typed, String cell, String cause)
            throws IOException {
        for (Path file : tables(table, old, typed)) {
            assertThatThrownBy(() -> NetworkFiles.readTrade(file, warnings::add))
                    .message()
                    .containsPattern(table + "(.csv)?, " + cell)
                    .contains(cause);
        }
    }

    @Test
    void aMatrixMayHaveTotalsAndAnySeparator() throws IOException {
        Trade clean = NetworkFiles.readTrade(TradeFormatTest.SAMPLES.resolve("matrices"), warnings::add);
        List<Path> files = tables("cargo", "5,-", "5,-+Total,40,65,0");
        Path distances = files.get(0).resolve("distances.csv");
        Files.writeString(
                distances, Files.readString(distances).replace(',', ';').replace('.', ','));
        for (Path file : files) {
            assertThat(NetworkFiles.readTrade(file, warnings::add)).isEqualTo(clean);
        }
        assertThat(warnings)
                .filteredOn(warning -> !warning.contains(UNPRICED))
                .hasSize(2)
                .allSatisfy(warning -> assertThat(warning).contains("row 5", "row of totals"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        miles: 650              | miles: 65               | 65 nm from Rotterdam to Dublin is too short
        miles: 650              | miles: 6500             | seems too long
        lat: 53.35, lon: -6.2   | lat: -6.2, lon: 53.35   | lat and lon of Dublin seem to be swapped
        portTime: 14h           | portTime: 14            | each call at Dublin takes 98 days
        transferTime: 24h       | transferTime: 24        | write 24h
        draft: 10.5             | draft: 34               | write 34 ft
        designSpeed: 17         | designSpeed: 170        | no cargo ship does
        ets: true               | ets: no                 | carbonPrice has no effect
        canal: kiel             | canal: keil             | no class has a fee for the canal 'keil'
        - {from: NLRTM, to: IEDUB, volume | - {from: NLRTM, to: X, volume | no route can reach the cargo from Rotterdam to X
        """)
    void aFigureThatCannotBeRightIsWarnedOf(String old, String typed, String warning) throws IOException {
        String text = Sample.replace(Files.readString(TradeFormatTest.SAMPLES.resolve("trade.yaml")), old, typed)
                .replace("cargo:", "  - {id: X, portTime: 1h, callCost: 1, handlingCost: 1}\ncargo:");
        NetworkFiles.readTrade(Examples.write(folder, "trade.yaml", text), warnings::add);
        assertThat(warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("no position for X"),
                        second -> assertThat(second).contains("trade.yaml:", warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        plan.csv  | id,calls,interval+a,Rotterdam - Dubiln,1w             | row 2, column B | Did you mean 'Dublin'?
        plan.csv  | id,calls,interval+a,Dublin - Gdańsk,1w                | row 2, column B | no distance
        plan.csv  | id,calls,interval,waitsAfterCall+a,NLRTM - IEDUB,1w,0 | row 2, column D | Give 1 to 2
        plan.yaml | routes: [{id: ireland, interval: 1, vesels: 1}]       | plan.yaml:1     | Did you mean 'vessels'?
        """)
    void aBadPlanIsPlaced(String name, String text, String place, String cause) {
        Path file = Examples.write(folder, name, text.replace('+', '\n'));
        assertThatThrownBy(() -> PlanFiles.read(file, TradeFormatTest.expected(), warnings::add))
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void callsThatCannotBeReadAreNotCountedAgainstTheWaitingCall() {
        Path file =
                Examples.write(folder, "plan.csv", "id,calls,interval,waitsAfterCall\na,Rotterdam - Cork - Derry,1w,3");
        assertThatThrownBy(() -> PlanFiles.read(file, TradeFormatTest.expected(), warnings::add))
                .hasMessageContaining("Cork")
                .hasMessageNotContaining("waitsAfterCall");
    }

    @Test
    void aMatrixMayHaveOtherColumnsOnEitherSide() throws IOException {
        Trade clean = NetworkFiles.readTrade(TradeFormatTest.SAMPLES.resolve("matrices"), warnings::add);
        for (Path file : tables(
                "revenue",
                ",NLRTM,IEDUB,FRSNR+NLRTM,,650,500+IEDUB,400,,",
                "Country,,NLRTM,IEDUB,Remarks+Holland,NLRTM,,650,firm+Ireland,IEDUB,400,,")) {
            assertThat(NetworkFiles.readTrade(file, warnings::add)).isEqualTo(clean);
        }
        assertThat(warnings)
                .filteredOn(warning -> !warning.contains(UNPRICED))
                .hasSize(4)
                .allSatisfy(warning -> assertThat(warning).contains("is not used"));
    }

    @Test
    void aPlanCannotCallAtANameThatTwoPortsShare() throws IOException {
        Trade trade = yaml(
                "cargo:",
                "  - {id: X, name: Twin, portTime: 1h, callCost: 1, handlingCost: 1}\n  - {id: Y, name: Twin, portTime: 1h, callCost: 1, handlingCost: 1}\ncargo:");
        assertThat(trade.portIndex("Twin")).isEqualTo(-1);
        assertThatThrownBy(() -> PlanFiles.read(
                        Examples.write(folder, "plan.csv", "id,calls,interval\na,Dublin - Twin,1"),
                        trade,
                        warnings::add))
                .hasMessageContainingAll("row 2, column B", "any of the ports X, Y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        a.yaml | name:~a+timeUnit: week | a.yaml:1:6: not valid YAML: a no-break space
        a.json | {"ports": [],}         | Remove the comma
        a.json | {"ports": [1,]}        | Remove the comma
        a.json | // ports+{}            | Remove the comment
        """)
    void brokenSyntaxIsToldByItsCause(String name, String text, String cause) {
        Path file = Examples.write(folder, name, text.replace('~', '\u00A0').replace('+', '\n'));
        assertThatThrownBy(() -> NetworkFiles.readAny(file, warnings::add)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"3250, 0", "32500, 1"})
    void aWayRoundLandIsBorneOutByAThirdPort(double miles, int doubts) {
        Trade trade = Trade.builder("round Spain", TradeFormatTest.expected().fleet())
                .ports(List.of(
                        Port.builder("Bremerhaven")
                                .position(new Position(53.55, 8.58))
                                .build(),
                        Port.builder("Trieste")
                                .position(new Position(45.65, 13.76))
                                .build(),
                        Port.builder("Algeciras")
                                .position(new Position(36.13, -5.44))
                                .build()))
                .distances(List.of(
                        Distance.of("Bremerhaven", "Trieste", miles),
                        Distance.of("Bremerhaven", "Algeciras", 1580),
                        Distance.of("Algeciras", "Trieste", 1680)))
                .build();
        assertThat(Doubts.of(trade, SeaRouter.shared()::detour)).hasSize(doubts);
    }

    @Test
    void eachReaderSaysWhatToCallForTheOtherKind() {
        assertThatThrownBy(() -> NetworkFiles.read(Path.of("data/north-sea.yaml"), warnings::add))
                .hasMessageContainingAll("is a trade", "readTrade");
        assertThatThrownBy(() -> NetworkFiles.readTrade(Path.of("data/tyres.yaml"), warnings::add))
                .hasMessageContaining("is a hub network");
    }

    @Test
    void aHubNetworkMayKeepATableOfPortsAndIsNotHalfOverwrittenByATrade() {
        Path tables = new Sample().with("ports", "port,agent\nKobe,Acme\n").saveCsv(folder);
        Operation network = NetworkFiles.readAny(tables, warnings::add);
        assertThat(network).isInstanceOf(Network.class);
        assertThatThrownBy(() -> NetworkFiles.write(TradeFormatTest.expected(), tables))
                .hasMessageContaining("holds the tables of a hub network");
        assertThat(NetworkFiles.readAny(tables, warnings::add)).isEqualTo(network);
    }
}
