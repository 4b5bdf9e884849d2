package org.hubcycle.cost.timing;

import java.util.List;
import java.util.stream.IntStream;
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
    private double worth;

    Journey(CargoWay way, String cargo, double limit) {
        this.way = way;
        hops = IntStream.range(0, way.hops().size())
                .filter(hop -> !way.isBought(hop))
                .mapToObj(way.hops()::get)
                .toList();
        this.cargo = cargo;
        this.limit = limit;
        holdingCosts = new double[way.connections().size()];
    }

    void add(Chain chain) {
        volume += chain.rate();
        worth += chain.rate() * chain.worth();
        transitCost += chain.rate() * chain.transitCost();
        for (int hop = 1, connection = 0; hop < chain.rides().size(); hop++) {
            if (way.isConnected(hop)) {
                holdingCosts[connection++] +=
                        chain.rate() * chain.rides().get(hop).from().holdingCost();
            }
        }
    }

    public CargoWay way() {
        return way;
    }

    /** Those on the line's own ships. */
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

    /** What is lost if it is late; infinite if it must be carried. */
    public double worth() {
        return worth;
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
