package org.hubcycle.solver;

import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.network.Internal;

/**
 * What decides which of two plans is better: less shortfall, and then more profit.
 *
 * @param shortfall the volume that must be carried and is not
 * @param rounding a gain in profit that is too small to count
 */
@Internal
public record Merit(double shortfall, double profit, double rounding) {
    /** {@code cost} is the size of the sums behind the profit, and so of their rounding. */
    public static Merit of(double shortfall, double profit, double cost) {
        return new Merit(shortfall, profit, Intervals.TOLERANCE * (Math.abs(profit) + cost));
    }

    public static Merit of(PricedTrade priced) {
        return of(priced.shortfall(), priced.profit(), priced.evaluation().totalCost());
    }

    /** A hub network carries all its cargo and earns nothing, and its costs are compared exactly. */
    static Merit ofCost(double cost) {
        return new Merit(0, -cost, 0);
    }

    /** If neither of two beats the other, they tie. */
    public boolean beats(Merit other) {
        double less = other.shortfall - shortfall;
        return Math.abs(less) > Intervals.TOLERANCE * other.shortfall ? less > 0 : profit > other.profitToBeat();
    }

    /** What a plan with the same shortfall must exceed. */
    public double profitToBeat() {
        return profit + rounding;
    }
}
