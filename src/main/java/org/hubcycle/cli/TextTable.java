package org.hubcycle.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jline.utils.WCWidth;

/** A table for the terminal, whose columns line up in any script. */
final class TextTable {
    private final List<String> headers = new ArrayList<>();
    private final List<Boolean> alignRight = new ArrayList<>();
    private final List<List<String>> rows = new ArrayList<>();

    TextTable left(String header) {
        return column(header, false);
    }

    TextTable right(String header) {
        return column(header, true);
    }

    private TextTable column(String header, boolean right) {
        headers.add(printable(header));
        alignRight.add(right);
        return this;
    }

    void row(String... cells) {
        row(List.of(cells));
    }

    void row(List<String> cells) {
        rows.add(cells.stream().map(TextTable::printable).toList());
    }

    void print(PrintWriter out) {
        int[] widths = headers.stream().mapToInt(TextTable::width).toArray();
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], width(row.get(column)));
            }
        }
        printRow(headers, widths, out);
        printRow(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths, out);
        rows.forEach(row -> printRow(row, widths, out));
        out.flush();
    }

    private void printRow(List<String> cells, int[] widths, PrintWriter out) {
        StringJoiner line = new StringJoiner("  ");
        for (int column = 0; column < widths.length; column++) {
            String padding = " ".repeat(widths[column] - width(cells.get(column)));
            line.add(alignRight.get(column) ? padding + cells.get(column) : cells.get(column) + padding);
        }
        // Not println, which would flush each of 10,000 rows.
        out.print(line.toString().stripTrailing() + System.lineSeparator());
    }

    /** A user's text without the control characters that would move the cursor or recolour the terminal. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder(text);
        for (int i = 0; i < shown.length(); i++) {
            if (Character.isISOControl(shown.charAt(i))) {
                shown.setCharAt(i, ' ');
            }
        }
        return shown.toString();
    }

    private static int width(String text) {
        return text.codePoints()
                .map(point -> Math.max(0, WCWidth.wcwidth(point)))
                .sum();
    }
}
