package org.hubcycle.io.linerlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns shipments into materials, each supplied at the call that loads it and demanded at the one that discharges it. */
final class Cargo {
    /** What one call, or the hub, supplies and demands. */
    static final class Call {
        final List<String> supplies = new ArrayList<>();
        final Map<String, Double> demand = new LinkedHashMap<>();
        final Map<String, Double> handling = new LinkedHashMap<>();
    }

    final List<String> materials = new ArrayList<>();
    private final Map<String, Rotation> rotations = new HashMap<>();
    private final Map<String, Call> calls = new HashMap<>();
    private final Map<String, Integer> copies = new HashMap<>();
    private final Ports ports;
    private final String hub;
    private final Set<String> notes;

    /** Rides on rotations that are not among the services are dropped. */
    Cargo(Services services, Ports ports, String hub, Set<String> notes) {
        this.ports = ports;
        this.hub = hub;
        this.notes = notes;
        services.rotations().forEach(rotation -> rotations.put(rotation.id(), rotation));
        services.shipments().stream().filter(shipment -> shipment.perWeek() > 0).forEach(this::add);
    }

    /** Call 0 of every rotation is the hub itself. */
    Call at(String rotation, int call) {
        return calls.computeIfAbsent(call == 0 ? "" : call + " " + rotation, key -> new Call());
    }

    private void add(Shipment shipment) {
        List<Shipment.Ride> rides = shipment.rides();
        int next = 0;
        while (next < rides.size()) {
            Shipment.Ride ride = rides.get(next++);
            Rotation first = rotations.get(ride.rotation());
            Rotation second = next < rides.size() && ride.to().equals(hub)
                    ? rotations.get(rides.get(next).rotation())
                    : null;
            String pair = shipment.origin() + ">" + shipment.destination();
            if (first == null) {
                notes.add("Cargo " + pair + " is carried only on the part of its way that avoids " + ride.rotation()
                        + ".");
            } else if (second != null) {
                String to = rides.get(next++).to();
                String material = flow(
                        shipment,
                        ride.from(),
                        at(first.id(), first.shortestRide(ride.from(), hub).get(0)),
                        to,
                        at(second.id(), second.shortestRide(hub, to).get(1)));
                at(first.id(), 0).handling.put(material, ports.liftCost(hub, true));
            } else {
                List<Integer> ends = first.shortestRide(ride.from(), ride.to());
                flow(shipment, ride.from(), at(first.id(), ends.get(0)), ride.to(), at(first.id(), ends.get(1)));
                if (next < rides.size()) {
                    notes.add("Cargo " + pair + " changes ship at " + ride.to()
                            + ", not at the hub; it counts as two flows, each with its stock there.");
                }
            }
        }
    }

    private String flow(Shipment shipment, String from, Call origin, String to, Call destination) {
        String pair = from + ">" + to;
        int copy = copies.merge(pair, 1, Integer::sum);
        String material = copy == 1 ? pair : pair + "/" + copy;
        materials.add(material);
        origin.supplies.add(material);
        origin.handling.put(material, ports.liftCost(from, !from.equals(shipment.origin())));
        destination.demand.put(material, shipment.perWeek());
        destination.handling.put(material, ports.liftCost(to, !to.equals(shipment.destination())));
        return material;
    }
}
