package org.hubcycle.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hubcycle.cost.CallTimes;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.network.Site;
import org.hubcycle.network.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One route's visits, repeated at its interval by ships that take turns. */
final class Rotation {
    private static final double ROUNDING = 1e-12;
    private static final double HOURS_A_DAY = 24;

    final int route;
    final Cycle cycle;
    final RouteFigures service;
    final List<Visit> visits = new ArrayList<>();
    private final List<Lot> lots;
    private final Beat beat;

    /** Empty unless the plan has times of calls. */
    private final List<CallTimes.Leg> timed;

    /** Empty unless each leg has its own speed. */
    final List<TradeFigures.Pace> paces;

    // A visit lies laps * interval + phase after the start of the interval in which its voyage begins.
    private final long[] laps;
    private final double[] phases;

    /** The voyages that start after the numbering does, and before time 0. */
    private final long earlierVoyages;

    /** An interval as a whole number of periods, so that routes which meet get the very same time. */
    record Beat(double periods, double period) {
        double time(long sailing) {
            return sailing * periods * period;
        }

        double interval() {
            return time(1);
        }
    }

    Rotation(Timetable timetable, int route, Beat beat, List<Lot> lots) {
        this.route = route;
        this.beat = beat;
        this.lots = lots;
        cycle = timetable.traffic.cycles().get(route);
        service = timetable.plan.routes().get(route);
        CallTimes times = timetable.plan.times();
        timed = times == null ? List.of() : times.routes().get(route);
        TradeFigures trade = timetable.plan.trade();
        paces = trade == null ? List.of() : trade.routes().get(route).paces();
        addVisits(timetable);
        laps = new long[visits.size()];
        phases = new double[visits.size()];
        if (times == null) {
            leaveAtTimeZero();
            earlierVoyages = 0;
        } else {
            TimeUnit unit = timetable.operation().timeUnit();
            long interval = Math.round(Minutes.of(unit, interval()));
            long[] starts = timed.stream()
                    .mapToLong(leg -> Math.round(Minutes.of(unit, leg.start())))
                    .toArray();
            leaveOnTime(unit, interval, starts, timetable.origin);
            earlierVoyages = Math.floorDiv(timetable.origin - 1 - starts[0], interval)
                    - Math.floorDiv(timetable.countedFrom - 1 - starts[0], interval);
        }
    }

    private void leaveAtTimeZero() {
        double elapsed = 0;
        for (int index = 1; index < visits.size(); index++) {
            elapsed += visits.get(index).approach().total();
            laps[index] = (long) (elapsed / beat.interval() * (1 + ROUNDING));
            double phase = elapsed - beat.time(laps[index]);
            // A round trip may overrun within the limits' tolerance; the ship still calls here before the hub.
            phases[index] = phase <= ROUNDING * elapsed || laps[index] >= service.vessels() ? 0 : phase;
        }
    }

    private void leaveOnTime(TimeUnit unit, long interval, long[] starts, int origin) {
        for (int index = 0; index < starts.length; index++) {
            laps[index] = Math.floorDiv(starts[index] - origin, interval) - Math.floorDiv(starts[0] - origin, interval);
            phases[index] = Minutes.toTime(unit, (double) Math.floorMod(starts[index] - origin, interval));
        }
    }

    private void addVisits(Timetable timetable) {
        int legs = cycle.size();
        List<Site> sites = timetable.traffic.sites(route);
        List<List<Lot>> loaded = emptyLists(legs);
        List<List<Lot>> discharged = emptyLists(legs);
        double[] aboard = new double[legs];
        double[] empties = new double[legs];
        for (Lot lot : lots) {
            loaded.get(lot.loadedAt()).add(lot);
            discharged.get((lot.loadedAt() + lot.legs()) % legs).add(lot);
            double[] hold = lot.empty() ? empties : aboard;
            for (int leg = 0; leg < lot.legs(); leg++) {
                hold[(lot.loadedAt() + leg) % legs] += lot.quantity();
            }
        }
        for (int index = 0; index < legs; index++) {
            int leg = Math.floorMod(index - 1, legs);
            visits.add(new Visit(
                    index,
                    sites.get(index),
                    approach(timetable.operation().timeUnit(), leg),
                    speed(leg),
                    timetable.zones.zone(cycle.call(index).port()),
                    discharged.get(index),
                    loaded.get(index),
                    aboard[index],
                    empties[index],
                    cycle.passage(leg).estimated()));
        }
    }

    private @Nullable Double speed(int leg) {
        if (!timed.isEmpty()) {
            return timed.get(leg).speed();
        }
        return paces.isEmpty() ? service.speed() : (Double) paces.get(leg).speed();
    }

    private Visit.Approach approach(TimeUnit unit, int leg) {
        double stay = cycle.call(leg + 1).stay();
        Passage passage = cycle.passage(leg);
        if (!timed.isEmpty()) {
            return new Visit.Approach(
                    timed.get(leg).sailing() + passage.delay(), timed.get(leg).waiting(), stay);
        }
        if (!paces.isEmpty()) {
            TradeFigures.Pace pace = paces.get(leg);
            return new Visit.Approach(Math.max(0, pace.time() - pace.waiting() - stay), pace.waiting(), stay);
        }
        Double speed = service.speed();
        return new Visit.Approach(
                speed == null ? passage.time() : unit.fromDays(passage.miles() / speed / HOURS_A_DAY) + passage.delay(),
                leg == service.idleLeg() ? service.idleTime() : 0,
                stay);
    }

    /** Visits count on into the next voyage. */
    Visit visit(int index) {
        return visits.get(index % visits.size());
    }

    static <T> List<List<T>> emptyLists(int count) {
        return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
    }

    double interval() {
        return beat.interval();
    }

    /** The time of a visit's first call from time 0 on. */
    double firstCall(int visit) {
        return phases[visit % phases.length];
    }

    /** The time from a voyage's leaving its first call to its leaving this one. */
    double sinceFirstCall(Visit visit) {
        return beat.time(laps[visit.index()]) + phases[visit.index()] - phases[0];
    }

    /** How often a visit is made from time 0 to just before {@code until}. */
    double callCount(Visit visit, double until) {
        double sailings = until / interval();
        return Math.abs(sailings - Math.rint(sailings)) <= ROUNDING * sailings
                ? Math.rint(sailings)
                : Math.max(0, Math.ceil((until - phases[visit.index()]) / interval()));
    }

    Stream<Call> calls(Visit visit, double until) {
        return LongStream.range(0, (long) callCount(visit, until))
                .mapToObj(slot -> call(visit, slot - laps[visit.index()]));
    }

    /** The last call before time 0 of the ship numbered from 1. */
    Call lastCall(int vessel) {
        long sailing = (long) Math.floorMod(vessel - 1 - earlierVoyages, service.vessels()) - service.vessels();
        int last = 0;
        while (last + 1 < visits.size() && sailing + laps[last + 1] < 0) {
            last++;
        }
        return call(visits.get(last), sailing);
    }

    List<Lot> aboardAfter(Visit visit) {
        return lots.stream()
                .filter(lot -> Math.floorMod(visit.index() - lot.loadedAt(), visits.size()) < lot.legs())
                .toList();
    }

    private Call call(Visit visit, long sailing) {
        return new Call(
                route,
                service,
                earlierVoyages + sailing + 1,
                Math.floorMod(earlierVoyages + sailing, service.vessels()) + 1,
                visit,
                beat.time(sailing + laps[visit.index()]) + phases[visit.index()]);
    }
}
