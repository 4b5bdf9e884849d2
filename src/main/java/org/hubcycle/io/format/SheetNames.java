package org.hubcycle.io.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.io.table.Layout;

/** Tells which sheet of a workbook, or which file of a folder, holds which table of a hub network or a trade. */
final class SheetNames {
    private SheetNames() {}

    /**
     * Each table's candidates among the names. Spreadsheets export a sheet as "tyres - stops", which counts only where
     * no table has its plain name: beside those, "old - stops" is a spare copy. A table of ports makes a trade, unless
     * it stands beside the stops and materials of a hub network.
     */
    static Map<Layout, List<String>> match(Map<String, String> titlesByName) {
        Map<Layout, List<String>> hub = match(titlesByName, HubLayouts.ALL);
        Map<Layout, List<String>> trade = match(titlesByName, TradeLayouts.ALL);
        return has(trade, TradeLayouts.PORTS) && !(has(hub, HubLayouts.STOPS) && has(hub, HubLayouts.MATERIALS))
                ? trade
                : hub;
    }

    static Map<Layout, List<String>> match(Map<String, String> titlesByName, List<Layout> layouts) {
        boolean plain = titlesByName.values().stream()
                .anyMatch(title -> layouts.stream().anyMatch(layout -> layout.isCalled(title)));
        Map<Layout, List<String>> matches = new LinkedHashMap<>();
        for (Layout layout : layouts) {
            matches.put(
                    layout,
                    titlesByName.entrySet().stream()
                            .filter(name -> layout.isCalled(plain ? name.getValue() : lastPart(name.getValue())))
                            .map(Map.Entry::getKey)
                            .toList());
        }
        return matches;
    }

    static boolean has(Map<Layout, List<String>> matches, Layout layout) {
        return !matches.getOrDefault(layout, List.of()).isEmpty();
    }

    private static String lastPart(String title) {
        return title.substring(title.lastIndexOf('-') + 1);
    }
}
