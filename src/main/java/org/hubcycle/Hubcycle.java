package org.hubcycle;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.deployment.TradeSolve;
import org.hubcycle.design.DesignProblem;
import org.hubcycle.design.DesignRun;
import org.hubcycle.design.Designer;
import org.hubcycle.design.TimeSearch;
import org.hubcycle.design.annealing.AnnealingDesigner;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.History;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Status;
import org.hubcycle.solver.exact.Bounds;
import org.hubcycle.solver.exact.CommonCycleSolver;
import org.hubcycle.solver.exact.ExactRun;
import org.hubcycle.solver.exact.ExactSolver;
import org.hubcycle.solver.exact.RelaxedSolver;
import org.jspecify.annotations.Nullable;

/**
 * Reads, solves and evaluates hub networks and trades, and designs a trade's routes.
 *
 * <pre>{@code
 * Network network = Hubcycle.read(Path.of("data/tyres.yaml"));
 * Result result = Hubcycle.solve(network);
 * System.out.println(result.totalCost());
 * }</pre>
 *
 * <p>Bad input throws {@link InvalidInputException}; limits that admit no plan throw {@link NoPlanException}. All
 * methods may run on many threads at once.
 */
public final class Hubcycle {
    /** What an evaluated plan's result has for its solver's name. */
    public static final String EVALUATE = "evaluate";

    private Hubcycle() {}

    /** Reads a network. Warnings go to the platform's logger; {@link NetworkFiles#read} hands them to you. */
    public static Network read(Path file) {
        return NetworkFiles.read(file, Hubcycle::log).network();
    }

    /** Reads a trade. Warnings go to the platform's logger; {@link NetworkFiles#readTrade} hands them to you. */
    public static Trade readTrade(Path file) {
        return NetworkFiles.readTrade(file, Hubcycle::log);
    }

    private static void log(String warning) {
        System.getLogger("org.hubcycle").log(System.Logger.Level.WARNING, warning);
    }

    /** The best power-of-two plan. */
    public static Result solve(Network network) {
        return solve(network, SolveOptions.defaults());
    }

    /** The best power-of-two plan, with a time limit, a starting plan or other options. */
    public static Result solve(Network network, SolveOptions options) {
        return solve(Problem.of(CostModel.of(network)), options);
    }

    /**
     * Solves exactly where that is possible. With whole multiples, or a fleet that binds, it runs Timefold from the
     * best relaxed plan and reports a lower bound.
     */
    public static Result solve(Problem problem, SolveOptions options) {
        ExactRun exact = new ExactRun(problem);
        return Search.run(new DefaultSolver(exact), problem, options, exact::anyIntervalsBound);
    }

    /** Solves with a given solver, such as {@code Solvers.installed().named("genetic")}. */
    public static Result solve(Problem problem, Solver solver, SolveOptions options) {
        Solver forThisRun = solver instanceof ExactSolver ? new ExactRun(problem) : solver;
        return Search.run(forThisRun, problem, options, () -> Bounds.anyIntervals(problem));
    }

    /** Keeps a trade's calls, and chooses intervals, ships, speeds and the cargo's ways for the greatest profit. */
    public static Result solve(Trade trade) {
        return solve(trade, SolveOptions.defaults());
    }

    /** Likewise. A starting plan that gives calls takes the place of the trade's routes. */
    public static Result solve(Trade trade, SolveOptions options) {
        return solve(trade, Policy.POWER_OF_TWO, null, options);
    }

    /**
     * Likewise, under a policy.
     *
     * @param solver chooses intervals and ships whenever the flows are fixed; by default the exact one
     */
    public static Result solve(Trade trade, Policy policy, @Nullable Solver solver, SolveOptions options) {
        RunClock clock = new RunClock(options);
        TradeModel model = TradeModel.of(trade, policy);
        return new TradeSolve(model, clock)
                .solve(
                        solver == null ? "branch-and-bound" : solver.name(),
                        flowSolver(solver),
                        priced -> TimeSearch.pace(model, priced, clock));
    }

    /** Prices a plan for a trade, and lists the limits that it breaks. Cargo takes its best ways. */
    public static Result evaluate(Trade trade, Plan plan) {
        return price(trade, Policy.POWER_OF_TWO, plan, () -> false);
    }

    /** What the plan leaves open is searched for until {@code stop} is true. */
    static Result price(Trade trade, Policy policy, Plan plan, BooleanSupplier stop) {
        RunClock clock = new RunClock(SolveOptions.defaults().withSeed(0).withCancellation(stop));
        TradeModel model = TradeModel.of(trade, policy);
        PricedTrade priced = new TradeSolve(plan.oneClock() ? model.onOneClock() : model, clock).evaluate(plan);
        return TradeSolve.result(priced, Double.POSITIVE_INFINITY, false, clock.run(EVALUATE, "plan priced"));
    }

    /** Chooses a trade's routes, and how they are sailed, for the greatest profit. It takes up to about a minute. */
    public static Result design(Trade trade) {
        return design(trade, SolveOptions.defaults());
    }

    /**
     * Likewise, with a time limit, a seed or a starting plan. Without one it starts from the trade's routes at their
     * best.
     */
    public static Result design(Trade trade, SolveOptions options) {
        return design(DesignProblem.of(trade), defaultDesigner(), options);
    }

    /** The designer that runs when none is named. */
    public static Designer defaultDesigner() {
        return new AnnealingDesigner();
    }

    /** Designs with a given designer. The result is never worse than a valid start. */
    public static Result design(DesignProblem problem, Designer designer, SolveOptions options) {
        return History.record(options, heard -> new DesignRun(problem, heard, flowSolver(null)).run(designer));
    }

    private static TradeSolve.FlowSolver flowSolver(@Nullable Solver named) {
        return (problem, options, whole) -> {
            try {
                if (named != null) {
                    return Optional.of(solve(problem, named, options));
                }
                return Optional.of(
                        whole ? solve(problem, options) : Search.run(new RelaxedSolver(), problem, options, () -> 0));
            } catch (NoPlanException e) {
                return Optional.empty();
            }
        };
    }

    /** The best plan with one interval for all routes, if the limits admit one. */
    public static Optional<Result> commonCycle(Problem problem) {
        return attempt(new CommonCycleSolver(), problem);
    }

    /**
     * Prices any intervals, and lists the limits that they break. The result's {@link Result#lowerBound} is the
     * problem's optimum where that can be proven at once.
     */
    public static Result evaluate(Problem problem, Plan plan) {
        long start = System.nanoTime();
        Evaluation priced = problem.model().evaluate(plan);
        double anyIntervals = Bounds.anyIntervals(problem);
        Optional<Result> best = attempt(new ExactRun(problem), problem);
        return new Result(
                problem,
                priced.isFeasible() ? Status.FEASIBLE : Status.INFEASIBLE,
                priced,
                problem.basePeriodOf(plan),
                anyIntervals,
                best.map(Result::totalCost).orElse(anyIntervals),
                best.isPresent(),
                new Result.Run(EVALUATE, 0, "plan priced", 1, (System.nanoTime() - start) / 1e9));
    }

    /** A plan for comparison, which needs no bound. */
    private static Optional<Result> attempt(Solver solver, Problem problem) {
        if (solver.refusal(problem).isPresent()) {
            return Optional.empty();
        }
        try {
            return Optional.of(Search.run(solver, problem, SolveOptions.defaults(), () -> 0));
        } catch (NoPlanException e) {
            return Optional.empty();
        }
    }
}
