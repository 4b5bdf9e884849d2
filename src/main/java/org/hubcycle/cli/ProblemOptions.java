package org.hubcycle.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that pose a problem. */
final class ProblemOptions {
    @Parameters(index = "0", paramLabel = "NETWORK", description = "The network file.")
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

    Problem read(Consumer<String> warnings) {
        Policy chosen = Choices.parse("--policy", policy, Policy.values(), Policy::key);
        CostModel model = NetworkFiles.read(network, warnings);
        if (basePeriod == null) {
            return Problem.of(model, chosen, null);
        }
        double base = model.network().timeUnit().parse(basePeriod).orElse(Double.NaN);
        if (Double.isNaN(base) || base <= 0) {
            throw new InvalidInputException(Fault.of(
                    Field.of("--base-period"),
                    basePeriod,
                    "is not a duration above 0",
                    "Write it like 1w, 3.5d or 36h."));
        }
        return Problem.of(model, chosen, base);
    }
}
