package org.hubcycle.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubcycle.io.text.Names;

/** Several names in one cell, as in {@code rubber; "oil, crude"}. */
public final class NameLists {
    private static final String SEPARATORS = ";,\n、，；";

    private NameLists() {}

    public static String join(List<String> names) {
        return names.stream()
                .map(name -> name.chars().anyMatch(next -> next == '"' || SEPARATORS.indexOf(next) >= 0)
                        ? '"' + name.replace("\"", "\"\"") + '"'
                        : name)
                .collect(Collectors.joining("; "));
    }

    /** A known name needs no quotation marks when it stands alone. */
    public static List<String> split(String cell, Set<String> known) {
        List<String> names = new ArrayList<>();
        StringBuilder name = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < cell.length(); i++) {
            char next = cell.charAt(i);
            if (next == '"') {
                quoted = !quoted;
                if (quoted && i > 0 && cell.charAt(i - 1) == '"') {
                    name.append(next);
                }
            } else if (!quoted && SEPARATORS.indexOf(next) >= 0) {
                names.add(Names.clean(name.toString()));
                name.setLength(0);
            } else {
                name.append(next);
            }
        }
        names.add(Names.clean(name.toString()));
        names.removeIf(String::isEmpty);
        return !known.containsAll(names) && known.contains(cell) ? List.of(cell) : names;
    }
}
