package org.hubcycle.solver.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Tradeoff;
import org.jspecify.annotations.Nullable;

/** For each route of a network with a fleet: the multipliers that some ships can sail, and the ways to sail each. */
final class FleetLevels {
    /** Whole multiples beyond this share one level, since a lightly loaded route may allow millions. */
    private static final int MOST_WHOLE_MULTIPLES = 128;

    /**
     * One way to sail a route.
     *
     * @param vessels 0 for the level that stands for all longer intervals; its cost is then only a lower bound
     * @param cost of the route without its couplings
     */
    record LevelChoice(long multiplier, int vesselClass, int vessels, double cost) {
        double priced(double[] shipPrices) {
            return cost + shipPrices[vesselClass] * vessels;
        }
    }

    final Problem problem;
    final double base;
    private final List<List<LevelChoice>> choices;

    private LayeredCut.@Nullable Relaxed unpriced;

    private FleetLevels(Problem problem, IntFunction<List<LevelChoice>> choicesOf) {
        this.problem = problem;
        base = problem.basePeriod().orElseThrow();
        choices = IntStream.range(0, problem.routeCount()).mapToObj(choicesOf).toList();
    }

    /** Every multiplier that the problem allows. */
    static FleetLevels of(Problem problem) {
        return new FleetLevels(problem, route -> allChoices(problem, route));
    }

    /** One multiplier for all routes. */
    static FleetLevels common(Problem problem, long multiplier) {
        return new FleetLevels(problem, route -> choicesAt(problem, route, multiplier));
    }

    /** By rising multiplier. */
    List<LevelChoice> of(int route) {
        return choices.get(route);
    }

    /** The best plan if ships were unlimited, cut on the first call. Every route must have a level. */
    LayeredCut.Relaxed unpriced() {
        if (unpriced == null) {
            unpriced = LayeredCut.solve(this, new double[problem.model().ships().classCount()]);
        }
        return unpriced;
    }

    boolean coversEveryRoute() {
        return choices.stream().noneMatch(List::isEmpty);
    }

    private static List<LevelChoice> allChoices(Problem problem, int route) {
        double base = problem.basePeriod().orElseThrow();
        long most = problem.greatestMultiplier(route, base);
        List<LevelChoice> choices = new ArrayList<>();
        for (long multiplier = problem.leastMultiplier(route, base);
                multiplier > 0 && multiplier <= most;
                multiplier = problem.policy().next(multiplier)) {
            if (problem.policy() == Policy.INTEGER && multiplier > MOST_WHOLE_MULTIPLES) {
                choices.add(longerIntervals(problem.model(), route, multiplier, base));
                break;
            }
            choices.addAll(choicesAt(problem, route, multiplier));
        }
        return choices;
    }

    private static List<LevelChoice> choicesAt(Problem problem, int route, long multiplier) {
        double interval = multiplier * problem.basePeriod().orElseThrow();
        double cargoCost = problem.model().routeCost(route, interval);
        return problem.model().ships().options(route, interval).stream()
                .map(option ->
                        new LevelChoice(multiplier, option.vesselClass(), option.vessels(), cargoCost + option.cost()))
                .toList();
    }

    /** Always at the same multiplier, so that couplings to it are never overstated. */
    private static LevelChoice longerIntervals(CostModel model, int route, long from, double base) {
        double best = Tradeoff.bestInterval(
                model.perVoyage(route), model.slope(route), from * base, model.longestInterval(route));
        return new LevelChoice(
                MOST_WHOLE_MULTIPLES + 1,
                0,
                0,
                model.routeCost(route, best) + model.ships().leastCharter());
    }
}
