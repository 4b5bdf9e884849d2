package org.hubcycle.io.table;

import static org.hubcycle.io.table.Column.Use.REQUIRED;
import static org.hubcycle.io.table.Column.name;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hubcycle.io.text.Names;
import org.jspecify.annotations.Nullable;

/** The name and the columns of a table. Reading and writing both follow it. */
public final class Layout {
    public final List<Column> columns;
    private final List<String> names;
    private final Map<String, Column> byHeader = new HashMap<>();

    public Layout(List<String> names, List<Column> columns) {
        this.names = names;
        this.columns = columns;
        for (Column column : columns) {
            byHeader.put(Names.fold(column.key()), column);
            column.aliases().forEach(alias -> byHeader.put(alias, column));
        }
    }

    public String title() {
        return names.get(0);
    }

    public boolean isCalled(String sheet) {
        return names.stream().anyMatch(name -> Names.fold(name).equals(Names.fold(sheet)));
    }

    @Nullable
    public Column column(String header) {
        return byHeader.get(Names.fold(header));
    }

    public List<String> keys() {
        return columns.stream().map(Column::key).toList();
    }

    public List<String> requiredKeys() {
        return columns.stream()
                .filter(column -> column.use() == REQUIRED)
                .map(Column::key)
                .toList();
    }

    /** How many of the columns these headers name. */
    public long matches(Stream<String> headers) {
        return headers.map(header -> Heading.of(header, this))
                .filter(Objects::nonNull)
                .map(Heading::column)
                .distinct()
                .count();
    }
}
