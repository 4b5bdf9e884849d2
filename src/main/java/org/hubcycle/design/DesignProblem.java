package org.hubcycle.design;

import org.hubcycle.cost.Policy;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;

/**
 * What a designer is asked.
 *
 * @param maxChanges the most routes that may be altered, added or dropped; any number when absent
 */
public record DesignProblem(
        Trade trade, Policy policy, @Nullable Integer maxChanges) {
    public DesignProblem {
        if (maxChanges != null && maxChanges < 0) {
            throw new InvalidInputException(
                    Fault.of(Field.of("maxChanges"), maxChanges.toString(), "is negative", "Give 0 or more."));
        }
    }

    /** Power-of-two intervals, and any number of changes. */
    public static DesignProblem of(Trade trade) {
        return new DesignProblem(trade, Policy.POWER_OF_TWO, null);
    }

    public DesignProblem withMaxChanges(int routes) {
        return new DesignProblem(trade, policy, routes);
    }
}
