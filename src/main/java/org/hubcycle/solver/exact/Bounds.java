package org.hubcycle.solver.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.cost.ShipCosts;
import org.hubcycle.cost.check.Causes;
import org.hubcycle.network.Internal;
import org.hubcycle.network.Words;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.exact.LayeredCut.Relaxed;

/** Costs that no plan can beat, and the plans that the relaxations behind them suggest. */
@Internal
public final class Bounds {
    private Bounds() {}

    /** The least cost of any intervals at all, within the limits; with a fleet, of any multiples of the base period. */
    public static double anyIntervals(Problem problem) {
        CostModel model = problem.model();
        if (!model.hasFleet()) {
            return model.nestedCost(LevelCuts.relaxed(model));
        }
        return withinFleet(FleetLevels.of(
                Problem.of(model, Policy.INTEGER, problem.basePeriod().orElseThrow())));
    }

    static double withinFleet(FleetLevels levels) {
        return levels.coversEveryRoute() ? new ShipPrices(levels, () -> false).bound() : 0;
    }

    /**
     * Opens a search that the exact solver cannot finish: proves a lower bound, and offers the best relaxed plans.
     *
     * @return whether the best plan offered meets the bound
     */
    static boolean prepare(Search search, Function<Problem, FleetLevels> levels) {
        Problem problem = search.problem();
        double base = problem.basePeriod().orElseThrow();
        double bound = relax(problem, search, levels);
        search.proveBound(bound);
        if (problem.policy() == Policy.INTEGER && !Intervals.atMost(search.bestCost(), bound)) {
            // The cut underprices intervals that are not nested, so the best power-of-two plan is often the cheaper.
            relax(Problem.of(problem.model(), Policy.POWER_OF_TWO, base), search, levels);
        }
        return Intervals.atMost(search.bestCost(), bound);
    }

    /**
     * Offers the search a plan of {@code relaxed}, which is its own problem or a narrower one, and returns its bound.
     */
    private static double relax(Problem relaxed, Search search, Function<Problem, FleetLevels> levels) {
        Problem problem = search.problem();
        double base = problem.basePeriod().orElseThrow();
        if (problem.model().hasFleet()) {
            double bound = allocate(levels.apply(relaxed), search);
            if (relaxed.policy() == problem.policy() && bound == Double.POSITIVE_INFINITY) {
                throw fleetTooSmall(problem.model());
            }
            return bound;
        }
        long[] multipliers = LevelCuts.atBasePeriod(relaxed, base);
        if (multipliers == null) {
            return Double.POSITIVE_INFINITY;
        }
        Scorer scorer = problem.scorer();
        scorer.setMultipliers(multipliers);
        search.offer(scorer);
        return problem.model()
                .nestedCost(Arrays.stream(multipliers)
                        .mapToDouble(multiplier -> multiplier * base)
                        .toArray());
    }

    /**
     * Offers the best plan found among these levels within the fleet, and returns a bound on all: infinite if there are
     * none.
     */
    static double allocate(FleetLevels levels, Search search) {
        if (!levels.coversEveryRoute()) {
            return Double.POSITIVE_INFINITY;
        }
        ShipPrices relaxation = new ShipPrices(levels, search::shouldStop);
        search.offer(relaxation.plan().scorer(search.problem()));
        if (Intervals.atMost(search.bestCost(), relaxation.bound())) {
            return relaxation.bound();
        }
        ShipAllocation allocation = new ShipAllocation(levels, relaxation);
        Optional<Relaxed> fitted = allocation.best(search::shouldStop);
        fitted.ifPresent(plan -> search.offer(plan.scorer(search.problem())));
        // Without couplings, a complete allocation has solved the problem itself.
        boolean decisive = allocation.isComplete()
                && (fitted.isEmpty() || search.problem().model().couplings().pairCount() == 0);
        return decisive ? fitted.map(Relaxed::cost).orElse(Double.POSITIVE_INFINITY) : relaxation.bound();
    }

    private static NoPlanException fleetTooSmall(CostModel model) {
        ShipCosts ships = model.ships();
        String cause = Causes.unlikelyTime(
                model, IntStream.range(0, model.routeCount()).boxed().toList());
        List<String> limits = IntStream.range(0, ships.classCount())
                .filter(index -> ships.available(index) < Integer.MAX_VALUE)
                .mapToObj(index -> ships.available(index) + " of class "
                        + ships.vesselClass(index).id())
                .toList();
        return NoPlanException.proven("The fleet is too small: no way to share out its ships (" + Words.list(limits)
                + ") serves every route. It is at least 1 short." + (cause.isEmpty() ? " Raise 'available'." : cause));
    }
}
