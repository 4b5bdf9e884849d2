package org.hubcycle.report;

import java.util.Optional;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Plan;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/** The plan against which a result is measured: the starting plan, or else the best common cycle. */
record Baseline(Evaluation plan, boolean isStart) {
    /** Absent where there is no starting plan and no common cycle keeps the limits, as a trade has none. */
    static Optional<Baseline> of(Result result, @Nullable Plan start) {
        if (result.operation() instanceof Trade trade) {
            return Optional.ofNullable(start)
                    .map(plan -> new Baseline(Hubcycle.evaluate(trade, plan).evaluation(), true));
        }
        return start != null
                ? Optional.of(new Baseline(result.problem().model().evaluate(start), true))
                : Hubcycle.commonCycle(result.problem()).map(common -> new Baseline(common.evaluation(), false));
    }

    String name() {
        return isStart ? "the starting plan" : "one common cycle";
    }

    String heading() {
        return isStart ? "Starting plan" : "Common cycle";
    }
}
