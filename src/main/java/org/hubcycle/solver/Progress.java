package org.hubcycle.solver;

/**
 * A run at the moment it found a better plan.
 *
 * @param bestCost for a trade, the cost less the revenue: its profit with the sign turned
 * @param evaluations the plans scored so far
 */
public record Progress(double seconds, double bestCost, long evaluations) {}
