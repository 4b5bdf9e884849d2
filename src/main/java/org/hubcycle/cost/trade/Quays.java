package org.hubcycle.cost.trade;

import java.util.Arrays;
import org.hubcycle.cost.CostModel;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Magnitudes;
import org.hubcycle.network.trade.Trade;

/** What a trade's ports can lift, and the most that they have to. Ports are numbered in the trade's order. Immutable. */
public final class Quays {
    private static final double HOURS_A_DAY = 24;

    /** By port, in units per time unit; infinite where lifts take no time. */
    private final double[] rates;

    private final double usualRate;
    /** By port, the cargo that begins or ends there. */
    private final double[] volumes;
    /** By port, the line's own boxes that come in less those that go out, if all cargo is carried. */
    private final double[] surplus;

    Quays(Trade trade, int[] origin, int[] destination) {
        double hours = HOURS_A_DAY * trade.timeUnit().toDays(1);
        rates = trade.ports().stream()
                .mapToDouble(port -> CostModel.orUnlimited(port.handlingRate()) * hours)
                .toArray();
        usualRate = Magnitudes.median(Arrays.stream(rates).filter(Double::isFinite));
        volumes = new double[rates.length];
        surplus = new double[rates.length];
        for (int row = 0; row < origin.length; row++) {
            Cargo cargo = trade.cargo().get(row);
            volumes[origin[row]] += cargo.volume();
            volumes[destination[row]] += cargo.volume();
            surplus[origin[row]] -= trade.returnsEmpty(cargo) ? cargo.volume() : 0;
            surplus[destination[row]] += trade.returnsEmpty(cargo) ? cargo.volume() : 0;
        }
    }

    /** In units per time unit; infinite where lifts take no time. */
    public double rate(int port) {
        return rates[port];
    }

    /** The median of the ports that have one. */
    public double usualRate() {
        return usualRate;
    }

    /** A port's surplus of boxes, as a share of its cargo. */
    double surplusShare(int port) {
        return volumes[port] == 0 ? 0 : surplus[port] / volumes[port];
    }

    /** A guess at a call's lifts per time unit, for ships that offer so many slots on a route of so many calls. */
    double usualLifts(int port, double capacity, int calls) {
        double share = Math.min(1.2, 3.0 / calls);
        return Math.min(share * capacity, 0.8 * (volumes[port] + Math.abs(surplus[port])));
    }
}
