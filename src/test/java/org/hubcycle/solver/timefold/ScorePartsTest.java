package org.hubcycle.solver.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.solver.timefold.space.SearchSpace;
import org.hubcycle.solver.timefold.value.Choice;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomNetworks;
import org.junit.jupiter.api.Test;

class ScorePartsTest {
    @Test
    void thePartsAddUpToTheScoreAndFollowTheFullScorer() {
        Set<String> everBroken = new HashSet<>();
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = seed % 2 == 0
                    ? Problem.of(RandomNetworks.fleetModel(seed, 4))
                    : Problem.of(Examples.model("general-12"), Policy.POWER_OF_TWO, seed % 4 == 1 ? null : 0.02);
            SearchSpace space = SearchSpace.of(problem);
            Random random = new Random(seed);
            Choice[] choices = Stream.of(space.ranges)
                    .map(range -> range.choices.get(random.nextInt(range.size())))
                    .toArray(Choice[]::new);
            PlanSolution solution = new PlanSolution(space, choices);
            PlanScoreCalculator calculator = new PlanScoreCalculator();
            calculator.resetWorkingSolution(solution, true);
            Map<String, HardSoftLongScore> parts = new HashMap<>();
            calculator
                    .getConstraintMatchTotals()
                    .forEach(part -> parts.put(part.getConstraintRef().constraintName(), part.getScore()));

            assertThat(parts.values().stream().reduce(HardSoftLongScore::add)).contains(calculator.calculateScore());
            Evaluation priced = problem.model().evaluate(solution.scorer().plan());
            for (CostTerm term : priced.costs().terms()) {
                assertThat(-parts.get(term.key()).softScore() / solution.scoreScale())
                        .as("seed %d, %s", seed, term)
                        .isCloseTo(priced.costs().get(term), within(1e-9 * priced.totalCost()));
            }
            List<String> broken = parts.keySet().stream()
                    .filter(key -> !parts.get(key).isFeasible())
                    .toList();
            // A route that breaks two limits counts once in the score, and so under one of them.
            assertThat(priced.brokenLimits())
                    .extracting(limit -> limit.limit().key())
                    .containsAll(broken);
            assertThat(broken.isEmpty()).as("seed %d", seed).isEqualTo(priced.isFeasible());
            everBroken.addAll(broken);
        }
        assertThat(everBroken).contains("fleetSize", "capacity");
    }
}
