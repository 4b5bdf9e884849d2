package org.hubcycle.report;

import org.hubcycle.cost.Intervals;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.schedule.Schedule;
import org.hubcycle.schedule.Scheduler;
import org.hubcycle.schedule.Timetable;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/**
 * A result and the times of its calls.
 *
 * @param schedule absent where its timetable needs no search, or it has none
 * @param obstacle why it has no timetable; empty if it has one
 */
record Timing(Result given, @Nullable Schedule schedule, String obstacle) {
    static Timing of(Result result) {
        if (!Timetable.exists(result.evaluation())) {
            return new Timing(result, null, "a ship is due to sail before it is back.");
        }
        try {
            return new Timing(
                    result, Scheduler.applies(result) ? Scheduler.schedule(result, SolveOptions.defaults()) : null, "");
        } catch (InvalidInputException e) {
            return new Timing(result, null, String.valueOf(e.getMessage()));
        }
    }

    /** The result at its times, if it can have any. */
    Result timed() {
        return schedule == null ? given : schedule.result();
    }

    /**
     * The result that the page leads with. A hub network's charts compare plans without times, so it takes them only
     * where they break a limit. Times that change no figure leave a proof or a bound standing.
     */
    Result shown() {
        Result timed = timed();
        boolean fits = schedule == null || schedule.conflicts().isEmpty();
        if (fits && given.trade().isEmpty()) {
            return given;
        }
        return !fits || changesProfit()
                ? timed
                : new Result(
                        timed.problem(),
                        timed.evaluation().isFeasible() == given.evaluation().isFeasible()
                                ? given.status()
                                : timed.status(),
                        timed.evaluation(),
                        timed.basePeriod(),
                        given.anyIntervalsBound(),
                        given.lowerBound() + timed.totalCost() - given.totalCost(),
                        given.isBoundOptimal(),
                        given.run());
    }

    boolean changesProfit() {
        return Math.abs(timed().profit() - given.profit()) > Intervals.TOLERANCE * Math.abs(given.totalCost());
    }
}
