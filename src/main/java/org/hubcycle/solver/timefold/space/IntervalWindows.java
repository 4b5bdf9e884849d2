package org.hubcycle.solver.timefold.space;

import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Couplings;

/** For each route, the intervals between which a best power-of-two plan without a fleet must lie. */
public final class IntervalWindows {
    private final CostModel model;
    private double floor = Double.POSITIVE_INFINITY;
    private double ceiling;

    IntervalWindows(CostModel model) {
        this.model = model;
        Couplings couplings = model.couplings();
        double allVoyages = 0;
        double leastSlope = Double.POSITIVE_INFINITY;
        boolean endless = false;
        for (int route = 0; route < model.routeCount(); route++) {
            for (int link = couplings.first(route); link < couplings.end(route); link++) {
                leastSlope = Math.min(leastSlope, couplings.weight(link));
            }
            allVoyages += model.perVoyage(route);
            leastSlope = model.slope(route) > 0 ? Math.min(leastSlope, model.slope(route)) : leastSlope;
            double alone = model.bestInterval(route, 0);
            endless |= Double.isInfinite(alone);
            ceiling = Math.max(ceiling, Double.isFinite(alone) ? alone : model.shortestInterval(route));
            double pulledDown = model.bestInterval(route, model.couplings().totalWeight(route));
            floor = Math.min(floor, pulledDown > 0 ? pulledDown : model.longestInterval(route));
        }
        if (endless) {
            // Such a route is held back by its partners alone, and pulls them up in turn.
            ceiling = Math.max(ceiling, Math.sqrt(allVoyages / leastSlope));
        }
        floor = Double.isFinite(floor) ? floor / 2 : 1;
        ceiling = 2 * Math.max(ceiling, floor);
    }

    double shortest(int route) {
        return Math.max(
                model.shortestInterval(route),
                Math.max(floor, model.bestInterval(route, model.couplings().totalWeight(route)) / 2));
    }

    double longest(int route) {
        double pulledUp = model.bestInterval(route, -model.couplings().totalWeight(route));
        double longest = Math.min(ceiling, 2 * Math.max(pulledUp, 2 * floor));
        return Math.min(model.longestInterval(route), Math.max(longest, 2 * shortest(route)));
    }

    /** No window starts lower. */
    double floor() {
        return floor;
    }

    /** Twice the longest interval that any route wants. */
    double ceiling() {
        return ceiling;
    }

    /** The interval that the route would like if it had no partners. */
    public double alone(int route) {
        return Math.max(floor, Math.min(ceiling, model.bestInterval(route, 0)));
    }
}
