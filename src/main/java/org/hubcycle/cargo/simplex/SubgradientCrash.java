package org.hubcycle.cargo.simplex;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Finds first prices for a large programme, from which the simplex needs a small part of its pivots. It takes projected
 * subgradient steps on the Lagrangian bound, with the momentum and the step for each row of Adam (Kingma and Ba, 2015).
 * Most steps see only the known columns, which is far quicker than to price them all.
 */
final class SubgradientCrash {
    private static final int PRICINGS = 40;
    private static final int STEPS_A_PRICING = 50;
    // Of the scale of profits.
    private static final double FIRST_STEP = 0.012;
    private static final double LAST_STEP = 1e-4;

    private static final double MOMENTUM = 0.95;
    private static final double MEMORY = 0.97;

    private final Basis basis;
    private final ColumnPool pool;
    private final double profitScale;
    // By row.
    private final double[] excess;
    private final double[] mean;
    private final double[] meanSquare;

    SubgradientCrash(Basis basis, ColumnPool pool, double profitScale) {
        this.basis = basis;
        this.pool = pool;
        this.profitScale = profitScale;
        excess = new double[basis.rowCount];
        mean = new double[excess.length];
        meanSquare = new double[excess.length];
    }

    /** No row may be binding. {@code generate} adds the best columns at the present prices. */
    void run(Runnable generate, BooleanSupplier stop) {
        for (int round = 0; round < PRICINGS && !stop.getAsBoolean(); round++) {
            generate.run();
            pool.prune(2);
            double step = profitScale * FIRST_STEP * Math.pow(LAST_STEP / FIRST_STEP, round / (PRICINGS - 1.0));
            // While the steps are long, the known columns are soon out of date.
            for (int inner = 0; inner < Math.min(STEPS_A_PRICING, 4 + 2 * round); inner++) {
                measureExcess();
                movePrices(step);
            }
        }
    }

    private void measureExcess() {
        Arrays.fill(excess, 0);
        pool.reprice();
        for (int set = 0; set < basis.setCount; set++) {
            int best = pool.slack[set];
            for (int entry = best; entry != ColumnPool.NONE; entry = pool.sibling[entry]) {
                best = pool.reducedProfit[entry] > pool.reducedProfit[best] ? entry : best;
            }
            if (best != ColumnPool.NONE) {
                pool.columns[best].addTo(excess, basis.volumes[set]);
            }
        }
    }

    private void movePrices(double step) {
        for (int row = 0; row < excess.length; row++) {
            if (Double.isFinite(basis.limits[row])) {
                double gradient = excess[row] - basis.limits[row];
                mean[row] = MOMENTUM * mean[row] + (1 - MOMENTUM) * gradient;
                meanSquare[row] = meanSquare[row] == 0
                        ? gradient * gradient
                        : MEMORY * meanSquare[row] + (1 - MEMORY) * gradient * gradient;
                double price = basis.prices[row] + (mean[row] == 0 ? 0 : step * mean[row] / Math.sqrt(meanSquare[row]));
                basis.prices[row] = basis.equations[row] ? price : Math.max(0, price);
                basis.sides[row] = basis.prices[row] < 0 ? -1 : 1;
            }
        }
    }
}
