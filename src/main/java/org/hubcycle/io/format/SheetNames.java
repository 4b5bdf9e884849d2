package org.hubcycle.io.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.io.table.Layout;

/** Tells which sheet of a workbook, or which file of a folder, holds which table of a network. */
final class SheetNames {
    private SheetNames() {}

    /**
     * Each table's candidates among the names. Spreadsheets export a sheet as "tyres - stops", which counts only where
     * no table has its plain name: beside those, "old - stops" is a spare copy.
     */
    static Map<Layout, List<String>> match(Map<String, String> titlesByName) {
        boolean plain = titlesByName.values().stream()
                .anyMatch(title -> HubLayouts.ALL.stream().anyMatch(layout -> layout.isCalled(title)));
        Map<Layout, List<String>> matches = new LinkedHashMap<>();
        for (Layout layout : HubLayouts.ALL) {
            matches.put(
                    layout,
                    titlesByName.entrySet().stream()
                            .filter(name -> layout.isCalled(plain ? name.getValue() : lastPart(name.getValue())))
                            .map(Map.Entry::getKey)
                            .toList());
        }
        return matches;
    }

    private static String lastPart(String title) {
        return title.substring(title.lastIndexOf('-') + 1);
    }
}
