package org.hubcycle.io.table;

import java.util.List;
import org.hubcycle.io.TableFiles;
import org.jspecify.annotations.Nullable;

/**
 * Rows under headers, for {@link TableFiles} to write.
 *
 * @param name the name of its sheet in a workbook
 * @param rows each as long as the headers; a cell is text, a number, a {@code LocalDate}, a {@code LocalDateTime} or null
 * @param guides what a workbook shows beside the cells
 */
public record OutputTable(String name, List<String> headers, List<List<@Nullable Object>> rows, List<Guide> guides) {
    public OutputTable(String name, List<String> headers, List<List<@Nullable Object>> rows) {
        this(name, headers, rows, List.of());
    }

    public OutputTable {
        guides = List.copyOf(guides);
        headers = List.copyOf(headers);
        rows = List.copyOf(rows);
        for (List<@Nullable Object> row : rows) {
            if (row.size() != headers.size()) {
                throw new IllegalArgumentException("The row " + row + " does not fit the headers " + headers + ".");
            }
        }
    }
}
