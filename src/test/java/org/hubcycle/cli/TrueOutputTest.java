package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hubcycle.cost.Plan;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.network.Network;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded networks and trades through the command line: what is proven is said once, and every figure is a number. */
class TrueOutputTest {
    private static final Pattern NO_NUMBER = Pattern.compile("NaN|Infinity|∞|\\.inf\\b|\\.nan\\b");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("seeds")
    void ofAHubNetwork(int seed) throws IOException {
        RandomNetworks.Flavour[] flavours = RandomNetworks.Flavour.values();
        Network network = (seed % 3 == 0
                        ? RandomNetworks.fleetModel(seed, 3)
                        : RandomNetworks.model(seed, 3, flavours[seed % flavours.length]))
                .network();
        Path file = folder.resolve("network.json");
        NetworkFiles.write(network, file);
        Path plan = folder.resolve("plan.json");
        PlanFiles.write(Plan.of(network, 1, 2, 4), network, plan);
        check(file, plan, "demand");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ofATrade(int seed) throws IOException {
        Trade trade = RandomTrades.trade(seed, 3, 1 + seed % 2);
        Path file = folder.resolve("trade.json");
        NetworkFiles.write(trade, file);
        Path plan = folder.resolve("plan.json");
        PlanFiles.write(RandomTrades.plan(trade, seed, 1, 2), trade, plan);
        check(file, plan, seed % 2 == 0 ? "demand" : "charter-rates");
    }

    static IntStream seeds() {
        return IntStream.range(0, 16);
    }

    private void check(Path file, Path plan, String figure) throws IOException {
        Path json = folder.resolve("out.json");
        Path csv = folder.resolve("out.csv");
        Path html = folder.resolve("out.html");
        for (List<String> command : List.of(List.of("evaluate", "--plan"), List.of("solve", "--start"))) {
            Cli run = Cli.run(
                    command.get(0), file, command.get(1), plan, "--output", json, "--output", csv, "--report", html);
            checkNumbers(run, json, csv, html);
            if (!run.out().isEmpty()) {
                checkProof(run.out(), new Cli(0, Files.readString(json), "").json());
            }
        }
        checkNumbers(Cli.run("what-if", file, "--scale", figure, "--from=0", "--to=0", "--output", csv), csv);
    }

    private static void checkNumbers(Cli run, Path... files) throws IOException {
        assertThat(run.code()).as(run.err()).isIn(0, 3);
        assertThat(run.out() + run.err()).doesNotContainPattern(NO_NUMBER);
        for (Path file : files) {
            assertThat(Files.readString(file)).doesNotContainPattern(NO_NUMBER);
        }
    }

    private static void checkProof(String text, JsonNode result) {
        String status = result.get("status").asText();
        assertThat(text.split("\\(proven\\)", -1)).hasSize(status.equals("optimal") ? 2 : 1);
        if (status.equals("optimal")) {
            assertThat(text).doesNotContain("Plan bound", "Profit bound", "Optimum:", "not proven", "% below");
            assertThat(result.get("gap").asDouble()).isZero();
            assertThat(result.get("lowerBound")).isEqualTo(result.get("totalCost"));
        } else if (status.equals("feasible") && result.hasNonNull("profitBound")) {
            assertThat(text)
                    .containsOnlyOnce("Profit bound")
                    .contains(Words.amount(result.get("profitBound").asDouble()));
            assertThat(result.get("profitBound").asDouble())
                    .isGreaterThan(result.get("profit").asDouble());
        }
        if (result.has("profit")) {
            assertThat(text.lines()).allMatch(line -> line.length() <= 80);
        }
    }
}
