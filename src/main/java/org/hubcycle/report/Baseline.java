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
    /** Absent where there is no starting plan and no common cycle to compare with: for a trade, a plan with times, or tight limits. */
    static Optional<Baseline> of(Result result, @Nullable Plan start) {
        boolean timed = result.evaluation().times() != null;
        if (start != null) {
            Plan alike = timed ? start : start.withoutTimes();
            return Optional.of(new Baseline(
                    result.operation() instanceof Trade trade
                            ? Hubcycle.evaluate(trade, alike).evaluation()
                            : result.problem().model().evaluate(alike),
                    true));
        }
        return timed || result.trade().isPresent()
                ? Optional.empty()
                : Hubcycle.commonCycle(result.problem()).map(common -> new Baseline(common.evaluation(), false));
    }

    String name() {
        return isStart ? "the starting plan" : "one common cycle";
    }

    String heading() {
        return isStart ? "Starting plan" : "Common cycle";
    }
}
