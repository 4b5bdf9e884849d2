package org.hubcycle.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** With a last column that marks the rows which rest on estimated distances; unchanged if none does. */
    public OutputTable markingEstimates(IntPredicate isEstimated) {
        if (IntStream.range(0, rows.size()).noneMatch(isEstimated)) {
            return this;
        }
        List<List<@Nullable Object>> marked = new ArrayList<>();
        for (List<@Nullable Object> row : rows) {
            List<@Nullable Object> longer = new ArrayList<>(row);
            longer.add(isEstimated.test(marked.size()) ? "true" : null);
            marked.add(longer);
        }
        return new OutputTable(
                name,
                Stream.concat(headers.stream(), Stream.of("milesEstimated")).toList(),
                marked,
                guides);
    }
}
