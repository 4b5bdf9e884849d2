package org.hubcycle.io.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hubcycle.io.table.Row;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** Hands each row of the demand table to the stop that it means, or to the hub. */
final class DemandJoin {
    /** What a place has for each material. */
    static final List<String> FIGURES = List.of("demand", "holdingCost", "handlingCost");

    private record Call(String route, double number, Node.Mapping place) {}

    /** A place's one rate, which holds for the materials that have none of their own. */
    private record Fallback(Node.Mapping rates, Node.Scalar rate) {}

    private final SheetTable table;
    private final Node.Mapping hub;
    private final NameIndex materials;
    private final Faults faults;

    /** By route and then by port. Under the empty route stand those of all routes. */
    private final Map<String, Map<String, List<Call>>> byRoute = new HashMap<>();

    private final NameIndex routeIds = new NameIndex();
    private final NameIndex ports = new NameIndex();
    private final Set<String> passedOver = new HashSet<>();
    private final List<Fallback> fallbacks = new ArrayList<>();

    DemandJoin(SheetTable table, Node.Mapping hub, NameIndex materials, Faults faults) {
        this.table = table;
        this.hub = hub;
        this.materials = materials;
        this.faults = faults;
        callsOf("").put(hub.text("port"), new ArrayList<>());
        ports.add(hub.text("port"), null);
    }

    void addStop(String route, double number, Node.Mapping stop) {
        String port = stop.text("port");
        Call call = new Call(route, number, stop);
        routeIds.add(route, null);
        ports.add(port, null);
        Stream.of("", route)
                .distinct()
                .forEach(key -> callsOf(key)
                        .computeIfAbsent(port, same -> new ArrayList<>())
                        .add(call));
    }

    private Map<String, List<Call>> callsOf(String route) {
        return byRoute.computeIfAbsent(route, key -> new LinkedHashMap<>());
    }

    /** Notes a stop that was refused, whose demand needs no complaint of its own. */
    void passOver(String port) {
        passedOver.add(port);
    }

    void join() {
        for (Row row : table.rows()) {
            Node.Mapping place = place(row);
            Node.Scalar material = name(row, "material", materials);
            if (material.text().isEmpty() || !materials.ids().contains(material.text())) {
                table.rejectName(material, "material", materials.ids());
            } else if (place != null) {
                addFigures(row, material, place);
            }
        }
        for (Fallback fallback : fallbacks) {
            table.sheet.limits.countValues(materials.ids().size(), fallback.rate());
            materials.ids().forEach(id -> fallback.rates().entries().putIfAbsent(id, fallback.rate()));
        }
    }

    /** A cell, with the id that it stands for as its text. */
    private Node.Scalar name(Row row, String key, NameIndex known) {
        Node.Scalar cell = table.value(row, key);
        return cell.withText(known.resolve(cell.text()));
    }

    private void addFigures(Row row, Node.Scalar material, Node.Mapping place) {
        boolean any = false;
        for (String key : FIGURES) {
            Node.Scalar value = table.value(row, key);
            if (value.kind() != Node.Kind.NULL) {
                any = true;
                table.sheet.limits.countValues(1, value);
                Node first = byMaterial(place, key, value).entries().putIfAbsent(material.text(), value);
                if (first != null) {
                    table.reject(
                            value,
                            key,
                            "is a duplicate: row " + first.line() + " gives it for the same place and material",
                            "Keep one row for the two.");
                }
            }
        }
        if (!any) {
            table.reject(table.value(row, "demand"), "demand", "is empty", "Give a number, or remove the row.");
        }
    }

    private Node.Mapping byMaterial(Node.Mapping place, String key, Node first) {
        Node earlier = place.entries().get(key);
        if (earlier instanceof Node.Mapping figures) {
            return figures;
        }
        Node.Mapping figures = new Node.Mapping(new LinkedHashMap<>(), first.source(), first.line(), first.column());
        if (earlier instanceof Node.Scalar rate && rate.kind() != Node.Kind.NULL) {
            fallbacks.add(new Fallback(figures, rate));
        }
        place.entries().put(key, figures);
        return figures;
    }

    private Node.@Nullable Mapping place(Row row) {
        Node.Scalar route = name(row, "route", routeIds);
        Node.Scalar port = name(row, "port", ports);
        Node.Scalar stop = table.value(row, "stop");

        if (port.text().isEmpty()) {
            table.rejectName(port, "port", ports.ids());
            return null;
        }
        if (route.text().isEmpty() && stop.text().isEmpty() && port.text().equals(hub.text("port"))) {
            return hub;
        }
        List<Call> calls = callsOf(route.text()).getOrDefault(port.text(), List.of());
        if (calls.isEmpty()) {
            rejectUnknown(route, port);
            return null;
        }
        double number = Words.parseNumber(stop.text()).orElse(Double.NaN);
        List<Call> meant = stop.text().isEmpty()
                ? calls
                : calls.stream().filter(call -> call.number() == number).toList();
        if (meant.size() == 1) {
            return meant.get(0).place();
        }
        List<String> routes = calls.stream().map(Call::route).distinct().toList();
        if (routes.size() > 1) {
            table.reject(
                    route,
                    "route",
                    "is empty, and " + port.text() + " is on several routes",
                    "Give one of: " + Words.list(routes) + ".");
        } else {
            List<String> numbers =
                    calls.stream().map(call -> Words.number(call.number())).toList();
            table.reject(
                    stop,
                    "stop",
                    "does not tell which call at " + port.text() + " is meant",
                    "In a column 'stop', give one of: " + Words.list(numbers) + ".");
        }
        return null;
    }

    private void rejectUnknown(Node.Scalar route, Node.Scalar port) {
        if (passedOver.contains(port.text())) {
            return;
        }
        Set<String> ports = callsOf(route.text()).keySet();
        if (route.text().isEmpty()) {
            table.reject(port, "port", "is neither the hub nor a stop", faults.suggest(port.text(), ports));
        } else if (port.text().equals(hub.text("port"))) {
            table.reject(route, "route", "has no stop at the hub's port", "Leave it empty for the hub's own demand.");
        } else if (ports.isEmpty()) {
            table.reject(route, "route", "is not a route with stops", faults.suggest(route.text(), routeIds.ids()));
        } else {
            table.reject(port, "port", "is not a stop of " + route.text(), faults.suggest(port.text(), ports));
        }
    }
}
