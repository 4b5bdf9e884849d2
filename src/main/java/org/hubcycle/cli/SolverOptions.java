package org.hubcycle.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.hubcycle.io.SolverConfigFiles;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.Algorithm;
import org.hubcycle.solver.Catalogue;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments that choose a solver or designer, and its budget. They win over a config. */
final class SolverOptions {
    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "One from 'hubcycle solvers', in place of the default.")
    private @Nullable String solver;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "A solver with its settings, as YAML or Timefold XML. See solver-config/.")
    @Nullable
    Path config;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change one setting of the solver. Repeatable.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of a solver that uses chance. Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--time-limit", paramLabel = "TIME", description = "Stop after this long, such as 30s or 5m.")
    private @Nullable String timeLimit;

    /** The algorithm asked for, if any, and how to run it. */
    record Choice<A>(@Nullable A algorithm, SolveOptions options) {}

    /** {@code usual} is the algorithm when none is named, where that is always the same. */
    <A extends Algorithm<A>> Choice<A> read(Catalogue<A> catalogue, @Nullable A usual) {
        if (config != null && solver != null) {
            throw new InvalidInputException(
                    "--solver", "cannot go with --config, which names its own solver", "Give one of the two.");
        }
        if (config != null) {
            SolverConfigFiles.Configured<A> read = SolverConfigFiles.read(config, catalogue, settings);
            return new Choice<>(read.algorithm(), withFlags(read.options()));
        }
        A named = solver == null ? usual : catalogue.named(solver);
        if (named == null && !settings.isEmpty()) {
            throw new InvalidInputException("--set", "needs a solver to set", "Add --solver NAME or --config FILE.");
        }
        return new Choice<>(named == null ? null : Settings.apply(named, settings), withFlags(SolveOptions.defaults()));
    }

    private SolveOptions withFlags(SolveOptions configured) {
        return Arguments.timed(seed == null ? configured : configured.withSeed(seed), timeLimit);
    }
}
