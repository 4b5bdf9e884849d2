package org.hubcycle.cargo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcycle.cargo.graph.LegGraph;
import org.hubcycle.cost.trade.CargoKind;
import org.hubcycle.cost.trade.Frequency;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.WayCosts;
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
    final Rows rows;
    private final ShortestPaths paths;
    /** A cargo row with the least transit cost, whose matrix bounds those of all. */
    private final int cheapestCargo;

    private final CargoKind kind;
    private final WayCosts costs;
    /** By port, chained by interval. */
    private final @Nullable Gate[] gates;

    private final List<Gate> spares = new ArrayList<>();
    private int sparesInUse;
    private final int mostGates;
    private int gateCount;
    private final int[] portTicks;
    private final int[] limitMinutes;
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
        /** The cost again, by cargo row, and where there are transit limits the minutes. */
        final int[] inwardTicks;

        final int[] inwardMinutes;

        double[] onward;
        double[] onwardTime;
        int[] onwardTicks;
        /** Less the limit of the row. */
        int[] onwardMinutes;

        private Frequency ships;
        private final @Nullable Gate next;
        private int version;

        private Gate(int ports, int cargoRows, boolean limits, Frequency ships, @Nullable Gate next) {
            inward = new double[ports];
            inwardTime = new double[ports];
            inwardTicks = new int[cargoRows];
            onward = new double[ports];
            onwardTime = new double[ports];
            onwardTicks = new int[cargoRows];
            inwardMinutes = new int[limits ? cargoRows : 0];
            onwardMinutes = new int[inwardMinutes.length];
            this.ships = ships;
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
                .min(Comparator.comparingDouble(cargo -> model.kind(cargo).transitCost()))
                .orElse(0);
        kind = model.cargoCount() == 0 ? CargoKind.PLAIN : model.kind(cheapestCargo);
        costs = model.wayCosts();
        long gateBytes = 4L * Double.BYTES * model.portCount() + 4L * Integer.BYTES * model.cargoCount();
        mostGates = (int) Math.min(Integer.MAX_VALUE, MOST_BYTES / gateBytes);
        budget = new double[model.cargoCount()];
        budgetTicks = new int[budget.length];
        gates = new Gate[model.portCount()];
        portTicks = new int[gates.length];
        origins = IntStream.range(0, budget.length).map(model::origin).toArray();
        destinations = IntStream.range(0, budget.length).map(model::destination).toArray();
        limitMinutes = IntStream.range(0, budget.length)
                .map(cargo -> minutes(model.maxTransitTime(cargo)) + 1)
                .toArray();
        ticksPerUnit = TICKS / model.scales().unit();
    }

    boolean hasLimits() {
        return paths.hasLimits;
    }

    /** What the time of a leg costs the cargo that minds it least. */
    double leastCost(double time) {
        return costs.leg(kind, time, 0);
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

    /** Of a box at a port. */
    double boxPrice(int port) {
        return prices[Objects.requireNonNull(rows.boxes).row(port)];
    }

    void avoid(CargoProgramme solved, int[] positions) {
        graph = solved.subproblem.graph;
        version++;
        overflows = false;
        prices = rows.averaged(graph, solved.master.prices());
        boolean keysHold = !rows.pricesLoads(graph, solved.master.prices());
        for (int port = 0; rows.boxes != null && port < gates.length; port++) {
            prices[rows.boxes.row(port)] = solved.firstPrices().box(port);
        }
        for (int position : positions) {
            for (int index = 0; position < graph.legs.length && index < graph.legs[position].length; index++) {
                prices[rows.slots.row(graph.legs[position][index])] = Double.POSITIVE_INFINITY;
            }
        }
        paths.setPrices(graph, prices);
        for (int cargo = 0; cargo < budget.length; cargo++) {
            // A key that avoids the routes is still the best way.
            double net = keysHold ? solved.master.key(cargo).reducedProfit(prices) : Double.NaN;
            budget[cargo] = model.margin(cargo) - (Double.isFinite(net) ? net : paths.bestProfit(cargo));
            if (model.movesOwnBoxes(cargo)) {
                budget[cargo] += boxPrice(destinations[cargo]) - boxPrice(origins[cargo]);
            }
            budgetTicks[cargo] = ticks(budget[cargo]);
            overflows |= budgetTicks[cargo] == MOST_TICKS;
        }
    }

    Gate gate(int port, Frequency ships) {
        Gate gate = gates[port];
        while (gate != null && !gate.ships.isSameAs(ships)) {
            gate = gate.next;
        }
        if (gate == null) {
            gate = new Gate(gates.length, budget.length, hasLimits(), ships, gates[port]);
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
        DistanceMatrix matrix = paths.matrix(cheapestCargo);
        for (int node = graph.firstNode[port]; node < graph.firstNode[port + 1]; node++) {
            double boarding = costs.transfer(kind, port, graph.nodeFrequency[node], gate.ships);
            double landing = costs.transfer(kind, port, gate.ships, graph.nodeFrequency[node]);
            for (int other = 0; other < gates.length; other++) {
                for (int end = graph.firstNode[other]; end < graph.firstNode[other + 1]; end++) {
                    double stock = costs.end(kind, other, graph.nodeFrequency[end]);
                    gate.inward[other] = Math.min(gate.inward[other], stock + matrix.least(end, node) + boarding);
                    gate.onward[other] = Math.min(gate.onward[other], landing + matrix.least(node, end) + stock);
                }
            }
        }
        double wait = costs.transferWait(gate.ships, gate.ships);
        for (int other = 0; model.timeMatters() && other < gates.length; other++) {
            gate.inwardTime[other] = other == port ? 0 : paths.quickest(other, port) + wait;
            gate.onwardTime[other] = other == port ? 0 : paths.quickest(port, other) + wait;
        }
        gate.inward[port] = costs.end(kind, port, gate.ships);
        gate.onward[port] = gate.inward[port];
        byCargo(gate.inward, ticksPerUnit, origins, gate.inwardTicks);
        byCargo(gate.onward, ticksPerUnit, destinations, gate.onwardTicks);
        byCargo(gate.inwardTime, 1 / graph.minute, origins, gate.inwardMinutes);
        byCargo(gate.onwardTime, 1 / graph.minute, destinations, gate.onwardMinutes);
        for (int cargo = 0; cargo < gate.onwardMinutes.length; cargo++) {
            gate.onwardMinutes[cargo] -= limitMinutes[cargo];
        }
    }

    /** A gate that no cargo reaches as yet. It lasts until the spares are released. */
    Gate spareGate(Frequency ships) {
        if (sparesInUse == spares.size()) {
            spares.add(new Gate(gates.length, budget.length, hasLimits(), ships, null));
        }
        Gate gate = spares.get(sparesInUse++);
        gate.ships = ships;
        Arrays.fill(gate.inward, Double.POSITIVE_INFINITY);
        return gate;
    }

    void releaseSpareGates() {
        sparesInUse = 0;
    }

    /** A spare gate like the given one, which cargo that has landed at its port may also pass. */
    Gate joined(Gate gate, Gate landed, int port) {
        Gate joined = spareGate(gate.ships);
        System.arraycopy(gate.inward, 0, joined.inward, 0, gates.length);
        System.arraycopy(gate.inwardTime, 0, joined.inwardTime, 0, gates.length);
        joined.admit(
                landed,
                costs.transfer(kind, port, landed.ships, gate.ships),
                costs.transferWait(landed.ships, gate.ships));
        joined.onward = gate.onward;
        joined.onwardTime = gate.onwardTime;
        joined.onwardTicks = gate.onwardTicks;
        joined.onwardMinutes = gate.onwardMinutes;
        byCargo(joined.inward, ticksPerUnit, origins, joined.inwardTicks);
        byCargo(joined.inwardTime, 1 / graph.minute, origins, joined.inwardMinutes);
        return joined;
    }

    private void byCargo(double[] byPort, double scale, int[] portOfCargo, int[] byCargo) {
        for (int port = 0; byCargo.length > 0 && port < byPort.length; port++) {
            portTicks[port] = whole(byPort[port] * scale);
        }
        for (int cargo = 0; cargo < byCargo.length; cargo++) {
            byCargo[cargo] = portTicks[portOfCargo[cargo]];
        }
    }

    int ticks(double cost) {
        return whole(cost * ticksPerUnit);
    }

    int minutes(double time) {
        return whole(time / graph.minute);
    }

    private static int whole(double figure) {
        return Math.max(-MOST_TICKS, Math.min(MOST_TICKS, (int) figure));
    }
}
