package org.hubcycle.io.linerlib;

import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;

/** The benchmark's rules that none of its files states. Times are in weeks and sums in dollars. */
final class Conventions {
    static final double FUEL_PRICE = 600;
    static final double CALL_TIME = TimeUnit.WEEK.fromDays(1);
    /** Ours, as is the next: what a call takes before its lifts, where it has a handling rate. */
    static final double CALL_TIME_BESIDE_LIFTS = TimeUnit.WEEK.fromDays(8.0 / 24);

    static final double EMPTY_SHARE_OF_TARIFF = 0.5;
    static final double PENALTY = 1000;
    static final int REPEATED_CALLS = 1;
    /** Holds only with transit limits. */
    static final double TRANSFER_TIME = TimeUnit.WEEK.fromDays(2);
    /** The most by which a log's six digits can differ from the figure, as a share of it. */
    static final double LOG_ROUNDING = 1e-5;

    private Conventions() {}

    static double perWeek(double perYear) {
        return perYear / TimeUnit.WEEK.perYear(1);
    }

    /** The description of a file, with the benchmark's credit. */
    static String description(String instance, FleetCase fleetCase, double holdingCostPerYear) {
        return "Built from LINERLIB's " + instance + " instance"
                + (fleetCase == FleetCase.BASE ? "" : ", " + fleetCase.key() + " case")
                + " (Brouer, Alvarez, Plum, Pisinger and Sigurd, 2014), in FFE and US dollars."
                + (holdingCostPerYear == 0
                        ? ""
                        : " Holding one FFE is assumed to cost " + Words.number(holdingCostPerYear) + " a year.");
    }
}
