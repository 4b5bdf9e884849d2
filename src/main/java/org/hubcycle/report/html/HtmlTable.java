package org.hubcycle.report.html;

/** Writes a table, cell by cell. */
public final class HtmlTable {
    private final Markup page;

    /** Opens the table and its row of headings. */
    public HtmlTable(Markup page, boolean isLong) {
        this.page = page;
        page.open("div", "class", "wide")
                .open("table", "class", isLong ? "long" : "short")
                .open("thead")
                .open("tr");
    }

    public HtmlTable textColumn(String heading) {
        page.element("th", heading);
        return this;
    }

    public HtmlTable numberColumns(String... headings) {
        for (String heading : headings) {
            page.element("th", heading, "class", "n");
        }
        return this;
    }

    public void beginRows() {
        page.close().close().open("tbody");
    }

    /** Writes one row, whose cells {@code cells} adds. */
    public void row(String style, Runnable cells) {
        page.open("tr", "class", style);
        cells.run();
        page.close();
    }

    public HtmlTable cell(String style, String text) {
        page.element("td", text, "class", style);
        return this;
    }

    public HtmlTable numbers(String... texts) {
        for (String text : texts) {
            cell("n", text);
        }
        return this;
    }

    public HtmlTable coloured(String style, String colour, String text) {
        page.open("td", "class", style).dot(colour).text(text).close();
        return this;
    }

    public void end() {
        page.close().close().close();
    }
}
