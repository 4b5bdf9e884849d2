package org.hubcycle.cargo.simplex;

import org.jspecify.annotations.Nullable;

/** The subproblem of column generation: it finds a set's best column among all that there are. */
public interface Pricing {
    /** Takes the dual prices by row, and must not change them. */
    void setPrices(double[] prices);

    /** The column with the greatest reduced profit, if that exceeds {@code floor}. */
    @Nullable
    Column best(int set, double floor);
}
