package org.hubcycle.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.cost.traffic.Traffic;
import org.hubcycle.network.Internal;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.jspecify.annotations.Nullable;

/**
 * A plan, priced by the full scorer, with what is known of it.
 *
 * @param problem for a trade, its routes as they sail, with the cargo's ways fixed
 * @param basePeriod absent only for an evaluated plan whose intervals share no period
 * @param anyIntervalsBound no intervals at all cost less; with a fleet, no whole multiples of the base period. Negative
 *     infinity for a trade
 * @param lowerBound no plan that the problem allows costs less. For a trade, none with this revenue: see
 *     {@link #profitBound}
 * @param isBoundOptimal whether {@code lowerBound} is the cost of the optimum itself
 */
public record Result(
        Problem problem,
        Status status,
        Evaluation evaluation,
        OptionalDouble basePeriod,
        double anyIntervalsBound,
        double lowerBound,
        boolean isBoundOptimal,
        Run run) {

    /**
     * How a result came about.
     *
     * @param evaluations the plans that the solver scored
     * @param seconds without reading and writing
     * @param history absent unless it is a design
     */
    public record Run(
            String solver,
            long seed,
            String stopReason,
            long evaluations,
            double seconds,
            @Internal @Nullable History history) {
        /** A run without a history. */
        public Run(String solver, long seed, String stopReason, long evaluations, double seconds) {
            this(solver, seed, stopReason, evaluations, seconds, null);
        }
    }

    /**
     * Whether its calls are yet to be given times that may add to its cost, by connections, berths, windows or ties.
     */
    public boolean awaitsTimes() {
        Traffic traffic = problem.model().traffic();
        return evaluation.times() == null
                && traffic.asksForTimes()
                && (problem.model().couplings().pairCount() > 0
                        || traffic.goesByWeek()
                        || traffic.cycles().stream()
                                .anyMatch(cycle -> cycle.calls().stream()
                                        .anyMatch(call -> call.berthing().restricts()))
                        || trade().stream()
                                .flatMap(trade -> trade.cargo().stream())
                                .flatMap(row -> row.ways().stream())
                                .anyMatch(way -> way.rides().size() > 1));
    }

    /** Priced at a plan's times, if it has any. This result has none. */
    @Internal
    public Result atTimesOf(Plan stated) {
        return stated.hasTimes() ? withTimes(TimingModel.price(problem.model(), evaluation, stated)) : this;
    }

    /**
     * The same plan with times. No bound holds for it: connections add to the cost, and a faster leg can take from it.
     */
    @Internal
    public Result withTimes(Evaluation timed) {
        double none = timed.trade() == null ? 0 : Double.NEGATIVE_INFINITY;
        return new Result(
                problem,
                timed.isFeasible() ? Status.FEASIBLE : Status.INFEASIBLE,
                timed,
                problem.basePeriodOf(timed.plan()),
                none,
                none,
                false,
                run);
    }

    /** The hub network or the trade. */
    public Operation operation() {
        return problem.model().operation();
    }

    /** The calls, cargo and revenue of a trade; empty for a hub network. */
    public Optional<TradeFigures> trade() {
        return Optional.ofNullable(evaluation.trade());
    }

    /** Per time unit: the revenue, of which a hub network has none, less the total cost. */
    public double profit() {
        return evaluation.profit();
    }

    /** No plan on these calls earns more. Empty where no bound is known. */
    public OptionalDouble profitBound() {
        return Double.isFinite(lowerBound)
                ? OptionalDouble.of(profit() + totalCost() - lowerBound)
                : OptionalDouble.empty();
    }

    /**
     * The hub network.
     *
     * @throws IllegalStateException for a trade
     */
    public Network network() {
        return problem.model().network();
    }

    /** Per time unit of the network. */
    public double totalCost() {
        return evaluation.totalCost();
    }

    public Costs costs() {
        return evaluation.costs();
    }

    /** In the network's order. */
    public List<RouteFigures> routes() {
        return evaluation.routes();
    }

    public Plan plan() {
        return evaluation.plan();
    }

    /** A route's interval in base periods. */
    public OptionalLong multiplier(int route) {
        return basePeriod.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(Math.round(routes().get(route).interval() / basePeriod.getAsDouble()));
    }

    /**
     * The most by which the cost can lie above the optimum, as a share of {@link #lowerBound}; infinite without a bound
     * above 0.
     */
    public double gap() {
        return totalCost() <= lowerBound ? 0 : totalCost() / Math.max(0, lowerBound) - 1;
    }
}
