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
import org.hubcycle.cli.print.ResultPrinter;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.io.ResultFiles;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TradeCommandsTest {
    private static final String NORTH_SEA = "data/north-sea.yaml";
    /** One ship of 100 slots that costs 700 a week, with free calls, fuel and handling. */
    private static final String SHUTTLE = """
            name: shuttle
            timeUnit: week
            fuelPrice: 0
            vesselClasses:
              - {id: ship, capacity: 100, available: 1, charterPerDay: 100, designSpeed: 10, seaFuelPerDay: 1, portFuelPerDay: 0}
            ports:
              - {id: A, portTime: 1h, callCost: 0, handlingCost: 0}
              - {id: B, portTime: 1h, callCost: 0, handlingCost: 5}
              - {id: C, portTime: 1h, callCost: 0, handlingCost: 0}
            distances: [{from: A, to: B, miles: 240}, {from: B, to: C, miles: 240}, {from: A, to: C, miles: 240}]
            routes: [{id: ab, calls: [A, B]}]
            cargo:
              - {id: rich, from: A, to: B, volume: 130, revenue: 55}
              - {id: poor, from: B, to: A, volume: 20, revenue: 4}
              - {id: urgent, from: B, to: A, volume: 30, revenue: 90, maxTransitTime: 2h}
              - {id: remote, from: A, to: C, volume: 40, revenue: 70}
            """;

    @TempDir
    Path folder;

    private Path shuttle(String text) {
        return Examples.write(folder, "shuttle.yaml", text);
    }

    @Test
    void showsProfitReasonsAndTheValueOfASlot() {
        Cli run = Cli.run("solve", shuttle(SHUTTLE));
        assertThat(run.code()).isZero();
        assertThat(run.out())
                .startsWith("shuttle: optimal plan (proven), profit 4,300.00 a week")
                .contains("Carried: 100 of 220 units a week")
                .containsPattern("ab +A - B")
                .containsPattern("Revenue +5,500.00")
                .containsPattern("rich: A to B +30 +130 +no room")
                .containsPattern("poor: B to A +20 +20 +does not pay")
                .containsPattern("urgent: B to A +30 +30 +too slow")
                .containsPattern("remote: A to C +40 +40 +no way")
                .containsPattern("A to B +ab +100 +50.00")
                .doesNotContain("Common cycle", "Lower bound");
    }

    @Test
    void theResultHoldsLegsAndWays() throws IOException {
        Path table = folder.resolve("cargo.csv");
        JsonNode result = Cli.run("solve", shuttle(SHUTTLE), "--json", "--cargo-table", table)
                .json();
        assertThat(result.get("profitBound").asDouble()).isEqualTo(4300);
        assertThat(result.at("/routes/0/calls").toString()).isEqualTo("[\"A\",\"B\"]");
        assertThat(result.at("/routes/0/legs/0/load").asDouble()).isEqualTo(100);
        assertThat(result.at("/routes/0/legs/0/slotValue").asDouble()).isEqualTo(50);
        assertThat(result.at("/routes/0/utilisation").asDouble()).isEqualTo(0.5);
        assertThat(result.get("co2").asDouble())
                .isEqualTo(result.at("/routes/0/co2").asDouble())
                .isPositive();
        assertThat(result.at("/cargo/0/ways/0/rides/0/route").asText()).isEqualTo("ab");
        assertThat(Files.readAllLines(table))
                .contains("rich,A,B,130,100,30,no-room,100 by ab to B,week", "remote,A,C,40,0,40,no-way,,week");
        assertThat(Cli.run("solve", "data/tyres.yaml", "--cargo-table", table).err())
                .contains("is for a trade");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "yaml", "csv", "xlsx"})
    void aResultIsAPlanThatEarnsTheSame(String ending) throws IOException {
        Path file = folder.resolve("result." + ending);
        Path trade = folder.resolve("trade.json");
        for (int seed = 0; seed < 6; seed++) {
            Trade random = RandomTrades.trade(seed, 4, 2);
            NetworkFiles.write(random, trade);
            Path start = folder.resolve("start.json");
            PlanFiles.write(RandomTrades.plan(random, seed, 1), random, start);
            JsonNode solved = Cli.run("solve", trade, "--start", start, "--json", "--output", file)
                    .json();
            Cli priced = Cli.run("evaluate", trade, "--plan", file, "--json");
            assertThat(priced.err()).doesNotContain("result.");
            assertThat(priced.json().get("profit").asDouble())
                    .as("seed %d", seed)
                    .isCloseTo(solved.get("profit").asDouble(), within(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "yaml", "csv", "xlsx"})
    void aPlanMayHaveNoRoutes(String ending) {
        Path file = folder.resolve("result." + ending);
        Path trade = shuttle(SHUTTLE);
        Cli run = Cli.run(
                "evaluate", trade, "--plan", Examples.write(folder, "none.yaml", "routes: []"), "--output", file);
        assertThat(run.out()).contains("profit 0.00", "No route sails.");
        assertThat(Cli.run("evaluate", trade, "--plan", file)).isEqualTo(run);
    }

    @Test
    void cargoThatMustBeCarriedAndIsLeftExitsWithThreeAndStillShowsThePlan() throws IOException {
        Path trade = shuttle(SHUTTLE.replace(", revenue: 55", ""));
        Path file = folder.resolve("result.json");
        for (Cli run : List.of(Cli.run("solve", trade, "--output", file), Cli.run("evaluate", trade, "--plan", file))) {
            assertThat(run.code()).isEqualTo(3);
            assertThat(run.out()).contains("infeasible", "1 x ship", "30 of 130", "no price");
        }
        assertThat(Cli.run("solve", trade, "--json").json().get("status").asText())
                .isEqualTo("infeasible");
        Cli halfWeek = Cli.run("solve", trade, "--base-period", "0.5w");
        assertThat(halfWeek.code()).isZero();
        assertThat(halfWeek.out()).containsPattern("ab +3.5 +1 x ship");
    }

    @Test
    void anotherBrokenLimitExitsWithZeroAndSuchAStartIsOnlyCompared() {
        Path plan = Examples.write(folder, "plan.yaml", "routes: [{id: ab, interval: 1w, vessels: 2}]");
        Cli priced = Cli.run("evaluate", shuttle(SHUTTLE), "--plan", plan);
        assertThat(priced.code()).isZero();
        assertThat(priced.out()).contains("breaks 1 limit", "1 short");
        Cli solved = Cli.run("solve", shuttle(SHUTTLE), "--start", plan, "--time-limit", "1m");
        assertThat(solved.err()).contains("serves for comparison");
        assertThat(solved.out())
                .contains("The starting plan breaks a limit")
                .containsPattern("ab +altered +1 x ship, was 2 x ship")
                .containsPattern("Charter +1,400.00 +700.00 +700.00")
                .containsPattern("Profit +3,600.00 +4,300.00 +700.00");
    }

    @Test
    void theComparisonNamesRoutesAddedDroppedAndAlteredAndItsGainsAddUp() throws IOException {
        Trade trade = Hubcycle.readTrade(shuttle(SHUTTLE.replace("available: 1", "available: 9")));
        Result today = Hubcycle.evaluate(
                trade, new Plan(List.of(route("ab", 1, "A", "B"), route("bc", 1, "B", "C"), route("ca", 1, "C", "A"))));
        Result next = Hubcycle.evaluate(
                trade,
                new Plan(
                        List.of(route("ab", 0.5, "A", "B", "C"), route("ca", 1, "A", "C"), route("new", 1, "A", "B"))));
        StringWriter text = new StringWriter();
        new ResultPrinter(next, new PrintWriter(text, true)).print(today);
        assertThat(text.toString())
                .containsPattern("ab +altered +calls were A - B\\s+and are A - B - C\\s+every 3.5 days, was 7 days")
                .containsPattern("new +added +A - B")
                .containsPattern("bc +dropped +B - C")
                .doesNotContainPattern("ca +altered");
        StringWriter json = new StringWriter();
        ResultFiles.writeJson(next, today, json);
        JsonNode comparison = new Cli(0, json.toString(), "").json().get("comparison");
        assertThat(comparison.get("changes").findValuesAsText("change")).containsExactly("altered", "added", "dropped");
        assertThat(comparison.at("/changes/0/altered").toString()).isEqualTo("[\"calls\",\"interval\"]");
        double sum = 0;
        for (JsonNode gain : comparison.get("gains")) {
            sum += gain.asDouble();
        }
        assertThat(comparison.at("/gains/profit").asDouble()).isEqualTo(next.profit() - today.profit());
        assertThat(sum).as("profit, and its parts").isCloseTo(2 * (next.profit() - today.profit()), within(1e-6));
    }

    private static Service route(String id, double interval, String... calls) {
        return new Service(id, interval, Deployment.OPEN, List.of(calls));
    }

    @Test
    void longNamesAndListsFitEightyColumns() throws IOException {
        String longNames = Files.readString(Path.of(NORTH_SEA))
                .replace("id: britain", "id: " + "the-service-to-the-east-coast-of-britain".repeat(2))
                .replace("feeder-700", "ice class feeder of seven hundred slots")
                .replace("Rotterdam", "Rotterdam Maasvlakte Euromax Terminal")
                .replaceAll("volume: (\\d+)", "volume: $10");
        Cli run = Cli.run("solve", shuttle(longNames));
        assertThat(run.out()).containsPattern("\\d+ more +[\\d,.]+ +[\\d,.]+ +no room");
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 80);
    }

    @Test
    void anInterruptedSolveStillDeliversItsPlan() throws IOException {
        Result result = Hubcycle.solve(
                Hubcycle.readTrade(Path.of(NORTH_SEA)), SolveOptions.defaults().withCancellation(() -> true));
        StringWriter text = new StringWriter();
        assertThat(new ResultOptions().deliver(result, null, new PrintWriter(text)))
                .isEqualTo(130);
        assertThat(text.toString())
                .contains("interrupted; best plan so far, profit " + Words.amount(result.profit()), "britain");
    }

    @Test
    void takesASolverAndAPolicy() throws IOException {
        JsonNode result = Cli.run(
                        "solve", shuttle(SHUTTLE), "--solver", "common-cycle", "--policy", "integer", "--json")
                .json();
        assertThat(List.of("solver", "policy", "profit"))
                .map(key -> result.get(key).asText())
                .containsExactly("common-cycle", "integer", "4300");
    }

    @Test
    void whatIfScalesRevenueAndPricesTheLimits() throws IOException {
        Path table = folder.resolve("steps.csv");
        Cli run = Cli.run(
                "what-if",
                shuttle(SHUTTLE),
                "--scale=revenue",
                "--cargo=rich",
                "--from=1",
                "--to=2",
                "--steps=2",
                "--output",
                table);
        // Ten more slots earn 50 each, and twice the revenue adds 5,500, each a week.
        assertThat(run.out())
                .contains("profit a year", Words.decimals(9800 * 365 / 7.0, 0))
                .containsPattern(
                        "ship +capacity +10% larger at the same charter +" + Words.decimals(500 * 365 / 7.0, 0))
                .doesNotContain("fleet size");
        assertThat(run.out().lines()).allMatch(line -> line.length() <= 80);
        assertThat(Files.readString(table)).contains("bestProfitPerYear");
        assertThat(Cli.run("what-if", shuttle(SHUTTLE.replace(", revenue: 55", "")))
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("leaves 10 less", "the best plan leaves 30 a week");
    }
}
