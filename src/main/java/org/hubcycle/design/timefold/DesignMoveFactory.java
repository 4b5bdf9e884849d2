package org.hubcycle.design.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Random;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignMoves;
import org.jspecify.annotations.Nullable;

/**
 * The {@link DesignMoves} that are worth a score, for Timefold's {@code moveIteratorFactory}. They come in random order
 * only.
 */
public final class DesignMoveFactory implements MoveIteratorFactory<DesignSolution, Move<DesignSolution>> {
    /** A step that has accepted none of so many moves takes the best of them, or it might never end. */
    private static final int MOVES_PER_STEP = 200;

    private double margin = 0.2;

    /**
     * The custom property {@code margin}: a move that loses more than this share of a ship's worth is dropped unscored.
     */
    public void setMargin(double share) {
        margin = share;
    }

    @Override
    public long getSize(ScoreDirector<DesignSolution> director) {
        return MOVES_PER_STEP;
    }

    @Override
    public Iterator<Move<DesignSolution>> createOriginalMoveIterator(ScoreDirector<DesignSolution> director) {
        throw new UnsupportedOperationException(
                "The moves of a design have no order, so their selectionOrder must be RANDOM.");
    }

    @Override
    public Iterator<Move<DesignSolution>> createRandomMoveIterator(
            ScoreDirector<DesignSolution> director, Random random) {
        DesignSolution solution = director.getWorkingSolution();
        solution.walk().jumpTo(solution.design());
        return new Iterator<>() {
            private @Nullable Design found;
            private int left = MOVES_PER_STEP;

            @Override
            public boolean hasNext() {
                if (found == null && left > 0) {
                    found = solution.proposals().next(margin);
                    left = found == null ? 0 : left - 1;
                }
                return found != null;
            }

            @Override
            public Move<DesignSolution> next() {
                Design design = hasNext() ? found : null;
                if (design == null) {
                    throw new NoSuchElementException();
                }
                found = null;
                return solution.moveTo(design);
            }
        };
    }
}
