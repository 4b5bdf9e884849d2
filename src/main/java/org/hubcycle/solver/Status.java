package org.hubcycle.solver;

import java.util.Locale;

/** What is known of a result's plan. */
public enum Status {
    /** Proven to be the cheapest, or for a trade the most profitable, that the problem allows. */
    OPTIMAL,
    /** It keeps every limit. */
    FEASIBLE,
    /** It was the best when the run was cancelled. It keeps every limit, except that it may leave a trade's cargo. */
    INTERRUPTED,
    /**
     * It breaks a limit. Only a plan given for evaluation can, or a trade's that leaves cargo which must be carried.
     */
    INFEASIBLE;

    /** The name used in files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
