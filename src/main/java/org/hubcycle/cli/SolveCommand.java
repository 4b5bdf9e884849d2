package org.hubcycle.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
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

    @Override
    public Integer call() throws IOException {
        output.check(
                Stream.of(input.network, startFile).filter(Objects::nonNull).toList());
        Optional<Solver> solver = solving.solver();
        SolveOptions options = solving.options();
        Problem problem = input.read(this::warn);
        Plan start = startFile == null ? null : PlanFiles.read(startFile, problem.model(), this::warn);
        if (start != null) {
            warnIfUnusable(problem, start);
            options = options.withStart(start);
        }
        Result result =
                solver.isPresent() ? Hubcycle.solve(problem, solver.get(), options) : Hubcycle.solve(problem, options);
        output.deliver(result, start, out());
        return result.status() == Status.INTERRUPTED ? Main.INTERRUPTED : 0;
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
