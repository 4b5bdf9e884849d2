package org.hubcycle.io.linerlib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hubcycle.io.linerlib.TinyInstance.flow;
import static org.hubcycle.io.linerlib.TinyInstance.service;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.network.Route;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The oddities of published logs, imported as a hub network. */
class HubLogTest {
    private static final String BUTTERFLY = service(0, 10, "", "XXHUB", "XXAAA", "XXHUB", "XXBBB");
    private static final String LOOP = service(0, 10, "", "XXHUB", "XXAAA", "XXBBB");
    private static final String FEEDER = service(1, 10, "", "XXHUB", "XXCCC");

    private TinyInstance tiny;

    @BeforeEach
    void writeInstance(@TempDir Path folder) {
        tiny = new TinyInstance(folder);
    }

    private Evaluation published(String... log) {
        LinerLibImport imported = tiny.network(tiny.log(log));
        return CostModel.of(imported.network())
                .evaluate(imported.publishedPlan().orElseThrow());
    }

    @Test
    void relayedCargoBoardsAndLeavesAButterflyAtTheNearerHubCall() {
        Evaluation boarding = published(
                BUTTERFLY,
                FEEDER,
                flow("100", "XXHUB_0->XXAAA_0"),
                flow("100", "XXCCC_1->XXHUB_1", "XXHUB_0->XXBBB_0"));
        Evaluation leaving = published(
                BUTTERFLY,
                FEEDER,
                flow("100", "XXHUB_0->XXBBB_0"),
                flow("100", "XXAAA_0->XXHUB_0", "XXHUB_1->XXCCC_1"));
        assertThat(List.of(boarding, leaving)).allSatisfy(plan -> {
            assertThat(plan.brokenLimits()).isEmpty();
            assertThat(plan.routes().get(0).peakLoad()).isEqualTo(100);
            assertThat(plan.costs().get(CostTerm.HANDLING)).isCloseTo(100 * 200 + 100 * 250, within(1e-6));
        });
    }

    @Test
    void sixDigitsDoNotOverloadAFullShipButTooMuchCargoDoes() {
        Evaluation rounded = published(LOOP, flow("33.3334", "XXHUB_0->XXAAA_0"), flow("66.6667", "XXHUB_0->XXBBB_0"));
        assertThat(rounded.brokenLimits()).isEmpty();
        assertThat(rounded.routes().get(0).peakLoad()).isCloseTo(100, within(1e-9));
        Evaluation overloaded = published(LOOP, flow("33.4", "XXHUB_0->XXAAA_0"), flow("66.7", "XXHUB_0->XXBBB_0"));
        assertThat(overloaded.brokenLimits()).isNotEmpty();
    }

    @Test
    void aStepFromAPortToItselfIsSkippedAndTheTransferIsPaidOnce() {
        Evaluation plan =
                published(LOOP, FEEDER, flow("10", "XXAAA_0->XXHUB_0", "XXHUB_1->XXHUB_1", "XXHUB_0->XXBBB_0"));
        assertThat(plan.brokenLimits()).isEmpty();
        assertThat(plan.costs().get(CostTerm.HANDLING)).isCloseTo(10 * (100 + 50 + 100), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {28_000, 39_200, 56_000})
    void theCharterIsThatOfTheLogsCase(int charter) {
        assertThat(published(service(0, 10, String.valueOf(charter), "XXHUB", "XXAAA"))
                        .costs()
                        .get(CostTerm.CHARTER))
                .isCloseTo(charter, within(1e-6));
    }

    @Test
    void aRouteTakesTheCanalsThatItsClassCanPassAndPaysTheirFees() {
        tiny.distances("XXHUB XXCCC 60 _ 0 1", "XXCCC XXHUB 40 12 1 0", "XXCCC XXHUB 50 7 0 1");
        Route route = tiny.network(tiny.log(FEEDER)).network().routes().get(0);
        assertThat(route.stops().get(0).distance()).isEqualTo(60);
        assertThat(route.returnDistance()).isEqualTo(150);
        assertThat(route.voyageCost()).isEqualTo(7000);
        assertThat(route.vesselClass()).isEqualTo("Small");
    }

    @Test
    void aLogThatRelaysAwayFromTheHubIsSaidToNeedATrade() {
        String feeder = service(1, 10, "39200", "XXHUB", "XXAAA", "XXCCC");
        assertThat(tiny.network(tiny.log(LOOP, feeder, flow("5", "XXCCC_1->XXHUB_1", "XXHUB_0->XXBBB_0")))
                        .warnings())
                .isEmpty();
        assertThat(tiny.network(tiny.log(LOOP, feeder, flow("5", "XXCCC_1->XXAAA_1", "XXAAA_0->XXBBB_0")))
                        .warnings())
                .singleElement()
                .asString()
                .contains("needs a trade", "Leave out --hub");
    }

    @Test
    void notesOfOneKindShareASentence() {
        String[] idle = IntStream.range(0, 40)
                .mapToObj(id -> service(id, 10, "39200", "XXHUB", "XXAAA"))
                .toArray(String[]::new);
        assertThat(tiny.network(tiny.log(String.join("", idle), flow("1", "XXHUB_0->XXAAA_0")))
                        .notes())
                .filteredOn(note -> note.contains("no cargo"))
                .singleElement()
                .asString()
                .contains("service-1,", "and 27 more");
    }
}
