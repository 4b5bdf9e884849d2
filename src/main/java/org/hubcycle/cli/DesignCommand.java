package org.hubcycle.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.hubcycle.Hubcycle;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.Plan;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.Designer;
import org.hubcycle.design.Designers;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "design",
        sortOptions = false,
        description = "Choose a trade's routes, and how they are sailed, for the greatest profit.",
        footer = "%nWithout --time-limit it ends within about a minute.")
final class DesignCommand extends SearchCommand<Designer> {
    /** Of the time limit, for finding what today's routes earn. */
    private static final double TODAYS_SHARE = 0.2;

    @Parameters(index = "0", paramLabel = "TRADE", description = "The file of a trade, with or without routes.")
    private Path file = Path.of("");

    @Option(names = "--max-changes", paramLabel = "N", description = "Alter, add or drop at most this many routes.")
    private @Nullable Integer maxChanges;

    @Option(
            names = "--from-scratch",
            description = "Start from the locked routes alone. Today's routes serve only for comparison.")
    private boolean fromScratch;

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
        double seconds = TODAYS_SHARE * clock.secondsLeft();
        BooleanSupplier stop = () -> clock.shouldStop() || clock.seconds() > seconds;
        // With no time limit of its own a count ends each search, so that a seed repeats.
        SolveOptions step = clock.forStep().withCancellation(stop);
        Trade trade = (Trade) task.operation();
        Result today = given != null ? task.price(given, stop) : atTheirBest(task, trade, step);
        if (fromScratch) {
            Trade locked = trade.withLockedRoutesOnly();
            return new Outset(
                    today,
                    locked.routes().isEmpty()
                            ? new Plan(List.of())
                            : task.with(locked).solve(null, step).plan());
        }
        Optional<String> obstacle = today == null || given == null ? Optional.empty() : obstacle(task, today);
        obstacle.ifPresent(reason -> warn(startFile + " serves only for comparison, and the design starts from "
                + (trade.routes().isEmpty() ? "nothing. " : "the trade's routes. ") + reason));
        return new Outset(today, today == null || obstacle.isPresent() ? null : today.plan());
    }

    private @Nullable Result atTheirBest(PlanningTask task, Trade trade, SolveOptions options) {
        try {
            Result best = trade.routes().isEmpty() ? null : task.solve(null, options);
            if (best != null && best.status() == Status.INTERRUPTED) {
                warn(
                        "The search for the best use of today's routes was cut short, so they may earn more than is shown. Give --start, or a longer --time-limit.");
            }
            return best == null ? null : asFinished(best);
        } catch (NoPlanException e) {
            // With a limit on changes the design itself fails, and says why.
            if (maxChanges == null) {
                warn("The trade's routes cannot all be sailed, so the design starts without the unlocked ones. "
                        + e.getMessage());
            }
            return null;
        }
    }

    /** A search that has had its share of the time was not interrupted by the user. */
    private static Result asFinished(Result result) {
        return result.status() != Status.INTERRUPTED
                ? result
                : new Result(
                        result.problem(),
                        result.evaluation().isFeasible() ? Status.FEASIBLE : Status.INFEASIBLE,
                        result.evaluation(),
                        result.basePeriod(),
                        result.anyIntervalsBound(),
                        result.lowerBound(),
                        result.isBoundOptimal(),
                        result.run());
    }

    @Override
    Result search(PlanningTask task, @Nullable Designer designer, SolveOptions options) {
        return Hubcycle.design(
                new DesignProblem((Trade) task.operation(), task.policy(), maxChanges),
                Objects.requireNonNull(designer),
                options);
    }
}
