package org.hubcycle.io.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.io.format.CallLists;
import org.hubcycle.io.table.Column;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.io.table.Tabulation;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Operation;

/** Plans and results as tables. */
public final class PlanTables {
    /** A CSV file holds one table, so these stand in each of its rows. */
    private static final List<String> REPEATED = List.of("timeUnit", "status", "profit", "revenue", "totalCost");

    /** The columns that hold one figure of each leg, with its key. */
    private static final Map<String, String> BY_LEG = Map.of(
            "legLoads",
            "load",
            "slotValues",
            "slotValue",
            "legSpeeds",
            "speed",
            "legEmpties",
            "empties",
            "legTons",
            "tons",
            "tonValues",
            "tonValue",
            "legPlugs",
            "plugs",
            "plugValues",
            "plugValue");

    private PlanTables() {}

    /**
     * The routes first; a result has its summary, costs and broken limits too, and that of a trade its legs and cargo.
     */
    public static List<OutputTable> of(Node.Mapping document, Operation operation, boolean isWorkbook) {
        ResultColumns columns = new ResultColumns(operation, isWorkbook);
        Map<String, Node> top = document.entries();
        List<Map<String, Node>> routes = new ArrayList<>();
        for (Map<String, Node> route : Tabulation.records(top.get("routes"))) {
            Map<String, Node> row = new HashMap<>(route);
            REPEATED.forEach(key -> row.computeIfAbsent(key, top::get));
            row.compute("callNames", (key, none) -> columns.names(route.get("calls")));
            row.computeIfPresent("calls", (key, calls) -> CallLists.inOneCell(calls));
            Node legs = row.remove("legs");
            BY_LEG.forEach((column, key) -> row.compute(column, (same, none) -> TradeResultTables.byLeg(legs, key)));
            row.computeIfPresent(
                    "craneHourValues", (key, values) -> TradeResultTables.withDashes(((Node.Sequence) values).items()));
            routes.add(row);
        }
        List<OutputTable> tables =
                new ArrayList<>(List.of(Tabulation.of(PlanLayout.ROUTES, Column.Use.WITHOUT_FLEET, routes)));
        if (top.containsKey("costs")) {
            tables.add(Tabulation.ofPairs("summary", "figure", "value", top));
            tables.add(Tabulation.ofPairs("costs", "term", "cost", Tabulation.entries(top.get("costs"))));
        }
        if (top.containsKey("cargo")) {
            tables.addAll(TradeResultTables.of(top, columns));
        }
        List<Map<String, Node>> broken = Tabulation.records(top.get("brokenLimits"));
        if (!broken.isEmpty()) {
            tables.add(Tabulation.of("brokenLimits", List.of("subject", "limit", "message"), broken));
        }
        return tables.stream().map(columns::shown).toList();
    }

    /** What becomes of each row of a trade's cargo. */
    public static OutputTable cargo(Node.Mapping result, Operation operation, boolean isWorkbook) {
        ResultColumns columns = new ResultColumns(operation, isWorkbook);
        return columns.shown(TradeResultTables.cargo(result.entries(), columns));
    }
}
