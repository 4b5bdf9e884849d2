package org.hubcycle.solver;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.hubcycle.cost.Costs;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.Network;

/**
 * A plan, priced by the full scorer, with what is known of it.
 *
 * @param basePeriod absent only for an evaluated plan whose intervals share no period
 * @param anyIntervalsBound no intervals at all cost less; with a fleet, no whole multiples of the base period
 * @param lowerBound no plan that the problem allows costs less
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
     */
    public record Run(String solver, long seed, String stopReason, long evaluations, double seconds) {}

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

    /** The most by which the cost can lie above the optimum, as a share of {@link #lowerBound}. */
    public double gap() {
        return totalCost() <= lowerBound ? 0 : totalCost() / lowerBound - 1;
    }
}
