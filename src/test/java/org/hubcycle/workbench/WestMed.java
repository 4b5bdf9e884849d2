package org.hubcycle.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.hubcycle.Hubcycle;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;

/** A small trade in a file of its own, as a planner would edit it. */
public record WestMed(Path file) {
    public static WestMed in(Path folder) throws IOException {
        return new WestMed(
                Files.copy(Path.of("src/test/resources/workbench/west-med.yaml"), folder.resolve("west-med.yaml")));
    }

    public Path alternatives() {
        return file.resolveSibling("west-med-alternatives");
    }

    public void replace(String text, String with) throws IOException {
        String before = Files.readString(file);
        assertThat(before).contains(text);
        Files.writeString(file, before.replace(text, with));
    }

    /** The port and its cargo, but no call there. */
    public void addSalerno() throws IOException {
        Files.writeString(
                file,
                Files.readString(file)
                                .replace(
                                        "ports:\n",
                                        "ports:\n  - {id: ITSAL, name: Salerno, portTime: 6h, callCost: 5000, handlingCost: 65}\n")
                        + "  - {from: Marsaxlokk, to: Salerno, volume: 120, revenue: 450}\n"
                        + "  - {from: Salerno, to: Marsaxlokk, volume: 140, revenue: 430}\n");
    }

    /** What {@code evaluate} makes of a plan file. */
    public Result evaluate(Path plan) {
        Trade trade = Hubcycle.readTrade(file);
        return Hubcycle.evaluate(trade, PlanFiles.read(plan, trade, warning -> {}));
    }

    /** Returns as soon as a condition holds. The test's own timeout ends the wait. */
    public static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(20);
        }
    }
}
