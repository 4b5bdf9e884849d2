package org.hubcycle.solver.timefold.value;

import org.hubcycle.cost.Scorer;

/**
 * The planning value: one way to serve a route. It names no route, so that Timefold can swap values between routes.
 *
 * @param multiplier of the base period
 * @param vesselClass the position of the class in the network
 * @param vessels 0 without a fleet
 */
public record Choice(long multiplier, int vesselClass, int vessels) {
    /** With a fleet, the route gets the ships that are cheapest for it by itself. */
    public static Choice of(long multiplier) {
        return new Choice(multiplier, 0, 0);
    }

    /** What a route has in a scorer's plan. */
    public static Choice of(Scorer scorer, int route) {
        return scorer.problem().model().hasFleet()
                ? new Choice(scorer.multiplier(route), scorer.vesselClass(route), scorer.vessels(route))
                : of(scorer.multiplier(route));
    }

    public void applyTo(Scorer scorer, int route) {
        scorer.set(route, multiplier, vesselClass, vessels);
    }
}
