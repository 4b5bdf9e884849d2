package org.hubcycle.io.linerlib;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.hubcycle.network.Place;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Distance;

/** Builds the hub and the routes of a hub network from rotations that start at the hub. */
record HubRoutes(
        InstanceTables instance, PortFigures ports, HubMaterials cargo, double holdingCost, ImportNotes notes) {
    private record Tariff(double fixed, double perCapacity) {}

    Place hub(String port) {
        return place(port, cargo.at("", 0));
    }

    Route route(PortRotation rotation) {
        LoggedShips ships = rotation.ships();
        List<Distance> legs =
                ships == null ? byOpenSea(rotation) : instance.distances.sailedBy(ships.design(), rotation);
        List<Stop> stops = new ArrayList<>();
        for (int call = 1; call < legs.size(); call++) {
            Tariff tariff = tariff(rotation.port(call));
            stops.add(new Stop(
                    place(rotation.port(call), cargo.at(rotation.id(), call)),
                    tariff.fixed(),
                    null,
                    legs.get(call - 1).miles(),
                    tariff.perCapacity()));
        }
        Tariff hubCall = tariff(rotation.port(0));
        Route.Builder route = Route.builder(rotation.id())
                .stops(stops)
                .hubCallCost(hubCall.fixed())
                .hubCallCostPerCapacity(hubCall.perCapacity())
                .returnDistance(legs.get(stops.size()).miles());
        List<String> canals =
                legs.stream().flatMap(leg -> leg.canals().stream()).toList();
        if (ships != null && !canals.isEmpty()) {
            notes.add("Pays its canal fees as a voyageCost, and so keeps the log's class", rotation.id());
            VesselClass ship = ships.design();
            route.vesselClass(ship.id())
                    .voyageCost(canals.stream()
                            .mapToDouble(canal ->
                                    Objects.requireNonNull(ship.canalFees().get(canal)))
                            .sum());
        }
        if (stops.stream()
                .allMatch(stop -> stop.place().supplies().isEmpty()
                        && stop.place().demand().isEmpty())) {
            notes.add("Carries no cargo, so it is kept weekly", rotation.id());
            route.maxInterval(1.0);
        }
        return route.build();
    }

    /** A canal's fee depends on the class, which a list of rotations leaves open. */
    private List<Distance> byOpenSea(PortRotation rotation) {
        List<Distance> legs = new ArrayList<>();
        for (List<Distance> ways : instance.distances.legs(rotation)) {
            Distance shortest = ways.get(0);
            Distance taken = ways.stream()
                    .filter(way -> way.canals().isEmpty())
                    .findFirst()
                    .orElse(shortest);
            String leg = taken.from() + " to " + taken.to();
            if (!taken.canals().isEmpty()) {
                notes.add("Passes a canal without its fee, which belongs in the route's voyageCost", leg);
            } else if (shortest.miles() < taken.miles()) {
                notes.add("Goes the long way round, as only a trade can choose a canal by class", leg);
            }
            legs.add(taken);
        }
        return legs;
    }

    /** A hub network holds no negative cost. */
    private Tariff tariff(String port) {
        double fixed = ports.callCost(port);
        double perCapacity = ports.callCostPerCapacity(port);
        if (fixed >= 0) {
            return new Tariff(fixed, perCapacity);
        }
        double largest = instance.classes.stream()
                .mapToDouble(VesselClass::capacity)
                .max()
                .orElseThrow();
        notes.add(
                "A negative fixed call cost is folded into the cost per FFE, exactly for the largest class only", port);
        return new Tariff(0, Math.max(0, perCapacity + fixed / largest));
    }

    private Place place(String port, HubMaterials.CallCargo call) {
        Set<Double> rates = new HashSet<>(call.handling.values());
        return Place.builder(port)
                .supplies(call.supplies)
                .demand(call.demand)
                .holdingCost(Rates.of(holdingCost))
                .handlingCost(rates.size() == 1 ? Rates.of(rates.iterator().next()) : Rates.of(call.handling))
                .position(ports.position(port))
                .portTime(Conventions.CALL_TIME)
                .draft(ports.draft(port))
                .build();
    }
}
