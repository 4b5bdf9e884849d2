package org.hubcycle.workbench;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.hubcycle.cost.Plan;
import org.hubcycle.schedule.Scheduler;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;
import org.jspecify.annotations.Nullable;

/** A plan with its price without times, and once they are found, its price with them. */
public final class Scenario {
    private final Pricer pricer;
    private final Plan stated;
    private final boolean isToday;
    private final Result untimed;
    private volatile @Nullable Result timed;

    /** @throws InvalidInputException if the plan does not fit the file */
    Scenario(Pricer pricer, Plan stated, boolean isToday) {
        this.pricer = pricer;
        this.stated = stated;
        this.isToday = isToday;
        untimed = pricer.untimed(stated);
        if (stated.hasTimes() || untimed.routes().isEmpty() || !Scheduler.applies(untimed)) {
            timed = pricer.timed(stated, () -> false);
        }
    }

    Pricer pricer() {
        return pricer;
    }

    public boolean isToday() {
        return isToday;
    }

    /** The same choices under another reading of the file. Times that suited the old one are dropped. */
    Scenario under(Pricer other) {
        return other.equals(pricer) ? this : new Scenario(other, choices(), false);
    }

    public Plan choices() {
        return untimed.plan().choices();
    }

    /** The best place for one more call at a port in each route, and the best route first. */
    public List<Placements.Placement> placements(String port) {
        return new Placements(pricer, choices()).of(port);
    }

    public Result untimed() {
        return untimed;
    }

    /** Whether the search for its times has ended, even if it can have none. */
    public boolean isTimed() {
        return timed != null;
    }

    /** With its times as soon as it has them. */
    public Result result() {
        return Objects.requireNonNullElse(timed, untimed);
    }

    /** A search that is stopped leaves it to a later one. A search that fails is not tried again. */
    synchronized void findTimes(BooleanSupplier stop) {
        if (isTimed()) {
            return;
        }
        Result found = untimed;
        AtomicBoolean stopped = new AtomicBoolean();
        try {
            found = pricer.timed(stated, () -> {
                stopped.compareAndSet(false, stop.getAsBoolean());
                return stopped.get();
            });
        } finally {
            if (!stopped.get()) {
                timed = found;
            }
        }
    }

    /** Times change a profit, so a plan that has them is never set against one that awaits them. */
    public PlanComparison against(Scenario earlier) {
        Result before = earlier.timed;
        Result after = timed;
        if (before == null || after == null) {
            return new PlanComparison(earlier.untimed, untimed);
        }
        boolean onlyEarlierHasTimes =
                before.evaluation().times() != null && after.evaluation().times() == null;
        return new PlanComparison(onlyEarlierHasTimes ? earlier.untimed : before, after);
    }
}
