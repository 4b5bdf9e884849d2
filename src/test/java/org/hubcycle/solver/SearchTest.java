package org.hubcycle.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Scorer;
import org.hubcycle.testing.Examples;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomNetworks.Flavour;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SearchTest {
    @ParameterizedTest
    @EnumSource(Flavour.class)
    void mendsAnyMultipliers(Flavour flavour) {
        int mended = 0;
        for (long seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Problem problem = Problem.of(
                    RandomNetworks.model(seed, 5, flavour), Policy.POWER_OF_TWO, seed % 2 == 0 ? null : 0.25);
            Scorer plan = problem.scorer();
            plan.setMultipliers(random.longs(5, 0, 12).map(level -> 1L << level).toArray());
            try {
                run(problem, SolveOptions.defaults(), search -> {
                    search.mend(plan);
                    assertThat(search.offer(plan)).isTrue();
                });
                mended++;
            } catch (NoPlanException e) {
                assertThat(e.isProven()).isTrue();
            }
        }
        assertThat(mended).isPositive();
    }

    @Test
    void ofEqualPlansKeepsTheStartOrElseTheSameOneInAnyOrder() {
        Problem twins = Problem.of(
                CostModel.of(Examples.plainNetwork(Examples.plainRoute("A", 2, 1), Examples.plainRoute("B", 2, 1))),
                Policy.POWER_OF_TWO,
                1.0);
        Scorer one = twins.scorer();
        one.setMultiplier(0, 2);
        Scorer other = twins.scorer();
        other.setMultiplier(1, 2);
        for (List<Scorer> offers : List.of(List.of(one, other), List.of(other, one))) {
            Consumer<Search> offering = search -> offers.forEach(search::offer);
            assertThat(run(twins, SolveOptions.defaults(), offering).plan()).isEqualTo(other.plan());
            assertThat(run(twins, SolveOptions.defaults().withStart(one.plan()), offering)
                            .plan())
                    .isEqualTo(one.plan());
        }
    }

    @Test
    void workersDoEachTaskOnceAndPassOnAFailure() {
        try (Workers<int[]> workers = new Workers<>(3, () -> new int[0])) {
            int[] visits = new int[500];
            workers.forEach(visits.length, (scratch, task) -> visits[task]++);
            assertThat(visits).containsOnly(1);
            assertThatThrownBy(() -> workers.forEach(500, (scratch, task) -> Objects.checkIndex(task, 499)))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    private static Result run(Problem problem, SolveOptions options, Consumer<Search> steps) {
        Solver solver = new Solver() {
            @Override
            public String name() {
                return "scripted";
            }

            @Override
            public String summary() {
                return "Does as the test says.";
            }

            @Override
            public String solve(Search search) {
                steps.accept(search);
                return "done";
            }
        };
        return Hubcycle.solve(problem, solver, options);
    }
}
