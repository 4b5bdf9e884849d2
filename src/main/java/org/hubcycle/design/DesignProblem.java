package org.hubcycle.design;

import java.util.List;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;

/**
 * What a designer is asked.
 *
 * @param maxChanges the most routes that may be altered, added or dropped; any number when absent
 * @param untimed whether ships are taken to meet wherever cargo changes, as in the published benchmarks. Otherwise a
 *     design has the times of its calls wherever they can matter
 */
public record DesignProblem(
        Trade trade, Policy policy, @Nullable Integer maxChanges, boolean untimed) {
    public DesignProblem {
        if (maxChanges != null && maxChanges < 0) {
            throw new InvalidInputException(
                    Fault.of(Field.of("maxChanges"), maxChanges.toString(), "is negative", "Give 0 or more."));
        }
    }

    /** With times wherever they can matter. */
    public DesignProblem(Trade trade, Policy policy, @Nullable Integer maxChanges) {
        this(trade, policy, maxChanges, false);
    }

    /** Power-of-two intervals, and any number of changes. */
    public static DesignProblem of(Trade trade) {
        return new DesignProblem(trade, Policy.POWER_OF_TWO, null);
    }

    public DesignProblem withMaxChanges(int routes) {
        return new DesignProblem(trade, policy, routes, untimed);
    }

    public DesignProblem withoutTimes() {
        return new DesignProblem(trade, policy, maxChanges, true);
    }

    /** Whether the design will have the times of its calls. */
    public boolean isTimed() {
        TradeModel model = TradeModel.of(trade, policy);
        return !untimed && model.timesCanMatter() && TimeSearch.isPossible(model, List.of());
    }
}
