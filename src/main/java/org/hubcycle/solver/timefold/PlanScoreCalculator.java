package org.hubcycle.solver.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.ConstraintMatchAwareIncrementalScoreCalculator;
import ai.timefold.solver.core.api.score.constraint.ConstraintMatchTotal;
import ai.timefold.solver.core.api.score.constraint.Indictment;
import java.util.Collection;
import java.util.Map;
import java.util.OptionalInt;
import org.hubcycle.cost.Ordering;
import org.hubcycle.cost.Scorer;
import org.hubcycle.network.Internal;
import org.hubcycle.solver.timefold.engine.NewValueCalculator;
import org.hubcycle.solver.timefold.moves.StaircaseMoves;
import org.hubcycle.solver.timefold.space.ScoreScale;
import org.jspecify.annotations.Nullable;

/** Scores a {@link PlanSolution} with the {@link Scorer} that all solvers share. */
@SuppressWarnings("NullAway.Init") // Timefold resets the working solution before any other call.
@Internal
public final class PlanScoreCalculator
        implements ConstraintMatchAwareIncrementalScoreCalculator<PlanSolution, HardSoftLongScore>,
                NewValueCalculator<PlanSolution, HardSoftLongScore> {
    private Scorer scorer;
    private ScoreScale scale;
    private @Nullable Ordering ordering;
    /** The places in the ordering at which the multiplier rises. */
    private int rises;

    @Override
    public void resetWorkingSolution(PlanSolution solution) {
        scorer = solution.scorer();
        scale = solution.space().scale;
        StaircaseMoves staircase = solution.staircase();
        ordering = staircase == null ? null : staircase.ordering();
        rises = 0;
        for (int position = 1; position < solution.routes().size(); position++) {
            rises += riseAt(position);
        }
    }

    @Override
    public void resetWorkingSolution(PlanSolution solution, boolean constraintMatchEnabled) {
        resetWorkingSolution(solution);
    }

    @Override
    public void afterVariableChanged(Object entity, String variableName) {
        RouteEntity route = (RouteEntity) entity;
        int position = ordering == null ? 0 : ordering.positionOf(route.index());
        rises -= riseAt(position) + riseAt(position + 1);
        route.choice().applyTo(scorer, route.index());
        rises += riseAt(position) + riseAt(position + 1);
    }

    @Override
    public HardSoftLongScore calculateScore() {
        return scale.score(scorer, rises);
    }

    /** Worked out only when asked for, so that moves cost no more. */
    @Override
    public Collection<ConstraintMatchTotal<HardSoftLongScore>> getConstraintMatchTotals() {
        return ScoreParts.of(
                scorer, scale.score(scorer, 0), ordering == null ? OptionalInt.empty() : OptionalInt.of(rises));
    }

    /** Timefold derives them from the totals. */
    @Override
    public @Nullable Map<Object, Indictment<HardSoftLongScore>> getIndictmentMap() {
        return null;
    }

    private int riseAt(int position) {
        if (ordering == null || position == 0 || position == ordering.size()) {
            return 0;
        }
        return scorer.multiplier(ordering.routeAt(position)) > scorer.multiplier(ordering.routeAt(position - 1))
                ? 1
                : 0;
    }
}
