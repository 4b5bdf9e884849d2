package org.hubcycle.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.timing.TimedCall;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.schedule.fit.Proofs;
import org.hubcycle.schedule.fit.RouteFit;
import org.hubcycle.schedule.timefold.TimingSearch;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;

/**
 * Chooses the time of every call, within berths, windows, ties and transit limits. The aim is the least cost of cargo
 * waiting and aboard, with the fuel of faster legs; then the shortest transit by volume; then round hours.
 */
public final class Scheduler {
    private static final int MORNING_HOUR = 6;

    private Scheduler() {}

    /**
     * Whether a timetable has such times: always for a trade, and for a hub network that states any of their fields.
     */
    public static boolean applies(Result result) {
        return result.evaluation().times() != null
                || result.problem().model().traffic().asksForTimes();
    }

    /**
     * Gives a result's calls their times, unless it has them. Its intervals, ships and cargo's ways stay, except that a
     * hub network's base period is rounded to whole minutes.
     *
     * @param options the seed, the time limit and the cancellation are used
     * @throws InvalidInputException if the plan has no routes, or a ship is due to sail before it is back
     */
    public static Schedule schedule(Result result, SolveOptions options) {
        RunClock clock = new RunClock(options);
        CostModel costs = result.problem().model();
        if (result.evaluation().times() != null) {
            return explained(result, new TimingModel(costs, result.evaluation()));
        }
        Timetable.require(costs.operation(), result.evaluation());
        TimingModel model = new TimingModel(costs, onTheMinute(costs, result.evaluation()));
        int[] times = new TimingSearch(model, fits(model), clock).run();
        if (!costs.traffic().goesByWeek()) {
            startOnMonday(model.network(), times);
        }
        startInWeekOne(model.network(), times);
        return explained(result.withTimes(model.price(times)), model);
    }

    private static List<RouteFit> fits(TimingModel model) {
        return IntStream.range(0, model.network().routeCount())
                .mapToObj(route -> new RouteFit(model, route))
                .toList();
    }

    private static Schedule explained(Result timed, TimingModel model) {
        Schedule schedule = new Schedule(timed, List.of());
        if (schedule.conflicts().isEmpty()) {
            return schedule;
        }
        List<String> proofs = new ArrayList<>(Proofs.of(model, fits(model)));
        schedule.conflicts().stream()
                .filter(broken -> broken.limit() == Limit.BUFFER)
                .forEach(broken -> proofs.add("No times give route " + broken.subject()
                        + " its buffer. Give it more speed or time in the plan, or a shorter buffer."));
        return new Schedule(timed, proofs);
    }

    /**
     * A free base period is any number. Of the two whole minutes beside it, this takes the one that keeps more limits.
     */
    private static Evaluation onTheMinute(CostModel costs, Evaluation plan) {
        TimeUnit unit = costs.operation().timeUnit();
        if (plan.trade() != null
                || plan.routes().stream().allMatch(route -> Minutes.isWhole(Minutes.of(unit, route.interval())))) {
            return plan;
        }
        return Stream.<DoubleUnaryOperator>of(Math::ceil, minutes -> Math.max(1, Math.floor(minutes)))
                .map(rounding -> costs.evaluate(rounded(plan.plan(), unit, rounding)))
                .min(Comparator.<Evaluation, Boolean>comparing(priced -> !Timetable.exists(priced))
                        .thenComparingInt(priced -> priced.brokenLimits().size()))
                .orElseThrow();
    }

    private static Plan rounded(Plan plan, TimeUnit unit, DoubleUnaryOperator rounding) {
        OptionalDouble base = plan.basePeriod();
        return new Plan(plan.services().stream()
                .map(service -> {
                    double period = base.orElse(service.interval());
                    double minutes =
                            Math.rint(service.interval() / period) * rounding.applyAsDouble(Minutes.of(unit, period));
                    return new Service(service.route(), Minutes.toTime(unit, minutes), service.deployment());
                })
                .toList());
    }

    /** With no window or tie any hour is as good as another, so the first route begins the week. */
    private static void startOnMonday(CallNetwork network, int[] times) {
        TimedCall first = network.call(0);
        int hours = Math.floorDiv(first.clock().local(times[0] - first.stay()).minutes(), 60) - MORNING_HOUR;
        Arrays.setAll(times, call -> times[call] - 60 * hours);
    }

    /** Takes the voyage that first leaves its first port in week 1 of that port's own clock. */
    private static void startInWeekOne(CallNetwork network, int[] times) {
        for (int route = 0; route < network.routeCount(); route++) {
            int shift = network.voyageShift(route, times);
            for (int call : network.callsOf(route)) {
                times[call] -= shift;
            }
        }
    }
}
