package org.hubcycle.report;

import java.util.List;
import java.util.Optional;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.trade.PortNames;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/** The plan against which a result is measured: the starting plan, or else the best common cycle. */
record Baseline(Result result, boolean isStart) {
    /**
     * Absent where there is no starting plan and no common cycle to compare with: for a trade, a plan with times, or
     * tight limits. A starting plan has times if the result has.
     */
    static Optional<Baseline> of(Result result, @Nullable Plan start) {
        boolean timed = result.evaluation().times() != null;
        if (start != null) {
            PlanningTask task = PlanningTask.of(result);
            Result priced = task.priceAtItsTimes(timed ? start : start.withoutTimes(), () -> false);
            return Optional.of(new Baseline(timed ? Timing.of(priced).timed() : priced, true));
        }
        return timed
                ? Optional.empty()
                : PlanningTask.of(result).commonCycle().map(common -> new Baseline(common, false));
    }

    Evaluation plan() {
        return result.evaluation();
    }

    String name() {
        return isToday() ? "today's routes" : isStart ? "the starting plan" : "one common cycle";
    }

    String heading() {
        return isToday() ? "Today" : isStart ? "Starting plan" : "Common cycle";
    }

    /** Whether it sails a trade's own routes, and no others. */
    private boolean isToday() {
        List<Service> services = result.plan().services();
        return result.operation() instanceof Trade trade
                && !services.isEmpty()
                && services.size() == trade.routes().size()
                && services.stream()
                        .allMatch(service -> trade.routes().stream()
                                .anyMatch(route -> PortNames.isSameCycle(route.calls(), service.calls())));
    }
}
