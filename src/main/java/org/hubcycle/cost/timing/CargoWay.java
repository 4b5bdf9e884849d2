package org.hubcycle.cost.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The calls at which cargo is loaded and discharged, from its origin to its destination. */
public final class CargoWay {
    private final int[] loads;
    private final int[] discharges;
    private final List<Connection> connections = new ArrayList<>();

    /** The part of the transit time that no choice of times changes. */
    private final double fixed;

    /** From a call of a route, for some legs. */
    public record Hop(int route, int call, int legs) {}

    CargoWay(CallNetwork network, List<Hop> hops) {
        loads = new int[hops.size()];
        discharges = new int[hops.size()];
        double sum = 0;
        for (int index = 0; index < hops.size(); index++) {
            Hop hop = hops.get(index);
            int size = network.size(hop.route());
            loads[index] = network.first(hop.route()) + hop.call();
            discharges[index] = network.first(hop.route()) + (hop.call() + hop.legs()) % size;
            sum += hop.call() + hop.legs() >= size ? network.turn(hop.route()) : 0;
            if (index > 0) {
                int outbound = network.call(loads[index]).interval();
                int period = Minutes.gcd(network.call(discharges[index - 1]).interval(), outbound);
                connections.add(new Connection(discharges[index - 1], loads[index], period, network.transferTime()));
                sum += Connection.longestWait(network.transferTime(), outbound, period);
            }
        }
        fixed = sum - network.exactStay(destination());
    }

    public int origin() {
        return loads[0];
    }

    public int destination() {
        return discharges[discharges.length - 1];
    }

    public List<Connection> connections() {
        return connections;
    }

    /** Every call that loads or discharges it. */
    public IntStream calls() {
        return IntStream.concat(Arrays.stream(loads), Arrays.stream(discharges));
    }

    /** From departure at the origin to arrival at the destination, with the longest wait at each transfer. */
    public double transit(int[] times) {
        long minutes = 0;
        for (int index = 0; index < loads.length; index++) {
            minutes += times[discharges[index]] - times[loads[index]];
            minutes += index == 0 ? 0 : connections.get(index - 1).waiting(times);
        }
        return fixed + minutes;
    }
}
