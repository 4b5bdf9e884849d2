package org.hubcycle.cost.trade;

import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.hubcycle.cost.HubFormula;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.ship.RouteCargo;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.cost.timing.Connection;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.traffic.Quay;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.Trade;

/**
 * What a unit costs, and how long it waits, on each part of a way. A way costs the sum of its parts: its two ends, its
 * legs, its transfers, and the {@linkplain Sailing#liftCost time of its lifts}. Every search for ways takes its figures
 * from here. Immutable.
 */
public final class WayCosts {
    private final Rules rules;
    final double expectedWait;
    private final double minute;
    private final int transferMinutes;
    private final boolean pricesWaiting;
    private final Tariff laden;
    private final Tariff empty;

    /** By port. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Tariff(double[] handling, double[] transfer, double[] holding) {}

    /** {@code expectedWait} is the share of the ships' common period that a transfer without times is taken to add. */
    WayCosts(Trade trade, double expectedWait) {
        this.expectedWait = expectedWait;
        minute = Minutes.toTime(trade.timeUnit(), 1);
        transferMinutes = Math.min(CallNetwork.LONGEST, Minutes.up(trade.rules().transferTime() / minute));
        pricesWaiting = trade.ports().stream().anyMatch(port -> port.holdingCost() > 0);
        rules = trade.rules();
        ToDoubleFunction<Port> emptyLift =
                port -> Objects.requireNonNullElse(port.emptyHandlingCost(), port.handlingCost());
        laden = new Tariff(
                byPort(trade, Port::handlingCost),
                byPort(trade, port -> Objects.requireNonNullElse(port.transferCost(), 2 * port.handlingCost())),
                byPort(trade, Port::holdingCost));
        empty = new Tariff(
                byPort(trade, emptyLift),
                byPort(trade, port -> 2 * emptyLift.applyAsDouble(port)),
                new double[trade.ports().size()]);
    }

    private static double[] byPort(Trade trade, ToDoubleFunction<Port> figure) {
        return trade.ports().stream().mapToDouble(figure).toArray();
    }

    private Tariff tariff(CargoKind kind) {
        return kind.empty() ? empty : laden;
    }

    /** The lift at the origin or the destination, which no choice of ships changes. */
    public double handling(CargoKind kind, int port) {
        return tariff(kind).handling()[port];
    }

    /** The stock at the origin or the destination. */
    public double end(CargoKind kind, int port, Frequency ships) {
        return RouteCargo.holdingWeight(ships.interval(), tariff(kind).holding()[port]);
    }

    /** From one departure to the next, with the price of a slot if it is bought. */
    public double leg(CargoKind kind, double time, double price) {
        return kind.transitCost() * time + price;
    }

    /** The lifts and the stock of a change of ship. */
    public double transfer(CargoKind kind, int port, Frequency inbound, Frequency outbound) {
        double holding = tariff(kind).holding()[port];
        return tariff(kind).transfer()[port]
                + RouteCargo.holdingWeight(lag(inbound.interval(), outbound.interval()), holding)
                + holding * rules.transferTime();
    }

    /** Twice the mean wait between ships of two intervals that meet. Intervals that share no period never meet. */
    public static double lag(double inbound, double outbound) {
        if (inbound == outbound) {
            return 0;
        }
        double period = Intervals.commonPeriod(inbound, outbound);
        return HubFormula.lag(inbound, outbound, Double.isNaN(period) ? 0 : period);
    }

    /**
     * The longest that a unit is taken to wait between two ships. Times of calls add less than their common period, and
     * with another line's ship all of that is counted.
     */
    public double transferWait(Frequency inbound, Frequency outbound) {
        double onward = outbound.interval();
        if (inbound.bought() || outbound.bought()) {
            return Connection.longestWait(rules.transferTime(), onward, 0);
        }
        double period = inbound.interval() == onward ? onward : Intervals.commonPeriod(inbound.interval(), onward);
        return Connection.longestWait(rules.transferTime(), onward, period)
                + Math.min(period, Math.max(expectedWait * period, rules.connectionWait()));
    }

    /** Whether stock ashore costs anything. */
    public boolean pricesWaiting() {
        return pricesWaiting;
    }

    /** The longest wait between two timed calls, in minutes. Each is left at a time, and again after each period. */
    public int timedWait(int inbound, int inboundPeriod, int outbound, int outboundPeriod) {
        int period = inboundPeriod == outboundPeriod ? inboundPeriod : Minutes.gcd(inboundPeriod, outboundPeriod);
        return (int) Connection.longestWait(transferMinutes, outboundPeriod, period)
                + Connection.waiting(outbound - inbound, transferMinutes, period);
    }

    /** The stock that such a connection adds to the cost of its {@link #transfer}. */
    public double timedStock(
            CargoKind kind, int port, int inbound, int inboundPeriod, int outbound, int outboundPeriod) {
        int waiting =
                Connection.waiting(outbound - inbound, transferMinutes, Minutes.gcd(inboundPeriod, outboundPeriod));
        return tariff(kind).holding()[port]
                * (waiting * minute + Math.max(0, transferMinutes * minute - rules.transferTime()));
    }

    /** An end of a way, as the full scorer takes it. */
    Quay endQuay(CargoKind kind, int port) {
        return new Quay(handling(kind, port), tariff(kind).holding()[port], false);
    }

    /** Each of the two ships pays for one lift. */
    Quay transferQuay(CargoKind kind, int port) {
        return new Quay(tariff(kind).transfer()[port] / 2, tariff(kind).holding()[port], true);
    }
}
