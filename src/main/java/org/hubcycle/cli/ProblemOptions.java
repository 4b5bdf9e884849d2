package org.hubcycle.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.hubcycle.PlanningTask;
import picocli.CommandLine.Parameters;

/** The arguments that pose a problem. */
final class ProblemOptions extends RuleOptions {
    @Parameters(index = "0", paramLabel = "NETWORK", description = "The file of a hub network or a trade.")
    Path network = Path.of("");

    PlanningTask pose(Consumer<String> warnings) {
        return pose(network, warnings);
    }
}
