package org.hubcycle;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.deployment.TradeSolve;
import org.hubcycle.io.OperationFile;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Status;
import org.jspecify.annotations.Nullable;

/** A hub network or a trade with the intervals that it may have, for code that treats both alike. */
@Internal
public sealed interface PlanningTask {
    /**
     * Poses either kind.
     *
     * @param basePeriod overrides the file's
     */
    static PlanningTask of(OperationFile file, Policy policy, @Nullable Double basePeriod) {
        CostModel model = file.model();
        if (model != null) {
            return new OfNetwork(Problem.of(model, policy, basePeriod));
        }
        Trade trade = (Trade) file.operation();
        return new OfTrade(
                basePeriod == null
                        ? trade
                        : trade.toBuilder().basePeriod(basePeriod).build(),
                policy);
    }

    /** The task that a result answers. */
    static PlanningTask of(Result result) {
        return result.operation() instanceof Trade trade
                ? new OfTrade(trade, result.problem().policy())
                : new OfNetwork(result.problem());
    }

    /**
     * A trade under another rule for its longest interval.
     *
     * @throws InvalidInputException naming the field and text that gave it, if that leaves no interval
     */
    static Trade withMaxInterval(Trade trade, double longest, Field field, String text) {
        double base = TradeModel.of(trade).basePeriod();
        if (!Intervals.atMost(base, longest)) {
            throw new InvalidInputException(Fault.of(
                    field,
                    text,
                    "is shorter than the base period of " + trade.timeUnit().describe(base),
                    "Give at least that, or a shorter base period."));
        }
        return trade.toBuilder().rules(trade.rules().withMaxInterval(longest)).build();
    }

    Operation operation();

    Policy policy();

    /** The same rules for a changed network or trade. */
    PlanningTask with(Operation changed);

    Plan readPlan(Path file, Consumer<String> warnings);

    /** Without a solver, the default one runs. */
    Result solve(@Nullable Solver solver, SolveOptions options);

    /**
     * Prices a plan for comparison with a solver's: with no bound, and without its times of calls. What a trade's plan
     * leaves open is searched for until {@code stop} is true.
     */
    Result price(Plan plan, BooleanSupplier stop);

    /** Prices a plan, with the bounds that can be had at once. */
    default Result evaluate(Plan plan) {
        return priceAtItsTimes(plan, () -> false);
    }

    /** As {@link #price}, with the times of calls that the plan has. */
    default Result priceAtItsTimes(Plan plan, BooleanSupplier stop) {
        return price(plan, stop).atTimesOf(plan);
    }

    /** Whether a search can begin at a priced plan. It may leave cargo behind or miss its times, but must keep every other limit. */
    default boolean canStartFrom(Result priced) {
        return priced.evaluation().brokenLimits().stream().allMatch(broken -> TradeSolve.canMend(broken.limit()))
                && priced.problem().scorerFor(priced.plan()).isPresent();
    }

    /** Whether a timetable chooses the times of calls, rather than let all routes leave the hub together. */
    default boolean asksForTimes() {
        return true;
    }

    /** The best plan with one interval for all routes, where that is the usual plan to compare with. */
    default Optional<Result> commonCycle() {
        return Optional.empty();
    }

    /** A hub network. */
    record OfNetwork(Problem problem) implements PlanningTask {
        @Override
        public Operation operation() {
            return problem.model().operation();
        }

        @Override
        public Policy policy() {
            return problem.policy();
        }

        @Override
        public PlanningTask with(Operation changed) {
            OptionalDouble base = problem.basePeriod();
            return new OfNetwork(Problem.of(
                    CostModel.of((Network) changed), policy(), base.isPresent() ? base.getAsDouble() : null));
        }

        @Override
        public Plan readPlan(Path file, Consumer<String> warnings) {
            return PlanFiles.read(file, problem.model(), warnings);
        }

        @Override
        public Result solve(@Nullable Solver solver, SolveOptions options) {
            return solver == null ? Hubcycle.solve(problem, options) : Hubcycle.solve(problem, solver, options);
        }

        @Override
        public Result price(Plan plan, BooleanSupplier stop) {
            RunClock clock = new RunClock(SolveOptions.defaults());
            Evaluation priced = problem.model().evaluate(plan.withoutTimes());
            return new Result(
                    problem,
                    priced.isFeasible() ? Status.FEASIBLE : Status.INFEASIBLE,
                    priced,
                    problem.basePeriodOf(plan),
                    0,
                    0,
                    false,
                    clock.run(Hubcycle.EVALUATE, "plan priced"));
        }

        @Override
        public Result evaluate(Plan plan) {
            return Hubcycle.evaluate(problem, plan);
        }

        /** A solver chooses the speeds anew, so a start may be usable although it breaks a limit. */
        @Override
        public boolean canStartFrom(Result priced) {
            return problem.scorerFor(priced.plan()).filter(Scorer::isFeasible).isPresent();
        }

        @Override
        public boolean asksForTimes() {
            return problem.model().traffic().asksForTimes();
        }

        @Override
        public Optional<Result> commonCycle() {
            return Hubcycle.commonCycle(problem);
        }
    }

    /** A trade, on its own calls or those of the starting plan. */
    record OfTrade(Trade trade, Policy policy) implements PlanningTask {
        @Override
        public Operation operation() {
            return trade;
        }

        @Override
        public PlanningTask with(Operation changed) {
            return new OfTrade((Trade) changed, policy);
        }

        @Override
        public Plan readPlan(Path file, Consumer<String> warnings) {
            return PlanFiles.read(file, trade, warnings);
        }

        @Override
        public Result solve(@Nullable Solver solver, SolveOptions options) {
            return Hubcycle.solve(trade, policy, solver, options);
        }

        @Override
        public Result price(Plan plan, BooleanSupplier stop) {
            return Hubcycle.price(trade, policy, plan.withoutTimes(), stop);
        }

        @Override
        public Result priceAtItsTimes(Plan plan, BooleanSupplier stop) {
            return Hubcycle.price(trade, policy, plan, stop);
        }
    }
}
