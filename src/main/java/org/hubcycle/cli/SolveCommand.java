package org.hubcycle.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.Plan;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "solve",
        sortOptions = false,
        description = "Find the best interval and ships for every route, and a trade's best ways for cargo.")
final class SolveCommand extends SearchCommand<Solver> {
    @Mixin
    private ProblemOptions input = new ProblemOptions();

    /** With no flag set; empty unless the word is a file's name. */
    static Optional<SolveCommand> of(String word) {
        SolveCommand command = new SolveCommand();
        try {
            command.input.network = Path.of(word);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
        return word.startsWith("-") ? Optional.empty() : Optional.of(command);
    }

    @Override
    Path file() {
        return input.network;
    }

    @Override
    RuleOptions rules() {
        return input;
    }

    @Override
    SolverOptions.Choice<Solver> choose(SolverOptions options) {
        return options.read(Solvers.installed(), null);
    }

    @Override
    Outset prepare(PlanningTask task, @Nullable Plan given, RunClock clock) {
        if (given == null) {
            return new Outset(null, null);
        }
        // The open choices of a trade's plan take a search, which may have half of the time.
        RunClock step = clock.until(() -> clock.shouldStop() || clock.secondsLeft() < clock.seconds());
        Result baseline = task.price(given, step::shouldStop);
        obstacle(task, baseline)
                .ifPresent(reason -> warn(startFile
                        + (baseline.trade().isPresent()
                                ? " gives only its calls, and serves for comparison. "
                                : " serves only for comparison, not as a start. ")
                        + reason));
        return new Outset(ifFinished(baseline, step), baseline.plan());
    }

    @Override
    Result search(PlanningTask task, @Nullable Solver solver, SolveOptions options) {
        return task.solve(solver, options);
    }
}
