package org.hubcycle.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hubcycle.PlanningTask;
import org.hubcycle.cli.print.ProgressDisplay;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.io.Autosave;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.report.PlanWarnings;
import org.hubcycle.solver.Algorithm;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What {@code solve} and {@code design} share: the choice of an algorithm, a start, the progress bar, Ctrl-C and the
 * outputs.
 *
 * @param <A> solvers or designers
 */
abstract class SearchCommand<A extends Algorithm<A>> extends Subcommand {
    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Option(
            names = "--start",
            paramLabel = "PLAN",
            description = "A plan to start from and to compare with, such as today's.")
    @Nullable
    Path startFile;

    @Mixin
    private ResultOptions output = new ResultOptions();

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    /** The plan that the result is compared with, and the one that the search starts from. */
    record Outset(@Nullable Result baseline, @Nullable Plan start) {}

    abstract Path file();

    abstract RuleOptions rules();

    abstract SolverOptions.Choice<A> choose(SolverOptions options);

    /** Throws {@link InvalidInputException} if the command cannot take the task. */
    void check(PlanningTask task) {}

    /** The clock holds what is left of the time limit. */
    abstract Outset prepare(PlanningTask task, @Nullable Plan given, RunClock clock);

    /** Without an algorithm, the default one runs. */
    abstract Result search(PlanningTask task, @Nullable A algorithm, SolveOptions options);

    /** Whether its best plans are saved as it goes. */
    boolean hasDrafts() {
        return false;
    }

    /** Warns of what only the result shows. */
    void review(Result result, Outset outset) {}

    @Override
    public Integer call() throws Exception {
        long begun = System.nanoTime();
        return plugins.run(() -> run(begun));
    }

    private int run(long begun) throws IOException {
        output.check(Arguments.given(file(), startFile, solving.config));
        SolverOptions.Choice<A> choice = choose(solving);
        PlanningTask task = rules().pose(file(), this::warn);
        check(task);
        output.checkFits(task.operation());
        Plan given = startFile == null ? null : task.readPlan(startFile, this::warn);
        if (given != null && task.operation() instanceof Trade trade) {
            warnOfOtherCalls(trade, given);
        }
        return Interruption.guard(err(), interrupted -> {
            SolveOptions asked = choice.options().withCancellation(interrupted);
            Outset outset = prepare(task, given, new RunClock(timeLeft(asked, task, begun)));
            SolveOptions options = timeLeft(asked, task, begun);
            options = outset.start() == null ? options : options.withStart(outset.start());
            Result result;
            ProgressDisplay progress = new ProgressDisplay(err(), options.timeLimit(), task.operation());
            Autosave autosave = new Autosave(task.operation(), file(), output.files(), progress::say);
            try (progress;
                    autosave) {
                options = hasDrafts() ? options.withDrafts(autosave.start()).withDrafts(progress::hear) : options;
                result = search(task, choice.algorithm(), options.withListener(progress));
            }
            rules().remind(result, this::warn);
            PlanWarnings.tokenCalls(result, this::warn);
            review(result, outset);
            int code = output.deliver(result, outset.baseline(), out());
            autosave.finish(result);
            return code;
        });
    }

    private void warnOfOtherCalls(Trade trade, Plan given) {
        List<String> routes = PlanWarnings.overridden(trade, given);
        if (!routes.isEmpty()) {
            warn(startFile + " drops or has other calls for " + (routes.size() == 1 ? "route " : "routes ")
                    + Words.list(routes) + " of " + file() + ", and the plan's calls are used. To see what the file's"
                    + " own calls earn, run solve without --start, and compare the two profits.");
        }
    }

    /** A baseline whose search the clock cut short may earn too little, so no gain is counted from it. */
    @Nullable
    Result ifFinished(Result baseline, RunClock step) {
        if (!step.wasInterrupted()) {
            return baseline;
        }
        warn("The run was too short to find what today's routes earn, so no gain is shown. Give a longer --time-limit,"
                + " or as --start a plan that solve has saved.");
        return null;
    }

    /** A trade's time limit includes reading it and pricing the start. A hub network's is the solver's alone. */
    private static SolveOptions timeLeft(SolveOptions asked, PlanningTask task, long begun) {
        return asked.timeLimit()
                .filter(limit -> task.operation() instanceof Trade)
                .map(limit -> limit.minusNanos(System.nanoTime() - begun))
                .map(left -> asked.withTimeLimit(Collections.max(List.of(left, Duration.ofMillis(1)))))
                .orElse(asked);
    }

    /** Why a search cannot start from a priced plan, if it cannot. */
    static Optional<String> obstacle(PlanningTask task, Result start) {
        return task.canStartFrom(start)
                ? Optional.empty()
                : start.evaluation().brokenLimits().stream()
                        .filter(each -> each.limit() != Limit.CARGO)
                        .map(BrokenLimit::message)
                        .findFirst()
                        .or(() -> Optional.of(
                                "Its intervals are not " + task.policy().key() + " multiples of the base period."));
    }
}
