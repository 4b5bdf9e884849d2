package org.hubcycle.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.io.OperationFile;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that pose a problem. */
final class ProblemOptions {
    @Parameters(index = "0", paramLabel = "NETWORK", description = "The file of a hub network or a trade.")
    Path network = Path.of("");

    @Option(
            names = "--base-period",
            paramLabel = "DURATION",
            description = "Make every interval a multiple of this, such as 1w or 3.5d.")
    private @Nullable String basePeriod;

    @Option(
            names = "--policy",
            paramLabel = "NAME",
            description = "The multiples allowed: power-of-two (the default) or integer.")
    private String policy = Policy.POWER_OF_TWO.key();

    PlanningTask pose(Consumer<String> warnings) {
        Policy chosen = Choices.parse("--policy", policy, Policy.values(), Policy::key);
        OperationFile file = OperationFile.read(network, warnings);
        return PlanningTask.of(
                file,
                chosen,
                basePeriod == null
                        ? null
                        : duration("--base-period", basePeriod, file.operation().timeUnit()));
    }

    /** For a command that takes only hub networks. */
    Problem read(Consumer<String> warnings) {
        if (pose(warnings) instanceof PlanningTask.OfNetwork hub) {
            return hub.problem();
        }
        throw new InvalidInputException(network.toString(), "is a trade", "Give this command a hub network.");
    }

    /** The value of a flag that takes a duration. */
    static double duration(String flag, String text, TimeUnit unit) {
        double time = unit.parse(text).orElse(Double.NaN);
        if (!Double.isFinite(time) || time <= 0) {
            throw new InvalidInputException(
                    Fault.of(Field.of(flag), text, "is not a duration above 0", "Write it like 1w, 3.5d or 36h."));
        }
        return time;
    }
}
