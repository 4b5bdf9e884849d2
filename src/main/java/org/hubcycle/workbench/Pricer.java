package org.hubcycle.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.hubcycle.Hubcycle;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.deployment.TradeSolve;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.schedule.Scheduler;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/** Prices plans for one reading of the file: at once without times, and slowly with them. Safe on many threads. */
final class Pricer {
    /** Fewer broken limits come first, then less cargo left that must be carried, then more profit. */
    static final Comparator<Result> BEST_FIRST = Comparator.comparingLong(Pricer::brokenLimits)
            .thenComparingLong(Pricer::shortfall)
            .thenComparingDouble(result -> -result.profit());

    private final PlanningTask task;
    private final @Nullable TradeModel model;

    Pricer(PlanningTask task) {
        this.task = task;
        model = task.operation() instanceof Trade trade ? TradeModel.of(trade, task.policy()) : null;
    }

    PlanningTask task() {
        return task;
    }

    boolean isTrade() {
        return model != null;
    }

    /** @throws InvalidInputException for a hub network */
    TradeModel model() {
        if (model == null) {
            throw new InvalidInputException(
                    task.operation().name(), "is a hub network, whose routes are given", "Change them in its file.");
        }
        return model;
    }

    /** Leaving cargo that must be carried is no way to keep another limit. */
    static boolean improves(PlanComparison change) {
        return BEST_FIRST.compare(change.after(), change.before()) < 0
                && shortfall(change.after()) <= shortfall(change.before());
    }

    private static long shortfall(Result result) {
        return Math.round(result.trade().map(TradeFigures::shortfall).orElse(0.0));
    }

    /** Without cargo that is left behind, which is counted by its volume. */
    private static long brokenLimits(Result result) {
        return result.evaluation().brokenLimits().stream()
                .filter(broken -> broken.limit() != Limit.CARGO)
                .count();
    }

    /**
     * Prices a plan's choices with one solve of the cargo programme, at the slowest speeds that keep the intervals. The
     * same choices always get the same price, whatever was priced before.
     */
    Result untimed(Plan plan) {
        if (model == null) {
            return task.price(plan.choices(), () -> false);
        }
        Plan whole = plan.services().stream().allMatch(Pricer::isChosen)
                ? plan
                : task.price(plan, () -> false).plan();
        Plan chosen = whole.choices();
        List<Sailing> sailings = new ArrayList<>();
        for (TradeShips route : model.check(chosen)) {
            Service service = chosen.services().get(sailings.size());
            sailings.add(route.sail(service.interval(), vesselClass(service), vessels(service), null, null));
        }
        RunClock clock = new RunClock(SolveOptions.defaults());
        PricedTrade priced = new TradeSolve(model, clock).price(sailings);
        return TradeSolve.result(priced, Double.POSITIVE_INFINITY, false, clock.run(Hubcycle.EVALUATE, "plan priced"));
    }

    private static boolean isChosen(Service service) {
        return !service.calls().isEmpty()
                && service.deployment().vesselClass() != null
                && service.deployment().vessels() != null;
    }

    /** What {@code evaluate} and then {@code timetable} make of a plan. It stays untimed if it can have no timetable. */
    Result timed(Plan plan, BooleanSupplier stop) {
        Result priced = isTrade() ? task.priceAtItsTimes(plan, stop) : task.evaluate(plan);
        if (plan.hasTimes() || priced.routes().isEmpty() || !Scheduler.applies(priced)) {
            return priced;
        }
        try {
            return Scheduler.schedule(priced, SolveOptions.defaults().withCancellation(stop))
                    .result();
        } catch (InvalidInputException noTimetable) {
            // The timetable's own section gives the reason.
            return priced;
        }
    }

    int vesselClass(Service service) {
        return model().classIndex(Objects.requireNonNull(service.deployment().vesselClass()));
    }

    static int vessels(Service service) {
        return Objects.requireNonNull(service.deployment().vessels());
    }
}
