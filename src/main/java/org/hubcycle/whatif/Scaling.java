package org.hubcycle.whatif;

import java.util.List;
import java.util.Locale;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;

/**
 * One kind of figure to multiply, everywhere or only in a part of the network or trade. The parts combine: a route and
 * a material mean that material on that route. In a trade a route stands for its ports, its legs and the cargo between
 * its ports, and a port for the cargo and the distances that begin or end there.
 *
 * @param cargo the id of a trade's cargo, or for one without, the ids of its ports as in NLRTM-IEDUB
 */
public record Scaling(
        Figure figure,
        @Nullable String route,
        @Nullable String port,
        @Nullable String material,
        @Nullable String cargo) {

    /** What can be scaled. */
    public enum Figure {
        DEMAND,
        CALL_COSTS,
        /** At ports and at the hub; not the cost of cargo aboard. */
        HOLDING_COSTS,
        /** With a fleet, distances and port times. A port stands for the legs that its stops list. */
        SAILING_TIMES,
        FUEL_PRICE,
        /** Only for a trade. */
        CARBON_PRICE,
        CHARTER_RATES,
        /** Only for a trade. */
        REVENUE,
        /** Only for a trade, like those after it. */
        HANDLING_RATES,
        /** Of laden units. */
        WEIGHTS,
        SLOT_PRICES;

        /** The name used on the command line. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** With no cargo named. */
    public Scaling(Figure figure, @Nullable String route, @Nullable String port, @Nullable String material) {
        this(figure, route, port, material, null);
    }

    /** The whole network or trade. */
    public static Scaling of(Figure figure) {
        return new Scaling(figure, null, null, null);
    }

    /** Such as "demand for rubber at Kobe". */
    public String describe() {
        return figure.key().replace('-', ' ')
                + (material == null ? "" : " for " + material)
                + (cargo == null ? "" : " for " + cargo)
                + (port == null ? "" : " at " + port)
                + (route == null ? "" : " on " + route);
    }

    /**
     * A copy of the network with these figures multiplied.
     *
     * @throws InvalidInputException if the network has no such part
     */
    public Network apply(Network network, double factor) {
        new ScalingChecks(this).check(network);
        return new Scaler(this, factor, port, List.of()).network(network);
    }

    /**
     * A copy of the trade with these figures multiplied.
     *
     * @throws InvalidInputException if the trade has no such part
     */
    public Trade apply(Trade trade, double factor) {
        new ScalingChecks(this).check(trade);
        String portId =
                port == null ? null : trade.ports().get(trade.portIndex(port)).id();
        List<String> calls = trade.routes().stream()
                .filter(each -> each.id().equals(route))
                .flatMap(each -> each.calls().stream())
                .toList();
        return new Scaler(this, factor, portId, calls).trade(trade);
    }

    Operation applyTo(Operation operation, double factor) {
        return operation instanceof Trade trade ? apply(trade, factor) : apply((Network) operation, factor);
    }
}
