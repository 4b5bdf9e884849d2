package org.hubcycle.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;

/** Several names in one cell, as in {@code rubber; "oil, crude"}. */
public final class NameLists {
    private static final String SEPARATORS = ";,\n、，；";

    private NameLists() {}

    public static String join(List<String> names) {
        return names.stream().map(name -> quote(name, "")).collect(Collectors.joining("; "));
    }

    /** In quotation marks, if it holds one, a separator or any of the other marks. */
    public static String quote(String name, String marks) {
        boolean needed =
                name.chars().anyMatch(next -> next == '"' || SEPARATORS.indexOf(next) >= 0 || marks.indexOf(next) >= 0);
        return needed ? '"' + name.replace("\"", "\"\"") + '"' : name;
    }

    public static String unquote(String text) {
        String name = Names.clean(text);
        boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
        return quoted ? name.substring(1, name.length() - 1).replace("\"\"", "\"") : name;
    }

    /** The names under a key: a list, or a cell that holds several. */
    public static List<String> bind(Section section, String key, Set<String> known) {
        if (!(section.get(key) instanceof Node.Scalar cell) || !(cell.source() instanceof Sheet sheet)) {
            return section.names(key);
        }
        List<String> names = split(cell.text(), known);
        sheet.limits.countValues(names.size(), cell);
        return names;
    }

    /** A known name needs no quotation marks when it stands alone. */
    private static List<String> split(String cell, Set<String> known) {
        List<String> names = fields(cell, SEPARATORS).stream()
                .map(Names::clean)
                .filter(name -> !name.isEmpty())
                .toList();
        return !known.containsAll(names) && known.contains(cell) ? List.of(cell) : names;
    }

    /** The parts between the separators that stand outside quotation marks. Within those, two marks stand for one. */
    public static List<String> fields(String text, String separators) {
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == '"') {
                quoted = !quoted;
                if (quoted && i > 0 && text.charAt(i - 1) == '"') {
                    field.append(next);
                }
            } else if (!quoted && separators.indexOf(next) >= 0) {
                fields.add(field.toString());
                field.setLength(0);
            } else {
                field.append(next);
            }
        }
        fields.add(field.toString());
        return fields;
    }
}
