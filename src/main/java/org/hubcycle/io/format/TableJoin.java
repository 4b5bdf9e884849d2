package org.hubcycle.io.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.table.Heading;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.table.NameLists;
import org.hubcycle.io.table.Row;
import org.hubcycle.io.table.Sheet;
import org.hubcycle.io.table.SheetTable;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Words;

/** Joins a network's tables into the document that JSON or YAML would hold. Every value keeps its cell. */
final class TableJoin {
    private static final String HUB = "hub";

    private record Numbered(Node.Scalar number, Node.Mapping stop) {
        double order() {
            return Words.parseNumber(number.text()).orElse(Double.NaN);
        }
    }

    private final Map<Layout, SheetTable> tables;
    private final Faults faults;
    private final Set<String> materialIds = new LinkedHashSet<>();

    TableJoin(Map<Layout, SheetTable> tables, Faults faults) {
        this.tables = tables;
        this.faults = faults;
    }

    static String text(Node.Mapping mapping, String key) {
        return mapping.entries().get(key) instanceof Node.Scalar scalar ? scalar.text() : "";
    }

    Node network() {
        List<Node.Mapping> materials = mappings(HubLayouts.MATERIALS);
        materials.forEach(material -> materialIds.add(text(material, "id")));
        Sheet settings = table(HubLayouts.SETTINGS).sheet;
        Node.Mapping root = new Node.Mapping(new LinkedHashMap<>(), settings, Sheet.WHOLE, Sheet.WHOLE);
        Node.Mapping hub = new Node.Mapping(new LinkedHashMap<>(), settings, Sheet.WHOLE, Sheet.WHOLE);
        readSettings(root, hub);
        splitSupplies(hub);
        List<Node.Mapping> routes = mappings(HubLayouts.ROUTES);
        DemandJoin demand = new DemandJoin(table(HubLayouts.DEMAND), hub, materialIds, faults);
        joinStops(routes, demand);
        demand.join();
        root.entries().put("materials", table(HubLayouts.MATERIALS).sequence(materials));
        root.entries().put(HUB, hub);
        root.entries().put("routes", table(HubLayouts.ROUTES).sequence(routes));
        SheetTable classes = tables.get(HubLayouts.VESSEL_CLASSES);
        if (classes != null && !classes.rows().isEmpty()) {
            root.entries().put("vesselClasses", classes.sequence(mappings(HubLayouts.VESSEL_CLASSES)));
        }
        return root;
    }

    private SheetTable table(Layout layout) {
        return Objects.requireNonNull(tables.get(layout));
    }

    private List<Node.Mapping> mappings(Layout layout) {
        return table(layout).rows().stream().map(table(layout)::mapping).toList();
    }

    private void readSettings(Node.Mapping root, Node.Mapping hub) {
        SheetTable table = table(HubLayouts.SETTINGS);
        int position = table.position("value");
        Map<String, Node.Scalar> values = new HashMap<>();
        for (Row row : table.rows()) {
            Node.Scalar name = table.value(row, "setting");
            Heading heading = Heading.of(name.text(), HubLayouts.SETTING_ROWS);
            Cell cell = row.at(position);
            if (heading == null) {
                if (cell != null) {
                    table.reject(
                            name,
                            "setting",
                            "is not a setting",
                            Words.suggest(name.text(), HubLayouts.SETTING_ROWS.keys()));
                }
                continue;
            }
            heading.checkNote(name.place(), faults);
            String key = heading.column().key();
            Node.Scalar value = heading.read(cell, table.sheet, row.number, position, faults);
            Node.Scalar first = values.putIfAbsent(key, value);
            if (first != null) {
                table.reject(name, "setting", "is a duplicate of row " + first.line(), "Keep one of the two.");
            } else if (key.startsWith(HUB)) {
                int start = HUB.length();
                hub.entries().put(Character.toLowerCase(key.charAt(start)) + key.substring(start + 1), value);
            } else {
                root.entries().put(key, value);
            }
        }
        if (!values.containsKey("hubPort")) {
            faults.add(new Fault(
                    table.sheet.name,
                    Field.of("hubPort"),
                    null,
                    "is missing",
                    "Add a row for it, with the hub's name."));
            throw faults.toException();
        }
    }

    private void joinStops(List<Node.Mapping> routes, DemandJoin demand) {
        SheetTable table = table(HubLayouts.STOPS);
        Map<String, List<Numbered>> byRoute = new LinkedHashMap<>();
        routes.forEach(route -> byRoute.put(text(route, "id"), new ArrayList<>()));
        for (Row row : table.rows()) {
            Node.Scalar route = table.value(row, "route");
            Node.Mapping stop = table.mapping(row);
            stop.entries().keySet().removeAll(Set.of("route", "stop"));
            splitSupplies(stop);
            List<Numbered> stops = byRoute.get(route.text());
            if (stops != null) {
                stops.add(new Numbered(table.value(row, "stop"), stop));
                continue;
            }
            demand.passOver(text(stop, "port"));
            if (route.text().isEmpty()) {
                table.reject(route, "route", "is empty", "Name the route in every row.");
            } else {
                table.reject(route, "route", "is not among the routes", faults.suggest(route.text(), byRoute.keySet()));
            }
        }
        byRoute.forEach((route, stops) -> {
            boolean numbered = sort(stops, table);
            for (int i = 0; i < stops.size(); i++) {
                demand.addStop(
                        route,
                        numbered ? stops.get(i).order() : i + 1,
                        stops.get(i).stop());
            }
        });
        for (Node.Mapping route : routes) {
            // A second route of the same id gets none, lest a file of them multiply its stops.
            List<Node> stops =
                    Objects.requireNonNullElse(byRoute.remove(text(route, "id")), List.<Numbered>of()).stream()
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

    private void splitSupplies(Node.Mapping place) {
        if (place.entries().get("supplies") instanceof Node.Scalar cell) {
            List<Node> names = NameLists.split(cell.text(), materialIds).stream()
                    .<Node>map(name -> new Node.Scalar(name, Node.Kind.TEXT, cell.source(), cell.line(), cell.column()))
                    .toList();
            table(HubLayouts.STOPS).sheet.limits.countValues(names.size(), cell);
            place.entries().put("supplies", new Node.Sequence(names, cell.source(), cell.line(), cell.column()));
        }
    }
}
