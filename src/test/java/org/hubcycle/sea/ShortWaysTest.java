package org.hubcycle.sea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.hubcycle.network.Position;
import org.hubcycle.sea.SeaRouter.Way;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ways at canals and straits, between neighbours and near the ice. Positions and miles are approximate and model-labelled. */
class ShortWaysTest {
    private static final SeaRouter ROUTER = new SeaRouter();

    enum Place {
        HAMBURG(53.54, 9.95),
        BRUNSBUTTEL(53.89, 9.14),
        RENDSBURG(54.30, 9.68),
        KIEL(54.33, 10.14),
        GDANSK(54.39, 18.67),
        PORT_SAID_WEST(31.25, 32.30),
        PORT_SAID_EAST(31.22, 32.36),
        ISMAILIA(30.58, 32.28),
        SUEZ(29.95, 32.55),
        CRISTOBAL(9.35, -79.90),
        MANZANILLO(9.365, -79.88),
        GAMBOA(9.12, -79.70),
        BALBOA(8.96, -79.56),
        PANAMA_CITY(8.97, -79.53),
        LOS_ANGELES(33.74, -118.26),
        LONG_BEACH(33.77, -118.18),
        SHEKOU(22.48, 113.92),
        KWAI_TSING(22.33, 114.12),
        TOKYO_TOWN(35.69, 139.75),
        YOKOHAMA_TOWN(35.44, 139.64),
        ALTENWERDER(53.50, 9.93),
        WALTERSHOF(53.53, 9.89),
        CORINTH(37.94, 22.93),
        ISTHMIA(37.915, 23.01),
        AUCKLAND(-36.84, 174.77),
        ONEHUNGA(-36.93, 174.78),
        PIRAEUS(37.94, 23.62),
        AMBARLI(40.96, 28.68),
        ISTANBUL(41.01, 28.98),
        GEMLIK(40.42, 29.11),
        CONSTANTA(44.12, 28.66),
        ROSTOV(47.21, 39.71),
        PEVEK(69.70, 170.27),
        TIKSI(71.65, 128.88),
        MURMANSK(68.98, 33.05),
        TUKTOYAKTUK(69.44, -133.03),
        CAMBRIDGE_BAY(69.11, -105.06),
        NOME(64.49, -165.44),
        ROTTERDAM(51.95, 4.05),
        SHANGHAI(31.36, 121.60);

        private final double lat;
        private final double lon;

        Place(double lat, double lon) {
            this.lat = lat;
            this.lon = lon;
        }

        Position position() {
            return new Position(lat, lon);
        }
    }

    private static Way shortest(Place from, Place to) {
        Way way = ROUTER.ways(from.position(), to.position()).get(0);
        assertThat(ROUTER.ways(to.position(), from.position()).get(0).miles())
                .as("the way back")
                .isCloseTo(way.miles(), within(0.01));
        return way;
    }

    @ParameterizedTest
    @CsvSource({
        "HAMBURG, KIEL, 92, kiel",
        "BRUNSBUTTEL, KIEL, 55, kiel",
        "HAMBURG, GDANSK, 435, kiel",
        "PORT_SAID_WEST, SUEZ, 86, suez",
        "PORT_SAID_EAST, SUEZ, 84, suez",
        "CRISTOBAL, BALBOA, 38, panama",
        "MANZANILLO, BALBOA, 41, panama"
    })
    void aCanalIsEnteredWhereItBegins(Place from, Place to, double miles, String canal) {
        Way way = shortest(from, to);
        assertThat(way.miles()).isCloseTo(miles, within(4 + 0.02 * miles));
        assertThat(way.passages()).containsExactly(canal);
    }

    @ParameterizedTest
    @CsvSource({"HAMBURG, RENDSBURG, KIEL", "PORT_SAID_WEST, ISMAILIA, SUEZ", "CRISTOBAL, GAMBOA, BALBOA"})
    void aCallInsideACanalAddsFewMilesAndNoSecondFee(Place from, Place inside, Place to) {
        List<Way> legs = List.of(shortest(from, inside), shortest(inside, to));
        Way through = shortest(from, to);
        assertThat(legs.get(0).miles() + legs.get(1).miles()).isCloseTo(through.miles(), within(4.0));
        assertThat(legs).flatMap(Way::canals).hasSize(1).isEqualTo(through.canals());
    }

    @ParameterizedTest
    @CsvSource({
        "LOS_ANGELES, LONG_BEACH, 5",
        "SHEKOU, KWAI_TSING, 20",
        "PORT_SAID_EAST, PORT_SAID_WEST, 5",
        "MANZANILLO, CRISTOBAL, 3",
        "BALBOA, PANAMA_CITY, 4",
        "TOKYO_TOWN, YOKOHAMA_TOWN, 17",
        "ALTENWERDER, WALTERSHOF, 3"
    })
    void neighboursHaveAShortWay(Place from, Place to, double miles) {
        Way way = shortest(from, to);
        assertThat(way.miles())
                .isCloseTo(miles, within(2.5))
                .isGreaterThan(from.position().milesTo(to.position()));
        assertThat(way.passages()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"CORINTH, ISTHMIA", "AUCKLAND, ONEHUNGA"})
    void portsOnTwoSidesOfAnIsthmusAreNoNeighbours(Place from, Place to) {
        assertThat(shortest(from, to).miles()).isGreaterThan(300);
    }

    @ParameterizedTest
    @CsvSource({
        "PIRAEUS, CONSTANTA, turkish-straits",
        "PIRAEUS, AMBARLI, turkish-straits",
        "ISTANBUL, CONSTANTA, turkish-straits",
        "GDANSK, ROSTOV, kiel turkish-straits",
        "CONSTANTA, SHANGHAI, turkish-straits suez",
        "SHANGHAI, GEMLIK, suez turkish-straits",
        "ISTANBUL, GEMLIK, ''",
        "ISTANBUL, AMBARLI, ''",
        "CONSTANTA, ROSTOV, ''",
        "PIRAEUS, ROTTERDAM, ''"
    })
    void aWayThroughEitherTurkishStraitNamesThemOnce(Place from, Place to, String passages) {
        assertThat(String.join(" ", shortest(from, to).passages())).isEqualTo(passages);
    }

    @ParameterizedTest
    @CsvSource({"PEVEK, TIKSI, 850, 1100", "MURMANSK, SHANGHAI, 6000, 7000", "TUKTOYAKTUK, CAMBRIDGE_BAY, 600, 800"})
    void theWayThatTheIceBarsIsKnown(Place from, Place to, double least, double most) {
        assertThat(ROUTER.milesBarredByIce(from.position(), to.position()).orElseThrow())
                .isBetween(least, most);
        assertThat(ROUTER.milesBarredByIce(to.position(), from.position()).orElseThrow())
                .isBetween(least, most);
    }

    @ParameterizedTest
    @CsvSource({"ROTTERDAM, SHANGHAI", "HAMBURG, YOKOHAMA_TOWN", "MURMANSK, TIKSI", "PEVEK, NOME", "MURMANSK, SUEZ"})
    void theIceIsNotBlamedForAUsualWay(Place from, Place to) {
        assertThat(ROUTER.milesBarredByIce(from.position(), to.position())).isEmpty();
    }
}
