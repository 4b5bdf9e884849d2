package org.hubcycle.cost.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.traffic.Chain;

/**
 * All cargo that takes one way under one transit limit. Amounts are per time unit, and summed over its flows.
 *
 * @param cargo the name of its first flow
 * @param limit in minutes; may be infinite
 * @param worth what is lost if it is late; infinite if it must be carried
 * @param transitCost for each time unit aboard
 * @param holdingCosts by connection, for each time unit ashore
 */
public record Journey(
        CargoWay way,
        String cargo,
        double limit,
        double volume,
        double worth,
        double transitCost,
        List<Double> holdingCosts) {
    /** With no flows yet. */
    Journey(CargoWay way, String cargo, double limit) {
        this(way, cargo, limit, 0, 0, 0, Collections.nCopies(way.connections().size(), 0.0));
    }

    Journey plus(Chain chain) {
        double rate = chain.rate();
        List<Double> holding = new ArrayList<>();
        for (int hop = 1; hop < chain.rides().size(); hop++) {
            if (way.isConnected(hop)) {
                holding.add(holdingCosts.get(holding.size())
                        + rate * chain.rides().get(hop).from().holdingCost());
            }
        }
        double worthMore = worth + rate * chain.worth();
        return new Journey(
                way, cargo, limit, volume + rate, worthMore, transitCost + rate * chain.transitCost(), holding);
    }

    /** Those on the line's own ships. */
    public List<CargoWay.Hop> hops() {
        return IntStream.range(0, way.hops().size())
                .filter(hop -> !way.isBought(hop))
                .mapToObj(way.hops()::get)
                .toList();
    }

    /** The whole minutes by which it exceeds its limit. */
    public long lateness(int[] times) {
        return (long) Math.max(0, way.transit(times) - limit + Minutes.ROUNDING);
    }
}
