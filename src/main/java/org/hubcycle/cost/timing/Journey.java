package org.hubcycle.cost.timing;

import java.util.List;
import org.hubcycle.cost.traffic.Chain;

/** All cargo that takes one way under one transit limit. Amounts are per time unit, and summed over its flows. */
public final class Journey {
    private final CargoWay way;
    private final List<CargoWay.Hop> hops;
    private final String cargo;
    private final double limit;
    private final double[] holdingCosts;
    private double volume;
    private double transitCost;

    Journey(CargoWay way, List<CargoWay.Hop> hops, String cargo, double limit) {
        this.way = way;
        this.hops = hops;
        this.cargo = cargo;
        this.limit = limit;
        holdingCosts = new double[hops.size() - 1];
    }

    void add(Chain chain) {
        volume += chain.rate();
        transitCost += chain.rate() * chain.transitCost();
        for (int change = 0; change < holdingCosts.length; change++) {
            holdingCosts[change] +=
                    chain.rate() * chain.rides().get(change + 1).from().holdingCost();
        }
    }

    public CargoWay way() {
        return way;
    }

    public List<CargoWay.Hop> hops() {
        return hops;
    }

    /** The name of its first flow. */
    public String cargo() {
        return cargo;
    }

    /** In minutes; may be infinite. */
    public double limit() {
        return limit;
    }

    public double volume() {
        return volume;
    }

    /** For each time unit aboard. */
    public double transitCost() {
        return transitCost;
    }

    /** For each time unit ashore at one of its connections. */
    public double holdingCost(int connection) {
        return holdingCosts[connection];
    }

    /** The whole minutes by which it exceeds its limit. */
    public long lateness(int[] times) {
        return (long) Math.max(0, way.transit(times) - limit + Minutes.ROUNDING);
    }
}
