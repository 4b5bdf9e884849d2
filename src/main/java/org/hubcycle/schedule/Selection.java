package org.hubcycle.schedule;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Route;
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
        Set<String> knownRoutes = new LinkedHashSet<>();
        Set<String> knownPorts = new LinkedHashSet<>(List.of(network.hub().port()));
        for (Route route : network.routes()) {
            knownRoutes.add(route.id());
            route.stops().forEach(stop -> knownPorts.add(stop.place().port()));
        }
        List<Fault> faults = new ArrayList<>(unknown("route", routes, knownRoutes));
        faults.addAll(unknown("port", ports, knownPorts));
        InvalidInputException.throwIfAny(faults);
    }

    private static List<Fault> unknown(String kind, Set<String> names, Set<String> known) {
        return names.stream()
                .filter(name -> !known.contains(name))
                .sorted()
                .map(name -> Fault.of(
                        Field.of("--" + kind), name, "the network has no such " + kind, Words.suggest(name, known)))
                .toList();
    }

    boolean includes(Rotation rotation) {
        return routes.isEmpty() || routes.contains(rotation.service.id());
    }

    boolean includes(Rotation rotation, String port) {
        return includes(rotation) && (ports.isEmpty() || ports.contains(port));
    }

    /** The rows that each call of a visit takes. */
    int rows(Rotation rotation, Visit visit) {
        if (!includes(rotation, visit.place().port())) {
            return 0;
        }
        return byMaterial ? Math.max(1, visit.cargo().size()) : 1;
    }
}
