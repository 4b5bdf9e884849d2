package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    /**
     * Each ship costs 700 a week. The 40 through units pay 4,000, of which the 100 miles of ab earn a quarter and the 300 of bc
     * the rest. The 10 local ones pay ab 500. The 5 for D are left, at a penalty of 100.
     */
    private static final String RELAY = """
        name: relay
        timeUnit: week
        fuelPrice: 0
        vesselClasses:
          - {id: ship, capacity: 100, available: 3, charterPerDay: 100, designSpeed: 10, seaFuelPerDay: 1, portFuelPerDay: 0}
        ports:
          - {id: A, portTime: 1h, callCost: 0, handlingCost: 0}
          - {id: B, portTime: 1h, callCost: 0, handlingCost: 0}
          - {id: C, portTime: 1h, callCost: 0, handlingCost: 0}
          - {id: D, portTime: 1h, callCost: 0, handlingCost: 0}
        distances:
          - {from: A, to: B, miles: 100}
          - {from: B, to: C, miles: 300}
          - {from: A, to: C, miles: 350}
          - {from: A, to: D, miles: 50}
        routes: [{id: ab, calls: [A, B]}, {id: bc, calls: [B, C]}]
        cargo:
          - {id: through, from: A, to: C, volume: 40, revenue: 100}
          - {id: local, from: A, to: B, volume: 10, revenue: 50}
          - {id: remote, from: A, to: D, volume: 5, revenue: 1, penalty: 20}
        """;

    @TempDir
    Path folder;

    private Path trade() {
        return Examples.write(folder, "relay.yaml", RELAY);
    }

    private Path today() {
        return Examples.write(folder, "today.yaml", "routes: [{id: ab, interval: 1w}, {id: bc, interval: 1w}]");
    }

    private Path direct() {
        return Examples.write(folder, "direct.yaml", "routes: [{id: ac, calls: [A, C], interval: 1w}]");
    }

    private static JsonNode alternatives(Object... arguments) throws IOException {
        Cli run = Cli.run(Stream.concat(Stream.of("compare", "--json"), Stream.of(arguments))
                .toArray());
        assertThat(run.code()).as(run.err()).isZero();
        return run.json().get("alternatives");
    }

    private static List<String> each(JsonNode list, String key) {
        List<String> values = new ArrayList<>();
        list.forEach(item -> values.add(
                item.get(key).isNumber()
                        ? String.valueOf(Math.round(item.get(key).asDouble()))
                        : item.get(key).asText()));
        return values;
    }

    @Test
    void givesEachRouteItsShareAndItsLoss() throws IOException {
        JsonNode both = alternatives(trade(), "--plan", today(), "--plan", direct());
        JsonNode routes = both.get(0).get("routes");

        assertThat(each(both, "name")).containsExactly("today", "direct");
        assertThat(each(both, "profit")).containsExactly("3000", "3200");
        assertThat(each(both, "gain")).containsExactly("0", "200");
        assertThat(each(routes, "revenue")).containsExactly("1500", "3000");
        assertThat(each(routes, "profit")).containsExactly("750", "2250");
        assertThat(each(routes, "lossWithout")).containsExactly("3800", "3300");
        assertThat(both.at("/1/comparison/lostPorts/0").asText()).isEqualTo("B");

        Cli again = Cli.run(
                "evaluate",
                trade(),
                "--json",
                "--plan",
                Examples.write(folder, "again.json", both.get(0).toString()));
        assertThat(again.err()).isEmpty();
        assertThat(again.json().get("profit").asDouble()).isCloseTo(3000, within(1e-6));
    }

    @Test
    void theTerminalAndBothReportsSayTheSame() {
        Path page = folder.resolve("compared.html");
        Path single = folder.resolve("single.html");
        Cli run = Cli.run("compare", trade(), "--plan", today(), "--plan", direct(), "--report", page);
        Cli.run("evaluate", trade(), "--plan", today(), "--report", single);

        assertThat(run.out())
                .contains("direct earns the most: 200 a week more than today.", "by its miles", "No longer served: B.")
                .containsPattern("Profit +3,000 +3,200")
                .containsPattern("ab +1,500 +700 +50 +750 +3,800")
                .containsPattern("All routes +4,500 +1,400 +100 +3,000");
        assertThat(page).content().contains("direct earns the most", "by its miles", ">2,250<", ">3,300<");
        assertThat(single).content().contains("by its miles", ">2,250<", ">3,300<");
    }

    @Test
    void filesAreSolvedOrPricedUnderEachPlanInTheFirstsTimeUnit() throws IOException {
        Path daily = Examples.write(
                folder,
                "peak.yaml",
                RELAY.replace("timeUnit: week", "timeUnit: day\nbasePeriod: 7")
                        .replace("volume: 40", "volume: 80/week")
                        .replace("volume: 10", "volume: 10/week")
                        .replace("volume: 5", "volume: 5/week"));

        assertThat(each(alternatives(trade(), daily), "gain")).containsExactly("0", "4000");
        assertThat(Cli.run("compare", trade(), daily).out()).containsPattern("Profit +3,000 +7,000");
        assertThat(each(alternatives(trade(), daily, "--plan", direct()), "gain"))
                .containsExactly("0", "4000");
        assertThat(each(alternatives(trade(), "--plan", direct()), "name")).containsExactly("relay", "direct");
        assertThat(each(alternatives(trade(), trade()), "name")).containsExactly("relay (1)", "relay (2)");
    }

    @Test
    void aPlanThatBreaksALimitDoesNotWin() {
        Path slow = Examples.write(
                folder, "hurried.yaml", "routes: [{id: abc, calls: [A, B, C], interval: 2d, vessels: 1}]");

        assertThat(Cli.run("compare", trade(), "--plan", today(), "--plan", slow)
                        .out())
                .contains("Only today keeps every limit.", "Broken limits:");
    }

    @Test
    void aPlanWithoutTimesGetsThemBesideOneThatHasThem() throws IOException {
        Path trade =
                Examples.write(folder, "waits.yaml", RELAY.replace("revenue: 100", "revenue: 100, transitCost: 7"));
        Path timed = folder.resolve("timed.json");
        assertThat(Cli.run("timetable", trade, "--plan", today(), "--save-plan", timed)
                        .code())
                .isZero();

        assertThat(each(alternatives(trade, "--plan", timed, "--plan", today()), "gain"))
                .containsExactly("0", "0");
        assertThat(Cli.run("compare", trade, "--plan", timed, "--plan", today()).err())
                .contains("today has no times of calls");
        assertThat(Cli.run("compare", trade, "--plan", direct(), "--plan", today())
                        .out())
                .contains("Not yet timed: today.");
        assertThat(Cli.run("compare", trade, "--plan", direct(), "--plan", today(), "--timed")
                        .out())
                .containsPattern("Times of calls +counted +counted");
    }

    @Test
    void hubNetworksAreComparedByCost() throws IOException {
        Path weekly = folder.resolve("weekly.json");
        double onWeeks = Cli.run("solve", "data/tyres.yaml", "--base-period", "1w", "--output", weekly, "--json")
                .json()
                .get("totalCost")
                .asDouble();
        double best = Cli.run("solve", "data/tyres.yaml", "--json")
                .json()
                .get("totalCost")
                .asDouble();

        assertThat(alternatives("data/tyres.yaml", "--plan", weekly)
                        .get(1)
                        .get("gain")
                        .asDouble())
                .isCloseTo(best - onWeeks, within(1e-3));
        assertThat(Cli.run("compare", "data/tyres.yaml", "--plan", weekly).out())
                .contains("tyres costs the least", "differ in interval")
                .doesNotContain("Revenue");
    }

    @ParameterizedTest
    @CsvSource({
        "TRADE, has nothing to be compared with",
        "TRADE data/tyres.yaml, Compare files of one kind",
        "TRADE --plan missing.json, missing.json",
        "TRADE TRADE --report page.pdf, a report is a web page",
        "TRADE TRADE --report TRADE, is an input"
    })
    void badInputIsNamed(String line, String message) {
        Cli run = Cli.run(Stream.of(("compare " + line).split(" "))
                .map(word -> word.equals("TRADE") ? trade() : word)
                .toArray());

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
