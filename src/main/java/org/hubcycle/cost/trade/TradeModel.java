package org.hubcycle.cost.trade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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
import org.hubcycle.cost.HubFormula;
import org.hubcycle.cost.Intervals;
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
import org.hubcycle.cost.traffic.Quay;
import org.hubcycle.cost.traffic.TradeTraffic;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/**
 * A trade compiled to arrays, and what a unit of cargo earns and costs on any way. Ports, cargo rows and classes are
 * numbered in the trade's order. Immutable, and safe to share between threads.
 */
public final class TradeModel {
    private static final double DAYS_A_WEEK = 7;
    /** Far above what any other use of a slot or a ship could gain, and still small enough for a double to resolve. */
    private static final double SHORTFALL_FACTOR = 1e4;

    private final Trade trade;
    private final Policy policy;
    private final double basePeriod;
    private final RouteRules routeRules;
    private final FleetRates rates;
    private final PortCall[] calls;
    /** By origin times the number of ports plus destination, shortest first. */
    private final List<List<Passage>> passages;

    private final double[] transferCost;
    private final double[] holdingCost;
    private final int[] origin;
    private final int[] destination;
    private final double[] volume;
    private final double[] margin;
    private final double[] transitCost;
    private final double[] maxTransitTime;
    private final BitSet mustBeCarried = new BitSet();
    private final double penalties;
    private final double unitScale;
    private final boolean timeMatters;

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
        transferCost = ports.stream()
                .mapToDouble(port -> Objects.requireNonNullElse(port.transferCost(), 2 * port.handlingCost()))
                .toArray();
        holdingCost = ports.stream().mapToDouble(Port::holdingCost).toArray();
        List<Cargo> cargo = trade.cargo();
        origin = cargo.stream().map(Cargo::from).mapToInt(indexOf).toArray();
        destination = cargo.stream().map(Cargo::to).mapToInt(indexOf).toArray();
        volume = cargo.stream().mapToDouble(Cargo::volume).toArray();
        transitCost = cargo.stream().mapToDouble(Cargo::transitCost).toArray();
        maxTransitTime = cargo.stream()
                .mapToDouble(row -> CostModel.orUnlimited(row.maxTransitTime()))
                .toArray();
        IntStream.range(0, cargo.size())
                .filter(row -> cargo.get(row).mustBeCarried())
                .forEach(mustBeCarried::set);
        margin = new double[cargo.size()];
        Arrays.setAll(
                margin,
                row -> revenue(row)
                        + penalty(row)
                        - ports.get(origin[row]).handlingCost()
                        - ports.get(destination[row]).handlingCost());
        penalties = IntStream.range(0, cargo.size())
                .mapToDouble(row -> penalty(row) * volume[row])
                .sum();
        timeMatters = cargo.stream().anyMatch(row -> row.transitCost() > 0 || row.maxTransitTime() != null);
        unitScale = largestUnitFigure();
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

    private double largestUnitFigure() {
        double largest = Double.MIN_NORMAL;
        for (int row = 0; row < margin.length; row++) {
            largest = Math.max(largest, Math.max(Math.abs(margin[row]), transitCost[row] * basePeriod));
        }
        for (int port = 0; port < calls.length; port++) {
            largest = Math.max(largest, transferCost(port, basePeriod, basePeriod) + endCost(port, basePeriod));
        }
        for (VesselClass ship : rates.classes) {
            largest = Math.max(largest, atSea(ship) / ship.capacity());
        }
        return largest > Double.MIN_NORMAL ? largest : 1;
    }

    /** What a ship costs in charter and fuel at its design speed, for a base period. */
    private double atSea(VesselClass ship) {
        return (ship.charterPerDay() + ship.seaFuelPerDay() * (rates.fuelPrice + rates.carbonCostOfFuel))
                * rates.days
                * basePeriod;
    }

    /** What a ship of the fleet costs at sea per time unit, on average; above 0. */
    public double meanShipCost() {
        double cost = 0;
        double ships = 0;
        for (int vesselClass = 0; vesselClass < classCount(); vesselClass++) {
            int count = Math.min(available(vesselClass), portCount());
            cost += count * atSea(rates.classes[vesselClass]) / basePeriod;
            ships += count;
        }
        return cost > 0 ? cost / ships : unitScale;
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

    /** Its id, or else its ports. */
    public String cargoName(int cargo) {
        String id = trade.cargo().get(cargo).id();
        return id != null ? id : calls[origin[cargo]].label() + " to " + calls[destination[cargo]].label();
    }

    /** What carrying a unit gains before the costs of its way: revenue and penalty, less handling at both ends. */
    public double margin(int cargo) {
        return margin[cargo];
    }

    double revenue(int cargo) {
        return Objects.requireNonNullElse(trade.cargo().get(cargo).revenue(), 0.0);
    }

    double penalty(int cargo) {
        return Objects.requireNonNullElse(trade.cargo().get(cargo).penalty(), 0.0);
    }

    /** The penalties if all cargo were left behind. */
    public double allPenalties() {
        return penalties;
    }

    /** The greatest amount per unit in the trade, by which tolerances suit any currency. */
    public double unitScale() {
        return unitScale;
    }

    /**
     * What a search charges for a unit that must be carried and is not, so that carrying it comes before all profit.
     */
    public double shortfallPrice() {
        return SHORTFALL_FACTOR * unitScale;
    }

    /** What a unit that is left behind is worth to a search, whose margin counts the penalty as saved. */
    public double leftValue(int cargo) {
        return mustBeCarried.get(cargo) ? -shortfallPrice() : 0;
    }

    /** Per unit aboard, per time unit. */
    public double transitCost(int cargo) {
        return transitCost[cargo];
    }

    /** May be infinite. */
    public double maxTransitTime(int cargo) {
        return maxTransitTime[cargo];
    }

    /** Whether speeds and waits matter to any cargo. */
    public boolean timeMatters() {
        return timeMatters;
    }

    /** The length of a call. The one at its destination is no part of a cargo's transit time. */
    public double stay(int port) {
        return calls[port].stay();
    }

    /** The stock of a unit at its origin or destination. */
    public double endCost(int port, double interval) {
        return RouteCargo.holdingWeight(interval, holdingCost[port]);
    }

    /** The lifts and the stock of a unit that changes ship. */
    public double transferCost(int port, double inbound, double outbound) {
        double lag =
                inbound == outbound ? 0 : HubFormula.lag(inbound, outbound, Intervals.commonPeriod(inbound, outbound));
        return transferCost[port]
                + RouteCargo.holdingWeight(lag, holdingCost[port])
                + holdingCost[port] * trade.rules().transferTime();
    }

    /** The longest that a unit is taken to wait between two ships. Times of calls add less than their common period. */
    public double transferWait(double inbound, double outbound) {
        double period = inbound == outbound ? outbound : Intervals.commonPeriod(inbound, outbound);
        return trade.rules().transferTime()
                + (outbound - period)
                + Math.min(period, trade.rules().connectionWait());
    }

    Quay endQuay(int port) {
        return new Quay(trade.ports().get(port).handlingCost(), holdingCost[port], false);
    }

    /** Each of the two ships pays for one lift. */
    Quay transferQuay(int port) {
        return new Quay(transferCost[port] / 2, holdingCost[port], true);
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
