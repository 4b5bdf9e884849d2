package org.hubcycle.io.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.io.table.Tabulation;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.jspecify.annotations.Nullable;

/** Splits a network's document into the tables that {@link HubJoin} puts together again. */
public final class NetworkTables {
    private final List<Map<String, Node>> stops = new ArrayList<>();
    /** Straight as cells, since there may be a million. */
    private final List<List<@Nullable Object>> demand = new ArrayList<>();

    private NetworkTables() {}

    public static Map<Layout, OutputTable> of(Node.Mapping network) {
        Map<String, Node> top = network.entries();
        boolean fleet = top.containsKey("vesselClasses");
        List<Map<String, Node>> routes = Tabulation.records(top.get("routes"));
        NetworkTables parts = new NetworkTables();
        parts.addDemand(null, null, Tabulation.entries(top.get("hub")));
        routes.forEach(parts::addStops);

        Map<Layout, OutputTable> tables = new LinkedHashMap<>();
        tables.put(HubLayouts.SETTINGS, settings(top, fleet));
        tables.put(
                HubLayouts.MATERIALS,
                Tabulation.of(HubLayouts.MATERIALS, fleet, Tabulation.records(top.get("materials"))));
        tables.put(HubLayouts.ROUTES, Tabulation.of(HubLayouts.ROUTES, fleet, routes));
        tables.put(HubLayouts.STOPS, Tabulation.of(HubLayouts.STOPS, fleet, parts.stops));
        tables.put(HubLayouts.DEMAND, parts.demandTable());
        if (fleet) {
            tables.put(HubLayouts.VESSEL_CLASSES, ClassTable.of(top.get("vesselClasses")));
        }
        return tables;
    }

    private static OutputTable settings(Map<String, Node> top, boolean fleet) {
        Map<String, Node> values = new HashMap<>(top);
        Tabulation.entries(top.get("hub"))
                .forEach((key, value) ->
                        values.put("hub" + Character.toUpperCase(key.charAt(0)) + key.substring(1), value));
        return SettingsTable.of(HubLayouts.SETTING_ROWS, fleet, values);
    }

    private void addStops(Map<String, Node> route) {
        String id = String.valueOf(Tabulation.cell(route.get("id")));
        List<Map<String, Node>> calls = Tabulation.records(route.get("stops"));
        Map<String, Integer> visits = new HashMap<>();
        calls.forEach(stop -> visits.merge(port(stop), 1, Integer::sum));
        for (int i = 0; i < calls.size(); i++) {
            Map<String, Node> stop = new HashMap<>(calls.get(i));
            stop.put("route", MappingBuilder.text(id));
            stop.put("stop", MappingBuilder.number(i + 1));
            stops.add(stop);
            addDemand(id, visits.getOrDefault(port(stop), 0) > 1 ? i + 1 : null, stop);
        }
    }

    private void addDemand(@Nullable String route, @Nullable Integer stop, Map<String, Node> place) {
        List<Map<String, Node>> figures = DemandJoin.FIGURES.stream()
                .map(key -> Tabulation.entries(place.get(key)))
                .toList();
        Set<String> materials = new LinkedHashSet<>();
        figures.forEach(byMaterial -> materials.addAll(byMaterial.keySet()));
        for (String material : materials) {
            List<@Nullable Object> row = new ArrayList<>(HubLayouts.DEMAND.columns.size());
            row.addAll(Arrays.asList(route, stop, port(place), material));
            figures.forEach(byMaterial -> row.add(Tabulation.cell(byMaterial.get(material))));
            demand.add(row);
        }
    }

    /** The column of stops only where a route calls at a port twice. */
    private OutputTable demandTable() {
        List<String> headers = new ArrayList<>(HubLayouts.DEMAND.keys());
        int stop = headers.indexOf("stop");
        if (demand.stream().allMatch(row -> row.get(stop) == null)) {
            headers.remove(stop);
            demand.forEach(row -> row.remove(stop));
        }
        return new OutputTable(HubLayouts.DEMAND.title(), headers, demand);
    }

    private static String port(Map<String, Node> place) {
        return String.valueOf(Tabulation.cell(place.get("port")));
    }
}
