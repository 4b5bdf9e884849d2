package org.hubcycle.cargo;

import java.util.Arrays;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;

/**
 * The Lagrangian bound for other sailings of the same calls, at the prices of a programme. It is a sum: a term for the
 * cargo, and one for each route. Not thread-safe.
 */
public final class PriceBound {
    private final Subproblem subproblem;

    /** Cargo must find no sailing that is to be bounded quicker or cheaper than these. */
    public PriceBound(TradeModel model, Sailing[] ideal) {
        subproblem = new Subproblem(model);
        subproblem.graph = subproblem.graph.changedTo(ideal);
    }

    /** Takes the prices of a programme that has had no other calls, and returns the cargo's term. */
    public double takePrices(CargoProgramme solved) {
        double[] limits = subproblem.rows.limits(subproblem.graph);
        double[] prices = Arrays.copyOf(solved.master.prices(), limits.length);
        // A solve with fixed stays has rows that open ones lack.
        Arrays.setAll(prices, row -> Double.isFinite(limits[row]) ? prices[row] : 0);
        return subproblem.cargoValue(prices);
    }

    /** A route's term. */
    public double routeValue(int position, Sailing sailing) {
        return subproblem.routeValue(position, sailing);
    }
}
