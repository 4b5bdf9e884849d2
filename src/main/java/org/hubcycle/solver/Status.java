package org.hubcycle.solver;

import java.util.Locale;

/** What is known of a result's plan. */
public enum Status {
    /** Proven to be the cheapest that the problem allows. */
    OPTIMAL,
    /** It keeps every limit. */
    FEASIBLE,
    /** It keeps every limit, and was the best when the run was cancelled. */
    INTERRUPTED,
    /** It breaks a limit. Only a plan given for evaluation can. */
    INFEASIBLE;

    /** The name used in files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
