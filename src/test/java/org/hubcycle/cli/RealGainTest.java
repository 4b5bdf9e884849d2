package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A design's gain is one that the planner would really have. */
class RealGainTest {
    private static final Path CASES = Path.of("src/test/resources/planning");

    @TempDir
    Path folder;

    /** Each design is also priced again from its file. */
    private JsonNode design(Path trade, Object... flags) throws IOException {
        Path plan = folder.resolve("design.json");
        Cli run = Cli.run(Stream.concat(
                        Stream.of("design", trade, "--set=moves=4000", "--set=threads=1", "--json", "--output", plan),
                        Stream.of(flags))
                .toArray());
        assertThat(run.code()).as(run.err()).isZero();
        JsonNode again = Cli.run("evaluate", trade, "--plan", plan, "--json").json();
        assertThat(again.get("brokenLimits")).isEmpty();
        assertThat(profit(again)).isCloseTo(profit(run.json()), within(0.01));
        return run.json();
    }

    private static double profit(JsonNode result) {
        return result.get("profit").asDouble();
    }

    private static List<String> each(JsonNode result, String key) {
        List<String> values = new ArrayList<>();
        result.get("routes")
                .forEach(route -> values.add(route.get(key).toString().replace("\"", "")));
        return values;
    }

    private Path edited(String name, String old, String replacement) throws IOException {
        String text = Files.readString(CASES.resolve(name));
        assertThat(text).contains(old);
        return Examples.write(folder, name, text.replace(old, replacement));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--seed=1", "--seed=2", "--from-scratch", "--max-changes=2"})
    void aRouteKeepsItsIdAndItsVoyageCost(String flag) throws IOException {
        Path trade = CASES.resolve("voyagecost-rename.yaml");
        JsonNode design = design(trade, flag);
        assertThat(each(design, "id")).containsExactly("GEO");
        assertThat(design.at("/costs/voyages").asDouble()).isEqualTo(25_000);
        assertThat(profit(design) - profit(Cli.run("solve", trade, "--json").json()))
                .isGreaterThanOrEqualTo(15_088 - 0.5)
                .isLessThan(25_000);
    }

    @Test
    void routesLikeTodaysKeepTheirIds() throws IOException {
        Path trade = CASES.resolve("east-med.yaml");
        JsonNode today = Cli.run("solve", trade, "--json").json();
        JsonNode design = design(trade);
        assertThat(profit(design)).isGreaterThan(profit(today));
        for (JsonNode route : design.get("routes")) {
            for (JsonNode old : today.get("routes")) {
                List<JsonNode> shared =
                        ports(route).filter(ports(old).toList()::contains).toList();
                if (2L * shared.size()
                        >= Stream.concat(ports(route), ports(old)).distinct().count()) {
                    assertThat(route.get("id").asText()).doesNotStartWith("new-");
                }
            }
        }
    }

    private static Stream<JsonNode> ports(JsonNode route) {
        return route.get("calls").valueStream().distinct();
    }

    @ParameterizedTest
    @CsvSource({
        "'', 0",
        "'  - {from: GBSOU, to: SGSIN, volume: 2, revenue: 900}', 0",
        "'  - {from: SGSIN, to: GBSOU, volume: 1}', 1",
        "'  - {from: GBSOU, to: SGSIN, volume: 2000, revenue: 900}', 1"
    })
    void noCallIsMadeOnlyToDodgeTheCarbonCharge(String row, int calls) throws IOException {
        JsonNode design = design(edited("ets-empty-call.yaml", "cargo:\n", "cargo:\n" + row + "\n"));
        assertThat(String.join("", each(design, "calls")).split("GBSOU", -1)).hasSize(calls + 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "evaluate"})
    void aPlannerIsToldOfAnEmptyCall(String command) throws IOException {
        Path plan =
                Examples.write(folder, "plan.yaml", "routes: [{id: ae, calls: [SGSIN, GBSOU, NLRTM], interval: 1w}]");
        Path trade = CASES.resolve("ets-empty-call.yaml");
        assertThat(Cli.run(command, trade, command.equals("solve") ? "--start" : "--plan", plan)
                        .err())
                .contains("Route ae has little or no cargo", "(call 2)", "carbon charge");
        assertThat(Cli.run("solve", trade).err()).doesNotContain("carbon charge");
    }

    @Test
    void aShipInDryDockTakesOneChange() throws IOException {
        Path trade = CASES.resolve("dry-dock.xlsx");
        JsonNode design = design(trade, "--max-changes=1");
        // With one ship, one route is dropped and the other stays. B alone earns more than A alone.
        assertThat(each(design, "id")).containsExactly("B");
        assertThat(profit(design)).isCloseTo(59_681.17, within(0.01));
        assertThat(profit(design(trade, "--max-changes=2"))).isGreaterThan(84_780);
        assertThat(Cli.run("design", trade, "--max-changes=0").err()).contains("at least 1 of them must change");
    }

    @Test
    void aStartThatBreaksTheFleetIsWhatChangesAreCountedFrom() throws IOException {
        Path start = Examples.write(folder, "today.yaml", """
                routes:
                  - {id: X, calls: [GRPIR, TRIZM], interval: 1w, vessels: 1}
                  - {id: Y, calls: [GRPIR, ROCND], interval: 1w, vessels: 1}
                """);
        JsonNode design = design(CASES.resolve("dry-dock.xlsx"), "--max-changes=1", "--start", start);
        assertThat(each(design, "id")).containsExactly("Y");
        assertThat(design.at("/comparison/changes")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "'capacity: 750, charterPerDay: 9500, available: 3', 'capacity: 750, charterPerDay: 9500, available: 0', 2",
        "'charterPerDay: 12500, available: 5', 'charterPerDay: 12500, available: 3', 1"
    })
    void aClassThatIsGoneOrShortOfShipsTakesFewChanges(String old, String now, int changes) throws IOException {
        List<String> today =
                each(Cli.run("solve", CASES.resolve("east-med.yaml"), "--json").json(), "calls");
        Path trade = edited("east-med.yaml", old, now);
        assertThat(Cli.run("solve", trade).code()).isEqualTo(3);
        JsonNode design = design(trade, "--max-changes", changes);
        assertThat(each(design, "id")).hasSizeBetween(today.size() - changes, today.size());
        assertThat(each(design, "calls").stream().map(RealGainTest::sorted))
                .filteredOn(today.stream().map(RealGainTest::sorted).toList()::contains)
                .hasSizeGreaterThanOrEqualTo(today.size() - changes);
    }

    @Test
    void aPlanWhoseShipsNoLongerFitAPortTakesOneChange() throws IOException {
        Path start = folder.resolve("today.json");
        Cli.run("solve", CASES.resolve("east-med.yaml"), "--output", start);
        Path trade = edited("east-med.yaml", "name: Izmir, draft: 10", "name: Izmir, draft: 8");
        Files.writeString(trade, Files.readString(trade).replace("TRIZM]\n    vesselClass: F1300", "TRIZM]"));
        JsonNode changes = design(trade, "--max-changes=1", "--start", start).at("/comparison/changes");
        assertThat(changes).hasSize(1);
        assertThat(changes.toString()).contains("AEG");
    }

    private static List<String> sorted(String calls) {
        return Stream.of(calls.split("\\W")).sorted().toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "design"})
    void aStartThatOverridesTheFilesCallsSaysSo(String command) throws IOException {
        Path trade = CASES.resolve("start-b.xlsx");
        assertThat(Cli.run(command, trade, "--start", CASES.resolve("start-a.plan.yaml"), "--time-limit=1s")
                        .err())
                .contains("other calls for route A", "without --start");
        assertThat(profit(Cli.run("solve", trade, "--json").json())).isCloseTo(84_781, within(1.0));
    }

    @Test
    void aRunTooShortForTodaysRoutesClaimsNoGain() throws IOException {
        Cli run = Cli.run("design", "data/north-sea.yaml", "--time-limit=1ms", "--json");
        assertThat(run.err()).contains("no gain is shown", "too short for a design");
        assertThat(run.json().has("comparison")).isFalse();
    }
}
