package org.hubcycle.cost.trade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.check.PlanChecks;
import org.hubcycle.cost.ship.FleetRates;
import org.hubcycle.cost.ship.RouteCargo;
import org.hubcycle.cost.ship.RouteShips;
import org.hubcycle.cost.ship.RouteTerms;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.cost.traffic.TradeTraffic;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/**
 * A trade compiled to arrays, with what its cargo earns. Ports, cargo rows and classes are
 * numbered in the trade's order. Immutable, and safe to share between threads.
 */
public final class TradeModel {
    private static final double DAYS_A_WEEK = 7;

    private final Trade trade;
    private final Policy policy;
    private final double basePeriod;
    private final RouteRules routeRules;
    private final FleetRates rates;
    private final PortCall[] calls;
    /** By origin times the number of ports plus destination, shortest first. */
    private final List<List<Passage>> passages;

    private final WayCosts wayCosts;
    private final int[] origin;
    private final int[] destination;
    private final double[] volume;
    private final double[] margin;
    private final CargoKind[] kinds;
    private final double[] maxTransitTime;
    private final double[] leftValue;
    private final Scales scales;
    private final boolean timeMatters;
    private final boolean mustCarry;

    private TradeModel(Trade trade, Policy policy) {
        this.trade = trade;
        this.policy = policy;
        basePeriod =
                Objects.requireNonNullElse(trade.basePeriod(), trade.timeUnit().fromDays(DAYS_A_WEEK));
        routeRules = new RouteRules(trade, policy, basePeriod);
        rates = new FleetRates(TradeTraffic.empty(trade));
        List<Port> ports = trade.ports();
        Map<String, Integer> index = new HashMap<>();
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
        passages = passages(trade, indexOf);
        wayCosts = new WayCosts(trade);
        List<Cargo> cargo = trade.cargo();
        origin = cargo.stream().map(Cargo::from).mapToInt(indexOf).toArray();
        destination = cargo.stream().map(Cargo::to).mapToInt(indexOf).toArray();
        volume = cargo.stream().mapToDouble(Cargo::volume).toArray();
        kinds = cargo.stream().map(row -> new CargoKind(row.transitCost())).toArray(CargoKind[]::new);
        maxTransitTime = cargo.stream()
                .mapToDouble(row -> CostModel.orUnlimited(row.maxTransitTime()))
                .toArray();
        margin = new double[cargo.size()];
        Arrays.setAll(
                margin, row -> revenue(row) - wayCosts.handling(origin[row]) - wayCosts.handling(destination[row]));
        scales = Scales.of(
                trade,
                rates,
                wayCosts,
                basePeriod,
                IntStream.range(0, margin.length)
                        .mapToDouble(row -> margin[row] + penalty(row))
                        .toArray());
        leftValue = new double[cargo.size()];
        Arrays.setAll(leftValue, row -> -penalty(row) - (cargo.get(row).mustBeCarried() ? scales.shortfallPrice() : 0));
        mustCarry = cargo.stream().anyMatch(Cargo::mustBeCarried);
        timeMatters = cargo.stream().anyMatch(row -> row.transitCost() > 0 || row.maxTransitTime() != null);
    }

    /** With power-of-two intervals. */
    public static TradeModel of(Trade trade) {
        return of(trade, Policy.POWER_OF_TWO);
    }

    public static TradeModel of(Trade trade, Policy policy) {
        return new TradeModel(trade, policy);
    }

    private static List<List<Passage>> passages(Trade trade, ToIntFunction<String> indexOf) {
        int ports = trade.ports().size();
        List<List<Passage>> all = new ArrayList<>(Collections.nCopies(ports * ports, List.of()));
        for (Distance row : trade.distances()) {
            int pair = indexOf.applyAsInt(row.from()) * ports + indexOf.applyAsInt(row.to());
            all.set(
                    pair,
                    Stream.concat(
                                    all.get(pair).stream(),
                                    Stream.of(new Passage(row.miles(), 0, row.canals(), row.draft(), row.estimated())))
                            .sorted(Comparator.comparingDouble(Passage::miles))
                            .toList());
        }
        for (int pair = 0; pair < all.size(); pair++) {
            if (all.get(pair).isEmpty()) {
                all.set(pair, all.get(pair % ports * ports + pair / ports));
            }
        }
        return all;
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

    public int cargoCount() {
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
        List<Passage> ways = passages.get(from * calls.length + to);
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
        return Arrays.stream(volume).sum();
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

    double revenue(int cargo) {
        return Objects.requireNonNullElse(trade.cargo().get(cargo).revenue(), 0.0);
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

    /** What sailings cost per time unit without their cargo. */
    public double shipCost(List<Sailing> sailings) {
        return sailings.stream().mapToDouble(Sailing::cost).sum();
    }

    /**
     * A route on these ports, with the limits of the trade's route of that id. Null if a leg has no distance. Keeps the
     * array.
     */
    public @Nullable TradeShips route(String id, int[] ports) {
        List<PortCall> cycle = new ArrayList<>(ports.length);
        List<List<Passage>> legs = new ArrayList<>(ports.length);
        for (int call = 0; call < ports.length; call++) {
            cycle.add(calls[ports[call]]);
            legs.add(passages.get(ports[call] * calls.length + ports[call + 1 < ports.length ? call + 1 : 0]));
            if (legs.get(call).isEmpty()) {
                return null;
            }
        }
        TradeRoute stated = routeRules.stated(id);
        RouteTerms terms = new RouteTerms(
                new Cycle(id, cycle, legs, stated == null ? 0 : stated.voyageCost(), routeRules.limits(id), null),
                new RouteCargo(ports.length));
        return new TradeShips(this, ports, new RouteShips(terms, rates));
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
