package org.hubcycle.sea;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.hubcycle.network.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PortListTest {
    private static final PortList PORTS = PortList.bundled();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NLRTM            |            | NLRTM
            nl rtm           |            | NLRTM
            Rotterdam        |            | NLRTM
            GÖTEBORG         |            | SEGOT
            Gothenburg       |            | SEGOT
            København        |            | DKCPH
            Bombay           |            | INBOM
            Shanghai         |            | CNSGH
            p1               | Dublin     | IEDUB
            IEDUB            | Belfast    | IEDUB
            Cartagena        |            | COCTG ESCAR
            Cartagena, Spain |            | ESCAR
            ESXXX            | Cartagena  | ESCAR
            FRXXX            | Cartagena  | ''
            Manzanillo       |            | DOMAN MXZLO PAMIT
            Atlantis         |            | ''
            Madrid           |            | ''
            """)
    void findsByCodeAndThenByName(String id, String name, String codes) {
        assertThat(PORTS.find(id, name).stream().map(PortList.Entry::code).collect(Collectors.joining(" ")))
                .isEqualTo(codes);
    }

    @ParameterizedTest
    @CsvSource({"ITNAP,Europe/Rome", "USOAK,America/Los_Angeles", "ESLPA,Atlantic/Canary", "AUFRE,Australia/Perth"})
    void aPortKnowsItsTimeZone(String code, String zone) {
        assertThat(PORTS.find(code, null).get(0).timeZone().getId()).isEqualTo(zone);
    }

    @Test
    void aPositionIsMarkedAndOnlyOnePortHasOne() {
        assertThat(PORTS.position("IEDUB", null)).satisfies(dublin -> {
            assertThat(dublin.milesTo(new Position(53.35, -6.2))).isLessThan(5);
            assertThat(dublin.estimated()).isTrue();
        });
        assertThat(PORTS.position("Cartagena", null)).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"CDBOA", "CDMAT", "CNYTN", "DZAAE", "PAMIT", "TRAMB"})
    void whatTheSourceMisplacesHasNoPosition(String code) {
        assertThat(PORTS.position(code, null)).isNull();
    }

    @Test
    void listedPortsCanBeReached() {
        SeaRouter router = new SeaRouter();
        List<Position> all = PORTS.entries().stream()
                .map(PortList.Entry::position)
                .filter(Objects::nonNull)
                .toList();
        assertThat(all).hasSizeGreaterThan(1300);
        new Random(3)
                .ints(60, 0, all.size())
                .forEach(port -> assertThat(router.ways(new Position(30, -40), all.get(port)))
                        .isNotEmpty());
    }
}
