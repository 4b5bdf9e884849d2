package org.hubcycle.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.hubcycle.Hubcycle;
import org.hubcycle.cli.print.ResultPrinter;
import org.hubcycle.io.ResultFiles;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Draft;
import org.hubcycle.solver.History;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.Designs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunDigestTest {
    private static final Result PRICED =
            Hubcycle.evaluate(Hubcycle.readTrade(Path.of("data/north-sea.yaml")), Designs.northSea());

    @TempDir
    Path folder;

    /** A run of 100 s. An estimate far above the profit comes first, and then these seconds and shortfalls from the profit. */
    private static Result design(double... secondsAndLess) {
        return design(Draft.Phase.UNTIMED, 59, secondsAndLess);
    }

    private static Result design(Draft.Phase first, double lastGain, double... secondsAndLess) {
        List<History.Step> steps = new ArrayList<>(
                List.of(new History.Step(0, 0, first), new History.Step(lastGain, 2 * PRICED.profit(), first)));
        for (int step = 0; step < secondsAndLess.length; step += 2) {
            steps.add(new History.Step(
                    secondsAndLess[step], PRICED.profit() - secondsAndLess[step + 1], Draft.Phase.FULL));
        }
        return new Result(
                PRICED.problem(),
                PRICED.status(),
                PRICED.evaluation(),
                PRICED.basePeriod(),
                PRICED.anyIntervalsBound(),
                PRICED.lowerBound(),
                false,
                new Result.Run("annealing", 1, "time limit reached", 1_000_000, 100, new History(steps)));
    }

    @Test
    void onlyARealGainInTheLastQuarterOfTheLastPhaseCounts() {
        assertThat(RunDigest.stillGaining(design(60, 90_000, 89, 50_000, 95, 0)))
                .hasValueSatisfying(
                        advice -> assertThat(advice).contains("its last 10 s added 50,000 a week", "--time-limit"));
        assertThat(RunDigest.stillGaining(design(60, Double.NaN, 95, 0)))
                .hasValueSatisfying(advice -> assertThat(advice).contains("when it ended. A longer"));
        assertThat(RunDigest.stillGaining(design(60, 90_000, 89, 0))).isEmpty();
        assertThat(RunDigest.stillGaining(design(60, 90_000, 70, 10, 99, 0))).isEmpty();
        assertThat(RunDigest.stillGaining(design(60, Double.NaN))).isEmpty();
        assertThat(RunDigest.stillGaining(PRICED)).isEmpty();
    }

    @Test
    void soDoesOneAtTheEndOfALongSimplifiedPhaseButItsFigureIsNotShown() {
        assertThat(RunDigest.stillGaining(design(Draft.Phase.SIMPLIFIED, 80, 85, 0)))
                .hasValueSatisfying(advice -> assertThat(advice).contains("when it ended. A longer"));
        assertThat(RunDigest.stillGaining(design(Draft.Phase.SIMPLIFIED, 50, 85, 0)))
                .isEmpty();
        assertThat(RunDigest.stillGaining(design(Draft.Phase.SIMPLIFIED, 29, 30, 0)))
                .isEmpty();
    }

    @Test
    void thePageSaysWhenNoDesignCouldBegin() {
        Result design = Hubcycle.design(
                ((Trade) PRICED.operation()).withLockedRoutesOnly(),
                SolveOptions.defaults().withTimeLimit(Duration.ZERO));

        assertThat(RunDigest.advice(design))
                .hasValueSatisfying(advice -> assertThat(advice).contains("too short"));
        assertThat(RunDigest.advice(PRICED)).isEmpty();
    }

    @Test
    void theTerminalTheFileAndThePageSaySoAndEstimatesAreDrawnApart() {
        Result gaining = design(60, 90_000, 95, 0);
        StringWriter out = new StringWriter();
        new ResultPrinter(gaining, new PrintWriter(out)).print(null);
        ResultFiles.write(gaining, folder.resolve("plan.yaml"));
        Report.write(gaining, null, folder.resolve("gaining.html"));
        Report.write(design(60, 90_000, 70, 0), null, folder.resolve("settled.html"));

        assertThat(out.toString()).contains("still gaining");
        assertThat(folder.resolve("plan.yaml")).content().contains("stillGaining: true");
        assertThat(folder.resolve("gaining.html"))
                .content()
                .contains("still gaining", "Profit against time", "An estimate", "class=\"jump\"");
        assertThat(folder.resolve("settled.html"))
                .content()
                .contains("Profit against time")
                .doesNotContain("still gaining");
    }
}
