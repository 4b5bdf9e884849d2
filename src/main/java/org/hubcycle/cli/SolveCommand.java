package org.hubcycle.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        sortOptions = false,
        description = "Find the best interval and ships for every route, and a trade's best ways for cargo.")
final class SolveCommand extends Subcommand {
    @Mixin
    private ProblemOptions input = new ProblemOptions();

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Option(
            names = "--start",
            paramLabel = "PLAN",
            description = "A plan to start from and to compare with, such as today's.")
    private @Nullable Path startFile;

    @Mixin
    private ResultOptions output = new ResultOptions();

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    public Integer call() throws Exception {
        return plugins.run(this::solve);
    }

    private int solve() throws IOException {
        output.check(Stream.of(input.network, startFile, solving.config)
                .filter(Objects::nonNull)
                .toList());
        SolverOptions.Choice choice = solving.read();
        PlanningTask task = input.pose(this::warn);
        output.checkFits(task.operation());
        Plan start = startFile == null ? null : task.readPlan(startFile, this::warn);
        return Interruption.guard(err(), interrupted -> {
            SolveOptions options = choice.options().withCancellation(interrupted);
            Result baseline = null;
            if (start != null) {
                // The open choices of a trade's plan take a search, which may have half of the time.
                RunClock clock = new RunClock(options);
                baseline = task.price(start, () -> clock.shouldStop() || clock.secondsLeft() < clock.seconds());
                warnIfUnusable(task, baseline);
                options = options.withStart(baseline.plan());
                if (baseline.trade().isPresent() && options.timeLimit().isPresent()) {
                    options = options.withTimeLimit(Duration.ofMillis((long) Math.max(1, 1000 * clock.secondsLeft())));
                }
            }
            Result result;
            try (ProgressDisplay progress = new ProgressDisplay(err(), options.timeLimit(), task.operation())) {
                result = task.solve(choice.solver().orElse(null), options.withListener(progress));
            }
            return output.deliver(result, baseline, out());
        });
    }

    private void warnIfUnusable(PlanningTask task, Result start) {
        Optional<String> broken = start.evaluation().brokenLimits().stream()
                .filter(each -> each.limit() != Limit.CARGO)
                .map(BrokenLimit::message)
                .findFirst();
        // A solver chooses a hub network's speeds anew, so a start may be usable although it breaks a limit.
        boolean usable = task instanceof PlanningTask.OfNetwork
                ? start.problem()
                        .scorerFor(start.plan())
                        .filter(Scorer::isFeasible)
                        .isPresent()
                : broken.isEmpty() && start.problem().scorerFor(start.plan()).isPresent();
        if (!usable) {
            warn(startFile
                    + (start.trade().isPresent()
                            ? " gives only its calls, and serves for comparison. "
                            : " serves only for comparison, not as a start. ")
                    + broken.orElse("Its intervals are not " + task.policy().key() + " multiples of the base period."));
        }
    }
}
