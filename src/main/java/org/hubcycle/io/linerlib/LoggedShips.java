package org.hubcycle.io.linerlib;

import java.util.List;
import java.util.OptionalDouble;
import org.hubcycle.cost.Deployment;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Distance;
import org.jspecify.annotations.Nullable;

/**
 * What a published log sails a rotation with.
 *
 * @param design the class as in the base case
 * @param speed knots, to six digits
 * @param charter of all its ships for a week, if the log gives it
 */
record LoggedShips(
        VesselClass design,
        int vessels,
        double speed,
        @Nullable Double charter) {
    private static final double SPEED_ROUNDING = 1e-3;
    private static final double HOURS_A_WEEK = 168;

    /** The speed at which these legs just fill the ships' weeks, if the log's is that one rounded. */
    OptionalDouble fillingSpeed(List<Distance> legs) {
        double miles = legs.stream().mapToDouble(Distance::miles).sum();
        double filling = miles / HOURS_A_WEEK / (vessels - legs.size() * Conventions.CALL_TIME);
        return Math.abs(filling - speed) < SPEED_ROUNDING ? OptionalDouble.of(filling) : OptionalDouble.empty();
    }

    boolean charteredAsIn(FleetCase fleetCase) {
        double expected = vessels * TimeUnit.WEEK.toDays(fleetCase.charter(design.charterPerDay()));
        return charter == null || Math.abs(charter - expected) <= Conventions.LOG_ROUNDING * expected;
    }

    Deployment at(@Nullable Double knots) {
        return new Deployment(design.id(), vessels, knots);
    }
}
