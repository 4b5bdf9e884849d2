package org.hubcycle.schedule.timefold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.schedule.fit.RouteFit;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.RandomSchedules;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimingSearchTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void itPassesInFullAssertModeAndScoresWhatTheFullScorerPrices(int seed) {
        Result plan = RandomSchedules.plan(seed);
        TimingModel model = new TimingModel(plan.problem().model(), plan.evaluation());
        List<RouteFit> fits = IntStream.range(0, plan.routes().size())
                .mapToObj(route -> new RouteFit(model, route))
                .toList();
        TimingSpace space = new TimingSpace(model, fits);

        TimingSolution best = new TimingSearch(
                        space, new RunClock(SolveOptions.defaults()), EnvironmentMode.FULL_ASSERT, 200)
                .solve();

        // The score leaves out what no times change, so two timetables are compared.
        int[] other = best.times();
        Shifts shifts = new Shifts(space, new Random(seed));
        for (int move = 0; move < 50; move++) {
            other = shifts.propose(other);
        }
        TimingScoreCalculator calculator = new TimingScoreCalculator();
        calculator.resetWorkingSolution(new TimingSolution(space, other, 0));
        assertThat((best.score().softScore(0) - calculator.calculateScore().softScore(0)) / space.perMoney)
                .isCloseTo(
                        model.price(other).totalCost()
                                - model.price(best.times()).totalCost(),
                        within(1e-7 * plan.totalCost()));
        assertThat(model.price(other).brokenLimits()).noneMatch(broken -> broken.limit() == Limit.SAILING_TIME);
    }
}
