package org.hubcycle.schedule.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives some calls new times, all at once. */
final class TimingMove extends AbstractMove<TimingSolution> {
    private final int[] before;
    private final int[] after;

    /** Both hold the times of all calls, and are kept. */
    TimingMove(int[] before, int[] after) {
        this.before = before;
        this.after = after;
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<TimingSolution> director) {
        return true;
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<TimingSolution> director) {
        TimingSolution solution = director.getWorkingSolution();
        for (int call = 0; call < after.length; call++) {
            if (after[call] != before[call]) {
                solution.call(call).change(director, after[call]);
            }
        }
    }

    @Override
    public String toString() {
        return IntStream.range(0, after.length)
                .filter(call -> after[call] != before[call])
                .mapToObj(call -> "call " + call + " -> " + after[call])
                .collect(Collectors.joining(", "));
    }
}
