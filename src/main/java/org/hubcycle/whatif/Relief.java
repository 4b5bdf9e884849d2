package org.hubcycle.whatif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.Route;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;

/**
 * One way to ease one limit.
 *
 * @param subject the id of a route or a vessel class
 * @param description such as "without it"
 */
record Relief(String subject, Limit limit, String description, Supplier<Operation> eased) {
    /** The ways to ease a limit of a route, or of its class; none if the file does not set it. */
    static List<Relief> of(Result best, int index, Limit limit) {
        RouteFigures figures = best.routes().get(index);
        List<Relief> reliefs = new ArrayList<>(
                best.operation() instanceof Network network
                        ? ofRoute(network, index, figures, limit)
                        : TradeReliefs.of(best, index, limit));
        String vesselClass = figures.vesselClass();
        if (vesselClass != null) {
            reliefs.addAll(ofClass(best.operation(), vesselClass, limit));
        }
        return reliefs;
    }

    private static List<Relief> ofRoute(Network network, int index, RouteFigures figures, Limit limit) {
        Route route = network.routes().get(index);
        Fleet fleet = network.fleet();
        List<Relief> reliefs = new ArrayList<>();
        BiConsumer<String, Route.Builder> onRoute = (description, eased) -> reliefs.add(new Relief(
                route.id(),
                limit,
                description,
                () -> network.withRoutes(replace(network.routes(), index, eased.build()))));
        if (limit == Limit.MIN_INTERVAL && route.minInterval() != null) {
            onRoute.accept("without it", route.toBuilder().minInterval(null));
        }
        if (limit == Limit.MAX_INTERVAL && route.maxInterval() != null) {
            onRoute.accept("without it", route.toBuilder().maxInterval(null));
        }
        if (limit == Limit.CAPACITY && route.capacity() != null) {
            onRoute.accept("without it", route.toBuilder().capacity(null));
        }
        if (limit == Limit.ROUND_TRIP && (fleet == null || route.vessels() != null)) {
            onRoute.accept(
                    fleet == null ? "one more vessel, before its hire" : "one more vessel",
                    route.toBuilder().vessels(figures.vessels() + 1));
        }
        if (limit == Limit.PRESCRIBED_SHIPS
                && fleet != null
                && (route.vessels() != null || route.vesselClass() != null)) {
            onRoute.accept("without it", route.toBuilder().vessels(null).vesselClass(null));
        }
        return reliefs;
    }

    static List<Relief> ofClass(Operation operation, String id, Limit limit) {
        Fleet fleet = Objects.requireNonNull(operation.fleet());
        int position = fleet.classes().stream().map(VesselClass::id).toList().indexOf(id);
        VesselClass ship = fleet.classes().get(position);
        Integer available = ship.available();
        Map<String, VesselClass> eased = new LinkedHashMap<>();
        if (limit == Limit.FLEET_SIZE && available != null) {
            eased.put("one more ship", ship.withAvailable(available + 1));
            eased.put("any number of ships", ship.withAvailable(null));
        } else if (limit == Limit.CAPACITY) {
            eased.put(
                    "10% larger at the same charter",
                    ship.toBuilder().capacity(ship.capacity() * 1.1).build());
        } else if (limit == Limit.SPEED) {
            eased.put(
                    "one knot faster",
                    ship.toBuilder().maxSpeed(ship.maxSpeed() + 1).build());
        }
        return eased.entrySet().stream()
                .map(entry -> new Relief(
                        id,
                        limit,
                        entry.getKey(),
                        () -> with(
                                operation,
                                new Fleet(replace(fleet.classes(), position, entry.getValue()), fleet.fuelPrice()))))
                .toList();
    }

    private static Operation with(Operation operation, Fleet fleet) {
        return operation instanceof Trade trade
                ? trade.toBuilder().fleet(fleet).build()
                : ((Network) operation).withFleet(fleet);
    }

    private static <T> List<T> replace(List<T> items, int index, T item) {
        List<T> copy = new ArrayList<>(items);
        copy.set(index, item);
        return copy;
    }
}
