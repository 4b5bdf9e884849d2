package org.hubcycle.io;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rows under headers, as the library hands them to a program.
 *
 * @param rows each as long as the headers
 */
public record Table(String name, List<String> headers, List<List<@Nullable Object>> rows) {
    public Table {
        headers = List.copyOf(headers);
        rows = List.copyOf(rows);
    }
}
