package org.hubcycle.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tells which sheet of a workbook, or which file of a folder, holds which table of a network. */
final class SheetNames {
    private SheetNames() {}

    /**
     * Each table's candidates among the names. Spreadsheets export a sheet as "tyres - stops", which counts where
     * nothing is called just "stops".
     */
    static Map<Layout, List<String>> match(Map<String, String> titlesByName) {
        Map<Layout, List<String>> matches = new LinkedHashMap<>();
        for (Layout layout : Layout.NETWORK) {
            List<String> exact = titlesByName.keySet().stream()
                    .filter(name -> layout.isCalled(titlesByName.getOrDefault(name, "")))
                    .toList();
            List<String> exported = titlesByName.keySet().stream()
                    .filter(name -> layout.isCalled(lastPart(titlesByName.getOrDefault(name, ""))))
                    .toList();
            matches.put(layout, exact.isEmpty() ? exported : exact);
        }
        return matches;
    }

    private static String lastPart(String title) {
        return title.substring(title.lastIndexOf('-') + 1);
    }
}
