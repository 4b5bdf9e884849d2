package org.hubcycle.solver.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.hubcycle.network.Internal;
import org.hubcycle.solver.timefold.moves.MoveSource;
import org.hubcycle.solver.timefold.moves.Neighbourhood;
import org.hubcycle.solver.timefold.moves.Proposal;
import org.hubcycle.solver.timefold.moves.StaircaseMoves;
import org.hubcycle.solver.timefold.space.ChoiceRange;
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

    private @Nullable MoveSource proposals;
    private long movesPerStep;

    @Override
    public void phaseEnded(ScoreDirector<PlanSolution> director) {
        proposals = null;
    }

    @Override
    public long getSize(ScoreDirector<PlanSolution> director) {
        return Arrays.stream(director.getWorkingSolution().space().ranges)
                .mapToLong(ChoiceRange::size)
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
        if (solution.space().hasOnePlan()) {
            // All that can change is a starting choice that is in no range.
            return createOriginalMoveIterator(director);
        }
        if (proposals == null) {
            StaircaseMoves staircase = solution.staircase();
            proposals = staircase != null ? staircase : new Neighbourhood(solution.space(), random);
            movesPerStep = MOST_MOVES_PER_CHOICE * getSize(director);
        }
        List<RouteEntity> routes = solution.routes();
        Supplier<Proposal> source = proposals.from(route -> routes.get(route).choice());
        return new Iterator<>() {
            private long left = movesPerStep;

            @Override
            public boolean hasNext() {
                return left > 0;
            }

            @Override
            public Move<PlanSolution> next() {
                left--;
                Proposal proposal = source.get();
                List<RouteEntity> changed = new ArrayList<>(proposal.routes().size());
                for (int route : proposal.routes()) {
                    changed.add(routes.get(route));
                }
                return new PlanMove(proposal.kind(), changed, proposal.choices());
            }
        };
    }
}
