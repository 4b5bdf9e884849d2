package org.hubcycle.schedule;

import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.traffic.Chain;

/** The least stock of each flow that must lie ashore just before time 0, so that nothing ever runs short. */
final class Opening {
    /** Of a common period. A ship that leaves so little before the cargo is ready is meant to take it. */
    private static final double ROUNDING = 1e-7;

    /** By flow: at its origin, at each change of ship, and at its destination. */
    final double[][] ashore;

    private final Timetable timetable;

    Opening(Timetable timetable) {
        this.timetable = timetable;
        ashore = timetable.flows.stream().map(this::of).toArray(double[][]::new);
    }

    private double[] of(Chain flow) {
        RideTimes times = new RideTimes(timetable, flow);
        int rides = flow.rides().size();
        double[] stock = new double[rides + 1];
        // What is made before the first ship calls completes its lot.
        stock[0] = flow.rate() * (times.interval(0) - times.firstLoading(0));
        for (int next = 1; next < rides; next++) {
            stock[next] = flow.rate() * lead(times, next - 1, next);
        }
        stock[rides] = flow.rate() * times.firstDischarge(rides - 1);
        return stock;
    }

    /**
     * How far loading can run ahead of the cargo that is ready. Where the two ships meet at time 0 it is B.10's t -
     * gcd.
     */
    private double lead(RideTimes times, int in, int out) {
        double period = commonPeriod(times.interval(in), times.interval(out));
        double spare = times.firstLoading(out) - times.firstDischarge(in) - timetable.traffic.transferTime();
        double whole = period == 0 ? spare : period * Math.floor(spare / period + ROUNDING);
        double lead = times.interval(out) - period - whole;
        return lead > ROUNDING * period ? lead : 0;
    }

    /** Routes that share no period come arbitrarily close to missing each other, which a period of 0 allows for. */
    private static double commonPeriod(double inbound, double outbound) {
        double period = Intervals.commonPeriod(inbound, outbound);
        return Double.isNaN(period) ? 0 : outbound / Math.rint(outbound / period);
    }
}
