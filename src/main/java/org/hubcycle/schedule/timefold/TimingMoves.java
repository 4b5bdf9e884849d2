package org.hubcycle.schedule.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands Timefold the {@link Shifts}. */
public final class TimingMoves implements MoveIteratorFactory<TimingSolution, Move<TimingSolution>> {
    /** A step that has accepted none of so many moves takes the best of them, or it might never end. */
    private static final int MOVES_PER_STEP = 500;

    private @Nullable Shifts shifts;

    @Override
    public void phaseEnded(ScoreDirector<TimingSolution> director) {
        shifts = null;
    }

    @Override
    public long getSize(ScoreDirector<TimingSolution> director) {
        return MOVES_PER_STEP;
    }

    @Override
    public Iterator<Move<TimingSolution>> createOriginalMoveIterator(ScoreDirector<TimingSolution> director) {
        throw new UnsupportedOperationException("The shifts of calls have only a random order.");
    }

    @Override
    public Iterator<Move<TimingSolution>> createRandomMoveIterator(
            ScoreDirector<TimingSolution> director, Random random) {
        TimingSolution solution = director.getWorkingSolution();
        Shifts source = shifts != null ? shifts : new Shifts(solution.space, new SplittableRandom(random.nextLong()));
        shifts = source;
        int[] times = solution.times();
        return Stream.<Move<TimingSolution>>generate(() -> new TimingMove(times, source.propose(times)))
                .limit(MOVES_PER_STEP)
                .iterator();
    }
}
