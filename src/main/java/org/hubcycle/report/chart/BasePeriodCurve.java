package org.hubcycle.report.chart;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.hubcycle.solver.exact.RelaxedSolver;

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
    private static final double GAIN = 1e-11;
    private static final Duration HURRIED = Duration.ofMillis(50);

    /** The base periods over which one plan is the best. */
    record Piece(double from, double to, MultiplierPlan plan) {}

    private record Gap(Sample left, Sample right) {}

    private record Sample(double base, MultiplierPlan plan) {}

    private final Problem problem;
    private final MultiplierPlan own;
    private final TreeMap<Double, MultiplierPlan> best = new TreeMap<>();
    private final Queue<Gap> gaps = new ArrayDeque<>();
    private final long deadline;
    private boolean proven = true;

    /**
     * Traces the curve.
     *
     * @param patience about how long to look for junctions, of which a large network has thousands
     */
    BasePeriodCurve(Result result, double centre, Duration patience) {
        problem = result.problem();
        deadline = System.nanoTime() + patience.toNanos();
        own = problem.scorerFor(result.plan()).map(MultiplierPlan::of).orElse(MultiplierPlan.NONE);
        Sample previous = null;
        for (int step = -STEPS_EACH_WAY; step <= STEPS_EACH_WAY; step++) {
            Sample sample = sample(
                    centre * Math.pow(2, (double) step / STEPS_AN_OCTAVE), previous == null ? own : previous.plan());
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

    /** Solves at a base period. The plan in hand stays unless it is beaten, so that ties make no junction. */
    private Sample sample(double base, MultiplierPlan inHand) {
        MultiplierPlan chosen = MultiplierPlan.NONE;
        double least = Double.POSITIVE_INFINITY;
        List<MultiplierPlan> plans = new ArrayList<>(List.of(inHand, solve(base), own));
        if (!problem.isClassic()) {
            // The cuts miss plans that the search found, and those can be sailed on other base periods too.
            plans.addAll(own.rescaled(problem.policy(), problem.basePeriod().orElseThrow() / base));
        }
        for (MultiplierPlan plan : plans) {
            double cost = cost(plan, base);
            if (cost < least * (1 - GAIN)) {
                chosen = plan;
                least = cost;
            }
        }
        best.put(base, chosen);
        return new Sample(base, chosen);
    }

    private MultiplierPlan solve(double base) {

        // Sharing out a large fleet could take all the time at the first period.
        Duration limit = HURRIED.plusNanos(Math.max(0, deadline - System.nanoTime()) / STEPS_EACH_WAY);
        try {
            Result result = Search.run(
                    new RelaxedSolver(), at(base), SolveOptions.defaults().withTimeLimit(limit), () -> 0);
            proven &= result.status() == Status.OPTIMAL;
            return result.problem()
                    .scorerFor(result.plan())
                    .map(MultiplierPlan::of)
                    .orElse(MultiplierPlan.NONE);
        } catch (NoPlanException e) {
            proven &= e.isProven();
        } catch (InvalidInputException tooManyMultiples) {
            proven = false;
        }
        return MultiplierPlan.NONE;
    }

    private Problem at(double base) {
        return Problem.of(problem.model(), problem.policy(), Math.max(1e-30, Math.min(1e30, base)));
    }

    /** Infinite where the plan breaks a limit. */
    double cost(MultiplierPlan plan, double base) {
        return plan.cost(at(base));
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
        return proven;
    }

    /** Whether there was time to find every junction. */
    boolean isComplete() {
        return gaps.isEmpty();
    }
}
