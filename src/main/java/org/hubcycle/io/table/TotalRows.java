package org.hubcycle.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hubcycle.io.text.Numeral;
import org.hubcycle.network.Words;

/** Tells rows of totals from data as a table is read from the top. A port or a material may be called Total, too. */
final class TotalRows {
    private static final String WORD =
            "(?:(?:grand|sub)[- ]?)?(?:totals?|sum|summe|gesamt|totaal|totale|合計|合计|總計|总计|小計)";
    private static final Pattern LABEL = Pattern.compile("(?isu)" + WORD + "(?:[ :].*)?|.* " + WORD + ":?");
    private static final int LONGEST_LABEL = 100;
    /** A total may have been typed to a few digits. */
    private static final double AGREEMENT = 1e-3;

    private final Map<Integer, Column> columns;
    private final List<Row> data = new ArrayList<>();
    private final Map<Integer, Double> sums = new HashMap<>();
    private final Map<Integer, Double> sumsAtLastTotal = new HashMap<>();
    private int summed;
    private boolean anyTotal;

    /** The columns by their position. */
    TotalRows(Map<Integer, Column> columns) {
        this.columns = columns;
    }

    static boolean isLabel(String text) {
        // A look at the ends first, since every name of every row comes here.
        return text.length() <= LONGEST_LABEL
                && (text.indexOf(' ') > 0 || "tTsSgG合總总小".indexOf(text.charAt(0)) >= 0)
                && LABEL.matcher(text).matches();
    }

    /**
     * Whether the next row holds totals: it is called so and could be no data, or all its figures add up those above.
     */
    boolean isTotal(Row row) {
        int names = 0;
        boolean labelled = false;
        for (int i = 0; i < row.size(); i++) {
            Column column = columns.get(row.column(i));
            boolean isName = column != null && column.dimension() == null;
            names += isName ? 1 : 0;
            labelled |= (isName || i == 0) && isLabel(row.cell(i).text());
        }
        boolean total = (labelled && lacksRequired(row, names <= 1)) || ((labelled || names == 0) && addsUp(row));
        if (total) {
            addUpData();
            sumsAtLastTotal.putAll(sums);
            anyTotal = true;
        } else {
            data.add(row);
        }
        return total;
    }

    private boolean lacksRequired(Row row, boolean figuresToo) {
        return columns.entrySet().stream()
                .anyMatch(column -> column.getValue().use() == Column.Use.REQUIRED
                        && (figuresToo || column.getValue().dimension() == null)
                        && row.at(column.getKey()) == null);
    }

    private boolean addsUp(Row row) {
        addUpData();
        Map<Integer, Double> figures = figures(row);
        return (anyTotal || data.size() > 1)
                && figures.values().stream().anyMatch(figure -> figure != 0)
                && figures.entrySet().stream().allMatch(figure -> {
                    double sum = sums.getOrDefault(figure.getKey(), 0.0);
                    return agree(figure.getValue(), sum)
                            || agree(figure.getValue(), sum - sumsAtLastTotal.getOrDefault(figure.getKey(), 0.0));
                });
    }

    /** Only when a row may hold totals, which in most tables none does. */
    private void addUpData() {
        for (; summed < data.size(); summed++) {
            figures(data.get(summed)).forEach((column, figure) -> sums.merge(column, figure, Double::sum));
        }
    }

    private Map<Integer, Double> figures(Row row) {
        Map<Integer, Double> figures = new HashMap<>();
        for (Cell cell : row.cells()) {
            Column column = columns.get(cell.column());
            Numeral numeral = column == null || column.dimension() == null ? null : Numeral.of(cell.text());
            if (numeral != null && numeral.unit().isEmpty()) {
                Words.parseNumber(
                                String.valueOf(numeral.withPoint() != null ? numeral.withPoint() : numeral.withComma()))
                        .ifPresent(figure -> figures.put(cell.column(), figure));
            }
        }
        return figures;
    }

    private static boolean agree(double figure, double sum) {
        return Math.abs(figure - sum) <= AGREEMENT * Math.abs(sum);
    }

    static String warning(String place, String what) {
        return place + ": the " + what + " of totals is not used.";
    }
}
