package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.QuantityReader;
import org.hubcycle.io.unit.Unit;
import org.hubcycle.network.Network;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.testing.Sample;
import org.hubcycle.testing.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One figure is the same wherever its unit is written. The right values are worked out by hand. */
class UnitsTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private double read(String key, String text, String header, TimeUnit time) {
        Dimension dimension = Dimension.of(key);
        Unit unit = header == null ? Unit.NONE : Unit.parse(header, dimension);
        return new QuantityReader(warnings::add)
                .read(
                        new Node.Scalar(text, Node.Kind.TEXT, unit, Node.Source.NONE, 1, 1),
                        dimension,
                        time,
                        (problem, fix) -> warnings.add(problem))
                .orElse(Double.NaN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        portTime      | 14 hrs          |                 | DAY  | 0.58333333333
        portTime      | 90 min          |                 | DAY  | 0.0625
        portTime      | 36:00:00        |                 | DAY  | 1.5
        portTime      | 1d 12h          |                 | DAY  | 1.5
        portTime      | 1h30m           |                 | DAY  | 0.0625
        portTime      | 36h             | days            | DAY  | 1.5
        interval      | Fortnightly     |                 | DAY  | 14
        interval      | every 3 weeks   |                 | DAY  | 21
        interval      | twice a week    |                 | DAY  | 3.5
        distance      | 1,852.0 km      |                 | WEEK | 1000
        miles         | 650 n.m.        | km              | WEEK | 650
        miles         | 1852            | statute miles   | WEEK | 1609.344
        draft         | 30 ft           |                 | WEEK | 9.144
        speed         | 18.52 km/h      |                 | WEEK | 10
        speed         | 16 kts          | km/h            | WEEK | 16
        demand        | 7 TEU           | per week        | YEAR | 365
        demand        | 10              | weekly TEU      | DAY  | 1.42857142857
        demand        | 10              | t/month         | YEAR | 120
        volume        | 36.5            | '000 TEU p.a.   | WEEK | 700
        holdingCost   | $365/TEU/year   |                 | WEEK | 7
        transitCost   | 2               | EUR per TEU-day | WEEK | 14
        callCost      | USD 5.5k        | per call        | WEEK | 5500
        callCost      | 5.5             | k€              | WEEK | 5500
        callCost      | 1.5             | USD million     | WEEK | 1500000
        callCost      | (300)           |                 | WEEK | -300
        callCost      | 300-            |                 | WEEK | -300
        callCost      | $1.5m            |                 | WEEK | 1500000
        charterPerDay | 70000           | USD/week        | YEAR | 10000
        fuelPrice     | 0.6 €/kg        |                 | WEEK | 600
        seaFuelPerDay | 1 mt/h          |                 | WEEK | 24
        vessels       | 2 ships         |                 | WEEK | 2
        lat           | 53°21'N         |                 | WEEK | 53.35
        lon           | 6.2° W          |                 | WEEK | -6.2
        lon           | -6.2            | degrees east    | WEEK | -6.2
        """)
    void aKnownUnitIsConverted(String key, String text, String header, TimeUnit time, double value) {
        assertThat(read(key, text, header, time)).isCloseTo(value, withinPercentage(1e-8));
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "distance,650 kn",
        "distance,650 m",
        "draft,9 nm",
        "speed,16 km",
        "capacity,800 TEU/week",
        "capacity,$800",
        "demand,5 TEU per voyage",
        "demand,5/day/week",
        "callCost,5 USD/TEU",
        "handlingCost,5 USD/day",
        "holdingCost,25%",
        "lat,6.2 W",
        "interval,monthly",
        "interval,biweekly",
        "portTime,14 m",
        "voyageCost,5 apples",
        "format,1 t"
    })
    void aUnitThatCannotFitIsRefused(String key, String text) {
        assertThat(read(key, text, null, TimeUnit.WEEK)).isNaN();
        assertThat(warnings).hasSize(1);
    }

    private Network read(Path file) {
        return NetworkFiles.read(file, warnings::add).network();
    }

    private Network clean() {
        return read(new Sample().saveCsv(folder));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sailingTime,callCost,supplies,holdingCost,handlingCost\n,,hours,USD,-,[USD/t/year],",
                "Sailing time in hours,Call cost USD,supplies,Holding cost [$/t/yr],handlingCost",
                "sailing_time_h,callCost (per call),supplies,holdingCost,handlingCost"
            })
    void aUnitMayStandInTheHeaderOrBelowIt(String headers) {
        Sample sample = new Sample()
                .edit("stops", "sailingTime,callCost,supplies,holdingCost,handlingCost", headers)
                .edit("stops", "2.5d", "60")
                .edit("stops", "6d", "144")
                .edit("stops", "4d", "96");
        assertThat(read(sample.saveCsv(folder))).isEqualTo(clean());
        assertThat(read(sample.saveWorkbook(folder))).isEqualTo(clean());
        assertThat(warnings).isEmpty();
    }

    private Path formatted(String old, String value, String code) {
        Map<String, String> parts = new Sample()
                .edit("stops", old, "<c s='4'><v>" + value + "</v></c>")
                .workbookParts();
        parts.compute(
                "xl/styles.xml",
                (name, xml) -> Sample.replace(xml, "[Red]#,##0.0 &quot;days&quot;", code.replace("\"", "&quot;")));
        return Workbooks.zip(folder.resolve("formatted.xlsx"), parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        4d  | 96    | 0\\ \\h
        4d  | 4     | 0.0" d";-0.0" d";"none"
        4d  | 4     | [mm]:ss
        296 | 296   | _-* #,##0.00\\ [$€-407]_-;\\-* #,##0.00\\ [$€-407]_-;_-* "-"??\\ [$€-407]_-;_-@_-
        296 | 296   | "$"#,##0_);[Red]\\("$"#,##0\\)
        296 | 296   | 0.0,"k"
        296 | 0.296 | 0.000"k"
        296 | 296   | 0.00E+00
        296 | 296   | [$-409]General
        """)
    void aNumberFormatCountsAsWhatItShows(String old, String value, String code) {
        assertThat(read(formatted(old, value, code))).isEqualTo(clean());
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0%", "0\"%\"", "0 \"days\"", "0 \"TEU\"", "[h]:mm"})
    void aNumberFormatThatCannotFitIsRefusedWithItsCell(String code) {
        assertThatThrownBy(() -> read(formatted("296", "296", code)))
                .hasMessageContaining("sheet stops, row 2, column D");
    }

    @Test
    void aNoteThatIsNoUnitIsWarnedOf() {
        assertThat(read(formatted("296", "296", "0 \"est.\""))).isEqualTo(clean());
        assertThat(read(new Sample()
                        .edit("stops", "callCost", "callCost (2027 tariff)")
                        .saveCsv(folder)))
                .isEqualTo(clean());
        assertThat(warnings)
                .hasSize(2)
                .allSatisfy(warning -> assertThat(warning).contains("column D", "is not used"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        capacity (t)   | demand (TEU)          | in one unit
        capacity (kn)  | demand                | routes.csv, row 1, column C
        capacity       | demand (per year)+,,,per week | contradicts the header
        """)
    void unitsThatDisagreeAreRefused(String capacity, String demand, String cause) {
        Sample sample =
                new Sample().edit("routes", "capacity", capacity).edit("demand", "demand", demand.replace('+', '\n'));
        assertThatThrownBy(() -> read(sample.saveCsv(folder))).hasMessageContaining(cause);
    }

    @Test
    void currenciesMustAgreeAcrossTables() {
        Sample sample =
                new Sample().edit("routes", "hubCallCost", "hubCallCost (USD)").edit("stops", "296", "$296");
        assertThat(read(sample.saveCsv(folder))).isEqualTo(clean());
        assertThatThrownBy(() -> read(sample.edit("materials", "8.4", "8.4 EUR").saveCsv(folder)))
                .hasMessageContaining("one currency");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        demand | ,Total,,1861
        demand | Grand total:,,,1
        demand | ,,,1861
        routes | TOTAL,2707,5000
        stops  | Sum,,,1368,,,
        """)
    void aRowOfTotalsIsPassedOver(String table, String row) {
        String end =
                Map.of("demand", "442\n", "routes", "5000\n", "stops", "0.26\n").get(table);
        Sample sample = new Sample().edit(table, end, end + row);
        assertThat(read(sample.saveCsv(folder))).isEqualTo(clean());
        assertThat(warnings).singleElement().asString().contains(table + ".csv, row", "row of totals");
    }

    @Test
    void aRowOfDashesHoldsNothing() {
        assertThat(read(new Sample()
                        .edit("demand", "demand\n", "demand\n,,-,–\n")
                        .saveCsv(folder)))
                .isEqualTo(clean());
        assertThat(warnings).isEmpty();
    }

    @Test
    void aNameInAnotherCaseIsTheOneThatCanBeMeant() {
        Sample sample = new Sample()
                .edit("demand", "north,Kobe,rubber", "NORTH,KOBE,Rubber")
                .edit("stops", "south,Sura", "South,Sura")
                .edit("stops", "rubber", "RUBBER");
        assertThat(read(sample.saveCsv(folder))).isEqualTo(clean());
        assertThatThrownBy(() ->
                        read(sample.edit("materials", "8.4", "8.4\nrubbeR,1").saveCsv(folder)))
                .hasMessageContaining("'Rubber': is not among the materials");
    }

    @Test
    void partNamesMayHaveAnyCaseAndBackslashes() {
        Map<String, String> parts = new LinkedHashMap<>();
        new Sample()
                .workbookParts()
                .forEach((name, xml) -> parts.put(name.toUpperCase(Locale.ROOT).replace('/', '\\'), xml));
        assertThat(read(Workbooks.zip(folder.resolve("windows.xlsx"), parts))).isEqualTo(clean());
    }

    @Test
    void aResultMarkedOutOfDateCountsWithAWarning() {
        Map<String, String> parts = new Sample()
                .edit("stops", "296", "<c><f>148*2</f><v>296</v></c>")
                .workbookParts();
        parts.compute("xl/book.xml", (name, xml) -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));
        assertThat(read(Workbooks.zip(folder.resolve("stale.xlsx"), parts))).isEqualTo(clean());
        assertThat(warnings).singleElement().asString().contains("sheet stops", "out of date");
    }
}
