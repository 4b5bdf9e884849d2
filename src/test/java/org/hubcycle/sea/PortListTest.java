package org.hubcycle.sea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubcycle.network.Position;
import org.hubcycle.network.Resources;
import org.hubcycle.sea.PortLookup.Sought;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortListTest {
    private static final PortList PORTS = PortList.bundled();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            NLRTM                        |           | NLRTM
            nl rtm                       |           | NLRTM
            NL-RTM                       |           | NLRTM
            Rotterdam                    |           | NLRTM
            Port of Rotterdam            |           | NLRTM
            Rotterdam, The Netherlands   |           | NLRTM
            Rotterdam (NLRTM)            |           | NLRTM
            NLRTM - Rotterdam            |           | NLRTM
            Hamburg Port                 |           | DEHAM
            Puerto de Valencia           |           | ESVLC
            GÖTEBORG                     |           | SEGOT
            Goeteborg                    |           | SEGOT
            Gothenburg                   |           | SEGOT
            København                    |           | DKCPH
            Tromsø                       |           | NOTOS
            Świnoujście                  |           | PLSWI
            Bombay                       |           | INBOM
            Chennai (Madras)             |           | INMAA
            Shanghai                     |           | CNSHG
            CNSGH                        |           | CNSHG
            BELEM                        |           | BRBEL
            Manzanillo (MX)              |           | MXZLO
            Manzanillo/PAN               |           | PAMIT
            MX Manzanillo                |           | MXZLO
            Southampton, UK              |           | GBSOU
            Southampton, England         |           | GBSOU
            Busan, Korea                 |           | KRPUS
            Izmir, Turkey                |           | TRIZM
            Portland, OR                 |           | USPDX
            Portland Maine               |           | USPWM
            Portland, ME, USA            |           | USPWM
            Portland (Victoria)          |           | AUPTJ
            Portland, UK                 |           | GBPTL
            Portland, United States      |           | USPDX USPWM
            Portland, Texas              |           | ""
            Vancouver, WA                |           | USVAN
            Vancouver BC                 |           | CAVAN
            Sydney, NS                   |           | CASYD
            St. John, New Brunswick      |           | CASJB
            Rotterdam, Spain             |           | ""
            Rotterdam Hamburg            |           | ""
            p1                           | Dublin    | IEDUB
            IEDUB                        | Belfast   | IEDUB
            Cartagena                    |           | COCTG ESCAR
            Cartagena, Spain             |           | ESCAR
            ESXXX                        | Cartagena | ESCAR
            FRXXX                        | Cartagena | ""
            DESTA                        | Hamburg   | DEHAM
            Manzanillo                   |           | MXZLO PAMIT DOMAN
            Kochi                        |           | INCOK JPKCZ
            Atlantis                     |           | ""
            Madrid                       |           | ""
            Port                         |           | ""
            "--"                         |           | ""
            """)
    void findsByCodeAndThenByName(String id, String name, String codes) {
        assertThat(PORTS.find(id, name).stream().map(PortList.Entry::code).collect(Collectors.joining(" ")))
                .isEqualTo(codes);
    }

    @Test
    void theLargestContainerPortsAreFoundByEveryCodeAndName() {
        List<String> lines = Resources.lines(PortList.class, "/ports/container-ports.txt");
        assertThat(lines).hasSizeGreaterThan(100);
        assertSoftly(softly -> {
            for (String line : lines) {
                List<String> cells = List.of(line.split(" \\| "));
                List<String> at = List.of(cells.get(2).split(" "));
                Position harbour = new Position(Double.parseDouble(at.get(0)), Double.parseDouble(at.get(1)));
                for (String text : (cells.get(0).replace(" ", "; ") + "; " + cells.get(1)).split("; ", -1)) {
                    softly.assertThat(milesOff(List.of(new Sought(text, null, null)), harbour))
                            .as(text)
                            .isLessThan(30);
                }
            }
        });
    }

    /** How far from its right place the first port of a file is put. */
    private static double milesOff(List<Sought> file, Position right) {
        Position found = new PortLookup(file).position(file.get(0).id());
        return found == null ? Double.POSITIVE_INFINITY : found.milesTo(right);
    }

    /** Kochi and Panama City have gained a namesake that is as likely, so they need a neighbour. */
    @Test
    void whatRelease2FoundIsStillFound() {
        assertSoftly(softly -> {
            for (String line : Resources.lines(PortList.class, "/ports/release-2.tsv")) {
                List<String> texts = List.of(line.split("\t"));
                Position port = Objects.requireNonNull(ListedPorts.position(texts.get(0)), line);
                for (String text : texts) {
                    List<Sought> file = new ArrayList<>(List.of(new Sought(text, null, null)));
                    if (Set.of("Kochi", "Panama City").contains(text)) {
                        file.add(new Sought("neighbour", null, port));
                    }
                    softly.assertThat(milesOff(file, port)).as(text).isLessThan(30);
                }
            }
        });
    }

    @ParameterizedTest
    @CsvSource({
        "CNSWA, 23.35, 116.69",
        "CNZHA, 21.17, 110.40",
        "IEDUB, 53.35, -6.2",
        "AUGOV, -12.2, 136.7",
        "QAMES, 24.9, 51.6",
        "CDMAT, -5.8, 13.45"
    })
    void aPortLiesAtItsHarbourAndIsMarkedAsEstimated(String code, double lat, double lon) {
        assertThat(ListedPorts.position(code)).satisfies(port -> {
            assertThat(port.milesTo(new Position(lat, lon))).isLessThan(5);
            assertThat(port.estimated()).isTrue();
        });
    }

    @ParameterizedTest
    @CsvSource({
        "ITNAP, Europe/Rome",
        "USOAK, America/Los_Angeles",
        "USPNS, America/Chicago",
        "ESLPA, Atlantic/Canary",
        "AUFRE, Australia/Perth",
        "MXESE, America/Tijuana",
        "CNZHA, Asia/Shanghai",
        "GIGIB, Europe/Gibraltar"
    })
    void aPortKnowsItsTimeZone(String code, String zone) {
        assertThat(PORTS.find(code, null).get(0).timeZone().getId()).isEqualTo(zone);
    }

    /** A port on the wrong side of the globe, or a zone from there, would show here. */
    @Test
    void everyClockIsNearTheSuns() {
        assertThat(PORTS.entries()).allSatisfy(port -> {
            double hours = port.timeZone()
                            .getRules()
                            .getStandardOffset(Instant.parse("2024-01-01T00:00:00Z"))
                            .getTotalSeconds()
                    / 3600.0;
            assertThat(Math.abs(Math.IEEEremainder(hours - port.position().lon() / 15, 24)))
                    .isLessThan(3);
        });
    }

    @Test
    void noCodeIsListedTwice() {
        assertThat(PORTS.entries().stream().flatMap(port -> port.codes().stream()))
                .doesNotHaveDuplicates();
    }

    @Test
    void theMainPortsCanBeReached() {
        SeaRouter router = new SeaRouter();
        assertThat(PORTS.entries())
                .filteredOn(port -> port.rank() == PortList.Rank.MAIN)
                .hasSizeGreaterThan(100)
                .allSatisfy(port -> assertThat(router.ways(new Position(30, -40), port.position()))
                        .isNotEmpty());
    }
}
