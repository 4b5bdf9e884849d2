package org.hubcycle.release;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.hubcycle.Hubcycle;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.Policy;
import org.hubcycle.io.OperationFile;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;

/** The files that release 2 wrote: in each folder a network or a trade, a plan with times, and its dated calls. */
final class Samples {
    static final Path FOLDER = Path.of("src/test/resources/release-2");

    private Samples() {}

    static Trade trade() {
        return Hubcycle.readTrade(FOLDER.resolve("trade/network.yaml"));
    }

    /** Only what is said of the plan reaches {@code warnings}. */
    static Result evaluate(String sample, String plan, Consumer<String> warnings) {
        Path folder = FOLDER.resolve(sample);
        PlanningTask task = PlanningTask.of(
                OperationFile.read(folder.resolve("network.yaml"), warning -> {}), Policy.POWER_OF_TWO, null);
        return task.evaluate(task.readPlan(folder.resolve(plan), warnings));
    }
}
