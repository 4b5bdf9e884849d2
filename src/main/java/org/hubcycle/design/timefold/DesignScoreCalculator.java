package org.hubcycle.design.timefold;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignScorer;
import org.hubcycle.design.annealing.Walk;
import org.hubcycle.solver.timefold.engine.NewValueCalculator;

/** Scores a {@link DesignSolution} with the {@link DesignScorer} that all designers share. */
@SuppressWarnings("NullAway.Init") // Timefold resets the working solution before any other call.
public final class DesignScoreCalculator
        implements IncrementalScoreCalculator<DesignSolution, HardSoftLongScore>,
                NewValueCalculator<DesignSolution, HardSoftLongScore> {
    static final double POINTS_PER_SHIP = 1e6;
    /** Leaves room for Timefold to subtract one score from another. */
    private static final double MOST_POINTS = 1e18;

    private Walk walk;
    private Design design;

    @Override
    public void resetWorkingSolution(DesignSolution solution) {
        walk = solution.walk();
        design = solution.design();
    }

    @Override
    public void afterVariableChanged(Object entity, String variableName) {
        design = ((SlotEntity) entity).applyTo(design);
    }

    @Override
    public HardSoftLongScore calculateScore() {
        double score = walk.scorer.scoreOf(design, Double.NEGATIVE_INFINITY);
        double points =
                Math.max(-MOST_POINTS, Math.min(MOST_POINTS, score / walk.search.shipWorth() * POINTS_PER_SHIP));
        return Double.isFinite(score) ? HardSoftLongScore.ofSoft(Math.round(points)) : HardSoftLongScore.ofHard(-1);
    }
}
