package org.hubcycle.cargo;

import java.util.List;
import org.hubcycle.cost.trade.Sailing;
import org.jspecify.annotations.Nullable;

/** A route that an estimate tries: its legs' first prices and times, and how cargo gets to and from each call. */
final class TrialRoute {
    final Sailing sailing;
    final double[] prices;
    final double[] times;
    final Detours.Gate[] gates;

    TrialRoute(Sailing sailing, double[] prices, Detours detours, boolean timed) {
        this.sailing = sailing;
        this.prices = prices;
        times = new double[prices.length];
        gates = new Detours.Gate[prices.length];
        for (int call = 0; call < gates.length; call++) {
            times[call] = timed ? sailing.legTime(call) : 0;
            gates[call] = detours.gate(sailing.route().port(call), sailing.interval());
        }
    }

    int size() {
        return gates.length;
    }

    /**
     * Lets cargo reach a call on another of these routes, or on an earlier call of its own at that port. Otherwise a
     * change that makes cargo change ship would look as if it lost that cargo. The first ride pays the first prices.
     */
    static void connect(List<TrialRoute> routes, Detours detours) {
        for (TrialRoute from : routes) {
            for (int landing = 0; landing < from.size(); landing++) {
                int port = from.sailing.route().port(landing);
                Detours.@Nullable Gate landed = null;
                for (TrialRoute onto : routes) {
                    for (int call = 0; call < onto.size(); call++) {
                        if (onto.sailing.route().port(call) == port && (call != landing || !onto.equals(from))) {
                            landed = landed != null ? landed : from.arrivals(landing, detours);
                            onto.gates[call] = detours.joined(onto.gates[call], landed, port);
                        }
                    }
                }
            }
        }
    }

    /** By origin, the least cost and its time of arriving aboard at a call. */
    private Detours.Gate arrivals(int landing, Detours detours) {
        Detours.Gate landed = detours.spareGate(sailing.interval());
        double cost = 0;
        double time = 0;
        for (int back = 1; back < size(); back++) {
            int call = (landing - back + size()) % size();
            cost += prices[call] + detours.leastCost(times[call]);
            time += times[call];
            landed.admit(gates[call], cost, time);
        }
        return landed;
    }
}
