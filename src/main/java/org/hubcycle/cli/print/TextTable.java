package org.hubcycle.cli.print;

import java.io.PrintWriter;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.network.Words;
import org.hubcycle.report.Listing;
import org.jspecify.annotations.Nullable;

/**
 * A table for a terminal of 80 columns. One that is too wide gives way in steps: headings wrap, paired columns stack,
 * text wraps, and at last the columns are shared among several tables. A figure is never broken.
 * Its columns either come with their cells, or are all filled row by row.
 */
public final class TextTable {
    private static final int COLUMNS = 80;
    /** A longer word in a column of text is a name, and may be broken. */
    private static final int LONGEST_WORD = 22;

    private static final String GUTTER = "  ";
    private static final char LEFT_TO_RIGHT_MARK = 0x200E;

    private final List<Column> columns = new ArrayList<>();

    private enum Kind {
        TEXT,
        WHOLE,
        FIGURE
    }

    private static final class Column {
        final Kind kind;
        final String header;
        final List<String> cells = new ArrayList<>();
        boolean mayStack;

        @Nullable
        Column below;

        int width;

        Column(Kind kind, String header) {
            this.kind = kind;
            this.header = header;
        }

        Stream<Column> stack() {
            return below == null ? Stream.of(this) : Stream.of(this, below);
        }

        int widest(ToIntFunction<String> ofHeader, ToIntFunction<String> ofCell) {
            return stack().mapToInt(part -> part.cells.stream()
                            .mapToInt(part.kind == Kind.TEXT ? ofCell : TextWidth::of)
                            .reduce(ofHeader.applyAsInt(part.header), Math::max))
                    .reduce(0, Math::max);
        }
    }

    public TextTable left(String header) {
        return column(Kind.TEXT, header);
    }

    /** A column on the left whose cells stay on one line, such as dates. */
    TextTable whole(String header) {
        return column(Kind.WHOLE, header);
    }

    public TextTable right(String header) {
        return column(Kind.FIGURE, header);
    }

    public <T> TextTable left(String header, List<T> rows, Function<T, String> cell) {
        return left(header).fill(rows, cell);
    }

    <T> TextTable whole(String header, List<T> rows, Function<T, String> cell) {
        return whole(header).fill(rows, cell);
    }

    public <T> TextTable right(String header, List<T> rows, Function<T, String> cell) {
        return right(header).fill(rows, cell);
    }

    private <T> TextTable fill(List<T> rows, Function<T, String> cell) {
        rows.forEach(row -> columns.get(columns.size() - 1).cells.add(printable(cell.apply(row))));
        return this;
    }

    /** Lets the last column go under the one before it, where the table is too wide. */
    TextTable orBelow() {
        columns.get(columns.size() - 1).mayStack = columns.size() > 1;
        return this;
    }

    private TextTable column(Kind kind, String header) {
        columns.add(new Column(kind, printable(header)));
        return this;
    }

    public void row(String... cells) {
        row(List.of(cells));
    }

    public void row(List<String> cells) {
        for (int column = 0; column < columns.size(); column++) {
            columns.get(column).cells.add(printable(cells.get(column)));
        }
    }

    public void print(PrintWriter out) {
        List<Column> shown = new ArrayList<>(columns);
        shown.forEach(column -> column.width = column.widest(TextWidth::of, TextWidth::of));
        narrow(shown, column -> column.widest(TextTable::longestWord, TextWidth::of));
        if (width(shown) > COLUMNS) {
            stack(shown);
        }
        ToIntFunction<Column> least =
                column -> column.widest(TextTable::longestWord, cell -> Math.min(LONGEST_WORD, longestWord(cell)));
        List<List<Column>> blocks = share(shown, least);
        for (int block = 0; block < blocks.size(); block++) {
            out.print(block == 0 ? "" : System.lineSeparator());
            narrow(blocks.get(block), least);
            printBlock(blocks.get(block), out);
        }
    }

    /** Prints a listing's lead and its first rows, and returns how many are left. */
    static <T> int print(Listing<T> listing, int mostRows, PrintWriter out) {
        List<T> rows = listing.rows().stream().limit(mostRows).toList();
        TextTable table = new TextTable();
        listing.columns()
                .forEach(column -> table.column(column.isFigure() ? Kind.FIGURE : Kind.TEXT, column.heading())
                        .fill(rows, column.cell()));
        printWrapped(out, "", listing.lead());
        if (!rows.isEmpty()) {
            table.print(out);
        }
        return listing.rows().size() - rows.size();
    }

    /** Keeps each row on one line as long as only its last column, a remark in words, passes the edge. */
    void printWithRemark(PrintWriter out) {
        columns.forEach(column -> column.width = column.widest(TextWidth::of, TextWidth::of));
        if (width(columns.subList(0, columns.size() - 1)) <= COLUMNS) {
            printBlock(columns, out);
        } else {
            print(out);
        }
    }

    /** Prints text within 80 columns. Later lines are indented as far as the {@code lead} of the first. */
    static void printWrapped(PrintWriter out, String lead, String text) {
        String margin = lead;
        for (String line : TextWidth.wrap(printable(text), COLUMNS - lead.length())) {
            out.println(margin + line);
            margin = " ".repeat(lead.length());
        }
    }

    private static int width(List<Column> block) {
        return block.stream().mapToInt(column -> column.width + GUTTER.length()).sum() - GUTTER.length();
    }

    private static int longestWord(String text) {
        return Arrays.stream(text.split(" ", -1)).mapToInt(TextWidth::of).max().orElse(0);
    }

    /** Takes from the widest columns until the block fits, or each is down to its least. */
    private static void narrow(List<Column> block, ToIntFunction<Column> least) {
        int excess = width(block) - COLUMNS;
        int[] floors = excess <= 0 ? new int[0] : block.stream().mapToInt(least).toArray();
        for (; excess > 0; excess--) {
            IntStream.range(0, floors.length)
                    .filter(column -> block.get(column).width > floors[column])
                    .mapToObj(block::get)
                    .max(Comparator.comparingInt(column -> column.width))
                    .ifPresent(widest -> widest.width--);
        }
    }

    private static void stack(List<Column> shown) {
        for (int index = shown.size() - 1; index > 0; index--) {
            if (shown.get(index).mayStack) {
                Column upper = shown.get(index - 1);
                upper.below = shown.remove(index);
                upper.width = upper.widest(TextTable::longestWord, TextWidth::of);
            }
        }
    }

    /** As many columns to a table as can be made to fit. Each table begins with the first column. */
    private static List<List<Column>> share(List<Column> shown, ToIntFunction<Column> least) {
        if (width(shown) <= COLUMNS) {
            return List.of(shown);
        }
        List<List<Column>> blocks = new ArrayList<>();
        int used = COLUMNS;
        for (Column column : shown.subList(1, shown.size())) {
            int needed = GUTTER.length() + least.applyAsInt(column);
            if (used + needed > COLUMNS) {
                blocks.add(new ArrayList<>(List.of(shown.get(0))));
                used = least.applyAsInt(shown.get(0));
            }
            blocks.get(blocks.size() - 1).add(column);
            used += needed;
        }
        return blocks;
    }

    private void printBlock(List<Column> block, PrintWriter out) {
        printLines(block, column -> column.header, out);
        printLine(
                block,
                block.stream().map(column -> List.of("-".repeat(column.width))).toList(),
                0,
                out);
        IntStream.range(0, block.get(0).cells.size())
                .forEach(row -> printLines(block, column -> column.cells.get(row), out));
        out.flush();
    }

    private static void printLines(List<Column> block, Function<Column, String> text, PrintWriter out) {
        List<List<String>> cells = block.stream()
                .map(column -> column.stack()
                        .flatMap(part -> TextWidth.wrap(text.apply(part), column.width).stream())
                        .toList())
                .toList();
        int lines = cells.stream().mapToInt(List::size).max().orElse(0);
        for (int line = 0; line < lines; line++) {
            printLine(block, cells, line, out);
        }
    }

    private static void printLine(List<Column> block, List<List<String>> cells, int row, PrintWriter out) {
        StringJoiner line = new StringJoiner(GUTTER);
        for (int index = 0; index < block.size(); index++) {
            Column column = block.get(index);
            String text = row < cells.get(index).size() ? cells.get(index).get(row) : "";
            String padding = " ".repeat(Math.max(0, column.width - TextWidth.of(text)));
            String cell = closed(text);
            line.add(column.kind == Kind.FIGURE ? padding + cell : cell + padding);
        }
        // Not println, which would flush each of 10,000 rows.
        out.print(line.toString().stripTrailing() + System.lineSeparator());
    }

    /** A user's text without the characters that would move the cursor, recolour the terminal or reverse a line. */
    public static String printable(String text) {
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
        return !Words.isAscii(cell) && Bidi.requiresBidi(cell.toCharArray(), 0, cell.length())
                ? cell + LEFT_TO_RIGHT_MARK
                : cell;
    }
}
