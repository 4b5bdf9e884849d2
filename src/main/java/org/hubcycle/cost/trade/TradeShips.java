package org.hubcycle.cost.trade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.hubcycle.cost.ship.RouteCargo;
import org.hubcycle.cost.ship.RouteShips;
import org.hubcycle.cost.ship.RouteTerms;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.cost.traffic.RouteLimits;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/** A cycle of a trade's ports under a route's id and limits, and the ways to sail it. Immutable. */
public final class TradeShips {
    private static final double HOURS_A_DAY = 24;

    final TradeModel model;
    private final int[] ports;
    private final RouteShips ships;
    /** The calls whose stay is fixed, by a file or by a search. */
    private final BitSet fixed;
    /** The first call whose stay grows with its lifts, or -1. */
    private final int firstOpen;

    TradeShips(TradeModel model, int[] ports, Cycle cycle) {
        this(model, ports, cycle, new BitSet(0));
    }

    private TradeShips(TradeModel model, int[] ports, Cycle cycle, BitSet fixed) {
        this.model = model;
        this.ports = ports;
        this.fixed = fixed;
        ships = new RouteShips(new RouteTerms(cycle, new RouteCargo(ports.length)), model.rates());
        int call = model.features().handlingRates() ? 0 : ports.length;
        while (call < ports.length && !grows(call)) {
            call++;
        }
        firstOpen = call < ports.length ? call : -1;
    }

    /** With these stays fixed. A call whose stay is NaN remains as it is. */
    public TradeShips withStays(double[] stays) {
        if (Arrays.stream(stays).allMatch(Double::isNaN)) {
            return this;
        }
        Cycle cycle = ships.cycle();
        BitSet nowFixed = (BitSet) fixed.clone();
        List<PortCall> calls = new ArrayList<>(cycle.calls());
        for (int call = 0; call < stays.length; call++) {
            if (!Double.isNaN(stays[call])) {
                nowFixed.set(call);
                calls.set(call, calls.get(call).withStay(stays[call]));
            }
        }
        return new TradeShips(
                model,
                ports,
                new Cycle(cycle.id(), calls, cycle.legs(), cycle.voyageCost(), cycle.limits(), null),
                nowFixed);
    }

    /**
     * A stated stay goes with its call, so that no change of the other calls is rid of it: the first call at a port has
     * the first stay there, counted from where the two cycles agree longest.
     */
    TradeShips withStaysOf(TradeRoute stated) {
        int[] own = stated.calls().stream().mapToInt(model.trade()::portIndex).toArray();
        int start = 0;
        int longest = -1;
        for (int shift = 0; shift < ports.length; shift++) {
            int agreed = 0;
            while (agreed < Math.min(own.length, ports.length) && port(shift + agreed) == own[agreed]) {
                agreed++;
            }
            start = agreed > longest ? shift : start;
            longest = Math.max(longest, agreed);
        }
        double[] stays = new double[ports.length];
        Arrays.fill(stays, Double.NaN);
        for (int index = 0; index < own.length; index++) {
            for (int step = 0; step < ports.length; step++) {
                int call = (start + step) % ports.length;
                if (ports[call] == own[index] && Double.isNaN(stays[call])) {
                    stays[call] = stated.stays().get(index);
                    break;
                }
            }
        }
        return withStays(stays);
    }
    /** The same calls with only the stays that the trade states. */
    public TradeShips asStated() {
        return fixed.isEmpty() ? this : Objects.requireNonNull(model.route(id(), ports));
    }

    public String id() {
        return ships.cycle().id();
    }

    /** The number of calls, and of legs. */
    public int size() {
        return ports.length;
    }

    /** The index of a call's port. Calls count on into the next voyage. */
    public int port(int call) {
        return ports[call < ports.length ? call : call - ports.length];
    }

    /** A copy. */
    public int[] ports() {
        return ports.clone();
    }

    /** Port ids. */
    public List<String> calls() {
        return ships.cycle().calls().stream().map(PortCall::port).toList();
    }

    public RouteShips ships() {
        return ships;
    }

    public RouteLimits limits() {
        return ships.cycle().limits();
    }

    /** The intervals that the route's limits and the policy allow, shortest first. */
    public List<Double> intervals() {
        return model.routeRules().intervals(limits());
    }

    /** Whether a call's stay grows with its lifts. */
    public boolean grows(int call) {
        return !fixed.get(call) && Double.isFinite(rate(call));
    }

    /** Whether any does. */
    public boolean hasOpenStays() {
        return firstOpen >= 0;
    }

    boolean hasFixedStays() {
        return !fixed.isEmpty();
    }

    /** The first call whose stay grows, or -1. */
    public int firstOpenCall() {
        return firstOpen;
    }

    /** The lifts per time unit at a call's port; infinite where they take no time. */
    public double rate(int call) {
        return model.quays().rate(port(call));
    }

    /** The part of a fixed stay in which cranes work. */
    public double craneTime(int call) {
        return Math.max(
                0,
                ships.cycle().call(call).stay()
                        - model.trade().ports().get(port(call)).portTime());
    }

    /** With the stays that these lifts need, by call and for each sailing. */
    TradeShips lifting(IntToDoubleFunction lifts) {
        double[] stays = new double[ports.length];
        Arrays.setAll(
                stays,
                call -> grows(call)
                        ? ships.cycle().call(call).stay() + lifts.applyAsDouble(call) / rate(call)
                        : Double.NaN);
        return withStays(stays);
    }

    /** A guess at the lifts of one sailing. */
    double usualLifts(int call, double interval, int vesselClass) {
        return interval * model.quays().usualLifts(port(call), ships.capacity(vesselClass) / interval, size());
    }

    /** A guess at how much the stays grow on a voyage. */
    public double usualLiftTime(double interval, int vesselClass) {
        return liftTime(call -> usualLifts(call, interval, vesselClass));
    }

    /** The fewest ships that have the time for a share of the usual lifts, or the number that the route prescribes. */
    public int vesselsFor(double shareOfLifts, double interval, int vesselClass) {
        return ships.fewestVessels(interval, vesselClass, shareOfLifts * usualLiftTime(interval, vesselClass));
    }

    private double liftTime(IntToDoubleFunction lifts) {
        double time = 0;
        for (int call = firstOpen; call >= 0 && call < ports.length; call++) {
            time += grows(call) ? lifts.applyAsDouble(call) / rate(call) : 0;
        }
        return time;
    }

    /**
     * The most ships worth a try. Past the cheapest number more only make cargo slower, unless they make time for lifts,
     * or are paid for anyway.
     */
    public int mostVessels(double interval, int vesselClass) {
        boolean paidFor = model.rates().classes[vesselClass].owned() > 0;
        if (!hasOpenStays() && !paidFor) {
            return ships.cheapestVessels(interval, vesselClass);
        }
        int most = ships.mostVessels(interval, vesselClass, liftTime(call -> 2 * ships.capacity(vesselClass)));
        return Math.max(ships.fewestVessels(interval, vesselClass), Math.min(most, model.available(vesselClass)));
    }

    /** An absent speed or idle leg is the cheapest for empty ships. A given speed holds whatever they lift. */
    public Sailing sail(
            double interval, int vesselClass, int vessels, @Nullable Double speed, @Nullable Integer idleLeg) {
        return Sailing.of(this, interval, vesselClass, vessels, speed, idleLeg);
    }

    /** Per time unit. */
    double hours() {
        return HOURS_A_DAY * model.trade().timeUnit().toDays(1);
    }
}
