package org.hubcycle.report;

/** Writes a table, cell by cell. */
final class Grid {
    private final Markup page;

    /** Opens the table and its row of headings. */
    Grid(Markup page, boolean isLong) {
        this.page = page;
        page.open("div", "class", "wide")
                .open("table", "class", isLong ? "long" : "short")
                .open("thead")
                .open("tr");
    }

    Grid textColumn(String heading) {
        page.element("th", heading);
        return this;
    }

    Grid numberColumns(String... headings) {
        for (String heading : headings) {
            page.element("th", heading, "class", "n");
        }
        return this;
    }

    void beginRows() {
        page.close().close().open("tbody");
    }

    /** Writes one row, whose cells {@code cells} adds. */
    void row(String style, Runnable cells) {
        page.open("tr", "class", style);
        cells.run();
        page.close();
    }

    Grid cell(String style, String text) {
        page.element("td", text, "class", style);
        return this;
    }

    Grid numbers(String... texts) {
        for (String text : texts) {
            cell("n", text);
        }
        return this;
    }

    Grid coloured(String style, String colour, String text) {
        page.open("td", "class", style).dot(colour).text(text).close();
        return this;
    }

    void end() {
        page.close().close().close();
    }
}
