package org.hubcycle.solver.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Random;
import java.util.function.Supplier;
import org.hubcycle.network.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The moves that fit the problem, for Timefold's {@code moveIteratorFactory}: double or halve one route; move a coupled
 * group, or all routes that share a divisor; change the base period or the rhythm of whole multiples; exchange ships
 * along a chain of routes. In original order it lists every change of one route.
 */
@Internal
public final class PlanMoves implements MoveIteratorFactory<PlanSolution, Move<PlanSolution>> {
    /** A step that has accepted none of so many moves takes the best of them, or it might never end. */
    private static final int MOST_MOVES_PER_CHOICE = 20;

    private @Nullable Proposals proposals;
    private long movesPerStep;

    @Override
    public void phaseEnded(ScoreDirector<PlanSolution> director) {
        proposals = null;
    }

    @Override
    public long getSize(ScoreDirector<PlanSolution> director) {
        return Arrays.stream(director.getWorkingSolution().space().menus)
                .mapToLong(Menu::size)
                .sum();
    }

    @Override
    public Iterator<Move<PlanSolution>> createOriginalMoveIterator(ScoreDirector<PlanSolution> director) {
        return director.getWorkingSolution().routes().stream()
                .<Move<PlanSolution>>flatMap(
                        route -> route.choices().stream().map(choice -> PlanMove.of("one route", route, choice)))
                .iterator();
    }

    @Override
    public Iterator<Move<PlanSolution>> createRandomMoveIterator(ScoreDirector<PlanSolution> director, Random random) {
        PlanSolution solution = director.getWorkingSolution();
        if (proposals == null) {
            Staircase staircase = solution.staircase();
            proposals = staircase != null ? staircase : new Neighbourhood(solution.space(), random);
            movesPerStep = solution.space().hasOnePlan() ? 0 : MOST_MOVES_PER_CHOICE * getSize(director);
        }
        Supplier<PlanMove> source = proposals.from(solution.routes());
        return new Iterator<>() {
            private long left = movesPerStep;

            @Override
            public boolean hasNext() {
                return left > 0;
            }

            @Override
            public Move<PlanSolution> next() {
                left--;
                return source.get();
            }
        };
    }
}
