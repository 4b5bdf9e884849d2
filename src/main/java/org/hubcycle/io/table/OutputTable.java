package org.hubcycle.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Rows under headers, to be written as a sheet or as CSV.
 *
 * @param name the name of its sheet in a workbook
 * @param rows each as long as the headers; a cell is text, a number, a {@code LocalDate}, a {@code LocalDateTime} or
 *     null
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

    /** Makes a table with a row for each item, column by column, so that a header stands beside its cells. */
    public static final class Builder<T> {
        private final String name;
        private final List<T> items;
        private final List<String> headers = new ArrayList<>();
        private final List<List<@Nullable Object>> rows = new ArrayList<>();

        public Builder(String name, List<T> items) {
            this.name = name;
            this.items = items;
            items.forEach(item -> rows.add(new ArrayList<>()));
        }

        public Builder<T> column(String header, Function<T, @Nullable Object> cell) {
            headers.add(header);
            for (int row = 0; row < items.size(); row++) {
                rows.get(row).add(cell.apply(items.get(row)));
            }
            return this;
        }

        /** Adds a column that marks the rows which rest on estimated distances, if any does. */
        public Builder<T> markEstimates(Predicate<T> isEstimated) {
            return items.stream().anyMatch(isEstimated)
                    ? column("milesEstimated", item -> isEstimated.test(item) ? "true" : null)
                    : this;
        }

        public OutputTable build() {
            return new OutputTable(name, headers, rows);
        }
    }
}
