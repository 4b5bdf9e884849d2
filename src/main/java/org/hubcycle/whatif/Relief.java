package org.hubcycle.whatif;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Network;
import org.hubcycle.network.Route;
import org.hubcycle.network.VesselClass;

/**
 * One way to ease one limit.
 *
 * @param subject the id of a route or a vessel class
 * @param description such as "without it"
 */
record Relief(String subject, Limit limit, String description, UnaryOperator<Network> ease) {

    /** The ways to ease a limit of a route; none if the network does not set it. */
    static List<Relief> of(Network network, int index, RouteFigures figures, Limit limit) {
        Route route = network.routes().get(index);
        Fleet fleet = network.fleet();
        List<Relief> reliefs = new ArrayList<>();
        BiConsumer<String, Route.Builder> onRoute = (description, eased) -> reliefs.add(new Relief(
                route.id(), limit, description, old -> old.withRoutes(replace(old.routes(), index, eased.build()))));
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
        for (int position = 0; fleet != null && position < fleet.classes().size(); position++) {
            if (fleet.classes().get(position).id().equals(figures.vesselClass())) {
                reliefs.addAll(ofClass(fleet, position, limit));
            }
        }
        return reliefs;
    }

    static List<Relief> ofClass(Fleet fleet, int position, Limit limit) {
        VesselClass ship = fleet.classes().get(position);
        Integer available = ship.available();
        Map<String, VesselClass> eased = new LinkedHashMap<>();
        if (limit == Limit.FLEET_SIZE && available != null) {
            eased.put("one more ship", ship.withAvailable(available + 1));
            eased.put("any number of ships", ship.withAvailable(null));
        } else if (limit == Limit.CAPACITY) {
            eased.put("10% larger at the same charter", resized(ship, ship.capacity() * 1.1, ship.maxSpeed()));
        } else if (limit == Limit.SPEED) {
            eased.put("one knot faster", resized(ship, ship.capacity(), ship.maxSpeed() + 1));
        }
        return eased.entrySet().stream()
                .map(entry -> new Relief(
                        ship.id(),
                        limit,
                        entry.getKey(),
                        old -> old.withFleet(
                                new Fleet(replace(fleet.classes(), position, entry.getValue()), fleet.fuelPrice()))))
                .toList();
    }

    private static VesselClass resized(VesselClass ship, double capacity, double maxSpeed) {
        return ship.toBuilder().capacity(capacity).maxSpeed(maxSpeed).build();
    }

    private static <T> List<T> replace(List<T> items, int index, T item) {
        List<T> copy = new ArrayList<>(items);
        copy.set(index, item);
        return copy;
    }
}
