package org.hubcycle.io.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hubcycle.io.table.Column.Use;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.io.table.Tabulation;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.jspecify.annotations.Nullable;

/** Splits a document into the tables that {@link HubJoin} or {@link TradeJoin} puts together again. */
public final class OperationTables {
    private final Map<String, Node> top;
    private final Use template;
    private final Map<Layout, OutputTable> tables = new LinkedHashMap<>();
    private final List<Map<String, Node>> stops = new ArrayList<>();
    /** Straight as cells, since there may be a million. */
    private final List<List<@Nullable Object>> demand = new ArrayList<>();

    private OperationTables(Map<String, Node> top, Use template) {
        this.top = top;
        this.template = template;
    }

    /** A trade that is a {@code starter} also has the tables, columns and settings that most files do without. */
    public static Map<Layout, OutputTable> of(Node.Mapping document, boolean starter) {
        Map<String, Node> top = document.entries();
        return top.containsKey("ports")
                ? new OperationTables(top, starter ? Use.IN_STARTER : Use.WITH_FLEET).trade()
                : new OperationTables(top, top.containsKey("vesselClasses") ? Use.WITH_FLEET : Use.WITHOUT_FLEET)
                        .network();
    }

    private Map<Layout, OutputTable> trade() {
        addSettings(TradeLayouts.SETTING_ROWS, "rules", key -> key);
        addList(HubLayouts.VESSEL_CLASSES);
        List.of(TradeLayouts.PORTS, TradeLayouts.ROUTES, TradeLayouts.CARGO, TradeLayouts.DISTANCES)
                .forEach(this::addList);
        Stream.of(TradeLayouts.SLOTS, TradeLayouts.CANALS)
                .filter(layout -> template == Use.IN_STARTER || top.containsKey(layout.title()))
                .forEach(this::addList);
        return tables;
    }

    private Map<Layout, OutputTable> network() {
        addSettings(
                HubLayouts.SETTING_ROWS, "hub", key -> "hub" + Character.toUpperCase(key.charAt(0)) + key.substring(1));
        addList(HubLayouts.MATERIALS);
        addList(HubLayouts.ROUTES);
        addDemand(null, null, Tabulation.entries(top.get("hub")));
        Tabulation.records(top.get("routes")).forEach(this::addStops);
        tables.put(HubLayouts.STOPS, Tabulation.of(HubLayouts.STOPS, template, stops));
        tables.put(HubLayouts.DEMAND, demandTable());
        if (template == Use.WITH_FLEET) {
            addList(HubLayouts.VESSEL_CLASSES);
        }
        return tables;
    }

    private void addList(Layout layout) {
        List<Map<String, Node>> rows = Tabulation.records(top.get(layout.title())).stream()
                .map(OperationTables::withListsInCells)
                .toList();
        tables.put(layout, Tabulation.of(layout, template, rows));
    }

    private static Map<String, Node> withListsInCells(Map<String, Node> record) {
        Map<String, Node> row = new HashMap<>(record);
        row.computeIfPresent("calls", (key, calls) -> CallLists.inOneCell(calls));
        row.computeIfPresent("canalFees", (key, fees) -> ClassTable.inOneCell(fees));
        // As a list of one, a canal's name is quoted if it holds a separator.
        row.computeIfPresent(
                "canal",
                (key, canal) ->
                        canal instanceof Node.Scalar ? MappingBuilder.list(List.of(canal), name -> name) : canal);
        return row;
    }

    /** The keys of one nested mapping are settings too. */
    private void addSettings(Layout rows, String nested, UnaryOperator<String> rowOfKey) {
        Map<String, Node> values = new HashMap<>(top);
        Tabulation.entries(top.get(nested)).forEach((key, value) -> values.put(rowOfKey.apply(key), value));
        tables.put(HubLayouts.SETTINGS, SettingsTable.of(rows, template, values));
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
