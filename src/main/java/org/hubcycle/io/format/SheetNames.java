package org.hubcycle.io.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.text.Names;

/** Tells which sheet of a workbook, or which file of a folder, holds which table of a hub network or a trade. */
final class SheetNames {
    /** What exports call a table. These count only where no sheet has one of its own names. */
    private static final Map<String, String> OTHER_NAMES =
            Map.of("cargo", "bookings?|liftings?|shipments?", "revenue", "(freight)?rates");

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
        Map<String, String> titles = new LinkedHashMap<>(titlesByName);
        titles.replaceAll((name, title) -> plain ? title : title.substring(title.lastIndexOf('-') + 1));
        Map<Layout, List<String>> matches = new LinkedHashMap<>();
        for (Layout layout : layouts) {
            List<String> names = called(titles, layout::isCalled);
            String other = OTHER_NAMES.get(layout.title());
            matches.put(
                    layout,
                    names.isEmpty() && other != null
                            ? called(titles, title -> Names.fold(title).matches(other))
                            : names);
        }
        return matches;
    }

    private static List<String> called(Map<String, String> titlesByName, Predicate<String> test) {
        return titlesByName.entrySet().stream()
                .filter(name -> test.test(name.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    static boolean has(Map<Layout, List<String>> matches, Layout layout) {
        return !matches.getOrDefault(layout, List.of()).isEmpty();
    }
}
