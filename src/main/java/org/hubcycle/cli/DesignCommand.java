package org.hubcycle.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hubcycle.Hubcycle;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.Plan;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.Designer;
import org.hubcycle.design.Designers;
import org.hubcycle.io.Autosave;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.report.PlanWarnings;
import org.hubcycle.report.RunDigest;
import org.hubcycle.schedule.Scheduler;
import org.hubcycle.schedule.Timetable;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "design",
        sortOptions = false,
        description = "Choose a trade's routes, and how they are sailed, for the greatest profit.",
        footer = "%nWithout --time-limit it ends within about a minute. Every " + Autosave.SECONDS
                + " s it saves its best design for --start: in the --output files, or else beside the trade.")
final class DesignCommand extends SearchCommand<Designer> {

    @Parameters(index = "0", paramLabel = "TRADE", description = "The file of a trade, with or without routes.")
    private Path file = Path.of("");

    @Option(names = "--max-changes", paramLabel = "N", description = "Alter, add or drop at most this many routes.")
    private @Nullable Integer maxChanges;

    @Option(
            names = "--from-scratch",
            description = "Start from the locked routes alone. Today's routes serve only for comparison.")
    private boolean fromScratch;

    @Option(
            names = "--untimed",
            description = "Take ships to meet wherever cargo changes, and choose no times of calls.")
    private boolean untimed;

    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Override
    Path file() {
        return file;
    }

    @Override
    RuleOptions rules() {
        return rules;
    }

    @Override
    SolverOptions.Choice<Designer> choose(SolverOptions options) {
        if (maxChanges != null && maxChanges < 0) {
            throw new InvalidInputException(
                    Fault.of(Field.of("--max-changes"), maxChanges.toString(), "is negative", "Give 0 or more."));
        }
        if (maxChanges != null && fromScratch) {
            throw new InvalidInputException(
                    "--max-changes",
                    "cannot go with --from-scratch, which drops today's routes",
                    "Give one of the two.");
        }
        return options.read(Designers.installed(), Hubcycle.defaultDesigner());
    }

    @Override
    void check(PlanningTask task) {
        if (!(task.operation() instanceof Trade)) {
            throw new InvalidInputException(
                    file.toString(),
                    "is a hub network, whose routes are given",
                    "Use 'solve' for its intervals and ships. To design routes, write it as a trade, with 'ports' and"
                            + " 'cargo'.");
        }
    }

    @Override
    Outset prepare(PlanningTask task, @Nullable Plan given, RunClock clock) {
        // Today's routes come first, and only a design that does not build on them keeps half of the time for itself.
        RunClock step = clock.until(() -> clock.shouldStop() || (fromScratch && clock.secondsLeft() < clock.seconds()));
        Trade trade = (Trade) task.operation();
        boolean timed = problem(task).isTimed();
        Result today = given == null
                ? atTheirBest(task, trade, step)
                : timed ? task.priceAtItsTimes(given, step::shouldStop) : task.price(given, step::shouldStop);
        Result baseline = today == null ? null : ifFinished(timed ? withTimes(today, step) : today, step);
        if (fromScratch) {
            Trade locked = trade.withLockedRoutesOnly();
            return new Outset(
                    baseline,
                    locked.routes().isEmpty()
                            ? new Plan(List.of())
                            : task.with(locked).solve(null, clock.forStep()).plan());
        }
        Optional<String> obstacle = today == null || given == null ? Optional.empty() : obstacle(task, today);
        obstacle.ifPresent(reason -> warn(startFile
                + (maxChanges != null
                        ? " cannot be sailed as it is, so some of the changes go to put that right. "
                        : " serves only for comparison, and the design starts from "
                                + (trade.routes().isEmpty() ? "nothing. " : "the trade's routes. "))
                + reason));
        if (today == null || (obstacle.isPresent() && maxChanges == null)) {
            return new Outset(baseline, null);
        }
        // Under a limit on changes, times bind only if they are the planner's.
        return new Outset(baseline, (baseline == null || maxChanges != null ? today : baseline).plan());
    }

    /** With no time limit of its own, a count ends the search where it would end {@code solve}'s. */
    private @Nullable Result atTheirBest(PlanningTask task, Trade trade, RunClock step) {
        try {
            return trade.routes().isEmpty() ? null : task.solve(null, step.forStep());
        } catch (NoPlanException e) {
            // The first line says that no plan exists, which is not true of a design.
            warn("The trade's routes cannot all be sailed, so the design must change some, and no gain is shown. "
                    + String.valueOf(e.getMessage()).lines().skip(1).collect(Collectors.joining(" ")));
            return null;
        }
    }

    @Override
    boolean hasDrafts() {
        return true;
    }

    @Override
    void review(Result result, Outset outset) {
        Trade trade = (Trade) result.operation();
        RunDigest.tooShort(result).ifPresent(this::warn);
        List<String> changed = PlanWarnings.overridden(trade, result.plan());
        if (outset.start() == null && outset.baseline() == null && !changed.isEmpty()) {
            warn("The design drops or changes the calls of " + Words.list(changed) + ".");
        }
    }

    private DesignProblem problem(PlanningTask task) {
        return new DesignProblem((Trade) task.operation(), task.policy(), maxChanges, untimed);
    }

    /** At its own times, or else at those that {@code timetable} would choose, if a ship can make its calls at all. */
    private static Result withTimes(Result today, RunClock step) {
        return today.routes().isEmpty() || !Timetable.exists(today.evaluation())
                ? today
                : Scheduler.schedule(today, step.forStep()).result();
    }

    @Override
    Result search(PlanningTask task, @Nullable Designer designer, SolveOptions options) {
        return Hubcycle.design(problem(task), Objects.requireNonNull(designer), options);
    }
}
