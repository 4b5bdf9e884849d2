package org.hubcycle.sea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.network.Position;
import org.hubcycle.sea.SeaRouter.Way;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeaRouterTest {
    private static final SeaRouter ROUTER = new SeaRouter();

    private static Position port(String code) {
        return Objects.requireNonNull(ListedPorts.position(code), code);
    }

    private static List<Way> ways(String from, String to) {
        return ROUTER.ways(port(from), port(to));
    }

    @Test
    void theBundledLanesAreThoseOfTheBundledCoastAndChannels() {
        SeaGraph graph = Lanes.BUNDLED.graph;
        IntStream.concat(new Random(1).ints(60, 0, graph.size()), IntStream.range(graph.size() - 5, graph.size()))
                .forEach(node -> assertThat(LaneFinder.bundled(node)).containsExactly(LaneFinder.find(graph, node)));
    }

    @Test
    void canalsAndFairwaysBeginAfloatOrOnAnother() {
        Shore shore = Lanes.BUNDLED.graph.shore();
        List<Channel> all = Stream.of("canal", "fairway")
                .flatMap(kind -> Channel.ofKind(kind).stream())
                .toList();
        for (Channel channel : all) {
            assertThat(ends(channel).subList(0, channel.kind().equals("canal") ? 2 : 1))
                    .as(channel.name())
                    .allMatch(end -> shore.isWater(end)
                            || all.stream()
                                    .anyMatch(other -> !other.equals(channel)
                                            && other.points().contains(end)));
        }
    }

    @ParameterizedTest
    @CsvSource({"barrier, false", "strait, false", "icebound, true"})
    void theOtherLinesEndAshoreOrAfloat(String kind, boolean afloat) {
        assertThat(Channel.ofKind(kind))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(ends(line))
                        .allMatch(end -> Lanes.BUNDLED.graph.shore().isWater(end) == afloat));
    }

    private static List<Vector> ends(Channel channel) {
        return List.of(
                channel.points().get(0), channel.points().get(channel.points().size() - 1));
    }

    @Test
    void onOpenWaterTheWayIsTheGreatCircleAndItsAllowance() {
        Position from = new Position(30, 170);
        Position to = new Position(20, -140);
        assertThat(ROUTER.ways(from, to))
                .singleElement()
                .satisfies(way -> assertThat(way.miles()).isCloseTo(from.milesTo(to) + 8, within(0.01)));
        List<Position> track = ROUTER.track(from, to, List.of(), 0);
        assertThat(track)
                .startsWith(from)
                .endsWith(new Position(20, 220))
                .isSortedAccordingTo(Comparator.comparingDouble(Position::lon));
    }

    @ParameterizedTest
    @CsvSource({
        "NLRTM, SGSIN, [[SUEZ]; []]",
        "USNYC, USOAK, [[PANAMA]; []]",
        "DEHAM, PLGDN, [[KIEL]; []]",
        "NLRTM, JPYOK, [[SUEZ]; [PANAMA]; []]",
        "PLGDN, SAJED, [[KIEL; SUEZ]; [SUEZ]; [KIEL]; []]",
        "NLRTM, DEHAM, [[]]",
        "GRPIR, UAODS, [[]]"
    })
    void eachSetOfCanalsThatShortensTheWayHasOne(String from, String to, String canals) {
        assertThat(ways(from, to).stream().map(Way::canals).toList()).hasToString(canals.replace(';', ','));
    }

    /** Each way passes a strait or a river that must be open, or goes round a water that must be shut. */
    @ParameterizedTest
    @CsvSource({
        "GRPIR, UAODS, 41.1, 29.05", // The Bosporus
        "SEGOT, PLGDY, 56.04, 12.65", // The Sound
        "ITNAP, ITCTA, 38.2, 15.6", // Messina
        "MYPKG, HKHKG, 1.2, 103.8", // Singapore
        "JPUKB, KRPUS, 33.95, 130.95", // Kanmon
        "CAMTR, GBLIV, 46.82, -71.19", // Past Quebec
        "DEHAM, GBFXT, 53.87, 9.2", // Down the Elbe
        "CNNKG, KRPUS, 32.0, 120.8", // Down the Yangtze
        "DEBRV, DKAAR, 57.74, 10.6", // Round Skagen, not through the Limfjord
        "INMAA, INCOK, 5.93, 80.55", // Round Sri Lanka
        "NLRTM, JPYOK, -34.85, 20.0", // Round Africa, not through the Arctic
    })
    void theWayWithoutCanalsPasses(String from, String to, double lat, double lon) {
        List<Way> ways = ways(from, to);
        List<Position> track = ROUTER.track(
                port(from), port(to), List.of(), ways.get(ways.size() - 1).miles());
        Vector mark = Vector.of(new Position(lat, lon));
        assertThat(IntStream.range(1, track.size())
                        .mapToDouble(i -> new ArcTree.Arc(Vector.of(track.get(i - 1)), Vector.of(track.get(i)))
                                .nearestTo(mark)
                                .milesTo(mark)))
                .anyMatch(miles -> miles < 12);
    }

    /** By the JDK's test of a point in a polygon, which shares no code with the router. */
    @Test
    void noWayInTheBalticCrossesLandAndEachIsAsLongAsItsTrack() {
        List<Path2D> land = Coastline.rings().stream()
                .map(SeaRouterTest::shape)
                .filter(ring -> ring.intersects(7, 53, 17, 9))
                .toList();
        Random random = new Random(2);
        List<Position> afloat = Stream.generate(
                        () -> new Position(54 + 6 * random.nextDouble(), 8 + 14 * random.nextDouble()))
                .filter(place -> !isAshore(land, Vector.of(place), 0))
                .limit(12)
                .toList();
        for (int i = 1; i < afloat.size(); i++) {
            List<Way> ways = ROUTER.ways(afloat.get(i - 1), afloat.get(i));
            double miles = ways.get(ways.size() - 1).miles();
            List<Vector> track = ROUTER.track(afloat.get(i - 1), afloat.get(i), List.of(), miles).stream()
                    .map(Vector::of)
                    .toList();
            double drawn = 0;
            for (int leg = 1; leg < track.size(); leg++) {
                drawn += track.get(leg - 1).milesTo(track.get(leg));
                assertThat(track.get(leg - 1).stepsTo(track.get(leg), 1.5))
                        .noneMatch(point -> isAshore(land, point, 0.003));
            }
            assertThat(miles).isBetween(drawn, 1.1001 * drawn);
            assertThat(ROUTER.ways(afloat.get(i), afloat.get(i - 1))
                            .get(ways.size() - 1)
                            .miles())
                    .isCloseTo(miles, within(0.01));
        }
    }

    /** A margin in degrees forgives a way that runs along a coast, which on the globe is slightly curved. */
    private static boolean isAshore(List<Path2D> land, Vector point, double margin) {
        Position at = point.position();
        return land.stream()
                .anyMatch(ring -> ring.contains(at.lon(), at.lat() + margin)
                        && ring.contains(at.lon(), at.lat() - margin)
                        && ring.contains(at.lon() + margin, at.lat())
                        && ring.contains(at.lon() - margin, at.lat()));
    }

    private static Path2D shape(List<Position> ring) {
        Path2D shape = new Path2D.Double();
        // Eurasia's ring begins at the date line and runs west from there.
        double shift = ring.stream().anyMatch(point -> point.lon() < -300) ? 360 : 0;
        shape.moveTo(ring.get(0).lon() + shift, ring.get(0).lat());
        ring.forEach(point -> shape.lineTo(point.lon() + shift, point.lat()));
        return shape;
    }

    @Test
    void aTrackFollowsTheCanalNamedOrElseTheMilesStated() {
        Predicate<Position> southOfTheEquator = point -> point.lat() < 0;
        Position from = port("NLRTM");
        Position to = port("LKCMB");
        assertThat(ROUTER.track(from, to, List.of("Suez"), 20_000)).noneMatch(southOfTheEquator);
        assertThat(ROUTER.track(from, to, List.of(), 6800)).noneMatch(southOfTheEquator);
        assertThat(ROUTER.track(from, to, List.of(), 0)).noneMatch(southOfTheEquator);
        assertThat(ROUTER.track(from, to, List.of(), 10_500)).anyMatch(southOfTheEquator);
    }

    @Test
    void noWayLeadsInlandOrIntoTheCaspianThoughATrackIsStillDrawn() {
        Position madrid = new Position(40.4, -3.7);
        Position baku = new Position(40.3, 49.9);
        assertThat(ROUTER.ways(port("NLRTM"), madrid)).isEmpty();
        assertThat(ROUTER.ways(port("NLRTM"), baku)).isEmpty();
        assertThat(ROUTER.ways(new Position(43.6, 51.2), baku)).hasSize(1);
        assertThat(ROUTER.track(baku, madrid, List.of(), 0)).startsWith(baku).endsWith(madrid);
        assertThat(ROUTER.track(madrid, madrid, List.of(), 0)).containsExactly(madrid, madrid);
    }
}
