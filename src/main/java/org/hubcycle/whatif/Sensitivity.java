package org.hubcycle.whatif;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Operation;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/**
 * How the best plan responds as one figure is scaled over a range.
 *
 * @param steps by rising factor
 * @param changes where the best plan's pattern changes, by rising factor
 */
public record Sensitivity(Scaling scaling, List<Step> steps, List<Change> changes) {
    private static final double PRECISION = 1e-3;
    /** Routes times extra solves: a small network gets its changes pinned down, a huge one only bracketed. */
    private static final int SEARCH_BUDGET = 4000;

    private static final int MOST_EXTRA_SOLVES = 200;
    /** A trade is solved by many linear programmes, so a cargo row weighs more than a route. */
    private static final int ROUTES_A_CARGO_ROW = 2;

    /**
     * One factor.
     *
     * @param best absent where there is no plan; {@code failure} then says why
     * @param kept today's intervals and ships under these figures, with a trade's cargo on its best ways; absent where
     *     they cannot be priced
     */
    public record Step(
            double factor, @Nullable Result best, @Nullable Evaluation kept, String failure) {}

    /**
     * A change in multipliers, classes or numbers of ships, somewhere between two factors. A free base period also
     * drifts all the time, which does not count.
     */
    public record Change(double from, double to, String description) {}

    /**
     * Solves at each factor. Between factors whose proven optima differ it bisects for the point of change.
     *
     * @throws InvalidInputException if the network has no such part to scale
     */
    public static Sensitivity of(
            Problem problem, SolveOptions options, Plan today, Scaling scaling, List<Double> factors) {
        return of(new PlanningTask.OfNetwork(problem), options, today, scaling, factors);
    }

    /** Likewise for a trade, on the calls of today's plan. */
    public static Sensitivity of(
            Trade trade, Policy policy, SolveOptions options, Plan today, Scaling scaling, List<Double> factors) {
        return of(new PlanningTask.OfTrade(trade, policy), options, today, scaling, factors);
    }

    /**
     * Checks, before the work starts, that there is something to scale.
     *
     * @throws InvalidInputException if not
     */
    @Internal
    public static void check(Operation operation, Scaling scaling) {
        if (scaling.applyTo(operation, 2).equals(operation)) {
            throw new InvalidInputException(
                    scaling.describe(),
                    operation.name() + " has no such figure above 0",
                    scaling.equals(Scaling.of(scaling.figure()))
                            ? "State it in the file, or scale another figure."
                            : "Choose another route, port, material or cargo.");
        }
    }

    /** For either kind. */
    @Internal
    public static Sensitivity of(
            PlanningTask task, SolveOptions options, Plan today, Scaling scaling, List<Double> factors) {
        check(task.operation(), scaling);
        // A ship keeps its timetable by changing speed, so that is left open. So are its stays, which grow with
        // the lifts unless the trade's route states them.
        Plan kept = today.choices();
        DoubleFunction<Step> solveAt = factor -> step(task, options, kept, scaling, factor);
        List<Step> steps =
                factors.stream().sorted().distinct().map(solveAt::apply).toList();
        int rows = task.operation() instanceof Trade trade ? trade.cargo().size() : 0;
        int size = kept.services().size() + ROUTES_A_CARGO_ROW * rows;
        int budget = Math.min(MOST_EXTRA_SOLVES, SEARCH_BUDGET / Math.max(1, size));
        return new Sensitivity(scaling, steps, changes(steps, solveAt, budget));
    }

    private static Step step(PlanningTask task, SolveOptions options, Plan kept, Scaling scaling, double factor) {
        Evaluation priced = null;
        try {
            PlanningTask scaled = task.with(scaling.applyTo(task.operation(), factor));
            priced = price(scaled, kept, options);
            // From today's plan, so that a local search never reports a loss that it would have avoided.
            Result best = scaled.solve(null, options.withStart(priced == null ? kept : priced.plan()));
            return new Step(factor, best, priced, "");
        } catch (NoPlanException | InvalidInputException e) {
            return new Step(factor, null, priced, String.valueOf(e.getMessage()).replace('\n', ' '));
        }
    }

    private static @Nullable Evaluation price(PlanningTask task, Plan plan, SolveOptions options) {
        try {
            return task.price(plan, new RunClock(options)::shouldStop).evaluation();
        } catch (InvalidInputException e) {
            return null;
        }
    }

    private static List<Change> changes(List<Step> steps, DoubleFunction<Step> solveAt, int budget) {
        record Span(Step low, Step high) {}
        Deque<Span> spans = new ArrayDeque<>();
        IntStream.range(1, steps.size()).forEach(i -> spans.add(new Span(steps.get(i - 1), steps.get(i))));
        List<Change> changes = new ArrayList<>();
        int solves = 0;
        while (!spans.isEmpty()) {
            Span span = spans.remove();
            String difference =
                    PlanDifference.describe(span.low().best(), span.high().best());
            if (difference.isEmpty()) {
                continue;
            }
            double from = span.low().factor();
            double to = span.high().factor();
            // A local search's plans differ by chance too, so bisecting them would pin down noise.
            if (solves < budget && to - from > PRECISION * to && isCertain(span.low()) && isCertain(span.high())) {
                Step middle = solveAt.apply((from + to) / 2);
                solves++;
                spans.add(new Span(span.low(), middle));
                spans.add(new Span(middle, span.high()));
            } else {
                changes.add(new Change(from, to, difference));
            }
        }
        changes.sort(Comparator.comparingDouble(Change::from));
        return changes;
    }

    private static boolean isCertain(Step step) {
        Result best = step.best();
        return best == null || best.isBoundOptimal();
    }
}
