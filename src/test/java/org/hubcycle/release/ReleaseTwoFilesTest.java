package org.hubcycle.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Service;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.Designer;
import org.hubcycle.design.Designers;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.io.SolverConfigFiles;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.calendar.Berthing;
import org.hubcycle.network.calendar.Tie;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.calendar.Window;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.schedule.DatedCalls;
import org.hubcycle.schedule.Selection;
import org.hubcycle.schedule.Timetable;
import org.hubcycle.solver.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What was stored with release 2 opens whole and means the same. Mend the code when this fails, never a sample. */
class ReleaseTwoFilesTest {
    private static final List<String> PLAN_FORMATS = List.of("json", "yaml", "csv", "xlsx");
    private static final double WEEK = 168;

    private static Operation read(String file) {
        List<String> warnings = new ArrayList<>();
        Operation read = NetworkFiles.readAny(Samples.FOLDER.resolve(file), warnings::add);
        assertThat(warnings).noneMatch(warning -> warning.contains("not used"));
        return read;
    }

    private static WeekTime at(int day, int hour) {
        return new WeekTime(day * WeekTime.DAY + 60 * hour);
    }

    private static Window daily(int day, int opens, int closes) {
        return new Window(at(day, opens), at(day, closes));
    }

    @ParameterizedTest
    @ValueSource(strings = {"network.yaml", "network.json", "network.xlsx", "network"})
    void aTradeKeepsEveryTimingField(String file) {
        Trade trade = (Trade) read("trade/" + file);

        assertThat(trade).isEqualTo(Samples.trade());
        assertThat(trade.ports().stream().map(Port::berthing))
                .containsExactly(
                        new Berthing(
                                1,
                                List.of(new Window(at(0, 6), at(4, 22)), daily(5, 6, 14)),
                                ZoneId.of("Europe/Athens")),
                        new Berthing(2, List.of(), null),
                        new Berthing(null, List.of(), ZoneId.of("Africa/Casablanca")),
                        new Berthing(
                                null,
                                List.of(daily(0, 6, 22), daily(1, 6, 22), daily(2, 6, 22), daily(3, 6, 22)),
                                ZoneId.of("UTC+2")),
                        Berthing.ANY);
        assertThat(trade.rules().transferTime()).isCloseTo(6 / WEEK, within(1e-12));
        assertThat(trade.rules().buffer()).isCloseTo(4 / WEEK, within(1e-12));
        assertThat(trade.rules().connectionWait()).isCloseTo(12 / WEEK, within(1e-12));
        assertThat(trade.routes().get(0).timing().buffer()).isCloseTo(12 / WEEK, within(1e-12));
        assertThat(trade.routes().stream().flatMap(route -> route.timing().ties().stream()))
                .containsExactly(new Tie("GRPIR", at(1, 18), false), new Tie("EGALY", at(0, 8), true));
        assertThat(trade.cargo())
                .extracting(cargo -> cargo.volume(), cargo -> cargo.revenue())
                .containsExactly(tuple(400.0, 630.0), tuple(500.0, 730.0), tuple(150.0, 1100.0), tuple(100.0, 300.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"network.yaml", "network.json", "network.xlsx", "network"})
    void aHubNetworkKeepsEveryTimingField(String file) {
        Network network = (Network) read("hub/" + file);

        assertThat(network).isEqualTo(read("hub/network.yaml"));
        assertThat(network.hub().berthing())
                .isEqualTo(new Berthing(1, List.of(new Window(at(0, 6), at(5, 22))), ZoneId.of("Asia/Singapore")));
        assertThat(network.transferTime()).isCloseTo(8 / 24.0, within(1e-12));
        assertThat(network.routes().get(0).timing().buffer()).isEqualTo(0.25);
        assertThat(network.routes().stream().flatMap(route -> route.timing().ties().stream()))
                .containsExactly(new Tie("Singapore", at(1, 18), false), new Tie("Colombo", at(2, 9), true));
        Berthing colombo = network.routes().get(1).stops().get(1).place().berthing();
        assertThat(colombo.berths()).isEqualTo(2);
        assertThat(colombo.windows()).hasSize(5).endsWith(daily(4, 6, 23));
        assertThat(colombo.timeZone()).isEqualTo(ZoneId.of("Asia/Colombo"));
    }

    static Stream<Arguments> timedPlans() {
        return Stream.of("trade", "hub", "trade-no-zones", "hub-no-zones")
                .flatMap(sample -> PLAN_FORMATS.stream().map(format -> Arguments.of(sample, "plan." + format)));
    }

    /** A trade's profit is left out: at given times, a later release may find its cargo better ways. */
    @ParameterizedTest
    @MethodSource("timedPlans")
    void aTimedPlanKeepsItsShipsAndItsMoments(String sample, String plan) throws IOException {
        Result result =
                Samples.evaluate(sample, plan, warning -> assertThat(warning).doesNotContain("not used"));
        JsonNode stored = json(sample + "/plan.json");

        assertSameChoices(result, stored);
        assertThat(result.evaluation().brokenLimits()).isEmpty();
        assertThat(stays(result, !sample.endsWith("no-zones"))).containsExactlyInAnyOrderElementsOf(stays(sample));
        if (sample.startsWith("hub")) {
            assertThat(result.totalCost()).isCloseTo(stored.get("totalCost").asDouble(), within(1e-6));
        }
    }

    private static JsonNode json(String file) throws IOException {
        return new ObjectMapper().readTree(Samples.FOLDER.resolve(file).toFile());
    }

    private static void assertSameChoices(Result result, JsonNode stored) {
        List<Service> services = result.plan().services();
        assertThat(services).hasSize(stored.get("routes").size());
        for (int route = 0; route < services.size(); route++) {
            JsonNode then = stored.get("routes").get(route);
            Service now = services.get(route);
            assertThat(now.route()).isEqualTo(then.get("id").asText());
            assertThat(now.interval()).isEqualTo(then.get("interval").asDouble());
            assertThat(now.deployment().vesselClass())
                    .isEqualTo(then.path("vesselClass").textValue());
            assertThat(result.routes().get(route).vessels())
                    .isEqualTo(then.get("vessels").asInt());
            List<String> calls = new ArrayList<>();
            then.path("calls").forEach(call -> calls.add(call.asText()));
            assertThat(now.calls()).isEqualTo(calls);
        }
    }

    private record Stay(String route, int vessel, LocalDateTime arrives, LocalDateTime leaves) {}

    /** In UTC; or, where release 2 had one clock for all ports, on that of the first port. */
    private static List<Stay> stays(Result result, boolean inUtc) {
        DatedCalls dated = DatedCalls.of(
                Timetable.of(result), Selection.ALL, LocalDateTime.of(2027, 1, 4, 0, 0), LocalDate.of(2027, 1, 31));
        ZoneId clock = inUtc
                ? ZoneOffset.UTC
                : dated.calls().stream()
                        .filter(call -> call.visit().index() == 0)
                        .map(dated::departure)
                        .map(ZonedDateTime::getZone)
                        .findFirst()
                        .orElseThrow();
        return dated.calls().stream()
                .map(call -> new Stay(
                        call.service().id(),
                        call.vessel(),
                        dated.arrival(call).withZoneSameInstant(clock).toLocalDateTime(),
                        dated.departure(call).withZoneSameInstant(clock).toLocalDateTime()))
                .toList();
    }

    private static List<Stay> stays(String sample) throws IOException {
        List<List<String>> rows = Files.readAllLines(Samples.FOLDER.resolve(sample + "/calls.csv")).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        int arrival = Math.max(0, rows.get(0).indexOf("arrivalUtc"));
        return rows.stream()
                .skip(1)
                .map(row -> new Stay(
                        row.get(2),
                        Integer.parseInt(row.get(3)),
                        LocalDateTime.parse(row.get(arrival).replace(' ', 'T')),
                        LocalDateTime.parse(row.get(arrival + 1).replace(' ', 'T'))))
                .toList();
    }

    @Test
    void aDesignKeepsItsRoutesInEveryFormat() throws IOException {
        for (String format : PLAN_FORMATS) {
            List<String> warnings = new ArrayList<>();
            Result result = Samples.evaluate("trade", "design." + format, warnings::add);

            assertSameChoices(result, json("trade/design.json"));
            assertThat(result.evaluation().brokenLimits()).isEmpty();
            assertThat(warnings).noneMatch(warning -> warning.contains("not used"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "timefold.yaml, timefold, 7, 90, 300 moves",
        "genetic.yaml, genetic, 8, 120, 2 generations",
        "native.yaml, timefold, 9, 180, late-acceptance.xml",
        "late-acceptance.xml, timefold, 1, 0, late-acceptance.xml"
    })
    void aDesignersConfigStillRunsAsItSays(String file, String name, long seed, long seconds, String ending) {
        SolverConfigFiles.Configured<Designer> config =
                SolverConfigFiles.read(Samples.FOLDER.resolve("configs/" + file), Designers.installed(), Map.of());
        Result design = Hubcycle.design(DesignProblem.of(Samples.trade()), config.algorithm(), config.options());

        assertThat(config.timeLimit().orElse(Duration.ZERO)).hasSeconds(seconds);
        assertThat(design.run().solver()).isEqualTo(name);
        assertThat(design.run().seed()).isEqualTo(seed);
        assertThat(design.run().stopReason()).contains(ending);
        assertThat(design.profit())
                .isGreaterThanOrEqualTo(Hubcycle.solve(Samples.trade()).profit() - 0.01);
    }
}
