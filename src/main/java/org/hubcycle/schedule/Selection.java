package org.hubcycle.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.HubTraffic;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.cost.traffic.Traffic;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Words;

/**
 * The part of a timetable to list. An empty set of routes or ports stands for all.
 *
 * @param byMaterial whether a call takes a row for each material that it moves
 */
public record Selection(Set<String> routes, Set<String> ports, boolean byMaterial) {
    /** Every call, on one row. */
    public static final Selection ALL = new Selection(Set.of(), Set.of(), false);

    public Selection {
        routes = Set.copyOf(routes);
        ports = Set.copyOf(ports);
    }

    /**
     * Checks the names.
     *
     * @throws InvalidInputException if the network lacks one of them
     */
    public void check(Network network) {
        within(new HubTraffic(network));
    }

    /** Checks the names against a plan, and turns the ids of a trade's ports into the names that its calls bear. */
    Selection within(Traffic traffic) {
        Set<String> knownRoutes = new LinkedHashSet<>();
        Map<String, String> labels = new LinkedHashMap<>();
        List<PortCall> calls = new ArrayList<>();
        for (Cycle cycle : traffic.cycles()) {
            knownRoutes.add(cycle.id());
            calls.addAll(cycle.calls());
        }
        traffic.boughtRides().forEach(ride -> calls.addAll(List.of(ride.from(), ride.to())));
        for (PortCall call : calls) {
            labels.putIfAbsent(call.label(), call.label());
            labels.put(call.port(), call.label());
        }
        String owner = traffic.operation() instanceof Network ? "network" : "plan";
        List<Fault> faults = new ArrayList<>(unknown(owner, "route", routes, knownRoutes));
        faults.addAll(unknown(owner, "port", ports, labels.keySet()));
        InvalidInputException.throwIfAny(faults);
        return new Selection(routes, ports.stream().map(labels::get).collect(Collectors.toSet()), byMaterial);
    }

    private static List<Fault> unknown(String owner, String kind, Set<String> names, Set<String> known) {
        return names.stream()
                .filter(name -> !known.contains(name))
                .sorted()
                .map(name -> Fault.of(
                        Field.of("--" + kind),
                        name,
                        "the " + owner + " has no such " + kind,
                        Words.suggest(name, known)))
                .toList();
    }

    boolean includes(Rotation rotation) {
        return routes.isEmpty() || routes.contains(rotation.service.id());
    }

    boolean includes(Rotation rotation, String port) {
        return includes(rotation.service.id(), port);
    }

    boolean includes(String route, String port) {
        return (routes.isEmpty() || routes.contains(route)) && (ports.isEmpty() || ports.contains(port));
    }

    /** The rows that each call of a visit takes. */
    int rows(Rotation rotation, Visit visit) {
        if (!includes(rotation, visit.place().port())) {
            return 0;
        }
        return byMaterial ? Math.max(1, visit.lifts().size()) : 1;
    }
}
