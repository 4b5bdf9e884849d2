package org.hubcycle.report;

import java.util.stream.IntStream;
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
    private static final double LEAST_UNITS = 1e-6;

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
     * where they break a limit. Times that change neither a trade's profit nor its loads leave its proof standing, and
     * its values, which at fixed times would credit to the stays what a ton or an hour is worth.
     */
    Result shown() {
        boolean fits = schedule == null || schedule.conflicts().isEmpty();
        return fits && (given.trade().isEmpty() || !(changesProfit() || changesLoads())) ? given : timed();
    }

    private boolean changesLoads() {
        double[] before = loads(given);
        double[] after = loads(timed());
        return IntStream.range(0, before.length).anyMatch(leg -> Math.abs(before[leg] - after[leg]) > LEAST_UNITS);
    }

    private static double[] loads(Result result) {
        return result.trade().orElseThrow().routes().stream()
                .flatMap(route -> route.legs().stream())
                .mapToDouble(leg -> leg.load() + leg.empties())
                .toArray();
    }

    boolean changesProfit() {
        return Math.abs(timed().profit() - given.profit()) > Intervals.TOLERANCE * Math.abs(given.totalCost());
    }
}
