package org.hubcycle.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.Site;
import org.hubcycle.network.Voyage;

/** One route's visits, repeated at its interval by ships that take turns. */
final class Rotation {
    private static final double ROUNDING = 1e-12;

    final int route;
    final RouteFigures service;
    final List<Visit> visits = new ArrayList<>();
    private final List<Lot> lots;
    private final Beat beat;

    // A visit lies laps * interval + phase after its voyage's start.
    private final long[] laps;
    private final double[] phases;

    /** An interval as a whole number of periods, so that routes which meet get the very same time. */
    record Beat(double periods, double period) {
        double time(long sailing) {
            return sailing * periods * period;
        }

        double interval() {
            return time(1);
        }
    }

    Rotation(int route, RouteFigures service, Beat beat, Voyage voyage, List<Lot> lots) {
        this.route = route;
        this.service = service;
        this.beat = beat;
        this.lots = lots;
        addVisits(voyage);
        laps = new long[visits.size()];
        phases = new double[visits.size()];
        double elapsed = 0;
        for (int index = 1; index < visits.size(); index++) {
            elapsed += visits.get(index).approach().total();
            laps[index] = (long) (elapsed / beat.interval() * (1 + ROUNDING));
            double phase = elapsed - beat.time(laps[index]);
            // A round trip may overrun within the limits' tolerance; the ship still calls here before the hub.
            phases[index] = phase <= ROUNDING * elapsed || laps[index] >= service.vessels() ? 0 : phase;
        }
    }

    private void addVisits(Voyage voyage) {
        int legs = voyage.legs();
        List<List<Lot>> loaded = emptyLists(legs);
        List<List<Lot>> discharged = emptyLists(legs);
        double[] aboard = new double[legs];
        for (Lot lot : lots) {
            loaded.get(lot.loadedAt()).add(lot);
            discharged.get((lot.loadedAt() + lot.legs()) % legs).add(lot);
            for (int leg = 0; leg < lot.legs(); leg++) {
                aboard[(lot.loadedAt() + leg) % legs] += lot.quantity();
            }
        }
        for (int index = 0; index < legs; index++) {
            int stop = voyage.stopAt(index);
            visits.add(new Visit(
                    index,
                    new Site(stop == Site.HUB ? Site.HUB : route, stop, voyage.placeAt(index)),
                    approach(voyage, Math.floorMod(index - 1, legs)),
                    discharged.get(index),
                    loaded.get(index),
                    aboard[index]));
        }
    }

    private Visit.Approach approach(Voyage voyage, int leg) {
        Double speed = service.speed();
        double waiting = leg == service.idleLeg() ? service.idleTime() : 0;
        return speed == null
                ? new Visit.Approach(voyage.fixedTime(leg), waiting, 0)
                : new Visit.Approach(voyage.seaTime(leg, speed), waiting, voyage.fixedTime(leg));
    }

    static <T> List<List<T>> emptyLists(int count) {
        return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
    }

    double interval() {
        return beat.interval();
    }

    /** The time of a visit's first call from time 0 on. */
    double firstCall(int visit) {
        return phases[visit];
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
        long sailing = vessel - 1L - service.vessels();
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
                sailing + 1,
                Math.floorMod(sailing, service.vessels()) + 1,
                visit,
                beat.time(sailing + laps[visit.index()]) + phases[visit.index()]);
    }
}
