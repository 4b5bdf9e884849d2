package org.hubcycle.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomNetworks.Flavour;
import org.hubcycle.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScorerTest {
    @ParameterizedTest
    @EnumSource(Flavour.class)
    void equalsTheFullScorerAndTheReference(Flavour flavour) {
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed);
            CostModel model = RandomNetworks.model(seed, 2 + seed % 7, flavour);
            Reference reference = new Reference(model.network());
            Policy policy = seed % 3 == 0 ? Policy.INTEGER : Policy.POWER_OF_TWO;
            Scorer scorer =
                    Problem.of(model, policy, seed % 3 == 2 ? null : 1.0).scorer();
            for (int move = 0; move < 30; move++) {
                scorer.setMultiplier(
                        random.nextInt(model.routeCount()),
                        policy == Policy.INTEGER ? 1 + random.nextInt(move < 20 ? 8 : 90) : 1L << random.nextInt(5));
                Evaluation full = model.evaluate(scorer.plan());
                assertThat(scorer.isFeasible()).as("seed %d", seed).isEqualTo(full.isFeasible());
                if (full.isFeasible()) {
                    assertThat(full.totalCost())
                            .as("seed %d", seed)
                            .isCloseTo(scorer.cost(), withinPercentage(1e-10))
                            .isCloseTo(
                                    reference.cost(scorer.multipliers(), scorer.basePeriod()), withinPercentage(1e-10));
                }
            }
        }
    }

    @Test
    void equalsTheFullScorerWithAFleet() {
        int feasible = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            CostModel model = RandomNetworks.fleetModel(seed, 3);
            Scorer scorer = Problem.of(model, Policy.INTEGER, null).scorer();
            for (int move = 0; move < 40; move++) {
                if (move % 4 == 0) {
                    scorer.setService(
                            random.nextInt(3), 1 + random.nextInt(3), random.nextInt(3), 1 + random.nextInt(2));
                } else {
                    scorer.setMultiplier(random.nextInt(3), 1 + random.nextInt(3));
                }
                Evaluation full = model.evaluate(scorer.plan());
                assertThat(scorer.copy().isFeasible()).as("seed %d", seed).isEqualTo(full.isFeasible());
                assertThat(scorer.copy().cost()).isCloseTo(full.totalCost(), withinPercentage(1e-10));
                feasible += full.isFeasible() ? 1 : 0;
            }
        }
        assertThat(feasible).isGreaterThan(1000);
    }

    @Test
    void doesNotDriftOverMillionsOfMoves() {
        Problem problem = Problem.of(RandomNetworks.model(7, 8, Flavour.WIDE_COSTS));
        Scorer scorer = problem.scorer();
        SplittableRandom random = new SplittableRandom(1);
        for (int move = 0; move < 3_000_000; move++) {
            scorer.setMultiplier(random.nextInt(8), 1L << random.nextInt(30));
        }
        IntStream.range(0, 8).forEach(route -> scorer.setMultiplier(route, 1));
        assertThat(scorer.cost()).isCloseTo(problem.scorer().cost(), withinPercentage(1e-12));
    }

    @Test
    void movesAllocateNothing() {
        Scorer scorer = Examples.problem("mixed-50").scorer();
        Ordering ordering = new Ordering(scorer.problem().model());
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        double sum = scorer.cost() + scorer.violation();
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int move = 0; move < 100_000; move++) {
            scorer.setMultiplier(move % 50, 1L << (move % 7));
            ordering.swapNeighbours(move % 49);
            sum += scorer.cost() + scorer.violation();
        }
        // One object a move would be 1.6 MB; the allowance is for class loading.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(50_000);
        assertThat(sum).isFinite();
    }

    @Test
    void slopesUnderAnOrderingPriceEveryPlanThatKeepsIt() {
        CostModel model = Examples.model("mixed-50");
        Ordering ordering = new Ordering(model);
        Random random = new Random(3);
        for (int swap = 0; swap < 500; swap++) {
            ordering.swapNeighbours(random.nextInt(49));
            double[] intervals = new double[50];
            double separated = model.constant();
            for (int position = 0; position < 50; position++) {
                int route = ordering.routeAt(position);
                intervals[route] = Math.scalb(0.5, (49 - position) / 7);
                separated += model.perVoyage(route) / intervals[route] + ordering.slope(route) * intervals[route];
            }
            assertThat(separated)
                    .isCloseTo(
                            model.evaluate(Plan.of(model.network(), intervals)).totalCost(), withinPercentage(1e-10));
        }
    }

    @Test
    void refusesAMultiplierOutsideThePolicy() {
        assertThatThrownBy(() -> Examples.problem("four-routes").scorer().setMultiplier(0, 3))
                .hasMessageContaining("power-of-two");
    }
}
