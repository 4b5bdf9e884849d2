package org.hubcycle.solver;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.Scorer;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;

/**
 * One run of a solver. It holds the problem and the budget, and keeps the best feasible plan that the solver offers,
 * so that every solver gives the same guarantees. Safe to use from many threads.
 */
public final class Search {
    private final Problem problem;
    private final RunClock clock;
    private final Incumbent<Scorer> best;
    private final double feasibleBase;
    private double lowerBound;
    private boolean optimal;

    private Search(Problem problem, SolveOptions options) {
        this.problem = problem;
        clock = new RunClock(options);
        feasibleBase = Feasibility.basePeriod(problem);
        // Of two that tie, the plan that sails more often on the first route in which they differ is kept.
        best = new Incumbent<>(clock, Comparator.comparing(Scorer::multipliers, Arrays::compare), Scorer::copy);
    }

    /**
     * Runs a solver and prices its best plan with the full scorer. Most callers want {@code Hubcycle.solve}, which
     * supplies the bound.
     *
     * @param anyIntervalsBound asked once, when a plan has been found
     * @throws InvalidInputException if the solver cannot take the problem
     * @throws NoPlanException if no feasible plan is found
     */
    public static Result run(Solver solver, Problem problem, SolveOptions options, DoubleSupplier anyIntervalsBound) {
        // Limits that admit no plan come first: no other solver would help.
        Search search = new Search(problem, options);
        solver.refusal(problem).ifPresent(reason -> {
            throw refused(solver, problem, reason);
        });
        options.start()
                .flatMap(problem::scorerFor)
                .filter(Scorer::isFeasible)
                .ifPresent(start -> search.best.prefer(start, Merit.ofCost(start.cost())));
        return search.finish(solver, solver.solve(search), anyIntervalsBound);
    }

    public Problem problem() {
        return problem;
    }

    /** The only source of randomness that a solver may use, so that a run can be repeated. */
    public long seed() {
        return clock.options().seed();
    }

    public Optional<Duration> timeLimit() {
        return clock.options().timeLimit();
    }

    /** A new scorer set to the best plan so far. When a solver begins, that is the valid starting plan, if any. */
    public Optional<Scorer> start() {
        return best.isEmpty() ? Optional.empty() : Optional.of(best.plan().copy());
    }

    /**
     * A new scorer in which each route sails as often as its limits allow, with no regard to cost. It is feasible,
     * except that a fleet may lack the ships.
     */
    public Scorer mostFrequentPlan() {
        long[] multipliers = new long[problem.routeCount()];
        Arrays.setAll(multipliers, route -> problem.leastMultiplier(route, feasibleBase));
        Scorer scorer = problem.scorer();
        scorer.setMultipliers(multipliers);
        return scorer;
    }

    /** Whether time is up or the run was cancelled. It reads the clock, so poll it every few hundred moves. */
    public boolean shouldStop() {
        return clock.shouldStop();
    }

    /**
     * Moves the routes of a plan that breaks their limits to the nearest multipliers that keep them. The plan is then
     * feasible, except that a fleet may lack the ships.
     */
    public void mend(Scorer plan) {
        if (!plan.isFeasible()) {
            Mending.mend(plan, feasibleBase);
        }
    }

    /**
     * Copies the scorer's plan if it is feasible and the cheapest so far, and says whether it was. Of equally cheap
     * plans the same one is kept in whatever order threads offer them.
     */
    public boolean offer(Scorer candidate) {
        double cost = candidate.cost();
        return cost <= bestCost()
                && Double.isFinite(cost)
                && candidate.isFeasible()
                && best.offer(candidate, Merit.ofCost(cost));
    }

    /** The cost of the best plan so far; infinite before the first. */
    public double bestCost() {
        return best.isEmpty() ? Double.POSITIVE_INFINITY : -best.merit().profit();
    }

    /** Adds to the number of plans scored, by which benchmarks compare effort. */
    public void countEvaluations(long count) {
        clock.countEvaluations(count);
    }

    /** States that no plan of this problem costs less than {@code bound}. */
    public synchronized void proveBound(double bound) {
        lowerBound = Math.max(lowerBound, bound);
    }

    /** States that an optimal plan has been offered. */
    public synchronized void proveOptimal() {
        optimal = true;
    }

    private synchronized Result finish(Solver solver, String ownReason, DoubleSupplier anyIntervalsBound) {
        boolean interrupted = !optimal && clock.wasInterrupted();
        String reason = optimal ? ownReason : clock.stopReason(ownReason);
        if (best.isEmpty()) {
            throw NoPlanException.notFound(solver.name() + " stopped: " + reason + ".");
        }
        Evaluation priced = problem.model().evaluate(best.plan().plan());
        if (!priced.isFeasible()) {
            throw new IllegalStateException(
                    "The scorers disagree: " + priced.brokenLimits().get(0).message());
        }
        double total = priced.totalCost();
        double anyIntervals = Math.min(total, anyIntervalsBound.getAsDouble());
        // A solver's bound that the plan meets is a proof too.
        boolean proven = optimal || (lowerBound > 0 && Intervals.atMost(total, lowerBound));
        Status status = proven ? Status.OPTIMAL : (interrupted ? Status.INTERRUPTED : Status.FEASIBLE);
        double base = problem.basePeriod()
                .orElse(priced.routes().stream()
                        .mapToDouble(RouteFigures::interval)
                        .min()
                        .orElseThrow());
        return new Result(
                problem,
                status,
                priced,
                OptionalDouble.of(base),
                anyIntervals,
                proven ? total : Math.max(lowerBound, anyIntervals),
                proven,
                clock.run(solver.name(), reason));
    }

    private static InvalidInputException refused(Solver solver, Problem problem, String reason) {
        List<String> able = Solvers.installed().all().stream()
                .filter(other -> other.refusal(problem).isEmpty())
                .map(Solver::name)
                .toList();
        return new InvalidInputException(Fault.of(
                Field.of("solver"),
                solver.name(),
                "cannot solve this network: " + reason,
                able.isEmpty() ? "No installed solver can." : "Use one that can: " + Words.list(able) + "."));
    }
}
