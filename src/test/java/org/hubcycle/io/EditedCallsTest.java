package org.hubcycle.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.io.plan.PlanTables;
import org.hubcycle.io.plan.ResultTree;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.schedule.Scheduler;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditedCallsTest {
    /** At 10 knots a ship just makes A - B - C in a week. By way of D it needs 15. */
    private static final String TRADE = """
        name: square
        timeUnit: week
        fuelPrice: 500
        vesselClasses:
          - {id: ship, capacity: 500, available: 1, charterPerDay: 5000, designSpeed: 15, minSpeed: 8, maxSpeed: 20, seaFuelPerDay: 9, portFuelPerDay: 0}
        ports:
          - {id: A, name: Alpha, portTime: 6h, callCost: 0, handlingCost: 0}
          - {id: B, name: Bravo, portTime: 6h, callCost: 0, handlingCost: 0}
          - {id: C, name: Charlie, portTime: 6h, callCost: 0, handlingCost: 0}
          - {id: D, name: Delta, portTime: 6h, callCost: 0, handlingCost: 0}
        distances:
          - {from: A, to: B, miles: 500}
          - {from: B, to: C, miles: 500}
          - {from: A, to: C, miles: 500}
          - {from: A, to: D, miles: 560}
          - {from: C, to: D, miles: 600}
          - {from: B, to: D, miles: 1100}
        routes: [{id: loop, calls: [A, B, C]}]
        cargo:
          - {from: A, to: B, volume: 200, revenue: 500}
          - {from: D, to: A, volume: 100, revenue: 500}
        """;

    private static final String WITH_CRANES = TRADE.replace("portTime: 6h", "portTime: 2h, handlingRate: 40");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Trade trade(String text) {
        return Hubcycle.readTrade(Examples.write(folder, "trade.yaml", text));
    }

    /** Saves a result, changes the calls of its route as a planner would, and reads it again. */
    private Plan edited(Result result, String ending, String... calls) throws IOException {
        Path file = folder.resolve("plan." + ending);
        ResultFiles.write(result, file);
        if (ending.equals("json")) {
            JsonNode tree = new ObjectMapper().readTree(file.toFile());
            Stream.of(calls).forEach(((ArrayNode) tree.at("/routes/0/calls")).removeAll()::add);
            Files.writeString(file, tree.toString());
        } else {
            Files.writeString(
                    file,
                    Files.readString(file)
                            .replace("A - B - C", String.join(" - ", calls))
                            .replace("[A, B, C]", List.of(calls).toString()));
        }
        return PlanFiles.read(file, (Trade) result.operation(), warnings::add);
    }

    private static double afresh(Trade trade, String... calls) {
        return Hubcycle.evaluate(
                        trade,
                        new Plan(List.of(new Service("loop", 1, new Deployment("ship", 1, null), List.of(calls)))))
                .profit();
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "yaml", "csv"})
    void anAddedOrReplacedCallIsPricedAsIfThePlanWereWrittenAfresh(String ending) throws IOException {
        for (String text : List.of(TRADE, WITH_CRANES, TRADE.replaceAll("name: [A-D]\\w+, ", ""))) {
            Trade trade = trade(text);
            Result solved = Hubcycle.solve(trade);
            for (Result saved : List.of(
                    solved, Scheduler.schedule(solved, SolveOptions.defaults()).result())) {
                for (String[] calls : List.of(new String[] {"A", "B", "C", "D"}, new String[] {"A", "B", "D"})) {
                    warnings.clear();
                    Result result = Hubcycle.evaluate(trade, edited(saved, ending, calls));

                    assertThat(result.evaluation().brokenLimits()).isEmpty();
                    assertThat(result.profit()).isCloseTo(afresh(trade, calls), within(1e-3));
                    assertThat(warnings)
                            .singleElement()
                            .asString()
                            .contains(
                                    "calls", saved.plan().hasTimes() ? "read without times" : "Chosen anew: its speed");
                }
            }
        }
    }

    @Test
    void whatCanStillBeSailedStaysAndIsNamed() throws IOException {
        Result solved = Hubcycle.solve(trade(TRADE));
        Result timed = Scheduler.schedule(solved, SolveOptions.defaults()).result();

        assertThat(edited(solved, "json", "A", "B")
                        .services()
                        .get(0)
                        .deployment()
                        .speed())
                .isCloseTo(10, within(1e-6));
        assertThat(edited(timed, "json", "A", "C", "B").services().get(0).departures())
                .isEqualTo(timed.plan().services().get(0).departures());
        assertThat(warnings).hasSize(2);
        assertThat(warnings.get(0)).contains("It keeps its speed");
        assertThat(warnings.get(1)).contains("It keeps its departures");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv"})
    void staysDoNotPassToOtherPorts(String ending) throws IOException {
        Result solved = Hubcycle.solve(trade(WITH_CRANES));

        assertThat(edited(solved, ending, "A", "B", "C")).isEqualTo(solved.plan());
        assertThat(warnings).isEmpty();
        assertThat(edited(solved, ending, "A", "C", "B").services().get(0).stays())
                .isEmpty();
    }

    @Test
    void aWorkbookKnowsItsSavedCallsByTheirNames() {
        Trade trade = trade(WITH_CRANES);
        Result solved = Hubcycle.solve(trade);
        Path file = folder.resolve("plan.xlsx");
        Node.Mapping document = ResultTree.of(solved, null);
        List<OutputTable> tables = PlanTables.of(document, trade, true);
        tables.get(0).rows().get(0).set(tables.get(0).headers().indexOf("calls"), "Alpha - Charlie - Bravo");
        TableFiles.write(file, tables);

        assertThat(PlanFiles.read(file, trade, warnings::add).services().get(0).stays())
                .isEmpty();
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("row 2, column B", "are not those that loop was saved with");
    }

    @Test
    void aSpeedThatWasTypedForUnchangedCallsStillBreaksItsLimit() {
        Trade trade = trade(TRADE);
        Path file = Examples.write(
                folder, "slow.yaml", "routes: [{id: loop, calls: [A, B, C], interval: 1w, vessels: 1, speed: 9}]");

        assertThat(Hubcycle.evaluate(trade, PlanFiles.read(file, trade, warnings::add))
                        .evaluation()
                        .brokenLimits())
                .extracting(BrokenLimit::limit)
                .containsExactly(Limit.ROUND_TRIP);
        assertThat(warnings).isEmpty();
    }
}
