package org.hubcycle.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.hubcycle.cost.ShipCosts;
import org.hubcycle.solver.exact.LayeredCut.Relaxed;
import org.jspecify.annotations.Nullable;

/**
 * Prices the fleet's limits into the cut (Lagrangian relaxation). At any prices, the cut's cost less the worth of the
 * whole fleet is a lower bound; Kelley's cutting planes look for the prices that give the highest.
 */
final class ShipPrices {
    private static final int MOST_ROUNDS = 60;
    /** Counted in graph edges rather than seconds, so that the bound is the same on every machine. */
    private static final long MOST_WORK = 20_000_000;

    private static final double CLOSE_ENOUGH = 1e-7;

    private final ShipCosts ships;
    private final List<LinearConstraint> planes = new ArrayList<>();
    /** About what a ship is worth: the unit that keeps the linear programme's numbers near 1. */
    private final double scale;

    private final double firstCost;
    private double ceiling = 1;

    private double bound;
    private double[] prices;
    private Relaxed plan;

    ShipPrices(FleetLevels levels, BooleanSupplier stop) {
        ships = levels.problem.model().ships();
        prices = new double[ships.classCount()];
        plan = levels.unpriced();
        bound = plan.cost();
        firstCost = bound;
        scale = Math.max(Double.MIN_NORMAL, bound / levels.problem.routeCount());
        if (Arrays.stream(excess(plan)).anyMatch(count -> count > 0)) {
            ascend(levels, stop);
        }
    }

    /** No plan within the fleet costs less. */
    double bound() {
        return bound;
    }

    double[] prices() {
        return prices;
    }

    /** The relaxed plan at those prices. It may need more ships than there are. */
    Relaxed plan() {
        return plan;
    }

    private void ascend(FleetLevels levels, BooleanSupplier stop) {
        Relaxed latest = plan;
        long work = 0;
        for (int round = 0; round < MOST_ROUNDS && work < MOST_WORK && !stop.getAsBoolean(); round++) {
            double[] trial = nextPrices(latest);
            if (trial == null) {
                return;
            }
            latest = LayeredCut.solve(levels, trial);
            work += latest.work();
            double value = latest.cost();
            double[] excess = excess(latest);
            for (int index = 0; index < trial.length; index++) {
                value += trial[index] * excess[index];
            }
            if (value > bound) {
                bound = value;
                prices = trial;
                plan = latest;
            }
        }
    }

    /** The prices that the plans seen so far rate highest, or null if those promise no gain. */
    private double @Nullable [] nextPrices(Relaxed latest) {
        int classes = ships.classCount();
        double[] excess = excess(latest);
        double[] plane = new double[classes + 1];
        Arrays.setAll(plane, index -> index < classes ? -excess[index] : 1);
        planes.add(new LinearConstraint(plane, Relationship.LEQ, Math.max(0, latest.cost() - firstCost) / scale));
        List<LinearConstraint> rows = new ArrayList<>(planes);
        for (int index = 0; index < classes; index++) {
            rows.add(new LinearConstraint(
                    unitVector(index), Relationship.LEQ, ships.available(index) == Integer.MAX_VALUE ? 0 : ceiling));
        }
        PointValuePair top;
        try {
            top = new SimplexSolver(1e-9, 10, 1e-12)
                    .optimize(
                            new MaxIter(1000),
                            new LinearObjectiveFunction(unitVector(classes), 0),
                            new LinearConstraintSet(rows),
                            GoalType.MAXIMIZE,
                            new NonNegativeConstraint(true),
                            PivotSelectionRule.BLAND);
        } catch (MathIllegalStateException e) {
            // The bound so far stays valid, however the search for a better one ends.
            return null;
        }
        double[] point = Arrays.copyOf(top.getPoint(), classes);
        if (firstCost + top.getValue() * scale <= bound * (1 + CLOSE_ENOUGH)) {
            return null;
        }
        if (Arrays.stream(point).anyMatch(price -> price > 0.99 * ceiling)) {
            ceiling = Math.min(2 * ceiling, 1e4);
        }
        double[] next = new double[classes];
        Arrays.setAll(
                next, index -> ships.available(index) == Integer.MAX_VALUE ? 0 : Math.max(0, point[index]) * scale);
        return next;
    }

    private double[] unitVector(int index) {
        double[] vector = new double[ships.classCount() + 1];
        vector[index] = 1;
        return vector;
    }

    /** By class, the ships that a plan needs beyond the fleet; negative where some are spare. */
    private double[] excess(Relaxed relaxed) {
        double[] excess = new double[ships.classCount()];
        relaxed.choices().forEach(choice -> excess[choice.vesselClass()] += choice.vessels());
        Arrays.setAll(
                excess,
                index -> ships.available(index) == Integer.MAX_VALUE ? 0 : excess[index] - ships.available(index));
        return excess;
    }
}
