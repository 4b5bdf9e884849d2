package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.hubcycle.design.Designer;
import org.hubcycle.design.Designers;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignCommandTest {
    /**
     * One ship of 100 slots at 700 a week, and no other cost. On A - B it earns 100 x 50 - 700 = 4,300. On A - B - A -
     * C it also carries 40 x 70, which makes 7,100.
     */
    static final String TRIANGLE = """
            name: triangle
            timeUnit: week
            fuelPrice: 0
            vesselClasses:
              - {id: ship, capacity: 100, available: 1, charterPerDay: 100, designSpeed: 10, seaFuelPerDay: 1, portFuelPerDay: 0}
            ports:
              - {id: A, portTime: 1h, callCost: 0, handlingCost: 0}
              - {id: B, portTime: 1h, callCost: 0, handlingCost: 0}
              - {id: C, portTime: 1h, callCost: 0, handlingCost: 0}
            distances: [{from: A, to: B, miles: 240}, {from: B, to: C, miles: 240}, {from: A, to: C, miles: 240}]
            routes: [{id: ab, calls: [A, B]}]
            cargo:
              - {id: rich, from: A, to: B, volume: 130, revenue: 50}
              - {id: remote, from: A, to: C, volume: 40, revenue: 70}
            """;

    @TempDir
    Path folder;

    private Path trade(String text) {
        return Examples.write(folder, "trade.yaml", text);
    }

    private Cli design(String text, Object... flags) {
        return Cli.run(Stream.concat(
                        Stream.of("design", trade(text), "--set", "moves=1000", "--set", "threads=1"), Stream.of(flags))
                .toArray());
    }

    private static double profit(Cli run) throws IOException {
        assertThat(run.code()).as(run.err()).isZero();
        return run.json().get("profit").asDouble();
    }

    @Test
    void saysWhatChangedFromTodayAndWhatItGains() throws IOException {
        Path plan = folder.resolve("plan.json");
        Path page = folder.resolve("plan.html");
        Cli run = design(TRIANGLE, "--output", plan, "--report", page);
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains("profit 7,100.00 a week", "moves tried")
                .containsPattern("ab +altered +calls were A - B")
                .containsPattern("Profit +4,300.00 +7,100.00 +2,800.00");
        assertThat(page).content().contains("7,100");
        assertThat(profit(Cli.run("evaluate", trade(TRIANGLE), "--plan", plan, "--json")))
                .isEqualTo(7100);
    }

    @Test
    void aTradeWithoutRoutesHasNothingToCompareWith() {
        assertThat(design(TRIANGLE.replaceAll("routes: .*\n", "")).out())
                .contains("profit 7,100.00", "new-1")
                .doesNotContain("Starting plan");
    }

    @Test
    void keepsWhatIsLockedOrMayNotChange() throws IOException {
        String locked = TRIANGLE.replace("[A, B]}", "[A, B], locked: true}");
        assertThat(profit(design(TRIANGLE, "--max-changes", 0, "--json"))).isEqualTo(4300);
        assertThat(profit(design(TRIANGLE, "--max-changes", 1, "--json"))).isEqualTo(7100);
        assertThat(profit(design(locked, "--json"))).isEqualTo(4300);
        assertThat(profit(design(locked, "--from-scratch", "--json"))).isEqualTo(4300);
    }

    @Test
    void fromScratchStillComparesWithTodaysRoutes() {
        assertThat(design(TRIANGLE, "--from-scratch").out())
                .containsPattern("ab +altered")
                .containsPattern("Profit +4,300.00 +7,100.00");
    }

    @Test
    void aStartIsTodayAndOneThatBreaksALimitOnlyCompares() throws IOException {
        Path start = Examples.write(folder, "today.yaml", "routes: [{id: ac, calls: [A, C], interval: 1w}]");
        assertThat(design(TRIANGLE, "--start", start).out()).containsPattern("Profit +2,100.00 +7,100.00");
        assertThat(profit(design(TRIANGLE, "--start", start, "--max-changes", 0, "--json")))
                .isEqualTo(2100);

        Examples.write(folder, "today.yaml", "routes: [{id: ac, calls: [A, C], interval: 1w, vessels: 2}]");
        Cli run = design(TRIANGLE, "--start", start);
        assertThat(run.err())
                .contains("today.yaml serves only for comparison, and the design starts from the trade's routes");
        assertThat(run.out()).containsPattern("Profit +1,400.00 +7,100.00");
    }

    @Test
    void routesThatCannotBeSailedAreLeftOut() throws IOException {
        String crowded = TRIANGLE.replace("[A, B]}", "[A, B]}, {id: ac, calls: [A, C]}");
        Cli run = design(crowded, "--json");
        assertThat(run.err()).contains("cannot all be sailed");
        assertThat(profit(run)).isEqualTo(7100);
        assertThat(profit(design(crowded, "--max-changes", 1, "--json"))).isEqualTo(4300);
        assertThat(design(crowded, "--max-changes", 0).code()).isEqualTo(3);
    }

    @Test
    void aLongerIntervalIsARuleThatLaterCommandsNeedToo() throws IOException {
        // A round trip to B takes ten days, so the one ship carries 50 a week there at best.
        String far = TRIANGLE.replace("miles: 240", "miles: 1200")
                .replaceAll("routes: .*\n", "")
                .replaceAll(".*remote.*\n", "");
        Path plan = folder.resolve("plan.json");
        assertThat(profit(design(far, "--json"))).isZero();
        Cli run = design(far, "--max-interval", "2w", "--json", "--output", plan);
        assertThat(profit(run)).isEqualTo(50 * 50 - 700);
        assertThat(run.err()).contains("Give --max-interval 2w to evaluate");
        assertThat(Cli.run("evaluate", trade(far), "--plan", plan).out()).contains("breaks 1 limit");
        assertThat(Cli.run("evaluate", trade(far), "--plan", plan, "--max-interval", "2w")
                        .out())
                .contains("keeps every limit");
        assertThat(design(TRIANGLE, "--max-interval", "2w").err()).isEmpty();
    }

    @Test
    void cargoThatCannotAllBeCarriedGivesExitCode3() {
        Cli run = design(TRIANGLE.replace("volume: 130, revenue: 50", "volume: 900"));
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.out()).contains("infeasible");
    }

    @Test
    void everyPresetRunsAndEveryDesignerHasOne() throws IOException {
        Set<String> names = new HashSet<>();
        try (Stream<Path> presets = Files.list(Path.of("solver-config/design"))) {
            for (Path preset : presets.toList()) {
                Cli run = Cli.run("design", trade(TRIANGLE), "--config", preset, "--time-limit", "300ms", "--json");
                assertThat(profit(run)).isBetween(0.0, 7100.0);
                names.add(run.json().get("solver").asText());
            }
        }
        assertThat(Designers.installed().all()).extracting(Designer::name).containsExactlyInAnyOrderElementsOf(names);
    }

    @Test
    void xmlGoesToTimefoldAndAFaultInAConfigHasItsLine() throws IOException {
        Path xml = Examples.write(
                folder,
                "mine.xml",
                Files.readString(Path.of("solver-config/design/late-acceptance.xml"))
                        .replace("20000", "300"));
        assertThat(profit(Cli.run("design", trade(TRIANGLE), "--config", xml, "--json")))
                .isEqualTo(7100);
        Path config = Examples.write(folder, "mine.yaml", "solver: timefold\nsettings:\n  move: 5\n");
        assertThat(Cli.run("design", trade(TRIANGLE), "--config", config).err())
                .contains("mine.yaml:3", "is not a setting of timefold", "moves");
    }

    @ParameterizedTest
    @CsvSource({
        "design data/tyres.yaml, is a hub network",
        "design TRADE --solver exact, is not a known designer",
        "design TRADE --max-changes -1, Give 0 or more",
        "design TRADE --max-changes 1 --from-scratch, Give one of the two",
        "design TRADE --max-interval 3d, is shorter than the base period",
        "design TRADE --max-interval soon, is not a duration",
        "design TRADE --config solver-config/late-acceptance.xml, late-acceptance.xml",
        "solve data/tyres.yaml --max-interval 2w, is for a trade"
    })
    void badInputIsNamed(String line, String message) {
        Cli run = Cli.run(Stream.of(line.split(" "))
                .map(word -> word.equals("TRADE") ? trade(TRIANGLE) : word)
                .toArray());
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
