package org.hubcycle.cargo;

import java.util.Arrays;
import org.hubcycle.cost.TradeModel;
import org.jspecify.annotations.Nullable;

/** What cargo can do without some routes, at a solved programme's prices for all others. Not thread-safe. */
final class Detours {
    /** For the unit scale. Three times the most ticks still fit an int. */
    static final double TICKS = 1 << 20;

    private static final int MOST_TICKS = 1 << 29;

    /** By cargo row: what its best way without those routes costs, or its margin over being left behind. */
    final double[] budget;

    final int[] budgetTicks;
    /** Whether some budget is too large for ticks, as the shortfall price is. */
    boolean overflows;

    private final TradeModel model;
    private final CheapestWays cheapest;
    /** By port, chained by interval. */
    private final @Nullable Gate[] gates;

    private final int[] portTicks;
    private final double ticksPerUnit;
    private Legs legs;
    private double[] prices = new double[0];
    private int version;

    /** For a call at a port: the least cost and time from each origin to boarding, and from landing to each destination. */
    static final class Gate {
        final double[] inward;
        final double[] inwardTime;
        final double[] onward;
        final double[] onwardTime;
        /** The two costs again, by cargo row. */
        final int[] inwardTicks;

        final int[] onwardTicks;
        private final double interval;
        private final @Nullable Gate next;
        private int version;

        private Gate(int ports, int rows, double interval, @Nullable Gate next) {
            inward = new double[ports];
            inwardTime = new double[ports];
            onward = new double[ports];
            onwardTime = new double[ports];
            inwardTicks = new int[rows];
            onwardTicks = new int[rows];
            this.interval = interval;
            this.next = next;
        }
    }

    Detours(TradeModel model) {
        this.model = model;
        legs = new Legs(model);
        cheapest = new CheapestWays(model);
        budget = new double[model.cargoCount()];
        budgetTicks = new int[budget.length];
        gates = new Gate[model.portCount()];
        portTicks = new int[2 * gates.length];
        ticksPerUnit = TICKS / model.unitScale();
    }

    boolean hasLimits() {
        return cheapest.hasLimits;
    }

    double leastTransitCost() {
        return cheapest.leastTransitCost;
    }

    void avoid(CargoProgramme solved, int[] positions) {
        legs = solved.legs;
        version++;
        overflows = false;
        prices = Arrays.copyOf(solved.basis.prices, legs.count);
        for (int position : positions) {
            for (int index = 0; position < legs.rows.length && index < legs.rows[position].length; index++) {
                prices[legs.rows[position][index]] = Double.POSITIVE_INFINITY;
            }
        }
        cheapest.setPrices(legs, prices);
        for (int cargo = 0; cargo < budget.length; cargo++) {
            // A key that avoids the routes is still the best way.
            double net = solved.basis.keys[cargo].netOf(prices);
            budget[cargo] = model.margin(cargo) - (Double.isFinite(net) ? net : cheapest.bestNet(cargo, prices));
            budgetTicks[cargo] = ticks(budget[cargo]);
            overflows |= budgetTicks[cargo] == MOST_TICKS;
        }
    }

    Gate gate(int port, double interval) {
        Gate gate = gates[port];
        while (gate != null && gate.interval != interval) {
            gate = gate.next;
        }
        if (gate == null) {
            gate = new Gate(gates.length, budget.length, interval, gates[port]);
            gates[port] = gate;
        }
        if (gate.version != version) {
            gate.version = version;
            fill(gate, port);
        }
        return gate;
    }

    private void fill(Gate gate, int port) {
        Arrays.fill(gate.inward, Double.POSITIVE_INFINITY);
        Arrays.fill(gate.onward, Double.POSITIVE_INFINITY);
        WayMatrix costs = cheapest.costs;
        for (int node = legs.firstNode[port]; node < legs.firstNode[port + 1]; node++) {
            double boarding = model.transferCost(port, legs.nodeInterval[node], gate.interval);
            double landing = model.transferCost(port, gate.interval, legs.nodeInterval[node]);
            for (int other = 0; other < gates.length; other++) {
                for (int end = legs.firstNode[other]; end < legs.firstNode[other + 1]; end++) {
                    double stock = model.endCost(other, legs.nodeInterval[end]);
                    gate.inward[other] = Math.min(gate.inward[other], stock + costs.least(end, node) + boarding);
                    gate.onward[other] = Math.min(gate.onward[other], landing + costs.least(node, end) + stock);
                }
            }
        }
        double wait = model.transferWait(gate.interval, gate.interval);
        for (int other = 0; model.timeMatters() && other < gates.length; other++) {
            gate.inwardTime[other] = other == port ? 0 : cheapest.quickest(other, port) + wait;
            gate.onwardTime[other] = other == port ? 0 : cheapest.quickest(port, other) + wait;
        }
        gate.inward[port] = model.endCost(port, gate.interval);
        gate.onward[port] = gate.inward[port];
        for (int other = 0; other < gates.length; other++) {
            portTicks[other] = ticks(gate.inward[other]);
            portTicks[gates.length + other] = ticks(gate.onward[other]);
        }
        for (int cargo = 0; cargo < budget.length; cargo++) {
            gate.inwardTicks[cargo] = portTicks[model.origin(cargo)];
            gate.onwardTicks[cargo] = portTicks[gates.length + model.destination(cargo)];
        }
    }

    int ticks(double cost) {
        return Math.min(MOST_TICKS, (int) (cost * ticksPerUnit));
    }
}
