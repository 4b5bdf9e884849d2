package org.hubcycle.solver.timefold.space;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.hubcycle.cost.Scorer;

/**
 * Turns a scorer's doubles into Timefold's longs. The cost that the routes would have if each were alone is
 * 10<sup>12</sup> soft points, so a score or a temperature means the same on every network.
 */
public record ScoreScale(double pointsPerCost) {
    public static final double REFERENCE_POINTS = 1e12;
    /** Above this the points grow with the logarithm of the cost, so that no cost overflows and order is kept. */
    private static final double LINEAR_POINTS = 1e18;

    private static final double LOGARITHM_DIVISOR = 200;
    /** The last bits of a cost can depend on the order of the moves that led to it. */
    private static final long STABLE_BITS = ~0xFFL;

    private static final double POINTS_PER_OCTAVE = 1000;

    static ScoreScale forReference(double cost) {
        double pointsPerCost = REFERENCE_POINTS / cost;
        return new ScoreScale(pointsPerCost > 0 && Double.isFinite(pointsPerCost) ? pointsPerCost : REFERENCE_POINTS);
    }

    public HardSoftLongScore score(Scorer scorer, int otherViolations) {
        double violation = scorer.violation() * (scorer.problem().basePeriod().isEmpty() ? POINTS_PER_OCTAVE : 1);
        return HardSoftLongScore.of(-(long) Math.ceil(violation) - otherViolations, -points(scorer.cost()));
    }

    long points(double cost) {
        double points = Double.longBitsToDouble(Double.doubleToRawLongBits(cost) & STABLE_BITS) * pointsPerCost;
        return Math.round(
                points <= LINEAR_POINTS
                        ? Math.max(0, points)
                        : LINEAR_POINTS * (1 + Math.log(points / LINEAR_POINTS) / LOGARITHM_DIVISOR));
    }
}
