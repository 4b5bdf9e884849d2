package org.hubcycle.design;

import java.util.Arrays;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/** Hands out the ships that a design's routes do not need, each to where slower steaming saves most. */
final class SpareShips {
    private SpareShips() {}

    /**
     * The cost of all routes without cargo; infinite if the fleet lacks the ships.
     *
     * @param handedOut gets each slot's extra ships
     */
    static double share(Design design, int @Nullable [] handedOut) {
        TradeModel model = design.space.model;
        long[] spare = new long[model.classCount()];
        long[] wanted = new long[spare.length];
        Arrays.setAll(spare, model::available);
        for (DesignedRoute route : design.routes) {
            if (route != null) {
                spare[route.vesselClass()] -= route.sailing.vessels();
                wanted[route.vesselClass()] += route.costs.length - 1;
                if (spare[route.vesselClass()] < 0) {
                    return Double.POSITIVE_INFINITY;
                }
            }
        }
        int[] more = handedOut != null ? handedOut : new int[design.routes.length];
        for (int vesselClass = 0; vesselClass < spare.length; vesselClass++) {
            for (long left = spare[vesselClass]; left > 0 && wanted[vesselClass] > spare[vesselClass]; ) {
                left -= giveBest(design, vesselClass, more, left);
            }
        }
        // Where ships are owned the search sets their numbers, so none has been handed out.
        double cost = 0;
        for (int vesselClass = 0; vesselClass < spare.length; vesselClass++) {
            cost += model.rates().idleShips(vesselClass, model.available(vesselClass) - spare[vesselClass])
                    * model.rates().idleCost(vesselClass);
        }
        for (int slot = 0; slot < more.length; slot++) {
            DesignedRoute route = design.routes[slot];
            if (route != null) {
                more[slot] =
                        wanted[route.vesselClass()] > spare[route.vesselClass()] ? more[slot] : route.costs.length - 1;
                cost += route.costs[more[slot]];
            }
        }
        return cost;
    }

    /**
     * Several ships at once may pay where one does not, as when they can sail round a canal. Returns how many are gone.
     */
    private static long giveBest(Design design, int vesselClass, int[] more, long left) {
        int bestSlot = -1;
        int bestCount = 0;
        double bestSaving = 0;
        for (int slot = 0; slot < more.length; slot++) {
            DesignedRoute route = design.routes[slot];
            if (route != null && route.vesselClass() == vesselClass) {
                for (int count = 1; count <= left && more[slot] + count < route.costs.length; count++) {
                    double saving = route.costs[more[slot]] - route.costs[more[slot] + count];
                    if (saving > bestSaving * count) {
                        bestSlot = slot;
                        bestCount = count;
                        bestSaving = saving / count;
                    }
                }
            }
        }
        if (bestSlot < 0) {
            return left;
        }
        more[bestSlot] += bestCount;
        return bestCount;
    }
}
