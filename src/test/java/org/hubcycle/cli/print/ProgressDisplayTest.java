package org.hubcycle.cli.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Optional;
import org.hubcycle.solver.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ProgressDisplayTest {
    @Test
    void showsTheBestCostOrProfitWithinTheTerminalAndWipesItselfButLeavesAFileAlone() throws InterruptedException {
        StringWriter file = new StringWriter();
        StringWriter limited = new StringWriter();
        StringWriter open = new StringWriter();
        try (ProgressDisplay toFile = new ProgressDisplay(new PrintWriter(file), Optional.empty(), false, () -> 0);
                ProgressDisplay withLimit = new ProgressDisplay(
                        new PrintWriter(limited), Optional.of(Duration.ofSeconds(90)), false, () -> 60);
                ProgressDisplay without =
                        new ProgressDisplay(new PrintWriter(open), Optional.empty(), true, () -> 60)) {
            toFile.andThen(withLimit).andThen(without).accept(new Progress(0, 285_137.838, 1));
            while (!limited.toString().contains("best 285,137.84")
                    || !open.toString().contains("profit -285,137.84")) {
                Thread.sleep(20);
            }
        }
        assertThat(file.toString()).isEmpty();
        assertThat(limited.toString()).contains("/90 s").endsWith("\r" + " ".repeat(59) + "\r");
        assertThat((limited.toString() + open).lines()).allMatch(line -> line.length() < 60);
    }
}
