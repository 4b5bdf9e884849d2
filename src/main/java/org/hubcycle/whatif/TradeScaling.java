package org.hubcycle.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/** Applies a {@link Scaling} to a trade. Cargo is not tied to routes, so a route stands for its ports and its legs. */
final class TradeScaling {
    private final Scaling scaling;
    private final Scaling.Figure figure;
    private final Trade trade;
    private final double factor;
    private final @Nullable String port;
    /** Of the route in scope; empty if there is none. */
    private final List<String> calls;

    TradeScaling(Scaling scaling, Trade trade, double factor) {
        this.scaling = scaling;
        this.trade = trade;
        this.factor = factor;
        figure = scaling.figure();
        check();
        String named = scaling.port();
        port = named == null ? null : trade.ports().get(trade.portIndex(named)).id();
        calls = trade.routes().stream()
                .filter(route -> route.id().equals(scaling.route()))
                .flatMap(route -> route.calls().stream())
                .toList();
    }

    private void check() {
        List<Fault> faults = new ArrayList<>();
        scaling.checkScope(faults);
        Scaling.known("route", scaling.route(), trade.routes().stream().map(TradeRoute::id), "trade", faults);
        Scaling.known(
                "port",
                scaling.port(),
                trade.ports().stream().flatMap(each -> Stream.of(each.id(), each.label())),
                "trade",
                faults);
        Scaling.known("cargo", scaling.cargo(), trade.cargo().stream().map(TradeScaling::name), "trade", faults);
        if (scaling.material() != null) {
            faults.add(Fault.of(
                    Field.of("material"),
                    scaling.material(),
                    "a trade has no materials",
                    "Name a cargo, a port or a route instead."));
        }
        if (scaling.cargo() != null && figure == Scaling.Figure.HOLDING_COSTS) {
            faults.add(Fault.of(
                    Field.of("cargo"),
                    scaling.cargo(),
                    "a trade's holding-costs do not differ by cargo",
                    "Name a route or a port instead."));
        }
        InvalidInputException.throwIfAny(faults);
    }

    private static String name(Cargo cargo) {
        return Objects.requireNonNullElse(cargo.id(), cargo.from() + "-" + cargo.to());
    }

    Trade apply() {
        Trade.Builder scaled = trade.toBuilder();
        return switch (figure) {
            case DEMAND, REVENUE ->
                scaled.cargo(trade.cargo().stream().map(this::scale).toList()).build();
            case CALL_COSTS, HOLDING_COSTS -> scaled.ports(ports()).build();
            case SAILING_TIMES ->
                scaled.ports(ports())
                        .distances(trade.distances().stream().map(this::scale).toList())
                        .build();
            case FUEL_PRICE, CHARTER_RATES ->
                scaled.fleet(scaling.scale(trade.fleet(), factor)).build();
            case CARBON_PRICE ->
                scaled.carbonPrice(trade.carbonPrice() * factor).build();
        };
    }

    private Cargo scale(Cargo cargo) {
        boolean inScope = (scaling.cargo() == null || name(cargo).equals(scaling.cargo()))
                && touchesPort(cargo.from(), cargo.to())
                && isOnRoute(cargo.from())
                && isOnRoute(cargo.to());
        if (!inScope) {
            return cargo;
        }
        return figure == Scaling.Figure.DEMAND
                ? cargo.toBuilder().volume(cargo.volume() * factor).build()
                : cargo.toBuilder()
                        .revenue(Scaling.times(cargo.revenue(), factor))
                        .build();
    }

    private List<Port> ports() {
        return trade.ports().stream()
                .map(old -> touchesPort(old.id(), old.id()) && isOnRoute(old.id()) ? scale(old) : old)
                .toList();
    }

    private Port scale(Port old) {
        return switch (figure) {
            case CALL_COSTS ->
                old.toBuilder()
                        .callCost(old.callCost() * factor)
                        .callCostPerCapacity(old.callCostPerCapacity() * factor)
                        .build();
            case HOLDING_COSTS ->
                old.toBuilder().holdingCost(old.holdingCost() * factor).build();
            default -> old.toBuilder().portTime(old.portTime() * factor).build();
        };
    }

    private Distance scale(Distance old) {
        boolean sailed = calls.isEmpty()
                || IntStream.range(0, calls.size())
                        .mapToObj(call -> List.of(calls.get(call), calls.get((call + 1) % calls.size())))
                        .anyMatch(leg -> leg.contains(old.from()) && leg.contains(old.to()));
        return sailed && touchesPort(old.from(), old.to())
                ? new Distance(old.from(), old.to(), old.miles() * factor, old.canals(), old.draft(), old.estimated())
                : old;
    }

    private boolean touchesPort(String one, String other) {
        return port == null || port.equals(one) || port.equals(other);
    }

    private boolean isOnRoute(String id) {
        return calls.isEmpty() || calls.contains(id);
    }
}
