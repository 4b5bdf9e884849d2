package org.hubcycle.deployment;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.trade.Booking;
import org.hubcycle.cost.trade.Pacing;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.Timetables;
import org.hubcycle.cost.trade.TradeModel;

/** Gives sailings the departures or the leg times that a plan states, and the cargo its best ways at those times. */
record StatedTimes(Trials trials, Plan plan) {
    static boolean areIn(Plan plan) {
        return plan.hasTimes()
                || plan.services().stream()
                        .anyMatch(service -> !service.legTimes().isEmpty());
    }

    /** Stays that the plan leaves open first get all the time that their legs can spare, and then what their lifts need. */
    PricedTrade price(List<Sailing> sailings) {
        List<Sailing> timed =
                map(route -> timed(route, sailings.get(route).withStays(longestStays(route, sailings.get(route)))));
        if (sailings.stream().anyMatch(sailing -> sailing.route().hasOpenStays())) {
            double[][] lifts = Booking.lifts(
                    timed, trials.first(timed).priced().get().booking().shipments());
            timed = map(route -> timed(
                    route,
                    sailings.get(route)
                            .lifting(call ->
                                    lifts[route][call] * sailings.get(route).interval())));
        }
        return trials.first(timed).priced().get();
    }

    private List<Sailing> map(IntFunction<Sailing> sailing) {
        return IntStream.range(0, plan.services().size()).mapToObj(sailing).toList();
    }

    private double[] longestStays(int route, Sailing sailing) {
        double[] stays = new double[sailing.route().size()];
        Arrays.fill(stays, Double.NaN);
        Pacing pacing = timed(route, sailing).pacing();
        for (int call = 0; pacing != null && call < stays.length; call++) {
            int leg = (call == 0 ? stays.length : call) - 1;
            double spare = Minutes.toTime(
                    trials.model.trade().timeUnit(), Math.max(0, pacing.minutes(leg) - pacing.least(leg)));
            stays[call] = sailing.route().grows(call) ? sailing.stay(call) + spare : Double.NaN;
        }
        return stays;
    }

    private Sailing timed(int route, Sailing sailing) {
        Service service = plan.services().get(route);
        TradeModel model = trials.model;
        if (plan.hasTimes()) {
            Timetables clocks = (plan.oneClock() ? model.onOneClock() : model).timetables();
            return sailing.leaving(
                    clocks.stated(sailing, service.departures()),
                    true,
                    service.deployment().speed() == null);
        }
        if (service.legTimes().isEmpty()) {
            return sailing;
        }
        int[] times = new int[service.legTimes().size() + 1];
        double sum = 0;
        for (int leg = 1; leg < times.length; leg++) {
            sum += service.legTimes().get(leg - 1);
            times[leg] = (int) Math.round(Minutes.of(model.trade().timeUnit(), sum));
        }
        times[times.length - 1] = sailing.period() * sailing.vessels();
        return sailing.leaving(times, false, true);
    }
}
