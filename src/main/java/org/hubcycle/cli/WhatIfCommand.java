package org.hubcycle.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubcycle.PlanningTask;
import org.hubcycle.cli.print.WhatIfPrinter;
import org.hubcycle.cost.Plan;
import org.hubcycle.io.OutputChecks;
import org.hubcycle.io.TableFiles;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;
import org.hubcycle.solver.EstimatedLegs;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.whatif.LimitCost;
import org.hubcycle.whatif.Scaling;
import org.hubcycle.whatif.Sensitivity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "what-if",
        sortOptions = false,
        description =
                "Solve again while scaling a figure, and say what each binding limit costs a year. Without --scale, only the limits.")
final class WhatIfCommand extends Subcommand {
    private static final int MOST_STEPS = 200;

    @Mixin
    private ProblemOptions input = new ProblemOptions();

    @Option(
            names = "--scale",
            paramLabel = "FIGURE",
            description =
                    "demand, call-costs, holding-costs, sailing-times, fuel-price, charter-rates, or for a trade carbon-price, revenue, handling-rates, weights or slot-prices.")
    private @Nullable String figure;

    @Option(names = "--route", paramLabel = "ID", description = "Scale only on this route.")
    private @Nullable String route;

    @Option(names = "--port", paramLabel = "NAME", description = "Scale only at this port.")
    private @Nullable String port;

    @Option(names = "--material", paramLabel = "ID", description = "Scale only for this material.")
    private @Nullable String material;

    @Option(
            names = "--cargo",
            paramLabel = "ID",
            description = "Scale only for this cargo of a trade: its id, or else FROM-TO.")
    private @Nullable String cargo;

    @Option(names = "--from", paramLabel = "FACTOR", description = "The least factor. Default: ${DEFAULT-VALUE}.")
    private double from = 0.5;

    @Option(names = "--to", paramLabel = "FACTOR", description = "The greatest factor. Default: ${DEFAULT-VALUE}.")
    private double to = 2;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "The number of factors, evenly spaced. Default: ${DEFAULT-VALUE}.")
    private int steps = 7;

    @Option(
            names = "--plan",
            paramLabel = "PLAN",
            description = "Today's plan. Default: the best plan for the figures as they are.")
    private @Nullable Path planFile;

    @Option(names = "--time-limit", paramLabel = "TIME", description = "The limit for each solve, such as 2s.")
    private @Nullable String timeLimit;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Also write the tables to a .xlsx file, or the first one to a .csv file. Repeatable.")
    private List<Path> outputs = new ArrayList<>();

    @Override
    public Integer call() {
        OutputChecks.check(outputs, Arguments.given(input.network, planFile));
        outputs.forEach(TableFiles::checkFormat);
        Optional<Scaling> scaling = scaling();
        List<Double> factors = factors();
        SolveOptions options = Arguments.timed(SolveOptions.defaults(), timeLimit);
        PlanningTask task = input.pose(this::warn);
        scaling.ifPresent(scaled -> Sensitivity.check(task.operation(), scaled));
        Plan given = planFile == null
                ? null
                : task.price(task.readPlan(planFile, this::warn), new RunClock(options)::shouldStop)
                        .plan();
        Result best = task.solve(null, given == null ? options : options.withStart(given));
        EstimatedLegs.note(best).ifPresent(this::warn);
        WhatIfPrinter printer = new WhatIfPrinter(best, out());
        List<OutputTable> tables = new ArrayList<>();
        scaling.ifPresent(scaled -> tables.addAll(
                printer.print(Sensitivity.of(task, options, given == null ? best.plan() : given, scaled, factors))));
        tables.add(printer.print(LimitCost.of(best, options)));
        outputs.forEach(file -> TableFiles.write(file, tables));
        return 0;
    }

    private Optional<Scaling> scaling() {
        if (figure == null && (route != null || port != null || material != null || cargo != null)) {
            throw new InvalidInputException(
                    "--scale",
                    "is missing, though a route, port, material or cargo is given",
                    "Add it, such as --scale demand.");
        }
        return Optional.ofNullable(figure)
                .map(name -> new Scaling(
                        Arguments.choice("--scale", name, Scaling.Figure.values(), Scaling.Figure::key),
                        route,
                        port,
                        material,
                        cargo));
    }

    private List<Double> factors() {
        if (!(from >= 0 && from <= to && to <= 1e6)) {
            throw new InvalidInputException(
                    "--from " + Words.number(from) + " --to " + Words.number(to),
                    "is not a range of factors",
                    "Give the lesser first, such as --from 0.8 --to 1.2.");
        }
        if (steps < 2 || steps > MOST_STEPS) {
            throw new InvalidInputException(
                    "--steps " + steps,
                    "is out of range",
                    "Give 2 to " + MOST_STEPS + "; for one factor, set --from and --to to it.");
        }
        // Rounded, so that the step meant to be 1 is 1.
        return IntStream.range(0, steps)
                .mapToObj(step -> Math.rint((from + (to - from) * step / (steps - 1)) * 1e9) / 1e9)
                .toList();
    }
}
