package org.hubcycle.cost.trade;

import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.HubFormula;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.ship.RouteCargo;
import org.hubcycle.cost.timing.Connection;
import org.hubcycle.cost.traffic.Quay;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.Trade;

/**
 * What a unit costs, and how long it waits, on each part of a way. A way costs the sum of its parts: its two ends, its
 * legs and its transfers. Every search for ways takes its figures from here. Immutable.
 */
public final class WayCosts {
    private final Rules rules;
    private final double[] handling;
    private final double[] transfer;
    private final double[] holding;

    WayCosts(Trade trade) {
        rules = trade.rules();
        List<Port> ports = trade.ports();
        handling = ports.stream().mapToDouble(Port::handlingCost).toArray();
        transfer = ports.stream()
                .mapToDouble(port -> Objects.requireNonNullElse(port.transferCost(), 2 * port.handlingCost()))
                .toArray();
        holding = ports.stream().mapToDouble(Port::holdingCost).toArray();
    }

    /** The lift at the origin or the destination, which no choice of ships changes. */
    double handling(int port) {
        return handling[port];
    }

    /** The stock at the origin or the destination. */
    public double end(int port, double interval) {
        return RouteCargo.holdingWeight(interval, holding[port]);
    }

    /** From one departure to the next. */
    public double leg(CargoKind kind, double time) {
        return kind.transitCost() * time;
    }

    /** The lifts and the stock of a change of ship. */
    public double transfer(int port, double inbound, double outbound) {
        double lag =
                inbound == outbound ? 0 : HubFormula.lag(inbound, outbound, Intervals.commonPeriod(inbound, outbound));
        return transfer[port] + RouteCargo.holdingWeight(lag, holding[port]) + holding[port] * rules.transferTime();
    }

    /** The longest that a unit is taken to wait between two ships. Times of calls add less than their common period. */
    public double transferWait(double inbound, double outbound) {
        double period = inbound == outbound ? outbound : Intervals.commonPeriod(inbound, outbound);
        return Connection.longestWait(rules.transferTime(), outbound, period)
                + Math.min(period, rules.connectionWait());
    }

    /** An end of a way, as the full scorer takes it. */
    Quay endQuay(int port) {
        return new Quay(handling[port], holding[port], false);
    }

    /** Each of the two ships pays for one lift. */
    Quay transferQuay(int port) {
        return new Quay(transfer[port] / 2, holding[port], true);
    }
}
