package org.hubcycle.solver.timefold.value;

import org.hubcycle.cost.Scorer;

/**
 * The planning value: one way to serve a route. It names no route, so that Timefold can swap values between routes.
 *
 * @param vessels 0 without a fleet
 */
public record Choice(long multiplier, int vesselClass, int vessels) {
    public static Choice of(long multiplier) {
        return new Choice(multiplier, 0, 0);
    }

    public static Choice of(Scorer scorer, int route) {
        return scorer.problem().model().hasFleet()
                ? new Choice(scorer.multiplier(route), scorer.vesselClass(route), scorer.vessels(route))
                : of(scorer.multiplier(route));
    }

    public void applyTo(Scorer scorer, int route) {
        if (vessels == 0) {
            scorer.setMultiplier(route, multiplier);
        } else {
            scorer.setService(route, multiplier, vesselClass, vessels);
        }
    }
}
