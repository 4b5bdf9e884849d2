package org.hubcycle.cost;

import org.jspecify.annotations.Nullable;

/**
 * What a plan means for one route. Times are in the network's time unit.
 *
 * @param vesselClass absent without a fleet, like {@code speed} (knots)
 * @param idleTime how long a ship waits on each voyage
 * @param idleLeg the {@linkplain org.hubcycle.network.Voyage leg} on which it waits: the one whose cargo costs least to
 *     hold
 * @param peakLoad the cargo on the heaviest leg
 * @param capacity the most that may be aboard; infinite when unlimited
 */
public record RouteFigures(
        String id,
        double interval,
        @Nullable String vesselClass,
        int vessels,
        @Nullable Double speed,
        double roundTrip,
        double idleTime,
        int idleLeg,
        double peakLoad,
        double capacity) {

    Service service() {
        return new Service(
                id, interval, vesselClass == null ? Deployment.OPEN : new Deployment(vesselClass, vessels, speed));
    }

    /** A trade's cargo takes its ways by where the ships wait, so its plan says that too. */
    Service service(TradeFigures.Account account) {
        boolean oneSpeed = account.paces().isEmpty();
        boolean waits = oneSpeed && idleTime > Intervals.TOLERANCE * interval;
        return new Service(
                        id,
                        interval,
                        new Deployment(vesselClass, vessels, oneSpeed ? speed : null, waits ? idleLeg : null),
                        account.calls())
                .withStays(
                        account.stays().stream().map(TradeFigures.Stay::length).toList())
                .withLegTimes(
                        account.paces().stream().map(TradeFigures.Pace::time).toList());
    }
}
