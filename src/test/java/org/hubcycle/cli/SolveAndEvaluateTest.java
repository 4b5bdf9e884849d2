package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveAndEvaluateTest {
    @TempDir
    Path folder;

    private Path plan(String... intervals) {
        return Examples.write(
                folder,
                "plan.yaml",
                IntStream.range(0, intervals.length)
                        .mapToObj(route -> "- {id: R" + (route + 1) + ", interval: " + intervals[route] + "}\n")
                        .collect(Collectors.joining("", "routes:\n", "")));
    }

    @Test
    void thePlannerSeesIntervalsLimitsSavingAndBound() {
        Cli run = Cli.run("solve", "data/four-routes.json");
        assertThat(run.code()).isZero();
        assertThat(run.out())
                .contains(
                        "optimal plan (proven), 128,345.62 a year",
                        "Binding limit",
                        "saves 5,027.16 (3.77%)",
                        "128,069.58")
                .containsPattern("R3 +347\\.4 +1\\.1 ");
    }

    @Test
    void aResultIsAPlanThatPricesTheSame() throws IOException {
        Path file = folder.resolve("result.json");
        JsonNode solved = Cli.run("solve", "data/general-12.json", "--base-period", "1w", "--json", "--output", file)
                .json();
        assertThat(solved.get("totalCost").asDouble()).isCloseTo(599_602.3748, within(1e-4));
        assertThat(solved.fieldNames())
                .toIterable()
                .contains(
                        "format",
                        "network",
                        "timeUnit",
                        "solver",
                        "status",
                        "anyIntervalsBound",
                        "basePeriod",
                        "solveSeconds",
                        "costs",
                        "routes");
        JsonNode priced = Cli.run("evaluate", "data/general-12.json", "--plan", file, "--json")
                .json();
        assertThat(priced.get("costs")).isEqualTo(solved.get("costs"));
        assertThat(priced.get("lowerBound").asDouble()).isCloseTo(512_909.5809, within(1e-4));
    }

    @Test
    void wholeMultiplesArePricedByTheirGreatestCommonDivisor() throws IOException {
        JsonNode priced = Cli.run(
                        "evaluate", "data/four-routes.json", "--plan", plan("12w", "126d", "45w", "13w"), "--json")
                .json();
        assertThat(priced.get("hubFormula").asText()).isEqualTo("whole-multiples");
        assertThat(priced.get("totalCost").asDouble())
                .isCloseTo(
                        new Reference(Examples.model("four-routes").network())
                                .cost(new long[] {12, 18, 45, 13}, 7.0 / 365),
                        within(1e-6));
    }

    @Test
    void intervalsRoundedToEightDigitsStillNest() {
        assertThat(Cli.run(
                                "evaluate",
                                "data/four-routes.json",
                                "--plan",
                                plan("0.23794621", "0.23794621", "0.95178485", "0.23794621"))
                        .out())
                .contains("nested intervals", "128,345.62");
    }

    @Test
    void intervalsWithoutACommonPeriodAreRefused() {
        Cli run = Cli.run("evaluate", "data/four-routes.json", "--plan", plan("0.25", "0.25", "0.35355339059", "0.25"));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("plan.yaml:4", "no hub formula applies", "R3", "whole days");
    }

    @Test
    void brokenLimitsAreListedWithTheirShortfall() {
        assertThat(Cli.run("evaluate", "data/four-routes.json", "--plan", plan("0.2", "0.2", "0.4", "0.2"))
                        .out())
                .contains("breaks 1 limit", "Route R2", "3.65 days too short", "Optimum:");
    }

    @Test
    void limitsThatAdmitNoPlanExitWithThree() {
        Cli run = Cli.run("solve", "data/tyres.yaml", "--base-period", "3w");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.err()).contains("proven", "japan-russia", "capacity", "too long");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void noCommonCycleIsNoProofThatNoPlanExists() {
        Cli run = Cli.run("solve", "data/general-12.json", "--solver", "common-cycle");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.err()).contains("no proof", "R7", "R1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--solver=exakt",
                "--base-period=soon",
                "--base-period=0",
                "--policy=any",
                "--time-limit=-1s",
                "--output=data/tyres.yaml",
                "--jsn"
            })
    void badUsageExitsWithTwo(String argument) {
        Cli run = Cli.run("solve", "data/tyres.yaml", argument);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).isNotBlank().doesNotContain("Exception");
    }
}
