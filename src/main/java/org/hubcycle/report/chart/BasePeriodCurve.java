package org.hubcycle.report.chart;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import org.hubcycle.solver.Result;

/**
 * The best plan at each base period near a result's own. It solves on a grid; where two neighbours differ it finds the
 * period at which one plan gives way to the other, and solves there in case a third is better. Those periods are the
 * junction points of the thesis (5.2).
 */
final class BasePeriodCurve {
    /** The relative width to which a junction is narrowed. */
    static final double SHARP = 1e-7;

    private static final int STEPS_AN_OCTAVE = 12;
    private static final int STEPS_EACH_WAY = 18;

    private static final Duration HURRIED = Duration.ofMillis(50);

    /** The base periods over which one plan is the best. */
    record Piece(double from, double to, MultiplierPlan plan) {}

    private record Gap(Sample left, Sample right) {}

    private record Sample(double base, MultiplierPlan plan) {}

    private final BestPlans plans;
    private final TreeMap<Double, MultiplierPlan> best = new TreeMap<>();
    private final Queue<Gap> gaps = new ArrayDeque<>();
    private final long deadline;

    /**
     * Traces the curve.
     *
     * @param patience about how long to look for junctions, of which a large network has thousands
     */
    BasePeriodCurve(Result result, double centre, Duration patience) {
        plans = new BestPlans(result);
        deadline = System.nanoTime() + patience.toNanos();
        Sample previous = null;
        for (int step = -STEPS_EACH_WAY; step <= STEPS_EACH_WAY; step++) {
            Sample sample = sample(
                    centre * Math.pow(2, (double) step / STEPS_AN_OCTAVE),
                    previous == null ? plans.own() : previous.plan());
            if (previous != null) {
                queue(previous, sample);
            }
            previous = sample;
        }
        while (!gaps.isEmpty() && System.nanoTime() - deadline < 0) {
            narrow(gaps.remove());
        }
    }

    private void queue(Sample left, Sample right) {
        if (!left.plan().equals(right.plan()) && right.base() > left.base() * (1 + SHARP)) {
            gaps.add(new Gap(left, right));
        }
    }

    private void narrow(Gap gap) {
        MultiplierPlan left = gap.left().plan();
        MultiplierPlan right = gap.right().plan();
        double low = gap.left().base();
        double high = gap.right().base();
        while (high > low * (1 + SHARP)) {
            double middle = (low + high) / 2;
            double leftCost = cost(left, middle);
            double rightCost = cost(right, middle);
            if (leftCost < rightCost || (leftCost == rightCost && left.equals(MultiplierPlan.NONE))) {
                low = middle;
            } else {
                high = middle;
            }
        }
        if (low > gap.left().base()) {
            queue(gap.left(), sample(low, left));
        }
        if (high < gap.right().base()) {
            queue(sample(high, right), gap.right());
        }
    }

    private Sample sample(double base, MultiplierPlan inHand) {
        // A large network could take all the time at the first period.
        Duration limit = HURRIED.plusNanos(Math.max(0, deadline - System.nanoTime()) / STEPS_EACH_WAY);
        MultiplierPlan chosen = plans.at(base, inHand, limit);
        best.put(base, chosen);
        return new Sample(base, chosen);
    }

    /** Infinite where the plan breaks a limit. */
    double cost(MultiplierPlan plan, double base) {
        return plans.cost(plan, base);
    }

    /** From the shortest base period to the longest. */
    List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        for (Map.Entry<Double, MultiplierPlan> sample : best.entrySet()) {
            int last = pieces.size() - 1;
            if (last >= 0 && pieces.get(last).plan().equals(sample.getValue())) {
                pieces.set(last, new Piece(pieces.get(last).from(), sample.getKey(), sample.getValue()));
            } else {
                pieces.add(new Piece(sample.getKey(), sample.getKey(), sample.getValue()));
            }
        }
        return pieces;
    }

    /** Whether every plan on the curve is proven the best at its period. */
    boolean isProven() {
        return plans.areProven();
    }

    /** Whether there was time to find every junction. */
    boolean isComplete() {
        return gaps.isEmpty();
    }
}
