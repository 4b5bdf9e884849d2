package org.hubcycle.cost.trade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.check.PlanChecks;
import org.hubcycle.cost.ship.FleetRates;
import org.hubcycle.cost.traffic.BoughtRide;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.cost.traffic.TradeTraffic;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Features;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/**
 * A trade compiled to arrays, with what its cargo earns. Ports, cargo rows and classes are numbered in the trade's
 * order. Immutable, and safe to share between threads.
 *
 * <p>A <i>commodity</i> is a cargo row, or after those the empties that leave one port for any other.
 */
public final class TradeModel {
    private static final double DAYS_A_WEEK = 7;
    private static final double NEVER_BINDS = 1.01;

    private final Trade trade;
    private final Policy policy;
    private final double basePeriod;
    private final RouteRules routeRules;
    private final FleetRates rates;
    private final PortCall[] calls;
    private final Map<String, Integer> index = new HashMap<>();
    private final Seaways seaways;
    private final Quays quays;
    private final Features features;
    private final List<BoughtRide> boughtRides;

    private final WayCosts wayCosts;
    private final int[] origin;
    private final int[] destination;
    private final double[] volume;
    private final double[] revenue;
    private final double[] margin;
    private final CargoKind[] kinds;
    private final boolean[] ownBoxes;
    private final double[] maxTransitTime;
    private final double[] leftValue;
    private final Scales scales;
    private final boolean timeMatters;
    private final boolean mustCarry;
    private final boolean oneClock;
    private volatile @Nullable Timetables timetables;

    private TradeModel(Trade trade, Policy policy, boolean oneClock, double expectedWait) {
        this.oneClock = oneClock;
        this.trade = trade;
        this.policy = policy;
        basePeriod =
                Objects.requireNonNullElse(trade.basePeriod(), trade.timeUnit().fromDays(DAYS_A_WEEK));
        routeRules = new RouteRules(trade, policy, basePeriod);
        rates = new FleetRates(TradeTraffic.empty(trade));
        List<Port> ports = trade.ports();

        ports.forEach(port -> index.put(port.id(), index.size()));
        ToIntFunction<String> indexOf = id -> Objects.requireNonNull(index.get(id));
        calls = ports.stream()
                .map(port -> new PortCall(
                        port.id(),
                        port.label(),
                        port.position(),
                        port.callCost(),
                        port.callCostPerCapacity(),
                        port.portTime(),
                        port.draft(),
                        port.ets(),
                        port.berthing()))
                .toArray(PortCall[]::new);
        seaways = new Seaways(trade, indexOf);
        features = Features.of(trade);
        boughtRides = trade.slots().stream()
                .map(offer -> new BoughtRide(
                        calls[indexOf.applyAsInt(offer.from())],
                        calls[indexOf.applyAsInt(offer.to())],
                        offer.price(),
                        CostModel.orUnlimited(offer.capacity()),
                        Objects.requireNonNullElse(offer.transitTime(), 0.0),
                        Objects.requireNonNullElse(offer.interval(), basePeriod)))
                .toList();
        wayCosts = new WayCosts(trade, expectedWait);
        List<Cargo> cargo = trade.cargo();
        int count = cargo.size() + (features.empties() ? ports.size() : 0);
        destination = cargo.stream().map(Cargo::to).mapToInt(indexOf).toArray();
        origin = new int[count];
        volume = new double[count];
        revenue = new double[count];
        maxTransitTime = new double[count];
        kinds = new CargoKind[count];
        ownBoxes = new boolean[count];
        for (int row = 0; row < cargo.size(); row++) {
            Cargo own = cargo.get(row);
            origin[row] = indexOf.applyAsInt(own.from());
            volume[row] = own.volume();
            revenue[row] = Objects.requireNonNullElse(own.revenue(), 0.0);
            maxTransitTime[row] = CostModel.orUnlimited(own.maxTransitTime());
            kinds[row] = new CargoKind(false, own.reefer(), own.weight(), own.transitCost());
            ownBoxes[row] = trade.returnsEmpty(own);
        }
        margin = IntStream.range(0, cargo.size())
                .mapToDouble(row -> margin(row, destination[row]))
                .toArray();
        addEmpties();
        quays = new Quays(trade, Arrays.copyOf(origin, cargo.size()), destination);
        scales = Scales.of(
                trade,
                rates,
                wayCosts,
                basePeriod,
                IntStream.range(0, cargo.size())
                        .mapToDouble(row -> margin(row) + penalty(row))
                        .toArray());
        leftValue = new double[count];
        for (int row = 0; row < cargo.size(); row++) {
            leftValue[row] = -penalty(row) - (cargo.get(row).mustBeCarried() ? scales.shortfallPrice() : 0);
        }
        mustCarry = cargo.stream().anyMatch(Cargo::mustBeCarried);
        timeMatters = cargo.stream().anyMatch(row -> row.transitCost() > 0 || row.maxTransitTime() != null);
    }

    /** With power-of-two intervals. */
    public static TradeModel of(Trade trade) {
        return of(trade, Policy.POWER_OF_TWO);
    }

    public static TradeModel of(Trade trade, Policy policy) {
        return new TradeModel(trade, policy, false, 0);
    }

    /** For a plan that is {@linkplain Plan#oneClock on one clock}. */
    public TradeModel onOneClock() {
        return new TradeModel(trade, policy, true, 0);
    }

    boolean isOnOneClock() {
        return oneClock;
    }

    /** For a search whose calls get their times later: until then, each transfer waits this share of what they can add. */
    public TradeModel expectingWaits(double share) {
        return new TradeModel(trade, policy, oneClock, share);
    }

    public double expectedWait() {
        return wayCosts.expectedWait;
    }

    /** Made when first needed, since time zones are slow to load. */
    public Timetables timetables() {
        Timetables known = timetables;
        if (known == null) {
            known = new Timetables(trade, oneClock);
            timetables = known;
        }
        return known;
    }

    /** Whether the times of calls can change the cargo's ways or what they cost. */
    public boolean connectionsMatter() {
        return timeMatters || wayCosts.pricesWaiting();
    }

    /** Whether they can change the profit, or break a limit. */
    public boolean timesCanMatter() {
        return connectionsMatter() || Timetables.restricts(trade);
    }

    public boolean hasTransitLimits() {
        return Features.hasTransitLimits(trade);
    }

    /**
     * No more empties leave a port than are unpacked or brought there. Their volume is a little more, so that it never
     * binds and the prices of boxes stay true.
     */
    private void addEmpties() {
        int rows = destination.length;
        double all = 0;
        for (int row = 0; row < rows; row++) {
            if (ownBoxes[row]) {
                volume[rows + destination[row]] += volume[row];
                all += volume[row];
            }
        }
        for (int commodity = rows; commodity < origin.length; commodity++) {
            origin[commodity] = commodity - rows;
            volume[commodity] =
                    NEVER_BINDS * (trade.ports().get(commodity - rows).emptyCost() == null ? volume[commodity] : all);
            maxTransitTime[commodity] = Double.POSITIVE_INFINITY;
            kinds[commodity] = new CargoKind(true, false, trade.rules().emptyWeight(), 0);
            ownBoxes[commodity] = true;
        }
    }

    public Features features() {
        return features;
    }

    public Quays quays() {
        return quays;
    }

    public FleetRates rates() {
        return rates;
    }

    /** In the order of the trade's slots. */
    public List<BoughtRide> boughtRides() {
        return boughtRides;
    }

    public Scales scales() {
        return scales;
    }

    public WayCosts wayCosts() {
        return wayCosts;
    }

    public Trade trade() {
        return trade;
    }

    public Policy policy() {
        return policy;
    }

    public double basePeriod() {
        return basePeriod;
    }

    public RouteRules routeRules() {
        return routeRules;
    }

    public int portCount() {
        return calls.length;
    }

    public int portIndex(PortCall call) {
        return Objects.requireNonNull(index.get(call.port()));
    }

    public int cargoCount() {
        return destination.length;
    }

    public int commodityCount() {
        return volume.length;
    }

    public int classCount() {
        return rates.classes.length;
    }

    /** The index of a class, or -1. */
    public int classIndex(String id) {
        return rates.indexOf(id);
    }

    /** {@link Integer#MAX_VALUE} when unlimited. */
    public int available(int vesselClass) {
        return rates.available(vesselClass);
    }

    /** The shortest way; infinite if the trade gives none. */
    public double miles(int from, int to) {
        List<Passage> ways = seaways.between(from, to);
        return ways.isEmpty() ? Double.POSITIVE_INFINITY : ways.get(0).miles();
    }

    /** Whether a port is deep enough for a class. */
    public boolean fits(int vesselClass, int port) {
        return rates.classes[vesselClass].floatsIn(calls[port].draft());
    }

    public int origin(int cargo) {
        return origin[cargo];
    }

    public int destination(int cargo) {
        return destination[cargo];
    }

    public double volume(int cargo) {
        return volume[cargo];
    }

    public double totalVolume() {
        return Arrays.stream(volume, 0, cargoCount()).sum();
    }

    public boolean hasCargoThatMustBeCarried() {
        return mustCarry;
    }

    /** Its id, or else its ports. */
    public String cargoName(int cargo) {
        String id = trade.cargo().get(cargo).id();
        return id != null ? id : calls[origin[cargo]].label() + " to " + calls[destination[cargo]].label();
    }

    /** What a unit earns before the costs of its way: its revenue, less handling at both ends. */
    public double margin(int cargo) {
        return margin[cargo];
    }

    /** Likewise for any commodity. */
    public double margin(int commodity, int toPort) {
        return revenue[commodity]
                - wayCosts.handling(kinds[commodity], origin[commodity])
                - wayCosts.handling(kinds[commodity], toPort);
    }

    /** Whether it moves the line's own boxes. */
    public boolean movesOwnBoxes(int commodity) {
        return ownBoxes[commodity];
    }

    double revenue(int cargo) {
        return revenue[cargo];
    }

    double penalty(int cargo) {
        return Objects.requireNonNullElse(trade.cargo().get(cargo).penalty(), 0.0);
    }

    /** What a unit that is left behind earns in a search: less than nothing, by its penalty or the shortfall price. */
    public double leftValue(int cargo) {
        return leftValue[cargo];
    }

    public CargoKind kind(int cargo) {
        return kinds[cargo];
    }

    /** May be infinite. */
    public double maxTransitTime(int cargo) {
        return maxTransitTime[cargo];
    }

    /** Whether speeds and waits matter to any cargo. */
    public boolean timeMatters() {
        return timeMatters;
    }

    /** What the fleet costs per time unit without its cargo: these sailings, and the owned ships that they leave idle. */
    public double shipCost(List<Sailing> sailings) {
        return sailings.stream().mapToDouble(Sailing::cost).sum() + rates.idleCost(shipsInUse(sailings));
    }

    /** By class. */
    public long[] shipsInUse(List<Sailing> sailings) {
        long[] used = new long[classCount()];
        sailings.forEach(sailing -> used[sailing.vesselClass()] += sailing.vessels());
        return used;
    }

    /**
     * A route on these ports, with the limits and stays of the trade's route of that id. Null if a leg has no distance.
     * Keeps the array.
     */
    public @Nullable TradeShips route(String id, int[] ports) {
        List<PortCall> cycle = new ArrayList<>(ports.length);
        List<List<Passage>> legs = new ArrayList<>(ports.length);
        for (int call = 0; call < ports.length; call++) {
            cycle.add(calls[ports[call]]);
            legs.add(seaways.between(ports[call], ports[call + 1 < ports.length ? call + 1 : 0]));
            if (legs.get(call).isEmpty()) {
                return null;
            }
        }
        TradeRoute stated = routeRules.stated(id);
        TradeShips route = new TradeShips(
                this,
                ports,
                new Cycle(id, cycle, legs, stated == null ? 0 : stated.voyageCost(), routeRules.limits(id), null));
        return stated == null || stated.stays().isEmpty() ? route : route.withStaysOf(stated);
    }

    /** The trade's own routes. */
    public List<TradeShips> routes() {
        return trade.routes().stream()
                .map(route -> Objects.requireNonNull(route(
                        route.id(),
                        route.calls().stream().mapToInt(trade::portIndex).toArray())))
                .toList();
    }

    /**
     * The routes of a plan, in its order.
     *
     * @throws InvalidInputException if the plan does not fit the trade
     */
    public List<TradeShips> check(Plan plan) {
        return PlanChecks.match(this, plan);
    }
}
