package org.hubcycle.io.table;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDateTime;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** A table as comma-separated values with decimal points. */
public final class CsvWriter {
    // Other delimiters too: a spreadsheet set to split at them would otherwise cut a formula out of the text.
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;|\"\\t\\r\\n]");

    private CsvWriter() {}

    public static void write(OutputTable table, Writer out) throws IOException {
        // Excel needs the byte-order mark to see UTF-8, but a script takes it for part of the first header.
        if (!isAscii(table.headers()) || !table.rows().stream().allMatch(CsvWriter::isAscii)) {
            out.write('\uFEFF');
        }
        writeRow(table.headers(), out);
        for (List<@Nullable Object> row : table.rows()) {
            writeRow(row, out);
        }
    }

    private static boolean isAscii(List<? extends @Nullable Object> row) {
        return row.stream().noneMatch(cell -> cell instanceof String text && !Words.isAscii(text));
    }

    private static void writeRow(List<? extends @Nullable Object> row, Writer out) throws IOException {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Object cell : row) {
            line.add(spell(cell));
        }
        out.write(line.toString());
    }

    private static String spell(@Nullable Object cell) {
        if (cell == null) {
            return "";
        }
        if (cell instanceof Double value) {
            return Double.isFinite(value) ? MappingBuilder.digits(value) : "";
        }
        if (cell instanceof Number) {
            return cell.toString();
        }
        if (cell instanceof LocalDateTime time) {
            // With ISO's T between them Excel sees text.
            return time.toLocalDate() + " " + time.toLocalTime().withNano(0);
        }
        String text = CellText.toCsv(cell.toString());
        return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
