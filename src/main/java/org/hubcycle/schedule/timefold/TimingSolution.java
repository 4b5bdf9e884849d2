package org.hubcycle.schedule.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.score.buildin.bendablelong.BendableLongScore;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.timing.TimedCall;
import org.jspecify.annotations.Nullable;

/**
 * The planning solution. Its score is the minutes by which limits are missed; then cost, transit by volume, and odd
 * hours.
 */
@PlanningSolution(solutionCloner = TimingSolution.Cloner.class)
public final class TimingSolution {
    final TimingSpace space;

    /** Unless 0, a missed minute is no hard score but costs this much, so that annealing can pass through clashes. */
    final long penalty;

    @PlanningEntityCollectionProperty
    private final List<CallEntity> calls = new ArrayList<>();

    @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = 3)
    private @Nullable BendableLongScore score;

    /** Much faster than reflection, and a search finds many a new best. */
    public static final class Cloner implements SolutionCloner<TimingSolution> {
        @Override
        public TimingSolution cloneSolution(TimingSolution original) {
            TimingSolution clone = new TimingSolution(original.space, original.times(), original.penalty);
            clone.score = original.score;
            return clone;
        }
    }

    TimingSolution(TimingSpace space, int[] times, long penalty) {
        this.space = space;
        this.penalty = penalty;
        for (int call = 0; call < times.length; call++) {
            TimedCall own = space.network.call(call);
            calls.add(new CallEntity(
                    call, space.network.weeks(own.route()).period() + space.network.turn(own.route()), times[call]));
        }
    }

    CallEntity call(int index) {
        return calls.get(index);
    }

    int[] times() {
        int[] times = new int[calls.size()];
        for (CallEntity call : calls) {
            times[call.index()] = call.departure();
        }
        return times;
    }

    BendableLongScore score() {
        return Objects.requireNonNull(score);
    }
}
