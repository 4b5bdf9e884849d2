package org.hubcycle.cargo;

import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;

/**
 * The Lagrangian bound for other sailings of the same calls, at the prices of a programme. It is a sum: a term for the
 * cargo, and one for each route. Not thread-safe.
 */
public final class PriceBound {
    private final Subproblem subproblem;
    private double[] prices = new double[0];

    /** Cargo must find no sailing that is to be bounded quicker or cheaper than these. */
    public PriceBound(TradeModel model, Sailing[] ideal) {
        subproblem = new Subproblem(model);
        subproblem.graph = subproblem.graph.changedTo(ideal);
    }

    /** Takes the prices of a programme that has had no other calls, and returns the cargo's term. */
    public double takePrices(CargoProgramme solved) {
        prices = solved.master.prices().clone();
        return subproblem.cargoValue(prices);
    }

    /** A route's term. */
    public double routeValue(int position, Sailing sailing) {
        return subproblem.routeValue(prices, position, sailing);
    }
}
