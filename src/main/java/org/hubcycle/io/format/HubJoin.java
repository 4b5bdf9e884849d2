package org.hubcycle.io.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.table.Row;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.Words;

/** Joins a network's tables into the document that JSON or YAML would hold. Every value keeps its cell. */
final class HubJoin {
    private static final String HUB = "hub";

    private record Numbered(Node.Scalar number, Node.Mapping stop) {
        double order() {
            return Words.parseNumber(number.text()).orElse(Double.NaN);
        }
    }

    private final Map<Layout, SheetTable> tables = new HashMap<>();
    private final Faults faults;

    HubJoin(InputSheets sheets, Faults faults) {
        this.faults = faults;
        for (Layout layout : HubLayouts.ALL) {
            SheetTable table = sheets.table(layout, !layout.equals(HubLayouts.VESSEL_CLASSES));
            if (table != null) {
                tables.put(layout, table);
            }
        }
        sheets.finish();
    }

    Node network() {
        List<Node.Mapping> materials = table(HubLayouts.MATERIALS).mappings();
        NameIndex materialIds = NameIndex.of(
                materials.stream().map(material -> material.text("id")).toList());
        Node.Mapping root = SettingsTable.read(table(HubLayouts.SETTINGS), HubLayouts.SETTING_ROWS, faults);
        Node.Mapping hub = takeHub(root);

        List<Node.Mapping> routes = table(HubLayouts.ROUTES).mappings();
        DemandJoin demand = new DemandJoin(table(HubLayouts.DEMAND), hub, materialIds, faults);
        joinStops(routes, demand);
        demand.join();
        root.entries().put("materials", table(HubLayouts.MATERIALS).sequence(materials));
        root.entries().put(HUB, hub);
        root.entries().put("routes", table(HubLayouts.ROUTES).sequence(routes));
        SheetTable classes = tables.get(HubLayouts.VESSEL_CLASSES);
        if (classes != null && !classes.rows().isEmpty()) {
            root.entries().put("vesselClasses", ClassTable.read(classes));
        }
        return root;
    }

    private SheetTable table(Layout layout) {
        return Objects.requireNonNull(tables.get(layout));
    }

    /** Moves the settings that begin with "hub" into a mapping of their own. */
    private Node.Mapping takeHub(Node.Mapping settings) {
        if (!settings.entries().containsKey("hubPort")) {
            faults.add(Fault.of(Field.of("hubPort"), null, "is missing", "Add a row for it, with the hub's name.")
                    .at(settings.place()));
            throw faults.toException();
        }
        Map<String, Node> hub = new LinkedHashMap<>();
        int start = HUB.length();
        settings.entries().forEach((key, value) -> {
            if (key.startsWith(HUB)) {
                hub.put(Character.toLowerCase(key.charAt(start)) + key.substring(start + 1), value);
            }
        });
        settings.entries().keySet().removeIf(key -> key.startsWith(HUB));
        return new Node.Mapping(hub, settings.source(), settings.line(), settings.column());
    }

    private void joinStops(List<Node.Mapping> routes, DemandJoin demand) {
        SheetTable table = table(HubLayouts.STOPS);
        Map<String, List<Numbered>> byRoute = new LinkedHashMap<>();
        routes.forEach(route -> byRoute.put(route.text("id"), new ArrayList<>()));
        NameIndex routeIds = NameIndex.of(byRoute.keySet());
        for (Row row : table.rows()) {
            Node.Scalar route = table.value(row, "route");
            Node.Mapping stop = table.mapping(row);
            stop.entries().keySet().removeAll(Set.of("route", "stop"));

            List<Numbered> stops = byRoute.get(routeIds.resolve(route.text()));
            if (stops != null) {
                stops.add(new Numbered(table.value(row, "stop"), stop));
            } else {
                demand.passOver(stop.text("port"));
                table.rejectName(route, "route", byRoute.keySet());
            }
        }
        byRoute.forEach((route, stops) -> {
            boolean numbered = sort(stops, table);
            for (int i = 0; i < stops.size(); i++) {
                Numbered stop = stops.get(i);
                demand.addStop(route, numbered ? stop.order() : i + 1, stop.stop());
            }
        });
        for (Node.Mapping route : routes) {
            // A second route of the same id gets none, lest a file of them multiply its stops.
            List<Node> stops =
                    Objects.requireNonNullElse(byRoute.remove(route.text("id")), List.<Numbered>of()).stream()
                            .<Node>map(Numbered::stop)
                            .toList();
            route.entries().put("stops", new Node.Sequence(stops, route.source(), route.line(), route.column()));
        }
    }

    /** Puts numbered stops in order, so that sorting the sheet changes no route. False if they have no numbers. */
    private static boolean sort(List<Numbered> stops, SheetTable table) {
        if (stops.stream().allMatch(stop -> stop.number().text().isEmpty())) {
            return false;
        }
        stops.sort(Comparator.comparingDouble(Numbered::order));
        for (int i = 0; i < stops.size(); i++) {
            Numbered stop = stops.get(i);
            if (Double.isNaN(stop.order())) {
                table.reject(
                        stop.number(),
                        "stop",
                        "is not a number, though it orders the route's stops",
                        "Number them 1, 2, 3 from the hub, or none of them.");
            } else if (i > 0 && stop.order() == stops.get(i - 1).order()) {
                table.reject(
                        stop.number(),
                        "stop",
                        "is a duplicate of row " + stops.get(i - 1).number().line(),
                        "Give each stop of a route its own number.");
            }
        }
        return true;
    }
}
