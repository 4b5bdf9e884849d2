package org.hubcycle.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hubcycle.PlanningTask;
import org.hubcycle.cli.print.ComparisonPrinter;
import org.hubcycle.cost.Plan;
import org.hubcycle.deployment.Alternative;
import org.hubcycle.io.OutputChecks;
import org.hubcycle.io.ResultFiles;
import org.hubcycle.io.text.FileNames;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.report.ComparisonPage;
import org.hubcycle.report.PlanWarnings;
import org.hubcycle.report.Report;
import org.hubcycle.schedule.Scheduler;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        sortOptions = false,
        description = "Set plans or files side by side, with what each route earns.",
        footer = "%nAll are measured against the first. One plan for one file is compared with the file's own best.")
final class CompareCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "NETWORK",
            description = "Trades, or hub networks. Without --plan, each is solved.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--plan",
            paramLabel = "PLAN",
            description = "A plan to price on each file; a result file will do. Repeatable.")
    private List<Path> plans = new ArrayList<>();

    @Option(
            names = "--timed",
            description = "Give times of calls to all that lack them, as is done anyway if one has times.")
    private boolean timed;

    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Option(names = "--json", description = "Print the results as JSON, in the list 'alternatives', and nothing else.")
    private boolean json;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write one page with the tables and maps. It works offline.")
    private @Nullable Path report;

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    /** A plan to price, or without one a task to solve. */
    private record Entry(
            String name, PlanningTask task, @Nullable Plan plan) {}

    @Override
    public Integer call() throws Exception {
        return plugins.run(this::compare);
    }

    private int compare() throws IOException {
        if (files.size() == 1 && plans.isEmpty()) {
            throw new InvalidInputException(
                    files.get(0).toString(),
                    "has nothing to be compared with",
                    "Give another file, or --plan PLAN once or more.");
        }
        if (report != null) {
            OutputChecks.check(
                    List.of(report),
                    Stream.of(files.stream(), plans.stream(), Stream.ofNullable(solving.config))
                            .flatMap(paths -> paths)
                            .toList());
            Report.checkFormat(report);
        }
        SolverOptions.Choice<Solver> choice = solving.read(Solvers.installed(), null);
        List<Entry> entries = read();
        return Interruption.guard(err(), interrupted -> {
            SolveOptions options = choice.options().withCancellation(interrupted);
            List<Result> results = entries.stream()
                    .map(entry -> result(entry, choice.algorithm(), options))
                    .toList();
            boolean anyTimes =
                    results.stream().anyMatch(result -> result.evaluation().times() != null);
            List<Alternative> alternatives = new ArrayList<>();
            for (Entry entry : entries) {
                Result priced = results.get(alternatives.size());
                Result result =
                        timed || (anyTimes && priced.awaitsTimes()) ? withTimes(entry.name(), priced, options) : priced;
                PlanWarnings.tokenCalls(result, warning -> warn(entry.name() + ": " + warning));
                alternatives.add(Alternative.of(entry.name(), result, interrupted));
            }
            deliver(alternatives);
            return interrupted.getAsBoolean() ? Main.INTERRUPTED : 0;
        });
    }

    /** Reads all, so that no fault waits for a solve. */
    private List<Entry> read() {
        List<Entry> entries = new ArrayList<>();
        for (int file = 0; file < files.size(); file++) {
            PlanningTask task = rules.pose(files.get(file), this::warn);
            boolean isTrade = task.operation() instanceof Trade;
            if (file > 0 && isTrade != (entries.get(0).task().operation() instanceof Trade)) {
                throw new InvalidInputException(
                        files.get(file).toString(),
                        isTrade
                                ? "is a trade, and " + files.get(0) + " a hub network"
                                : "is a hub network, and " + files.get(0) + " a trade",
                        "Compare files of one kind: a hub network has no revenue.");
            }
            if (plans.isEmpty() || files.size() * plans.size() == 1) {
                entries.add(new Entry(name(files, file), task, null));
            }
            for (int plan = 0; plan < plans.size(); plan++) {
                String name = files.size() == 1
                        ? name(plans, plan)
                        : name(files, file) + (plans.size() == 1 ? "" : " with " + name(plans, plan));
                entries.add(new Entry(name, task, task.readPlan(plans.get(plan), this::warn)));
            }
        }
        return entries;
    }

    /** The shortest that tells it from the other files: without its ending, with it, or as it was typed. */
    private String name(List<Path> list, int place) {
        Path path = list.get(place);
        List<Path> all = Stream.concat(files.stream(), plans.stream()).toList();
        return Stream.<Function<Path, String>>of(
                        FileNames::stem, each -> String.valueOf(each.getFileName()), Path::toString)
                .filter(naming -> all.stream()
                                .map(naming)
                                .filter(naming.apply(path)::equals)
                                .count()
                        == 1)
                .map(naming -> naming.apply(path))
                .findFirst()
                .orElse(FileNames.stem(path) + " (" + (place + 1) + ")");
    }

    private Result result(Entry entry, @Nullable Solver solver, SolveOptions options) {
        Plan plan = entry.plan();
        if (plan != null && entry.task().operation() instanceof Trade) {
            RunClock clock = new RunClock(options);
            Result priced = entry.task().priceAtItsTimes(plan, clock::shouldStop);
            if (clock.shouldStop()) {
                warn("The pricing of " + entry.name() + " was cut short, so it may earn more than is shown.");
            }
            return priced;
        }
        try {
            return plan == null
                    ? entry.task().solve(solver, options)
                    : entry.task().evaluate(plan);
        } catch (NoPlanException e) {
            err().println(entry.name() + ":");
            throw e;
        }
    }

    /** Connections, berths and windows cost money, so a plan without times is no fair match for one with them. */
    private Result withTimes(String name, Result result, SolveOptions options) {
        if (result.evaluation().times() != null || result.routes().isEmpty()) {
            return result;
        }
        try {
            Result scheduled = Scheduler.schedule(result, options).result();
            if (!timed) {
                warn(
                        name
                                + " has no times of calls, so for a fair comparison it gets those that timetable would choose.");
            }
            return scheduled;
        } catch (InvalidInputException e) {
            warn(name + " can have no times of calls, and is priced without. " + e.getMessage());
            return result;
        }
    }

    /** Prints first, so that a file that cannot be written does not lose the answer. */
    private void deliver(List<Alternative> alternatives) throws IOException {
        if (json) {
            ResultFiles.writeJson(alternatives, out());
        } else {
            ComparisonPrinter.print(alternatives, out());
        }
        out().flush();
        if (report != null) {
            new ComparisonPage(alternatives).write(report);
        }
    }
}
