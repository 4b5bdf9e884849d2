package org.hubcycle.io.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubcycle.io.format.CallLists;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.io.table.Tabulation;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.jspecify.annotations.Nullable;

/** The lists within a trade's result, each as a table of its own. */
final class TradeResultTables {
    private static final List<String> CHOICES = List.of("calls", "interval", "vesselClass", "vessels");

    private static final List<String> LEG_KEYS =
            List.of("route", "from", "to", "miles", "estimated", "canals", "load", "capacity", "slotValue");

    private TradeResultTables() {}

    static List<OutputTable> of(Map<String, Node> top, ResultColumns columns) {
        List<Map<String, Node>> costs = new ArrayList<>();
        List<Map<String, Node>> legs = new ArrayList<>();
        for (Map<String, Node> route : Tabulation.records(top.get("routes"))) {
            costs.add(with(Tabulation.entries(route.get("costs")), "route", route.get("id")));
            for (Map<String, Node> leg : Tabulation.records(route.get("legs"))) {
                legs.add(with(with(leg, "route", route.get("id")), "capacity", route.get("capacity")));
            }
        }
        List<String> terms = new ArrayList<>(List.of("route"));
        terms.addAll(Tabulation.entries(top.get("costs")).keySet());
        List<OutputTable> tables = new ArrayList<>(List.of(
                Tabulation.of("routeCosts", terms, costs),
                columns.table("legs", keys(LEG_KEYS, legs), legs, false),
                cargo(top, columns),
                ways(top, columns)));
        List.of("boxes", "slots", "idleShips").forEach(name -> add(name, top.get(name), columns, tables));
        Map<String, Node> comparison = Tabulation.entries(top.get("comparison"));
        if (!comparison.isEmpty()) {
            tables.add(changes(comparison, columns));
            tables.add(Tabulation.ofPairs("gains", "figure", "gain", Tabulation.entries(comparison.get("gains"))));
            add("lostCargo", comparison.get("lostCargo"), columns, tables);
        }
        return tables;
    }

    private static void add(String name, @Nullable Node list, ResultColumns columns, List<OutputTable> tables) {
        List<Map<String, Node>> records = Tabulation.records(list);
        if (!records.isEmpty()) {
            tables.add(columns.table(name, keys(List.of(), records), records, false));
        }
    }

    /** These, and then any others that the records have. */
    private static List<String> keys(List<String> first, List<Map<String, Node>> records) {
        return Stream.concat(first.stream(), records.stream().flatMap(record -> record.keySet().stream()))
                .distinct()
                .toList();
    }

    /** A row for each of the trade's, with its ways in one cell. */
    static OutputTable cargo(Map<String, Node> top, ResultColumns columns) {
        List<Map<String, Node>> rows = new ArrayList<>();
        for (Map<String, Node> row : Tabulation.records(top.get("cargo"))) {
            rows.add(with(
                    row,
                    "ways",
                    MappingBuilder.list(
                            Tabulation.records(row.get("ways")),
                            way -> MappingBuilder.text(text(way, "volume") + " by " + rides(way, columns)))));
        }
        return columns.table(
                "cargo", List.of("id", "from", "to", "volume", "carried", "left", "reason", "ways"), rows, true);
    }

    /** One figure of each of a route's legs, for a cell of the table of routes. Null if they lack it. */
    static @Nullable Node byLeg(@Nullable Node legs, String key) {
        List<Node> figures = Tabulation.records(legs).stream()
                .flatMap(leg -> Stream.ofNullable(leg.get(key)))
                .toList();
        return figures.isEmpty() ? null : withDashes(figures);
    }

    /** A figure that does not apply keeps its place in the cell. */
    static Node withDashes(List<Node> figures) {
        return MappingBuilder.list(
                figures,
                each -> each instanceof Node.Scalar figure && figure.kind() == Node.Kind.NUMBER
                        ? figure
                        : MappingBuilder.text("-"));
    }

    private static OutputTable ways(Map<String, Node> top, ResultColumns columns) {
        List<Map<String, Node>> rows = new ArrayList<>();
        for (Map<String, Node> cargo : Tabulation.records(top.get("cargo"))) {
            for (Map<String, Node> way : Tabulation.records(cargo.get("ways"))) {
                Map<String, Node> row = with(cargo, "rides", MappingBuilder.text(rides(way, columns)));
                List.of("volume", "transitTime").forEach(key -> row.put(key, way.get(key)));
                rows.add(row);
            }
        }
        return columns.table("ways", List.of("id", "from", "to", "volume", "transitTime", "rides"), rows, false);
    }

    private static String rides(Map<String, Node> way, ResultColumns columns) {
        return Tabulation.records(way.get("rides")).stream()
                .map(ride -> text(ride, "route") + " to " + columns.name(text(ride, "to")))
                .collect(Collectors.joining(" then "));
    }

    private static String text(Map<String, Node> record, String key) {
        return ((Node.Scalar) Objects.requireNonNull(record.get(key))).text();
    }

    private static OutputTable changes(Map<String, Node> comparison, ResultColumns columns) {
        List<String> headers = new ArrayList<>(List.of("route", "change", "altered"));
        CHOICES.forEach(key -> headers.addAll(List.of(key + "Before", key + "After")));
        List<Map<String, Node>> rows = new ArrayList<>();
        for (Map<String, Node> change : Tabulation.records(comparison.get("changes"))) {
            Map<String, Node> row = with(change, "route", change.get("id"));
            for (String side : List.of("Before", "After")) {
                Tabulation.entries(change.get(side.toLowerCase(Locale.ROOT)))
                        .forEach((key, value) -> row.put(
                                key + side,
                                key.equals("calls")
                                        ? Objects.requireNonNullElse(columns.names(value), CallLists.inOneCell(value))
                                        : value));
            }
            rows.add(row);
        }
        return Tabulation.of("changes", headers, rows);
    }

    private static Map<String, Node> with(Map<String, Node> record, String key, @Nullable Node value) {
        Map<String, Node> row = new LinkedHashMap<>(record);
        row.compute(key, (same, old) -> value);
        return row;
    }
}
