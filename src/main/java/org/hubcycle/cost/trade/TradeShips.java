package org.hubcycle.cost.trade;

import java.util.List;
import org.hubcycle.cost.ship.RouteShips;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.cost.traffic.RouteLimits;
import org.jspecify.annotations.Nullable;

/** A cycle of a trade's ports under a route's id and limits, and the ways to sail it. Immutable. */
public final class TradeShips {
    private final TradeModel model;
    private final int[] ports;
    private final RouteShips ships;

    TradeShips(TradeModel model, int[] ports, RouteShips ships) {
        this.model = model;
        this.ports = ports;
        this.ships = ships;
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

    /** An absent speed or idle leg is the cheapest for empty ships. */
    public Sailing sail(
            double interval, int vesselClass, int vessels, @Nullable Double speed, @Nullable Integer idleLeg) {
        return new Sailing(this, interval, vesselClass, vessels, speed, idleLeg);
    }
}
