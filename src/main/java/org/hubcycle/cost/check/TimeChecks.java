package org.hubcycle.cost.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.cost.timing.CargoWay;
import org.hubcycle.cost.timing.Harbour;
import org.hubcycle.cost.timing.Journey;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.timing.PortClock;
import org.hubcycle.cost.timing.TimedCall;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.Tie;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.calendar.Window;

/** Lists the limits that the times of a plan's calls break. Times of day are the port's, in winter. */
public final class TimeChecks {
    private final TimingModel model;
    private final CallNetwork network;
    private final int[] times;
    private final List<BrokenLimit> broken = new ArrayList<>();

    public TimeChecks(TimingModel model, int[] times) {
        this.model = model;
        this.times = times;
        network = model.network();
    }

    public List<BrokenLimit> check() {
        for (int route = 0; route < network.routeCount(); route++) {
            int shift = network.voyageShift(route, times);
            for (int call : network.callsOf(route)) {
                checkLeg(call);
                checkCall(network.call(call), times[call] - shift);
            }
            checkStart(route, times[network.first(route)] - shift);
        }
        network.harbours().forEach(this::checkBerths);
        network.journeys().forEach(this::checkTransit);
        return broken;
    }

    private void checkLeg(int leg) {
        int given = network.legTime(leg, times);
        int least = model.leg(leg).least();
        if (given < least) {
            int next = network.next(leg);
            String end = network.call(next).port().label();
            String needs = Causes.tooShort(
                    network.call(leg).port().label(),
                    end + (next < leg ? " on its ship's next voyage" : ""),
                    least,
                    given);
            String week = ". If it leaves " + end + " in a later week, write that like 'Tue 08:00 week 2'";
            add(network.call(leg), Limit.SAILING_TIME, needs + (given < 0 && next > leg ? week : ""));
        }
    }

    private void checkCall(TimedCall call, int time) {
        PortClock clock = call.clock();
        int miss = call.windowMiss(time);
        if (miss > 0) {
            int end = call.worstSailing(time);
            int shift = clock.worstShift(end - call.stay(), call.stay());
            int shown = end + shift;
            add(
                    call,
                    Limit.WINDOW,
                    "lies at " + call.port().label() + " from "
                            + clock.local(shown - call.stay()).weekdayAndTime() + " to "
                            + clock.local(shown).weekdayAndTime()
                            + (shift > 0 ? " in summer time" : shift < 0 ? " while its clock is put back" : "")
                            + ", and misses its windows ("
                            + Words.list(
                                    clock.spans().stream().map(Window::toString).toList()) + ") by "
                            + Minutes.describe(miss));
        }
        for (Tie tie : call.ties()) {
            boolean hasWeek = tie.week() != null;
            if (hasWeek ? time != call.departure(tie) : call.tieMiss(tie, time) > 0) {
                WeekTime kept = clock.local(time - (tie.arrives() ? call.stay() : 0));
                add(
                        call,
                        Limit.TIE,
                        (tie.arrives() ? "arrives at " : "leaves ")
                                + call.port().label() + " on " + kept.weekdayAndTime()
                                + (hasWeek ? " week " + kept.week() : "") + ", but is tied to " + tie.when());
            }
        }
    }

    private void checkStart(int route, int time) {
        if (network.weeks(route).startsOutOfWeek(time)) {
            TimedCall call = network.call(network.first(route));
            add(
                    call,
                    Limit.TIE,
                    "leaves " + call.port().label() + " in week "
                            + call.clock().local(time).week()
                            + ", but the weeks of its ties count from there as week 1");
        }
    }

    private void checkBerths(Harbour harbour) {
        PortClock clock = network.call(harbour.calls()[0]).clock();
        for (Harbour.Clash clash : harbour.clashes(times)) {
            WeekTime from = clock.local(clash.from());
            broken.add(new BrokenLimit(
                    harbour.label(),
                    Limit.BERTHS,
                    harbour.describe()
                            + ", but " + clash.ships() + " ships lie there from "
                            + (harbour.period() > WeekTime.WEEK ? from.toString() : from.weekdayAndTime()) + " for "
                            + Minutes.describe(clash.until() - clash.from()) + ": " + Words.list(clash.routes())
                            + "."));
        }
    }

    private void checkTransit(Journey journey) {
        if (journey.lateness(times) > 0) {
            CargoWay way = journey.way();
            String changes = IntStream.range(1, way.hops().size())
                    .mapToObj(hop -> ", then " + way.routeId(hop) + " from "
                            + way.from(hop).label())
                    .collect(Collectors.joining());
            broken.add(new BrokenLimit(
                    journey.cargo(),
                    Limit.TRANSIT_TIME,
                    "Cargo " + journey.cargo() + " takes " + Minutes.describe(way.transit(times)) + " on "
                            + way.routeId(0) + changes + ", but its maxTransitTime is "
                            + Minutes.describe(journey.limit()) + "."));
        }
    }

    private void add(TimedCall call, Limit limit, String what) {
        broken.add(new BrokenLimit(call.routeId(), limit, "Route " + call.routeId() + " " + what + "."));
    }
}
