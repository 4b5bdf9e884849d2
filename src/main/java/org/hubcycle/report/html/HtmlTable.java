package org.hubcycle.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a table, stated column by column. On a phone the rows of a wide one become cards, in which each cell bears its heading.
 *
 * @param <T> what a row stands for
 */
public final class HtmlTable<T> {
    private static final int MOST_COLUMNS_ON_A_PHONE = 4;
    private static final int LONGEST_UNBROKEN = 16;

    private final Markup page;
    private final boolean isLong;
    private final List<Column<T>> columns = new ArrayList<>();
    private @Nullable String onAPhone;

    private record Column<T>(String heading, String style, Function<T, Cell> cell) {}

    /** What a cell holds, and its classes in the style sheet. */
    public record Cell(String style, Consumer<Markup> content) {
        public static Cell of(String style, String text) {
            boolean hasLongWord = Stream.of(text.split(" ", -1)).anyMatch(word -> word.length() > LONGEST_UNBROKEN);
            return new Cell(hasLongWord ? style + " loose" : style, page -> page.text(text));
        }

        public static Cell coloured(String style, String colour, String text) {
            return new Cell(
                    style + (text.length() <= LONGEST_UNBROKEN ? " whole" : " loose"),
                    page -> page.dot(colour).text(text));
        }

        /** A bar that fills a share of its cell. */
        public static Cell bar(String colour, double share) {
            return new Cell("bars", page -> drawBar(page, "bar", colour, share));
        }

        /** With a thin grey bar under this one, to compare it with. */
        public Cell over(double share) {
            return new Cell(style, content.andThen(page -> drawBar(page, "bar other", "#aab6c2", share)));
        }

        private static void drawBar(Markup page, String style, String colour, double share) {
            String width = SvgPath.coordinate(share > 0 ? 100 * Math.min(1, share) : 0);
            page.element("div", "", "class", style, "style", "background:" + colour + ";width:" + width + "%");
        }
    }

    public HtmlTable(Markup page, boolean isLong) {
        this.page = page;
        this.isLong = isLong;
    }

    public HtmlTable<T> text(String heading, String style, Function<T, String> text) {
        return left(heading, row -> Cell.of(style, text.apply(row)));
    }

    public HtmlTable<T> number(String heading, Function<T, String> text) {
        return right(heading, row -> Cell.of("n", text.apply(row)));
    }

    public HtmlTable<T> left(String heading, Function<T, Cell> cell) {
        columns.add(new Column<>(heading, "", cell));
        return this;
    }

    public HtmlTable<T> right(String heading, Function<T, Cell> cell) {
        columns.add(new Column<>(heading, "n", cell));
        return this;
    }

    /** For few columns of much text. */
    public HtmlTable<T> cardsOnAPhone() {
        onAPhone = "cards";
        return this;
    }

    /** For many rows of short cells, which small print can hold. */
    public HtmlTable<T> tightOnAPhone() {
        onAPhone = "tight";
        return this;
    }

    public void write(List<T> rows) {
        write(rows, row -> "");
    }

    public void write(List<T> rows, Function<T, String> rowStyle) {
        String layout = onAPhone != null ? onAPhone : columns.size() > MOST_COLUMNS_ON_A_PHONE ? "cards" : "plain";
        page.open("div", "class", "wide")
                .open("table", "class", (isLong ? "long " : "short ") + layout)
                .open("thead")
                .open("tr");
        columns.forEach(column -> page.element("th", column.heading(), "class", column.style()));
        page.close().close().open("tbody");
        for (T row : rows) {
            page.open("tr", "class", rowStyle.apply(row));
            for (int index = 0; index < columns.size(); index++) {
                Cell cell = columns.get(index).cell().apply(row);
                if (layout.equals("cards") && index > 0) {
                    page.open(
                            "td",
                            "class",
                            cell.style(),
                            "data-of",
                            columns.get(index).heading());
                } else {
                    page.open("td", "class", cell.style());
                }
                cell.content().accept(page);
                page.close();
            }
            page.close();
        }
        page.close().close().close();
    }
}
