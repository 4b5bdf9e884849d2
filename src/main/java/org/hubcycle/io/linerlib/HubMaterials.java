package org.hubcycle.io.linerlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns shipments into materials, each supplied at the call that loads it and demanded at the one that discharges it.
 */
final class HubMaterials {
    /** What one call, or the hub, supplies and demands. */
    static final class CallCargo {
        final List<String> supplies = new ArrayList<>();
        final Map<String, Double> demand = new LinkedHashMap<>();
        final Map<String, Double> handling = new LinkedHashMap<>();
    }

    final List<String> materials = new ArrayList<>();
    /** The pairs of ports whose cargo changes ship where a hub network has no transfer. */
    final Set<String> relayed = new LinkedHashSet<>();

    private final Map<String, PortRotation> rotations = new HashMap<>();
    private final Map<String, CallCargo> calls = new HashMap<>();
    private final PairIds ids = new PairIds();
    private final PortFigures ports;
    private final String hub;
    private final ImportNotes notes;

    /** Steps on rotations that are not among the services are dropped. */
    HubMaterials(ServiceFile services, PortFigures ports, String hub, ImportNotes notes) {
        this.ports = ports;
        this.hub = hub;
        this.notes = notes;
        services.rotations().forEach(rotation -> rotations.put(rotation.id(), rotation));
        services.shipments().stream().filter(shipment -> shipment.perWeek() > 0).forEach(this::add);
    }

    /** Call 0 of every rotation is the hub itself. */
    CallCargo at(String rotation, int call) {
        return calls.computeIfAbsent(call == 0 ? "" : call + " " + rotation, key -> new CallCargo());
    }

    private void add(Shipment shipment) {
        List<Shipment.Step> steps = shipment.steps();
        int next = 0;
        while (next < steps.size()) {
            Shipment.Step first = steps.get(next++);
            if (!rotations.containsKey(first.rotation())) {
                notes.add("Carried only as far as routes through the hub take it", shipment.pair());
                continue;
            }
            boolean transshipped = next < steps.size() && meetAtHub(first, steps.get(next));
            Shipment.Step last = transshipped ? steps.get(next++) : first;
            String material = flow(shipment, first, last);
            if (transshipped) {
                at(first.rotation(), 0).handling.put(material, liftCost(hub, true));
            }
            if (next < steps.size()) {
                relayed.add(shipment.pair());
                notes.add(
                        "Changes ship at a stop, so it counts as two flows, each with its stock there",
                        shipment.pair());
            }
        }
    }

    /** A hub network joins two routes at their first calls only; a later call at the hub's port is a stop. */
    private boolean meetAtHub(Shipment.Step in, Shipment.Step out) {
        return rotations.containsKey(out.rotation())
                && !in.rotation().equals(out.rotation())
                && aboard(in).discharge() == 0
                && aboard(out).loading() == 0;
    }

    private PortRotation.Span aboard(Shipment.Step step) {
        return Objects.requireNonNull(rotations.get(step.rotation())).shortestRide(step.from(), step.to());
    }

    private String flow(Shipment shipment, Shipment.Step first, Shipment.Step last) {
        String material = ids.next(DemandRow.pair(first.from(), last.to()));
        materials.add(material);
        CallCargo origin = at(first.rotation(), aboard(first).loading());
        origin.supplies.add(material);
        origin.handling.put(material, liftCost(first.from(), !first.from().equals(shipment.origin())));
        CallCargo destination = at(last.rotation(), aboard(last).discharge());
        destination.demand.put(material, shipment.perWeek());
        destination.handling.put(material, liftCost(last.to(), !last.to().equals(shipment.destination())));
        return material;
    }

    private double liftCost(String port, boolean changesShip) {
        return changesShip ? ports.transferCost(port) / 2 : ports.handlingCost(port);
    }
}
