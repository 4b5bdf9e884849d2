package org.hubcycle.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportCommandTest {
    /** Invented figures in the benchmark's layout. */
    private static final Path TOY = Path.of("src/test/resources/linerlib");

    @TempDir
    Path folder;

    private Cli importToy(String output, String options) {
        Stream<Object> given = Stream.of(options.split(" "))
                .filter(option -> !option.isEmpty())
                .map(option -> option.equals("LOG") ? TOY.resolve("toy.log") : option);
        return Cli.run(Stream.concat(
                        Stream.of("import", "linerlib", TOY, "--instance", "Toy", "--output", folder.resolve(output)),
                        given)
                .toArray());
    }

    private Trade trade(String options) {
        assertThat(importToy("toy.yaml", options).code()).isZero();
        return NetworkFiles.readTrade(folder.resolve("toy.yaml"), warning -> {});
    }

    @Test
    void staysGrowAndBoxesComeBackOnRequest() {
        Trade trade = trade("--handling-rate 43.4 --empties");
        assertThat(trade.ports()).allSatisfy(port -> {
            assertThat(port.portTime() * 168).isCloseTo(8, within(1e-9));
            assertThat(port.handlingRate()).isEqualTo(43.4);
            assertThat(port.emptyHandlingCost()).isEqualTo(port.handlingCost() / 2);
        });
        assertThat(trade.cargo()).isNotEmpty().allMatch(trade::returnsEmpty);
    }

    @ParameterizedTest
    @ValueSource(strings = {"toy.yaml", "toy.json", "toy.xlsx", "toy"})
    void aLogGivesATradeAndAPlanThatEarnWhatTheBenchmarksRulesGive(String output) {
        Cli run = importToy(output, "--services LOG --case base --no-waiting-fuel");
        assertThat(run.out()).contains("5 ports, 6 cargo rows, 2 routes", "toy-plan.json", "stock costs nothing");
        assertThat(run.err()).isEmpty();
        Trade trade = NetworkFiles.readTrade(folder.resolve(output), warning -> {});
        Result result = Hubcycle.evaluate(trade, PlanFiles.read(folder.resolve("toy-plan.json"), trade, warning -> {}));
        double calls = 2 * (1000 + 2 * 300) + (2000 + 300) + (-600 + 5 * 300) + (500 + 3 * 300);
        double charter = 3 * 7 * 3000;
        double fuel = 600 * (15 * 12 + 6 * 2);
        // The two routes share no port, so 70 of the 700 FFE are left behind.
        double cargo = 630 - 350 * 180 - 280 * 100 - 70 * 1000;
        assertThat(result.evaluation().brokenLimits()).isEmpty();
        assertThat(result.profit()).isCloseTo(cargo - calls - charter - fuel, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "'', 0, 2",
        "--no-waiting-fuel, 0, 0",
        "--waiting-fuel --interest 0.365, 280, 2",
        "--cargo-value 36500, 70, 2"
    })
    void aTradeBurnsWaitingFuelAndPricesNoStockUnlessTold(String options, double holdingCost, double waitingFuel) {
        Trade trade = trade(options);
        assertThat(trade.ports().get(0).holdingCost()).isCloseTo(holdingCost, within(1e-9));
        assertThat(trade.cargo().get(0).transitCost()).isCloseTo(holdingCost, within(1e-9));
        assertThat(trade.fleet().classes().get(0).waitingFuelPerDay()).isEqualTo(waitingFuel);
    }

    @Test
    void theCaseAndTheTransitLimitsReachTheFile() {
        Trade trade = trade("--case HIGH --transit-limits");
        assertThat(trade.fleet().classes()).extracting(VesselClass::available).containsExactly(5, 2);
        assertThat(trade.cargo().get(0).maxTransitTime()).isCloseTo(9 / 7.0, within(1e-12));
    }

    @Test
    void aHubNetworkKeepsItsDefaultsAndEachWarningIsPrintedOnce() {
        Cli run = importToy("toy.yaml", "--hub xxhub --services LOG --case low");
        assertThat(run.out())
                .contains("the low case", "worth 40,000", "burn no fuel")
                .doesNotContain("needs a trade");
        assertThat(run.err()).containsOnlyOnce("needs a trade");
        assertThat(NetworkFiles.read(folder.resolve("toy.yaml"), warning -> {})
                        .network()
                        .fleet()
                        .classes()
                        .get(0)
                        .charterPerDay())
                .isEqualTo(4000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--hub XXHUB | --services: is missing",
                "--hub XXHUB --services LOG --transit-limits | Leave out --hub",
                "--hub XXHUB --services LOG --handling-rate 40 | Leave out --hub",
                "--hub XXHUB --services LOG --empties | Leave out --hub",
                "--handling-rate 0 | in an hour",
                "--handling-rate NaN | in an hour",
                "--waiting-fuel --no-waiting-fuel | contradicts",
                "--case medium | Use low, base or high",
                "--fixed-demand | no corrected demand file",
                "--interest 10 | Write 10% as 0.1"
            })
    void optionsThatCannotHoldAreRefusedBeforeAnythingIsWritten(String options, String message) {
        Cli run = importToy("toy.yaml", options);
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }
}
