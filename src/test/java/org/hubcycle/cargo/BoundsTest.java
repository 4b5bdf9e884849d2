package org.hubcycle.cargo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cargo.simplex.MasterProblem;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.testing.RandomTrades;
import org.hubcycle.testing.RandomTrades.Feature;
import org.junit.jupiter.api.Test;

class BoundsTest {
    private static Sailing[] someSailings(TradeModel model, Random random) {
        return model.routes().stream()
                .map(route -> {
                    int vesselClass = route.ships().admits(1) && random.nextBoolean() ? 1 : 0;
                    double interval = 1 << random.nextInt(2);
                    int vessels = route.ships().fewestVessels(interval, vesselClass) + random.nextInt(2);
                    return route.sail(interval, vesselClass, vessels, null, null);
                })
                .toArray(Sailing[]::new);
    }

    private static double optimum(TradeModel model, Sailing[] sailings) {
        CargoProgramme programme = new CargoProgramme(model, () -> false);
        assertThat(programme.solve(sailings, Double.NEGATIVE_INFINITY)).isTrue();
        return programme.value();
    }

    @Test
    void thePricesOfOneSolveBoundAllOtherShipsOnThoseCalls() {
        int close = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            TradeModel model = TradeModel.of(RandomTrades.trade(seed, 6, 3));
            CargoProgramme solved = new CargoProgramme(model, () -> false);
            solved.solveOrLoad(someSailings(model, random));
            PriceBound prices = new PriceBound(
                    model,
                    model.routes().stream()
                            .map(route -> Collections.max(
                                            List.of(route.sail(1, 0, 9, null, null), route.sail(1, 1, 9, null, null)),
                                            Comparator.comparingDouble(Sailing::fullSpeed))
                                    .atItsQuickest(1, List.of()))
                            .toArray(Sailing[]::new));
            double cargo = prices.takePrices(solved);
            for (int other = 0; other < 4; other++) {
                Sailing[] sailings = someSailings(model, random);
                double bound = cargo
                        + IntStream.range(0, sailings.length)
                                .mapToDouble(route -> prices.routeValue(route, sailings[route]))
                                .sum();
                double optimum = optimum(model, sailings);
                assertThat(bound).as("seed %d", seed).isGreaterThan(optimum - 1e-8 * Math.abs(optimum) - 0.01);
                close += bound < optimum + 1 ? 1 : 0;
            }
        }
        assertThat(close).as("bounds that are met").isGreaterThan(10);
    }

    @Test
    void aWarmSolveGivesUpOnlyWhereTheOptimumFallsShort() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            TradeModel model = TradeModel.of(RandomTrades.trade(seed, 7, 4));
            CargoProgramme solved = new CargoProgramme(model, () -> false);
            solved.solveOrLoad(someSailings(model, random));
            Sailing[] other = someSailings(model, random);
            double optimum = optimum(model, other);
            double slack = 0.1 + 1e-9 * Math.abs(optimum);
            CargoProgramme trial = new CargoProgramme(model, () -> false);
            trial.copyFrom(solved);
            assertThat(trial.solve(other, optimum + slack)).as("seed %d", seed).isFalse();
            trial.copyFrom(solved);
            assertThat(trial.solve(other, optimum - slack)).as("seed %d", seed).isTrue();
        }
    }

    /** The full scorer refuses flows that overload a ship, or that earn other than the programme says. */
    @Test
    void aSolveThatIsStoppedAtAnyPointLeavesFlowsThatKeepEveryLimit() {
        double loaded = 0;
        double best = 0;
        for (int seed = 0; seed < 100; seed++) {
            TradeModel model =
                    TradeModel.of(RandomTrades.trade(seed, 9, 5, Set.of(Feature.STOCK, Feature.TRANSIT_LIMITS)));
            Sailing[] sailings = someSailings(model, new Random(seed));
            Subproblem subproblem = new Subproblem(model);
            MasterProblem master = subproblem.emptyMaster();
            LegGraph empty = subproblem.graph;
            subproblem.graph = empty.changedTo(sailings);
            new WarmStart(master, subproblem)
                    .change(empty, subproblem.graph, new FirstPrices(empty, subproblem.rows, master.prices()));
            int[] polls = {seed % 6};
            master.solve(subproblem, Double.NEGATIVE_INFINITY, () -> polls[0]-- <= 0);

            Flows flows = new GreedyLoading(subproblem).from(master.prices());

            assertThat(flows.priced().booking().best()).isFalse();
            assertThat(flows.value()).isLessThan(optimum(model, sailings) + 0.01);
            loaded += flows.value();
            best += optimum(model, sailings);
        }
        assertThat(loaded).isGreaterThan(0.8 * best);
    }
}
