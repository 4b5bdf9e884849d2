package org.hubcycle.schedule;

import org.hubcycle.cost.traffic.Chain;
import org.hubcycle.cost.traffic.Ride;

/**
 * When a flow's rides load and discharge, from time 0 on. A bought ride has no times, so each of its ends is taken to
 * meet the ship on that side, as the costs of stock assume.
 */
record RideTimes(Timetable timetable, Chain flow) {
    private static final double ROUNDING = 1e-9;

    double interval(int position) {
        Ride ride = flow.rides().get(position);
        return timetable.isBought(ride)
                ? timetable.bought(ride).interval()
                : timetable.rotations.get(ride.route()).interval();
    }

    double firstLoading(int position) {
        Ride ride = flow.rides().get(position);
        if (!timetable.isBought(ride)) {
            return timetable.rotations.get(ride.route()).firstCall(ride.call());
        }
        return position == 0 ? 0 : first(position, firstDischarge(position - 1) + timetable.traffic.transferTime());
    }

    double firstDischarge(int position) {
        Ride ride = flow.rides().get(position);
        if (!timetable.isBought(ride)) {
            return timetable.rotations.get(ride.route()).firstCall(ride.call() + ride.legs());
        }
        return position + 1 < flow.rides().size()
                        && !timetable.isBought(flow.rides().get(position + 1))
                ? first(position, firstLoading(position + 1) - timetable.traffic.transferTime())
                : first(
                        position,
                        firstLoading(position) + timetable.bought(ride).transitTime());
    }

    /** The first from time 0 on, of the times that lie whole intervals from this one. */
    private double first(int position, double time) {
        double interval = interval(position);
        double phase = time - interval * Math.floor(time / interval + ROUNDING);
        return phase < ROUNDING * interval ? 0 : phase;
    }
}
