package org.hubcycle.io.linerlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Plan;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinerLibImportTest {
    /** Invented figures in the benchmark's layout. */
    private static final Path TOY = Path.of("src/test/resources/linerlib");

    private static final Path REAL = Path.of(System.getProperty("linerlib", "../shared/linerlib"));

    @TempDir
    Path folder;

    private static LinerLibImport read(Path data, String instance, String hub, Path services) {
        return new LinerLibImport(new LinerLibImport.Request(data, instance, hub, services, 3650, false));
    }

    private LinerLibImport toy(String rotations) {
        return read(TOY, "Toy", "XXHUB", Examples.write(folder, "rotations.csv", rotations));
    }

    private static Evaluation published(LinerLibImport imported) {
        return CostModel.of(imported.network())
                .evaluate(imported.publishedPlan().orElseThrow());
    }

    @Test
    void aButterflyStaysOneRouteAndCostsWhatTheBenchmarksRulesGive() {
        LinerLibImport imported = read(TOY, "Toy", "XXHUB", TOY.resolve("toy.log"));
        assertThat(imported.network().routes())
                .singleElement()
                .satisfies(route -> assertThat(route.stops())
                        .extracting(stop -> stop.place().port())
                        .containsExactly("XXBBB", "XXHUB", "XXAAA"));
        Evaluation plan = published(imported);
        assertThat(plan.brokenLimits()).isEmpty();
        assertThat(plan.routes().get(0).peakLoad()).isEqualTo(280);
        assertThat(plan.costs().get(CostTerm.PORT_CALLS))
                .isCloseTo(2 * (1000 + 2 * 300) + (2000 + 300) + 4 * 300, within(1e-6));
        assertThat(plan.costs().get(CostTerm.CHARTER)).isCloseTo(2 * 7 * 3000, within(1e-6));
        assertThat(plan.costs().get(CostTerm.FUEL_AT_SEA)).isCloseTo(10 * 12 * 600, within(1e-6));
        assertThat(plan.costs().get(CostTerm.FUEL_IDLE)).isCloseTo(4 * 2 * 600, within(1e-6));
        assertThat(plan.costs().get(CostTerm.HANDLING)).isCloseTo(350 * 180 + 280 * 100, within(1e-6));
        assertThat(imported.network().materials())
                .allSatisfy(material -> assertThat(material.transitCost()).isCloseTo(70, within(1e-9)));
        assertThat(imported.network().fleet().classes().get(0).available()).isEqualTo(3);
        assertThat(String.join("\n", imported.notes()))
                .contains(
                        "Misses the hub and is left out: service-1.",
                        "No route calls at XXCCC, XXDDD",
                        "70 of 700 FFE",
                        "negative fixed call cost",
                        "swapped",
                        "No CostPerFULL is given, so it is taken as 0: XXBBB.");
    }

    @Test
    void ownRotationsShareCargoAndTransshipTheRest() {
        LinerLibImport imported = toy("route,ports\na,XXHUB XXAAA\nb,XXAAA XXBBB XXHUB\nc,XXHUB XXCCC\n");
        Map<String, Double> carried = new HashMap<>();
        imported.network()
                .forEachFlow(flow -> carried.merge(
                        flow.origin().place().port() + ">"
                                + flow.destination().place().port(),
                        flow.rate(),
                        Double::sum));
        assertThat(carried)
                .isEqualTo(
                        Map.of("XXHUB>XXAAA", 250.0, "XXAAA>XXHUB", 100.0, "XXHUB>XXBBB", 280.0, "XXAAA>XXCCC", 40.0));
        assertThat(CostModel.of(imported.network()).couplings().pairCount()).isEqualTo(2);
        assertThat(imported.network().routes().get(2).returnDistance()).isEqualTo(600);
        assertThat(imported.publishedPlan()).isEmpty();
        assertThat(String.join("\n", imported.notes()))
                .contains("split among several routes", "XXHUB>XXAAA", "long way round");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,XXHUB,XXAAA,XXBBB",
                "\uFEFFRoute;Port\r\na;XXHUB\r\na;XXAAA\r\n\r\na;XXBBB\r\n",
                "My plan\nroute,ports\n\"a\",\"xxhub > XXAAA > XXBBB > XXHUB\"",
                "a\tXXBBB-XXHUB-XXAAA"
            })
    void readsRotationsHoweverTheyAreTyped(String text) {
        assertThat(toy(text).network()).isEqualTo(toy("a,XXHUB XXAAA XXBBB").network());
    }

    @Test
    void badInputNamesThePlaceAndTheFix() {
        assertThatThrownBy(() -> toy("a,XXHUB XXAAB\nb,XXHUB"))
                .hasMessageContainingAll(
                        "rotations.csv:1", "Did you mean 'XXAAA'?", "rotations.csv:2", "fewer than two");
        assertThatThrownBy(() -> toy("a,XXAAA XXBBB")).hasMessageContaining("is on none of the rotations");
        assertThatThrownBy(() -> read(TOY, "Tox", "XXHUB", TOY.resolve("toy.log")))
                .hasMessageContaining("Did you mean 'Toy'?");
    }

    @Test
    void aDamagedFileGivesAResultOrACleanError() throws IOException {
        List<Path> files = new LinerLibImport.Request(TOY, "Toy", "XXHUB", TOY.resolve("toy.log"), 0, false).inputs();
        for (Path file : files) {
            Files.copy(file, folder.resolve(file.getFileName()));
        }
        int refused = 0;
        int refusedTrades = 0;
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed * 7919L);
            Path file = files.get(seed % files.size());
            StringBuilder text = new StringBuilder(Files.readString(file));
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(12),
                    List.of("", "\t", "\n", "-", "NULL", "0", "1e999", "x").get(random.nextInt(8)));
            Examples.write(folder, file.getFileName().toString(), text.toString());
            try {
                assertThat(published(read(folder, "Toy", "XXHUB", folder.resolve("toy.log")))
                                .totalCost())
                        .isFinite();
            } catch (InvalidInputException clean) {
                refused++;
            }
            try {
                LinerLibTrade trade = LinerLibTrade.builder(folder, "Toy")
                        .services(folder.resolve("toy.log"))
                        .transitLimits(true)
                        .read();
                assertThat(Hubcycle.evaluate(
                                        trade.trade(), trade.publishedPlan().orElseThrow())
                                .profit())
                        .isFinite();
            } catch (InvalidInputException clean) {
                refusedTrades++;
            }
            Files.copy(file, folder.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
        assertThat(refused).isBetween(50, 550);
        assertThat(refusedTrades).isBetween(50, 550);
    }

    @Test
    void thePublishedBalticPlanCostsWhatItsLogSays() {
        Evaluation plan = published(real("Baltic", "DEBRV", "Baltic_best_base.log"));
        assertThat(plan.brokenLimits()).isEmpty();
        assertThat(Stream.of(CostTerm.PORT_CALLS, CostTerm.CHARTER, CostTerm.FUEL_AT_SEA, CostTerm.FUEL_IDLE)
                        .map(term -> Math.round(plan.costs().get(term))))
                .containsExactly(335_556L, 252_000L, 335_203L, 19_020L);
    }

    @Test
    void eachPublishedWafServiceThatCallsTheHubCostsWhatItsLogSays() throws IOException {
        LinerLibImport imported = real("WAF", "ESALG", "WAF_base_best.log");
        String log = Files.readString(REAL.resolve("WAF_base_best.log"));
        assertThat(published(imported).brokenLimits()).isEmpty();
        assertThat(imported.publishedPlan().orElseThrow().services()).hasSize(7).allSatisfy(service -> {
            Route route = imported.network().routes().stream()
                    .filter(each -> each.id().equals(service.route()))
                    .findFirst()
                    .orElseThrow();
            Costs costs = CostModel.of(withoutCargo(imported.network(), route))
                    .evaluate(new Plan(List.of(service)))
                    .costs();
            Matcher logged = Pattern.compile(
                            "(?s)service id " + service.route().substring("service-".length())
                                    + "\\s.*?Port call cost (\\S+).*?idle burn in Ton (\\S+).*?fuel burn in Ton (\\S+).*?TC cost (\\S+)")
                    .matcher(log);
            assertThat(logged.find()).isTrue();
            assertThat(costs.get(CostTerm.PORT_CALLS)).isCloseTo(Double.parseDouble(logged.group(1)), within(0.5));
            assertThat(costs.get(CostTerm.FUEL_IDLE) / 600)
                    .isCloseTo(Double.parseDouble(logged.group(2)), within(0.0005));
            assertThat(costs.get(CostTerm.FUEL_AT_SEA) / 600)
                    .isCloseTo(Double.parseDouble(logged.group(3)), within(0.0005));
            assertThat(costs.get(CostTerm.CHARTER)).isCloseTo(Double.parseDouble(logged.group(4)), within(0.5));
        });
    }

    private static LinerLibImport real(String instance, String hub, String log) {
        assumeTrue(Files.isDirectory(REAL), "Needs a copy of LINERLIB: -Dlinerlib=DIR");
        return read(REAL, instance, hub, REAL.resolve(log));
    }

    private static Network withoutCargo(Network network, Route route) {
        UnaryOperator<Place> empty = place -> place.toBuilder().demand(Map.of()).build();
        List<Stop> stops = route.stops().stream()
                .map(stop -> new Stop(
                        empty.apply(stop.place()), stop.callCost(), null, stop.distance(), stop.callCostPerCapacity()))
                .toList();
        return new Network(
                "one",
                "",
                network.timeUnit(),
                network.materials(),
                empty.apply(network.hub()),
                List.of(route.toBuilder().stops(stops).maxInterval(1.0).build()),
                network.fleet(),
                null);
    }
}
