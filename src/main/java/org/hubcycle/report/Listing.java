package org.hubcycle.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hubcycle.network.Internal;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.HtmlTable;
import org.hubcycle.report.html.Markup;
import org.hubcycle.report.html.Precision;
import org.jspecify.annotations.Nullable;

/**
 * A table that the page and the terminal both show.
 *
 * @param id its anchor on the page
 * @param lead what its figures mean
 */
@Internal
public record Listing<T>(String id, String title, String lead, List<T> rows, List<Column<T>> columns) {
    private static final int MOST_ON_A_PAGE = 200;

    /** Figures stand on the right, and text on the left. */
    public record Column<T>(String heading, boolean isFigure, Function<T, String> cell) {}

    Listing(String id, String title, String lead, List<T> rows) {
        this(id, title, lead, rows, new ArrayList<>());
    }

    Listing<T> text(String heading, Function<T, String> cell) {
        columns.add(new Column<>(heading, false, cell));
        return this;
    }

    Listing<T> amount(String heading, ToDoubleFunction<T> figure) {
        return amount(heading, figure::applyAsDouble, "");
    }

    Listing<T> amount(String heading, Function<T, @Nullable Double> figure, String absent) {
        Precision precision = Precision.of(rows, row -> {
            Double amount = figure.apply(row);
            return amount == null ? 0 : amount;
        });
        columns.add(new Column<>(heading, true, row -> {
            Double amount = figure.apply(row);
            return amount == null ? absent : precision.format(amount);
        }));
        return this;
    }

    /** Writes it as a section, which is left open. Rows that begin with one of the {@code totals} stand out. */
    Markup write(Markup page, String... totals) {
        page.section(id, title, lead, true);
        HtmlTable<T> table = new HtmlTable<>(page, true);
        for (Column<T> column : columns) {
            if (column.isFigure()) {
                table.number(column.heading(), column.cell());
            } else {
                table.text(column.heading(), "", column.cell());
            }
        }
        if (!rows.isEmpty()) {
            table.tightOnAPhone()
                    .write(
                            rows.subList(0, Math.min(MOST_ON_A_PAGE, rows.size())),
                            row -> List.of(totals)
                                            .contains(columns.get(0).cell().apply(row))
                                    ? "total"
                                    : "");
        }
        return rows.size() > MOST_ON_A_PAGE
                ? page.note("The first " + MOST_ON_A_PAGE + " of " + Words.count(rows.size(), "row") + ".")
                : page;
    }
}
