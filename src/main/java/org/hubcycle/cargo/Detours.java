package org.hubcycle.cargo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.trade.TradeModel;
import org.jspecify.annotations.Nullable;

/** What cargo can do without some routes, at a solved programme's prices for all others. Not thread-safe. */
final class Detours {
    /** For the unit scale. Three times the most ticks still fit an int. */
    static final double TICKS = 1 << 20;

    private static final int MOST_TICKS = 1 << 29;
    /** For the gates that are kept between estimates, and as much again for those of one estimate. */
    private static final long MOST_BYTES = 48L << 20;

    /** By cargo row: what its best way without those routes costs, or its margin over being left behind. */
    final double[] budget;

    final int[] budgetTicks;
    /** Whether some budget is too large for ticks, as the shortfall price is. */
    boolean overflows;

    private final TradeModel model;
    private final Rows rows;
    private final ShortestPaths paths;
    /** A cargo row with the least transit cost, whose matrix bounds those of all. */
    private final int cheapestCargo;
    /** By port, chained by interval. */
    private final @Nullable Gate[] gates;

    private final List<Gate> spares = new ArrayList<>();
    private int sparesInUse;
    private final int mostGates;
    private int gateCount;
    private final int[] portTicks;
    private final int[] origins;
    private final int[] destinations;
    private final double ticksPerUnit;
    private LegGraph graph;
    private double[] prices = new double[0];
    private int version;

    /**
     * For a call at a port: the least cost and time from each origin to boarding, and from landing to each destination.
     */
    static final class Gate {
        final double[] inward;
        final double[] inwardTime;
        /** The cost again, by cargo row. */
        final int[] inwardTicks;

        double[] onward;
        double[] onwardTime;
        int[] onwardTicks;
        private double interval;
        private final @Nullable Gate next;
        private int version;

        private Gate(int ports, int cargoRows, double interval, @Nullable Gate next) {
            inward = new double[ports];
            inwardTime = new double[ports];
            inwardTicks = new int[cargoRows];
            onward = new double[ports];
            onwardTime = new double[ports];
            onwardTicks = new int[cargoRows];
            this.interval = interval;
            this.next = next;
        }

        /** Each origin may also come through another gate, at this much more. */
        void admit(Gate other, double cost, double time) {
            for (int origin = 0; origin < inward.length; origin++) {
                if (other.inward[origin] + cost < inward[origin]) {
                    inward[origin] = other.inward[origin] + cost;
                    inwardTime[origin] = other.inwardTime[origin] + time;
                }
            }
        }
    }

    Detours(TradeModel model) {
        this.model = model;
        graph = new LegGraph(model);
        rows = new Rows(model);
        paths = new ShortestPaths(model, rows);
        cheapestCargo = IntStream.range(0, model.cargoCount())
                .boxed()
                .min(Comparator.comparing(model::kind))
                .orElse(0);
        long gateBytes = 4L * Double.BYTES * model.portCount() + 2L * Integer.BYTES * model.cargoCount();
        mostGates = (int) Math.min(Integer.MAX_VALUE, MOST_BYTES / gateBytes);
        budget = new double[model.cargoCount()];
        budgetTicks = new int[budget.length];
        gates = new Gate[model.portCount()];
        portTicks = new int[gates.length];
        origins = IntStream.range(0, budget.length).map(model::origin).toArray();
        destinations = IntStream.range(0, budget.length).map(model::destination).toArray();
        ticksPerUnit = TICKS / model.scales().unit();
    }

    boolean hasLimits() {
        return paths.hasLimits;
    }

    /** What the time of a leg costs the cargo that minds it least. */
    double leastCost(double time) {
        return model.wayCosts().leg(model.kind(cheapestCargo), time);
    }

    /** Whether the gates of so many calls fit the memory. Each may need two spare ones. */
    boolean hasRoomFor(int calls) {
        if (gateCount + calls > mostGates) {
            Arrays.fill(gates, null);
            gateCount = 0;
        }
        return 2 * calls <= mostGates;
    }

    double allowance(int cargo, double lastStay) {
        return Math.max(graph.allowance(cargo), graph.allowance(cargo, lastStay));
    }

    void avoid(CargoProgramme solved, int[] positions) {
        graph = solved.subproblem.graph;
        version++;
        overflows = false;
        prices = Arrays.copyOf(solved.master.prices(), rows.count(graph));
        for (int position : positions) {
            for (int index = 0; position < graph.legs.length && index < graph.legs[position].length; index++) {
                prices[rows.slots.row(graph.legs[position][index])] = Double.POSITIVE_INFINITY;
            }
        }
        paths.setPrices(graph, prices);
        for (int cargo = 0; cargo < budget.length; cargo++) {
            // A key that avoids the routes is still the best way.
            double net = solved.master.key(cargo).reducedProfit(prices);
            budget[cargo] = model.margin(cargo) - (Double.isFinite(net) ? net : paths.bestProfit(cargo));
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
            gateCount++;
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
        DistanceMatrix costs = paths.matrix(cheapestCargo);
        for (int node = graph.firstNode[port]; node < graph.firstNode[port + 1]; node++) {
            double boarding = model.wayCosts().transfer(port, graph.nodeInterval[node], gate.interval);
            double landing = model.wayCosts().transfer(port, gate.interval, graph.nodeInterval[node]);
            for (int other = 0; other < gates.length; other++) {
                for (int end = graph.firstNode[other]; end < graph.firstNode[other + 1]; end++) {
                    double stock = model.wayCosts().end(other, graph.nodeInterval[end]);
                    gate.inward[other] = Math.min(gate.inward[other], stock + costs.least(end, node) + boarding);
                    gate.onward[other] = Math.min(gate.onward[other], landing + costs.least(node, end) + stock);
                }
            }
        }
        double wait = model.wayCosts().transferWait(gate.interval, gate.interval);
        for (int other = 0; model.timeMatters() && other < gates.length; other++) {
            gate.inwardTime[other] = other == port ? 0 : paths.quickest(other, port) + wait;
            gate.onwardTime[other] = other == port ? 0 : paths.quickest(port, other) + wait;
        }
        gate.inward[port] = model.wayCosts().end(port, gate.interval);
        gate.onward[port] = gate.inward[port];
        toTicks(gate.inward, origins, gate.inwardTicks);
        toTicks(gate.onward, destinations, gate.onwardTicks);
    }

    /** A gate that no cargo reaches as yet. It lasts until the spares are released. */
    Gate spareGate(double interval) {
        if (sparesInUse == spares.size()) {
            spares.add(new Gate(gates.length, budget.length, interval, null));
        }
        Gate gate = spares.get(sparesInUse++);
        gate.interval = interval;
        Arrays.fill(gate.inward, Double.POSITIVE_INFINITY);
        return gate;
    }

    void releaseSpareGates() {
        sparesInUse = 0;
    }

    /** A spare gate like the given one, which cargo that has landed at its port may also pass. */
    Gate joined(Gate gate, Gate landed, int port) {
        Gate joined = spareGate(gate.interval);
        System.arraycopy(gate.inward, 0, joined.inward, 0, gates.length);
        System.arraycopy(gate.inwardTime, 0, joined.inwardTime, 0, gates.length);
        joined.admit(
                landed,
                model.wayCosts().transfer(port, landed.interval, gate.interval),
                model.wayCosts().transferWait(landed.interval, gate.interval));
        joined.onward = gate.onward;
        joined.onwardTime = gate.onwardTime;
        joined.onwardTicks = gate.onwardTicks;
        toTicks(joined.inward, origins, joined.inwardTicks);
        return joined;
    }

    private void toTicks(double[] byPort, int[] portOfCargo, int[] byCargo) {
        for (int port = 0; port < byPort.length; port++) {
            portTicks[port] = ticks(byPort[port]);
        }
        for (int cargo = 0; cargo < byCargo.length; cargo++) {
            byCargo[cargo] = portTicks[portOfCargo[cargo]];
        }
    }

    int ticks(double cost) {
        return Math.min(MOST_TICKS, (int) (cost * ticksPerUnit));
    }
}
