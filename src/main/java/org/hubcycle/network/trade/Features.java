package org.hubcycle.network.trade;

import java.util.List;
import org.hubcycle.network.Internal;
import org.hubcycle.network.VesselClass;

/**
 * Which parts of a voyage a trade prices. A planner meets only these in the outputs.
 *
 * @param handlingRates whether some stay grows with its lifts
 */
@Internal
public record Features(
        boolean handlingRates, boolean tons, boolean plugs, boolean empties, boolean ownedShips, boolean boughtSlots) {
    public static Features of(Trade trade) {
        List<VesselClass> classes = trade.fleet().classes();
        boolean empties = trade.cargo().stream().anyMatch(trade::returnsEmpty);
        return new Features(
                trade.ports().stream().anyMatch(port -> port.handlingRate() != null),
                trade.cargo().stream().anyMatch(row -> row.weight() > 0)
                        || (empties && trade.rules().emptyWeight() > 0),
                trade.cargo().stream().anyMatch(Cargo::reefer),
                empties,
                classes.stream().anyMatch(ship -> ship.owned() > 0),
                !trade.slots().isEmpty());
    }

    /** Whether some cargo has a transit limit. */
    public static boolean hasTransitLimits(Trade trade) {
        return trade.cargo().stream().anyMatch(row -> row.maxTransitTime() != null);
    }

    /** Whether it has the rows that make the cargo programme many times slower. */
    public boolean liftsOrBoxes() {
        return handlingRates || empties;
    }

    public boolean any() {
        return handlingRates || tons || plugs || empties || ownedShips || boughtSlots;
    }
}
