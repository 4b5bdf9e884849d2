package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.report.Report;
import org.hubcycle.schedule.Scheduler;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VoyageOutputsTest {
    private static final String VOYAGES = "src/test/resources/voyages/";

    /**
     * The ship's 800 t take 80 units out, whose boxes come back empty. One earns 100 − 2 × 5 − 2 × 2 = 86, or 8.6 a ton.
     * All 30 slots to C are bought, and each earns 70 − 2 × 5 − 20 = 40. One ship is idle at 7 × (100 − 40) = 420.
     */
    private static final String SHUTTLE = """
            name: shuttle
            timeUnit: week
            fuelPrice: 0
            vesselClasses:
              - {id: ship, capacity: 100, deadweight: 800, available: 2, owned: 2, charterPerDay: 100, subletPerDay: 40,
                 designSpeed: 10, seaFuelPerDay: 1, portFuelPerDay: 0}
            ports:
              - {id: A, portTime: 1h, callCost: 0, handlingCost: 5, emptyHandlingCost: 2, handlingRate: 20}
              - {id: B, portTime: 1h, callCost: 0, handlingCost: 5, emptyHandlingCost: 2, handlingRate: 40}
              - {id: C, portTime: 1h, callCost: 0, handlingCost: 5}
            distances: [{from: A, to: B, miles: 240}]
            routes: [{id: ab, calls: [A, B]}]
            slots: [{from: A, to: C, price: 20, capacity: 30}]
            cargo:
              - {from: A, to: B, volume: 130, revenue: 100, weight: 10, returnsEmpty: true}
              - {from: A, to: C, volume: 50, revenue: 70, weight: 10}
            """;

    private static final String CLASHING_WINDOWS = """
            timeUnit: week
            fuelPrice: 560
            vesselClasses:
              - {id: F, capacity: 1050, charterPerDay: 12500, available: 1, minSpeed: 11, maxSpeed: 18, designSpeed: 17,
                 seaFuelPerDay: 33, portFuelPerDay: 2.5}
            ports:
              - {id: A, portTime: 24h, callCost: 6500, handlingCost: 55, windows: [Mon 06:00-Tue 12:00]}
              - {id: B, portTime: 14h, callCost: 7000, handlingCost: 75, windows: [Tue 06:00-Wed 06:00]}
            distances: [{from: A, to: B, miles: 660}]
            routes: [{id: ab, calls: [A, B], locked: true}]
            cargo: [{from: A, to: B, volume: 800, revenue: 430}, {from: B, to: A, volume: 500, revenue: 330}]
            """;

    @TempDir
    Path folder;

    private Path file(String text) {
        return Examples.write(folder, "trade.yaml", text);
    }

    private static void assertFigure(JsonNode result, String pointer, double expected) {
        assertThat(result.at(pointer).isNumber()).as(pointer).isTrue();
        assertThat(result.at(pointer).asDouble()).as(pointer).isCloseTo(expected, within(1e-4));
    }

    private static String words(String text) {
        return text.replaceAll("(?s)<style>.*</style>|<[^>]*>", " ").replaceAll("\\s+", " ");
    }

    @Test
    void aResultHoldsWhatIsAboardAndWhatMoreWouldEarn() throws IOException {
        JsonNode result = Cli.run("solve", file(SHUTTLE), "--json").json();

        assertFigure(result, "/profit", 80 * 86 + 30 * 40 - 700 - 420);
        assertFigure(result, "/costs/empties", 320);
        assertFigure(result, "/costs/boughtSlots", 600);
        assertFigure(result, "/routes/0/stays/0", 9.0 / 168);
        assertFigure(result, "/routes/0/lifts/1", 160);
        assertFigure(result, "/routes/0/legs/0/tons", 800);
        assertFigure(result, "/routes/0/legs/0/tonValue", 8.6);
        assertFigure(result, "/routes/0/legs/1/empties", 80);
        assertFigure(result, "/boxes/0/value", 4);
        assertFigure(result, "/boxes/1/shipped", 80);
        assertFigure(result, "/slots/0/value", 40);
        assertFigure(result, "/idleShips/0/cost", 420);
        assertThat(result.at("/cargo/1/ways/0/rides/0/bought").asBoolean()).isTrue();
        assertThat(result.at("/routes/0/legs/0").has("plugs")).isFalse();
    }

    @Test
    void theTerminalAndTheReportSayTheSame() throws IOException {
        Path report = folder.resolve("report.html");
        Cli run = Cli.run("solve", file(SHUTTLE), "--report", report);

        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 80);
        assertThat(words(run.out())).contains("ab 700 0 0 800 320 1,820");
        for (String text : List.of(run.out(), Files.readString(report))) {
            assertThat(words(text))
                    .contains(
                            "A to B ab 800 8.60",
                            "ab 9.0, 5.0 320 0",
                            "A 80 0 4",
                            "A to C 20 30 0 30 40",
                            "ship 1 420");
        }
    }

    @Test
    void aTradeWithoutTheFieldsMeetsNoneOfThem() {
        assertThat(Cli.run("evaluate", VOYAGES + "plain.json", "--plan", VOYAGES + "plan.json", "--json")
                        .out())
                .contains("profit")
                .doesNotContain("stays", "empties", "tons", "plugs", "boxes", "slots", "idleShips", "hourValue");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "yaml", "csv", "xlsx"})
    void aResultReadsBackAsItsPlan(String ending) throws IOException {
        Path saved = folder.resolve("result." + ending);
        Cli first = Cli.run("evaluate", VOYAGES + "all.json", "--plan", VOYAGES + "plan-stays.json", "--output", saved);
        Cli again = Cli.run("evaluate", VOYAGES + "all.json", "--plan", saved, "--json");

        assertThat(again.err()).isEqualTo(first.err());
        assertThat(again.json().get("profit").asDouble()).isCloseTo(325_284, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "yaml", "csv", "xlsx"})
    void legTimesKeepEveryMinute(String ending) {
        Trade trade = Hubcycle.readTrade(file(SHUTTLE));
        Plan plan = new Plan(List.of(new Service("ab", 1, new Deployment("ship", 1, null))
                .withLegTimes(List.of(4001.0 / 10_080, 6079.0 / 10_080))));
        Path saved = folder.resolve("plan." + ending);
        PlanFiles.write(plan, trade, saved);

        assertThat(PlanFiles.read(saved, trade, warning -> {})).isEqualTo(plan);
    }

    @Test
    void whatIfLetsStaysGrowAndEasesTonsAndSlots() {
        Cli run = Cli.run("what-if", file(SHUTTLE), "--scale", "weights", "--from", 0.8, "--to", 1, "--steps", 2);

        // A week earns 100 × 86 + 80 with lighter cargo; 8 × 86 more with more tons; and 20 × 40 more with more slots.
        assertThat(words(run.out()))
                .contains(
                        "0.8 452,600 452,600 0",
                        "10% larger at the same charter 35,874",
                        "10% more deadweight 35,874",
                        "any number of slots at 20 41,714");
    }

    @Test
    void aComparisonNamesWhatIsNoLongerServed() throws IOException {
        Path trade = file(SHUTTLE.replace("revenue: 100", "revenue: 15"));
        Path report = folder.resolve("report.html");
        Cli run = Cli.run("design", trade, "--report", report);

        for (String text : List.of(run.out(), Files.readString(report))) {
            assertThat(words(text)).contains("No longer served: B.", "No longer carried, in units a week: A to B (80");
        }
        JsonNode comparison = Cli.run("design", trade, "--json").json().get("comparison");
        assertThat(comparison.get("lostPorts")).hasToString("[\"B\"]");
        assertFigure(comparison, "/lostCargo/0/carried", 80);
        assertFigure(comparison, "/gains/idleShips", -420);
        assertFigure(comparison, "/gains/profit", 700 - 420 - 80);
    }

    @Test
    void aReportSaysFirstThatItsTimetableDoesNotFit() throws IOException {
        Path report = folder.resolve("report.html");
        Cli.run("solve", file(CLASHING_WINDOWS), "--report", report);

        assertThat(words(Files.readString(report)))
                .contains("Sailing plan trade The timetable does not fit.", "Breaks limits")
                .doesNotContain("Keeps the limits", "Proven optimal");
    }

    @Test
    void aSearchThatEndsOnTimesThatDoNotFitSaysSoFirstAndFails() throws IOException {
        Result solved = Hubcycle.solve(Hubcycle.readTrade(file(CLASHING_WINDOWS)));
        Result timed = Scheduler.schedule(solved, SolveOptions.defaults()).result();
        StringWriter out = new StringWriter();

        assertThat(new ResultOptions().deliver(timed, null, new PrintWriter(out)))
                .isEqualTo(3);
        assertThat(out.toString()).startsWith("No timetable that fits was found.");
    }

    @Test
    void aReportComparesTimedPlansAlike() throws IOException {
        Path report = folder.resolve("report.html");
        Trade trade = RandomTrades.trade(0, 5, 3);
        Result untimed = Hubcycle.evaluate(trade, RandomTrades.plan(trade, 0, 1, 2));
        Report.write(untimed, untimed.plan(), report);

        assertThat(words(Files.readString(report))).contains("Gain a week None", "Before its calls had times");
    }
}
