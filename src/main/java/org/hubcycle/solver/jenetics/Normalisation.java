package org.hubcycle.solver.jenetics;

import java.util.Arrays;
import org.hubcycle.solver.ordering.Orderings;

/** Turns costs into the shares of a roulette wheel (thesis 6.1.3). */
enum Normalisation {
    /** One over the cost. */
    INVERSION,
    /** By rank alone, from {@code 2 - pressure} for the dearest to {@code pressure} for the cheapest (6.4). */
    LINEAR_RANKING;

    /** Keeps the wheel finite where a plan costs nothing. */
    private static final double LEAST_COST = 1e-200;

    double[] weights(double[] costs, double pressure) {
        double[] weights = new double[costs.length];
        if (this == INVERSION) {
            Arrays.setAll(weights, index -> 1 / Math.max(LEAST_COST, costs[index]));
            return weights;
        }
        int[] dearestFirst = Orderings.by(costs);
        for (int rank = 0; rank < costs.length; rank++) {
            weights[dearestFirst[rank]] = 2 - pressure + 2 * (pressure - 1) * rank / Math.max(1, costs.length - 1);
        }
        return weights;
    }
}
