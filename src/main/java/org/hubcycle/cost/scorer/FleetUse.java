package org.hubcycle.cost.scorer;

import org.hubcycle.cost.Scorer;
import org.hubcycle.cost.ShipCosts;

/** The part of a {@link Scorer} that tracks which ships sail each route. */
public final class FleetUse {
    public final int[] vesselClass;
    public final int[] vessels;
    private final ShipCosts ships;
    private final double[] routeCost;
    private final boolean[] unfit;
    private final long[] used;
    private final RunningSum cost = new RunningSum();
    private int unfitRoutes;
    private long missingShips;

    public FleetUse(ShipCosts ships, int routes) {
        this.ships = ships;
        vesselClass = new int[routes];
        vessels = new int[routes];
        routeCost = new double[routes];
        unfit = new boolean[routes];
        used = new long[ships.classCount()];
    }

    public void setCheapest(int route, double interval) {
        int cheapest = ships.cheapestClass(route, interval, 0);
        set(route, interval, cheapest, ships.on(route).cheapestVessels(interval, cheapest));
    }

    public void set(int route, double interval, int newClass, int newVessels) {
        double newCost = ships.cost(route, interval, newClass, newVessels);
        cost.replace(routeCost[route], newCost);
        routeCost[route] = newCost;
        boolean nowUnfit = !ships.canSail(route, interval, newClass, newVessels);
        unfitRoutes += (nowUnfit ? 1 : 0) - (unfit[route] ? 1 : 0);
        unfit[route] = nowUnfit;
        use(vesselClass[route], -vessels[route]);
        use(newClass, newVessels);
        vesselClass[route] = newClass;
        vessels[route] = newVessels;
    }

    private void use(int index, int count) {
        missingShips -= Math.max(0, used[index] - ships.available(index));
        used[index] += count;
        missingShips += Math.max(0, used[index] - ships.available(index));
    }

    public double cost() {
        return cost.value();
    }

    public long violation() {
        return unfitRoutes + missingShips;
    }

    public void copyFrom(FleetUse other) {
        System.arraycopy(other.vesselClass, 0, vesselClass, 0, vessels.length);
        System.arraycopy(other.vessels, 0, vessels, 0, vessels.length);
        System.arraycopy(other.routeCost, 0, routeCost, 0, vessels.length);
        System.arraycopy(other.unfit, 0, unfit, 0, vessels.length);
        System.arraycopy(other.used, 0, used, 0, used.length);
        cost.copyFrom(other.cost);
        unfitRoutes = other.unfitRoutes;
        missingShips = other.missingShips;
    }
}
