package org.hubcycle.cost.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.traffic.BoughtRide;
import org.hubcycle.cost.traffic.PortCall;

/** The calls at which cargo is loaded and discharged, from its origin to its destination. */
public final class CargoWay {
    /** In place of a call on a bought ride, which has no times. */
    public static final int NO_CALL = -1;

    private final CallNetwork network;
    private final List<Hop> hops;
    private final int[] loads;
    private final int[] discharges;
    private final List<Connection> connections = new ArrayList<>();

    /** By hop: the part of the longest wait for it that no choice of times changes. */
    private final double[] waits;

    /** Likewise of the transit time. */
    private final double fixed;

    /** From a call of a route, for some legs. Bought rides count on after the routes. */
    public record Hop(int route, int call, int legs) {}

    CargoWay(CallNetwork network, List<Hop> hops) {
        this.network = network;
        this.hops = hops;
        loads = new int[hops.size()];
        discharges = new int[hops.size()];
        waits = new double[hops.size()];
        double sum = 0;
        for (int index = 0; index < hops.size(); index++) {
            Hop hop = hops.get(index);
            double interval;
            if (hop.route() < network.routeCount()) {
                int size = network.size(hop.route());
                loads[index] = network.first(hop.route()) + hop.call();
                discharges[index] = network.first(hop.route()) + (hop.call() + hop.legs()) % size;
                sum += hop.call() + hop.legs() >= size ? network.turn(hop.route()) : 0;
                interval = network.call(loads[index]).interval();
            } else {
                loads[index] = NO_CALL;
                discharges[index] = NO_CALL;
                sum += network.minutes(bought(index).transitTime());
                interval = network.minutes(bought(index).interval());
            }
            if (isConnected(index)) {
                int period = Minutes.gcd(network.call(discharges[index - 1]).interval(), (int) interval);
                connections.add(new Connection(discharges[index - 1], loads[index], period, network.transferTime()));
                waits[index] = Connection.longestWait(network.transferTime(), interval, period);
            } else if (index > 0) {
                waits[index] = Connection.longestWait(network.exactTransferTime(), interval, 0);
            }
            sum += waits[index];
        }
        int last = hops.size() - 1;
        fixed = isBought(last) ? sum : sum - network.minutes(to(last).stay());
    }

    public List<Hop> hops() {
        return hops;
    }

    public boolean isBought(int hop) {
        return loads[hop] == NO_CALL;
    }

    private BoughtRide bought(int hop) {
        return network.bought(hops.get(hop).route());
    }

    /** Whether a connection leads to a hop: it and the one before are on the line's own ships. */
    boolean isConnected(int hop) {
        return hop > 0 && !isBought(hop - 1) && !isBought(hop);
    }

    /** The first call, or {@link #NO_CALL}. */
    public int origin() {
        return loads[0];
    }

    public PortCall from(int hop) {
        return isBought(hop) ? bought(hop).from() : network.call(loads[hop]).port();
    }

    public PortCall to(int hop) {
        return isBought(hop) ? bought(hop).to() : network.call(discharges[hop]).port();
    }

    public String routeId(int hop) {
        return isBought(hop) ? BoughtRide.NAME : network.call(loads[hop]).routeId();
    }

    /** The changes between the line's own ships, in order. */
    public List<Connection> connections() {
        return connections;
    }

    /** Every call that loads or discharges it. */
    public IntStream calls() {
        return IntStream.concat(Arrays.stream(loads), Arrays.stream(discharges)).filter(call -> call != NO_CALL);
    }

    /** The longest time from the end of the hop before to the start of this one. */
    public double waitFor(int hop, int[] times) {
        int connection = (int) IntStream.range(0, hop).filter(this::isConnected).count();
        return waits[hop] + (isConnected(hop) ? connections.get(connection).waiting(times) : 0);
    }

    /** From departure at the origin to arrival at the destination, with the longest wait at each transfer. */
    public double transit(int[] times) {
        long minutes = 0;
        for (int index = 0, connection = 0; index < loads.length; index++) {
            minutes += isBought(index) ? 0 : times[discharges[index]] - times[loads[index]];
            minutes += isConnected(index) ? connections.get(connection++).waiting(times) : 0;
        }
        return fixed + minutes;
    }
}
