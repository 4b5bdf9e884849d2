package org.hubcycle.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Problem;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.solver.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        sortOptions = false,
        description = "Price given intervals, list the limits they break, and compare them with the optimum.")
final class EvaluateCommand extends Subcommand {
    @Mixin
    private ProblemOptions input = new ProblemOptions();

    @Option(
            names = "--plan",
            required = true,
            paramLabel = "PLAN",
            description = "Each route's id and interval; a result file will do.")
    private Path planFile = Path.of("");

    @Mixin
    private ResultOptions output = new ResultOptions();

    @Override
    public Integer call() throws IOException {
        output.check(List.of(input.network, planFile));
        Problem problem = input.read(this::warn);
        Result result = Hubcycle.evaluate(problem, PlanFiles.read(planFile, problem.model(), this::warn));
        output.deliver(result, null, out());
        return 0;
    }
}
