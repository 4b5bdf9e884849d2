package org.hubcycle.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a table, cell by cell. On a phone the rows of a wide one become cards, in which each cell bears its heading.
 */
public final class HtmlTable {
    private static final int MOST_COLUMNS_ON_A_PHONE = 4;
    private static final int LONGEST_UNBROKEN = 16;

    private final Markup page;
    private final boolean isLong;
    private final List<Heading> headings = new ArrayList<>();
    private int column;
    private @Nullable String onAPhone;

    private record Heading(String text, String style) {}

    public HtmlTable(Markup page, boolean isLong) {
        this.page = page;
        this.isLong = isLong;
    }

    public HtmlTable textColumn(String heading) {
        headings.add(new Heading(heading, ""));
        return this;
    }

    public HtmlTable numberColumns(String... texts) {
        for (String text : texts) {
            headings.add(new Heading(text, "n"));
        }
        return this;
    }

    /** For few columns of much text. */
    public HtmlTable cardsOnAPhone() {
        onAPhone = "cards";
        return this;
    }

    /** For many rows of short cells, which small print can hold. */
    public HtmlTable tightOnAPhone() {
        onAPhone = "tight";
        return this;
    }

    private String layout() {
        return onAPhone != null ? onAPhone : headings.size() > MOST_COLUMNS_ON_A_PHONE ? "cards" : "plain";
    }

    public void beginRows() {
        page.open("div", "class", "wide")
                .open("table", "class", (isLong ? "long " : "short ") + layout())
                .open("thead")
                .open("tr");
        headings.forEach(heading -> page.element("th", heading.text(), "class", heading.style()));
        page.close().close().open("tbody");
    }

    /** Writes one row, whose cells {@code cells} adds. */
    public void row(String style, Runnable cells) {
        page.open("tr", "class", style);
        column = 0;
        cells.run();
        page.close();
    }

    public HtmlTable cell(String style, String text) {
        boolean hasLongWord = Stream.of(text.split(" ", -1)).anyMatch(word -> word.length() > LONGEST_UNBROKEN);
        return cell(hasLongWord ? style + " loose" : style, () -> page.text(text));
    }

    public HtmlTable cell(String style, Runnable content) {
        String heading = headings.get(column++).text();
        if (layout().equals("cards") && column > 1) {
            page.open("td", "class", style, "data-of", heading);
        } else {
            page.open("td", "class", style);
        }
        content.run();
        page.close();
        return this;
    }

    /** A bar that fills a share of its cell. */
    public HtmlTable bar(String colour, double share) {
        return cell("bars", () -> drawBar("bar", colour, share));
    }

    /** Likewise, over a thin grey one to compare it with. */
    public HtmlTable bars(String colour, double share, double otherShare) {
        return cell("bars", () -> {
            drawBar("bar", colour, share);
            drawBar("bar other", "#aab6c2", otherShare);
        });
    }

    private void drawBar(String style, String colour, double share) {
        String width = SvgPath.coordinate(share > 0 ? 100 * Math.min(1, share) : 0);
        page.element("div", "", "class", style, "style", "background:" + colour + ";width:" + width + "%");
    }

    public HtmlTable numbers(String... texts) {
        for (String text : texts) {
            cell("n", text);
        }
        return this;
    }

    public HtmlTable coloured(String style, String colour, String text) {
        return cell(
                text.length() <= LONGEST_UNBROKEN ? style + " whole" : style + " loose",
                () -> page.dot(colour).text(text));
    }

    public void end() {
        page.close().close().close();
    }
}
