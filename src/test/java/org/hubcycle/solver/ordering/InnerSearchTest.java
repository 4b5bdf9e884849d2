package org.hubcycle.solver.ordering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Ordering;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.cost.Tradeoff;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomNetworks.Flavour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class InnerSearchTest {
    private static final Problem THESIS = Examples.problem("four-routes-as-computed");

    @ParameterizedTest
    @CsvSource({
        "5.13, 0, 0.15555 0.07778 0.03889 0.01944 0.00972 0.00486 0.00243",
        "5.13, 1, 0.18134 0.09067 0.04534 0.02267 0.01133 0.00567 0.00283",
        "5.13, 2, 0.71149 0.35574 0.17787 0.08894 0.04447 0.02223 0.01112",
        "5.13, 3, 0.18187 0.09093 0.04547 0.02273 0.01137 0.00568 0.00284",
        "5.20, 0, 0.16541 0.08271 0.04135 0.02068 0.01034 0.00517 0.00259",
        "5.20, 1, 0.18332 0.09166 0.04583 0.02291 0.01146 0.00573 0.00286",
        "5.20, 2, 0.66437 0.33219 0.16609 0.08305 0.04152 0.02076 0.01038",
        "5.20, 3, 0.16749 0.08375 0.04187 0.02094 0.01047 0.00523 0.00262"
    })
    void junctionPointsAreThoseOfTheThesis(String table, int route, String points) {
        CostModel model = THESIS.model();
        double slope = table.equals("5.13") ? new Ordering(model).slope(route) : model.slope(route);
        double best = Tradeoff.bestInterval(model.perVoyage(route), slope, 0, Double.POSITIVE_INFINITY);
        long multiplier = 1;
        for (String printed : points.split(" ", -1)) {
            assertThat(Junctions.point(best, multiplier)).isCloseTo(Double.parseDouble(printed), within(0.6e-5));
            multiplier *= 2;
        }
    }

    @Test
    void junctionEndsAtTheCommonCycleAsIn529() {
        Scorer plan = choose(new Junctions(THESIS), THESIS, new Ordering(THESIS.model()));
        assertThat(plan.multipliers()).containsOnly(1);
        assertThat(plan.basePeriod()).isCloseTo(0.28488, within(0.5e-5));
        assertThat(plan.cost()).isCloseTo(133_310, within(0.5));
    }

    @Test
    void theHeuristicOrdersTheRoutesAsIn54AndFindsTheTrueOptimum() {
        assertThat(Orderings.by(Orderings.ownIntervals(THESIS.model()))).containsExactly(2, 1, 3, 0);
        assertThat(Hubcycle.solve(THESIS, new HeuristicSolver(), SolveOptions.defaults())
                        .totalCost())
                .isCloseTo(128_292.23, within(0.01));
    }

    @ParameterizedTest
    @EnumSource(value = Flavour.class, names = "WIDE_COSTS", mode = EnumSource.Mode.EXCLUDE)
    void pooledMatchesBruteForceUnderAnyOrderingAndJunctionKeepsIt(Flavour flavour) {
        int compared = 0;
        for (long seed = 0; seed < 150; seed++) {
            int routes = 2 + (int) (seed % 4);
            Problem problem = Problem.of(
                    RandomNetworks.model(seed, routes, flavour), Policy.POWER_OF_TWO, seed % 3 == 0 ? 0.5 : null);
            Ordering ordering = new Ordering(problem.model());
            ordering.set(Orderings.by(new SplittableRandom(seed).doubles(routes).toArray()));
            double best = bruteForce(problem.scorer(), ordering, 0, 1 << 10);
            Scorer pooled = choose(new Pools(problem), problem, ordering);
            Scorer junction = choose(new Junctions(problem), problem, ordering);
            if (Double.isFinite(best)) {
                compared++;
                assertThat(pooled.isFeasible()).as("seed %d", seed).isTrue();
                assertThat(pooled.cost()).as("seed %d", seed).isCloseTo(best, withinPercentage(1e-6));
                assertKeeps(pooled, ordering);
                assertKeeps(junction, ordering);
                assertThat(junction.isFeasible() || problem.basePeriod().isEmpty())
                        .isTrue();
            }
        }
        assertThat(compared).isGreaterThan(20);
    }

    private static Scorer choose(InnerSearch.Chooser chooser, Problem problem, Ordering ordering) {
        long[] multipliers = new long[ordering.size()];
        chooser.choose(ordering, 0, multipliers);
        Scorer plan = problem.scorer();
        plan.setMultipliers(multipliers);
        return plan;
    }

    private static void assertKeeps(Scorer plan, Ordering ordering) {
        assertThat(IntStream.range(0, ordering.size())
                        .mapToObj(position -> plan.multiplier(ordering.routeAt(position)))
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
    }

    private static double bruteForce(Scorer plan, Ordering ordering, int position, long most) {
        if (position == ordering.size()) {
            return plan.isFeasible() ? plan.cost() : Double.POSITIVE_INFINITY;
        }
        double best = Double.POSITIVE_INFINITY;
        for (long multiplier = 1; multiplier <= most; multiplier *= 2) {
            plan.setMultiplier(ordering.routeAt(position), multiplier);
            best = Math.min(best, bruteForce(plan, ordering, position + 1, multiplier));
        }
        return best;
    }
}
