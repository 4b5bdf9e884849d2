package org.hubcycle.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", sortOptions = false, description = "Find the cheapest interval for every route.")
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
        Problem problem = input.read(this::warn);
        Plan start = startFile == null ? null : PlanFiles.read(startFile, problem.model(), this::warn);
        if (start != null) {
            warnIfUnusable(problem, start);
        }
        SolveOptions options =
                start == null ? choice.options() : choice.options().withStart(start);
        return Interruption.guard(err(), interrupted -> {
            Result result;
            try (ProgressDisplay progress = new ProgressDisplay(err(), options.timeLimit())) {
                result = choice.solve(
                        problem, options.withCancellation(interrupted).withListener(progress));
            }
            output.deliver(result, start, out());
            return result.status() == Status.INTERRUPTED ? Main.INTERRUPTED : 0;
        });
    }

    private void warnIfUnusable(Problem problem, Plan start) {
        if (problem.scorerFor(start).filter(Scorer::isFeasible).isEmpty()) {
            List<BrokenLimit> broken = problem.model().evaluate(start).brokenLimits();
            warn(startFile + " serves only for comparison, not as a start. "
                    + (broken.isEmpty()
                            ? "Its intervals are not " + problem.policy().key() + " multiples of the base period."
                            : broken.get(0).message()));
        }
    }
}
