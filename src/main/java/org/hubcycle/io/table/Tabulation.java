package org.hubcycle.io.table;

import java.util.List;
import java.util.Map;
import org.hubcycle.io.tree.Node;
import org.jspecify.annotations.Nullable;

/** Lays the parts of a document out as tables. */
public final class Tabulation {
    /** A spreadsheet keeps no more digits. */
    private static final int MOST_DIGITS = 15;

    private Tabulation() {}

    /** The entries of each mapping in a list; none if there is no list. */
    public static List<Map<String, Node>> records(@Nullable Node list) {
        return list instanceof Node.Sequence sequence
                ? sequence.items().stream().map(Tabulation::entries).toList()
                : List.of();
    }

    public static Map<String, Node> entries(@Nullable Node node) {
        return node instanceof Node.Mapping mapping ? mapping.entries() : Map.of();
    }

    /** The layout's columns that a template has, or that some record fills. */
    public static OutputTable of(Layout layout, Column.Use template, List<Map<String, Node>> records) {
        List<String> headers = layout.columns.stream()
                .filter(column -> column.isIn(template)
                        || records.stream().anyMatch(record -> cell(record.get(column.key())) != null))
                .map(Column::key)
                .toList();
        return of(layout.title(), headers, records);
    }

    public static OutputTable of(String name, List<String> headers, List<Map<String, Node>> records) {
        OutputTable.Builder<Map<String, Node>> table = new OutputTable.Builder<>(name, records);
        headers.forEach(key -> table.column(key, record -> cell(record.get(key))));
        return table.build();
    }

    /** A row for each entry that fits a cell. */
    public static OutputTable ofPairs(String name, String keyHeader, String valueHeader, Map<String, Node> entries) {
        List<String> keys = entries.keySet().stream()
                .filter(key -> entries.get(key) instanceof Node.Scalar)
                .toList();
        return new OutputTable.Builder<>(name, keys)
                .column(keyHeader, key -> key)
                .column(valueHeader, key -> cell(entries.get(key)))
                .build();
    }

    /** Null for a mapping, which needs rows of its own. */
    public static @Nullable Object cell(@Nullable Node node) {
        if (node instanceof Node.Sequence list && !list.items().isEmpty()) {
            return NameLists.join(list.items().stream()
                    .map(item -> ((Node.Scalar) item).text())
                    .toList());
        }
        if (!(node instanceof Node.Scalar scalar) || scalar.kind() == Node.Kind.NULL) {
            return null;
        }
        String text = scalar.text();
        boolean longWhole = text.length() > MOST_DIGITS && !text.contains(".");
        return scalar.kind() != Node.Kind.NUMBER || longWhole ? text : Double.valueOf(text);
    }
}
