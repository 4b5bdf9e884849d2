package org.hubcycle.solver.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Random;
import org.hubcycle.cost.Scorer;
import org.jspecify.annotations.Nullable;

/**
 * The moves that fit the problem, for Timefold's {@code moveIteratorFactory}: double or halve one route; move a coupled
 * group, or all routes that share a divisor; change the base period or the rhythm of whole multiples; exchange ships
 * along a chain of routes. In original order it lists every change of one route.
 */
public final class PlanMoves implements MoveIteratorFactory<PlanSolution, Move<PlanSolution>> {
    /** A step that has accepted none of so many moves takes the best of them, or it might never end. */
    private static final int MOST_MOVES_PER_CHOICE = 20;

    private @Nullable Walk walk;

    @Override
    public void phaseEnded(ScoreDirector<PlanSolution> director) {
        walk = null;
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
        if (walk == null) {
            walk = new Walk(solution, random, MOST_MOVES_PER_CHOICE * getSize(director));
        }
        return walk.stepFrom(solution);
    }

    /** Follows the working solution through a phase. */
    private static final class Walk {
        private final Neighbourhood neighbourhood;
        private final long movesPerStep;
        private final Choice[] seen;
        /** Only to learn the best base period, if that is free. */
        private final Scorer scorer;

        Walk(PlanSolution solution, Random random, long movesPerStep) {
            neighbourhood = new Neighbourhood(solution.space(), random);
            this.movesPerStep = solution.space().hasOnePlan() ? 0 : movesPerStep;
            seen = new Choice[solution.routes().size()];
            scorer = solution.problem().scorer();
        }

        Iterator<Move<PlanSolution>> stepFrom(PlanSolution solution) {
            Draft current = neighbourhood.current();
            for (RouteEntity entity : solution.routes()) {
                int route = entity.index();
                Choice choice = entity.choice();
                if (!choice.equals(seen[route])) {
                    seen[route] = choice;
                    current.set(route, current.space.menus[route].nearest(choice));
                    if (current.space.hasFreeBase()) {
                        choice.applyTo(scorer, route);
                    }
                }
            }
            current.setBase(scorer.basePeriod());
            return new Iterator<>() {
                private long left = movesPerStep;

                @Override
                public boolean hasNext() {
                    return left > 0;
                }

                @Override
                public Move<PlanSolution> next() {
                    left--;
                    return neighbourhood.propose(solution.routes());
                }
            };
        }
    }
}
