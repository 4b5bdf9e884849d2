package org.hubcycle.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hubcycle.PlanningTask;
import org.hubcycle.report.PlanWarnings;
import org.hubcycle.solver.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        sortOptions = false,
        description = "Price a given plan, and list the limits that it breaks.")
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
        PlanningTask task = input.pose(this::warn);
        output.checkFits(task.operation());
        Result result = task.evaluate(task.readPlan(planFile, this::warn));
        PlanWarnings.tokenCalls(result, this::warn);
        return output.deliver(result, null, out());
    }
}
