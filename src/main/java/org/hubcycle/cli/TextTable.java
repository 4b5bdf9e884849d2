package org.hubcycle.cli;

import java.io.PrintWriter;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jline.utils.WCWidth;

/** A table for the terminal, whose columns line up in any script. */
final class TextTable {
    private static final int COLUMNS = 80;
    private static final int NARROWEST_COLUMN = 6;
    private static final String GUTTER = "  ";
    private static final int FIRST_MARK = 0x300;
    private static final char LEFT_TO_RIGHT_MARK = 0x200E;
    private static final String WIDE_SIGNS = "⌚⌛⏰⏳☔☕⚓⚡⚪⚫⚽⚾⛄⛅⛔⛪⛲⛳⛵⛺⛽✅✊✋✨❌❎❓❔❕❗➕➖➗⬛⬜⭐⭕";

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
        print(out, Integer.MAX_VALUE);
    }

    /** Fits 80 columns, by wrapping the text of the widest. Figures are never broken. */
    void printNarrow(PrintWriter out) {
        print(out, COLUMNS);
    }

    /** Prints text within 80 columns. Later lines are indented as far as the {@code lead} of the first. */
    static void printWrapped(PrintWriter out, String lead, String text) {
        String margin = lead;
        for (String line : wrap(printable(text), COLUMNS - lead.length())) {
            out.println(margin + line);
            margin = " ".repeat(lead.length());
        }
    }

    private void print(PrintWriter out, int most) {
        int[] widths = headers.stream().mapToInt(TextTable::width).toArray();
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], width(row.get(column)));
            }
        }
        for (int excess = Arrays.stream(widths).sum() + GUTTER.length() * (widths.length - 1) - most;
                excess > 0;
                excess--) {
            IntStream.range(0, widths.length)
                    .filter(column -> !alignRight.get(column) && widths[column] > NARROWEST_COLUMN)
                    .reduce((one, other) -> widths[one] > widths[other] ? one : other)
                    .ifPresent(widest -> widths[widest]--);
        }
        printLines(headers, widths, out);
        printRow(Arrays.stream(widths).mapToObj("-"::repeat).toList(), widths, out);
        rows.forEach(row -> printLines(row, widths, out));
        out.flush();
    }

    private void printLines(List<String> cells, int[] widths, PrintWriter out) {
        List<List<String>> lines = new ArrayList<>();
        for (int column = 0; column < widths.length; column++) {
            List<String> parts = wrap(cells.get(column), widths[column]);
            for (int line = 0; line < parts.size(); line++) {
                if (line == lines.size()) {
                    lines.add(new ArrayList<>(Collections.nCopies(widths.length, "")));
                }
                lines.get(line).set(column, parts.get(line));
            }
        }
        lines.forEach(line -> printRow(line, widths, out));
    }

    /** Breaks at spaces, and within a word only if it is longer than a line. */
    private static List<String> wrap(String text, int most) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        int used = 0;
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            used += width(point);
            if (used > most && at > start) {
                int space = text.lastIndexOf(' ', at);
                lines.add(text.substring(start, space > start ? space : at));
                start = space > start ? space + 1 : at;
                at = start;
                used = 0;
            } else {
                at += Character.charCount(point);
            }
        }
        lines.add(text.substring(start));
        return lines;
    }

    private void printRow(List<String> cells, int[] widths, PrintWriter out) {
        StringJoiner line = new StringJoiner(GUTTER);
        for (int column = 0; column < widths.length; column++) {
            String padding = " ".repeat(widths[column] - width(cells.get(column)));
            String cell = closed(cells.get(column));
            line.add(alignRight.get(column) ? padding + cell : cell + padding);
        }
        // Not println, which would flush each of 10,000 rows.
        out.print(line.toString().stripTrailing() + System.lineSeparator());
    }

    /** A user's text without the characters that would move the cursor, recolour the terminal or reverse a line. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder(text);
        for (int i = 0; i < shown.length(); i++) {
            char next = shown.charAt(i);
            if (Character.isISOControl(next)
                    || (next >= 0x2028 && next <= 0x202E)
                    || (next >= 0x2066 && next <= 0x2069)) {
                shown.setCharAt(i, ' ');
            }
        }
        return shown.toString();
    }

    /** Without the mark, a terminal would draw the figures after a Hebrew or Arabic name to the left of it. */
    private static String closed(String cell) {
        return Bidi.requiresBidi(cell.toCharArray(), 0, cell.length()) ? cell + LEFT_TO_RIGHT_MARK : cell;
    }

    private static int width(String text) {
        return text.codePoints().map(TextTable::width).sum();
    }

    /** The library's table dates from Unicode 5, so Java is asked about the marks and emoji that came later. */
    private static int width(int point) {
        if (point < FIRST_MARK) {
            return 1;
        }
        int type = Character.getType(point);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        return isEmoji(point) ? 2 : Math.max(0, WCWidth.wcwidth(point));
    }

    private static boolean isEmoji(int point) {
        return (point >= 0x1F300 && point <= 0x1F64F)
                || (point >= 0x1F680 && point <= 0x1F6FF)
                || (point >= 0x1F7E0 && point <= 0x1F7FF)
                || (point >= 0x1F900 && point <= 0x1FAFF)
                || WIDE_SIGNS.indexOf(point) >= 0;
    }
}
