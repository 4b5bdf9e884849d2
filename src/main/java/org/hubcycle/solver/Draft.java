package org.hubcycle.solver;

import java.util.function.Supplier;
import org.hubcycle.cost.Plan;
import org.hubcycle.network.Internal;

/**
 * A design at the moment it became the best of its phase. Profits of different phases cannot be compared.
 *
 * @param profit NaN while it leaves cargo that must be carried, or its timetable does not fit
 * @param plan takes some work, and may be asked for later and from any thread
 */
@Internal
public record Draft(double seconds, double profit, Phase phase, Supplier<Plan> plan) {

    /** What a search counts. A run passes through those that it needs, in this order. */
    public enum Phase {
        /** A trade without its lifts and empty boxes, or with a sample of its cargo. */
        SIMPLIFIED,
        /** All but the times of calls, which are yet to be chosen. */
        UNTIMED,
        /** All that the result counts. */
        FULL
    }
}
