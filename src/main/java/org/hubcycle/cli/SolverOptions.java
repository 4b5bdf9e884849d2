package org.hubcycle.cli;

import java.util.Optional;
import org.hubcycle.network.Field;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Solvers;
import org.hubcycle.solver.TimeLimits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments that choose a solver and its budget. */
final class SolverOptions {
    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "A solver from 'hubcycle solvers'. Default: exact, where it can.")
    private @Nullable String solver;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of a solver that uses chance. Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--time-limit", paramLabel = "TIME", description = "Stop after this long, such as 30s or 5m.")
    private @Nullable String timeLimit;

    /** The solver asked for, if any. */
    Optional<Solver> solver() {
        return Optional.ofNullable(solver).map(Solvers.installed()::named);
    }

    SolveOptions options() {
        SolveOptions options =
                seed == null ? SolveOptions.defaults() : SolveOptions.defaults().withSeed(seed);
        return timeLimit == null
                ? options
                : options.withTimeLimit(TimeLimits.parse(timeLimit, Field.of("--time-limit")));
    }
}
