package org.hubcycle.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.traffic.Chain;
import org.hubcycle.cost.traffic.Ride;

/** The least stock of each flow that must lie ashore just before time 0, so that nothing ever runs short. */
final class Opening {
    /** Of a common period. A ship that leaves so little before the cargo is ready is meant to take it. */
    private static final double ROUNDING = 1e-7;

    /** By flow: at its origin, at each change of ship, and at its destination. */
    final double[][] ashore;

    private final Timetable timetable;
    private final Map<Pair, Double> periods = new HashMap<>();

    private record Pair(double inbound, double outbound) {}

    Opening(Timetable timetable) {
        this.timetable = timetable;
        ashore = timetable.flows.stream().map(this::of).toArray(double[][]::new);
    }

    private double[] of(Chain flow) {
        List<Ride> rides = flow.rides();
        double[] stock = new double[rides.size() + 1];
        // What is made before the first ship calls completes its lot.
        stock[0] = flow.rate() * (interval(rides.get(0)) - firstLoading(rides.get(0)));
        for (int next = 1; next < rides.size(); next++) {
            stock[next] = flow.rate() * lead(rides.get(next - 1), rides.get(next));
        }
        stock[rides.size()] = flow.rate() * firstDischarge(rides.get(rides.size() - 1));
        return stock;
    }

    /**
     * How far loading can run ahead of the cargo that is ready. Where the two ships meet at time 0 it is B.10's t -
     * gcd.
     */
    private double lead(Ride in, Ride out) {
        double period = periods.computeIfAbsent(new Pair(interval(in), interval(out)), Opening::commonPeriod);
        double spare = firstLoading(out) - firstDischarge(in) - timetable.traffic.transferTime();
        double whole = period == 0 ? spare : period * Math.floor(spare / period + ROUNDING);
        double lead = interval(out) - period - whole;
        return lead > ROUNDING * period ? lead : 0;
    }

    private double interval(Ride ride) {
        return timetable.rotations.get(ride.route()).interval();
    }

    private double firstLoading(Ride ride) {
        return timetable.rotations.get(ride.route()).firstCall(ride.call());
    }

    private double firstDischarge(Ride ride) {
        return timetable.rotations.get(ride.route()).firstCall(ride.call() + ride.legs());
    }

    /** Routes that share no period come arbitrarily close to missing each other, which a period of 0 allows for. */
    private static double commonPeriod(Pair pair) {
        double period = new Plan(List.of(Service.of("", pair.inbound()), Service.of("", pair.outbound())))
                .basePeriod()
                .orElse(0);
        return period == 0 ? 0 : pair.outbound() / Math.rint(pair.outbound() / period);
    }
}
