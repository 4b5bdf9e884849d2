package org.hubcycle.io.format;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.io.table.Tabulation;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;

/** Splits a trade's document into the tables that {@link TradeJoin} puts together again, each as a list. */
public final class TradeTables {
    private TradeTables() {}

    public static Map<Layout, OutputTable> of(Node.Mapping trade) {
        Map<String, Node> top = trade.entries();
        Map<String, Node> settings = new HashMap<>(top);
        settings.putAll(Tabulation.entries(top.get("rules")));
        Map<Layout, OutputTable> tables = new LinkedHashMap<>();
        tables.put(HubLayouts.SETTINGS, SettingsTable.of(TradeLayouts.SETTING_ROWS, true, settings));
        tables.put(HubLayouts.VESSEL_CLASSES, ClassTable.of(top.get("vesselClasses")));
        for (Layout layout :
                List.of(TradeLayouts.PORTS, TradeLayouts.ROUTES, TradeLayouts.CARGO, TradeLayouts.DISTANCES)) {
            List<Map<String, Node>> rows = Tabulation.records(top.get(layout.title()));
            tables.put(
                    layout,
                    Tabulation.of(
                            layout,
                            true,
                            rows.stream().map(TradeTables::withListsInCells).toList()));
        }
        return tables;
    }

    private static Map<String, Node> withListsInCells(Map<String, Node> record) {
        Map<String, Node> row = new HashMap<>(record);
        row.computeIfPresent("calls", (key, calls) -> CallLists.inOneCell(calls));
        // As a list of one, a canal's name is quoted if it holds a separator.
        row.computeIfPresent(
                "canal",
                (key, canal) ->
                        canal instanceof Node.Scalar ? MappingBuilder.list(List.of(canal), name -> name) : canal);
        return row;
    }
}
