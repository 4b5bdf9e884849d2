package org.hubcycle.io.workbook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** How a column shows in a spreadsheet: its width, its side, and one count of decimals for its figures. */
final class ColumnLook {
    private static final int WIDEST = 60;
    private static final int LEAST_FIGURE_WIDTH = 9;
    /** Outside these sizes a figure needs an exponent. */
    private static final double LARGEST_IN_FULL = 1e15;

    private static final double SMALLEST_IN_FULL = 0.001;

    /** Whether it holds figures alone, so that its header belongs on the right, above them. */
    final boolean holdsFigures;
    /** Whether it holds both figures and text, as a list of settings does. Its figures then have nothing in common. */
    private final boolean isMixed;

    final int width;
    private final @Nullable String format;

    ColumnLook(OutputTable table, int column) {
        String header = table.headers().get(column);
        DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
        boolean hasFigures = false;
        int widestText = 0;
        int decimals = 0;
        for (List<@Nullable Object> row : table.rows()) {
            Object cell = row.get(column);
            if (cell instanceof Number number) {
                hasFigures = true;
                double size = Math.abs(number.doubleValue());
                if (isShownInFull(size)) {
                    sizes.accept(size);
                    decimals = Math.max(decimals, decimals(size));
                }
            } else if (cell != null) {
                widestText = Math.max(widestText, width(cell.toString()));
            }
        }
        isMixed = hasFigures && widestText > 0;
        // An empty column of a form tells by its unit that figures are to come.
        holdsFigures = widestText == 0 && (hasFigures || header.endsWith(")"));
        double largest = Math.max(0, sizes.getMax());
        decimals = largest >= 1000 && sizes.getMin() >= 1 ? Math.min(2, decimals) : decimals;
        format = format(largest, decimals);
        // Too narrow a column shows a formatted figure as ####.
        int widestFigure = hasFigures
                ? Math.max(
                        LEAST_FIGURE_WIDTH, Words.decimals(-largest, decimals).length())
                : 0;
        width = Math.min(WIDEST, 3 + Math.max(width(header), Math.max(widestText, widestFigure)));
    }

    /** Null for the general format. No format holds a word or a sign, which reading would take for a unit. */
    @Nullable
    String format(double figure) {
        double size = Math.abs(figure);
        if (size > 0 && !isShownInFull(size)) {
            return "0.0##E+00";
        }
        return isMixed ? format(size, decimals(size)) : format;
    }

    private static @Nullable String format(double largest, int decimals) {
        return decimals > 0 ? "#,##0." + "0".repeat(decimals) : largest >= 1000 ? "#,##0" : null;
    }

    private static boolean isShownInFull(double size) {
        return size >= SMALLEST_IN_FULL && size < LARGEST_IN_FULL;
    }

    /** Those that a figure has, up to as many as its size makes worth reading. */
    private static int decimals(double size) {
        if (size == Math.rint(size)) {
            return 0;
        }
        int most = size >= 100_000 ? 0 : size >= 1000 ? 2 : size >= 1 ? 3 : 4;
        return Math.max(
                0,
                BigDecimal.valueOf(size)
                        .setScale(most, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .scale());
    }

    private static int width(String text) {
        return text.codePoints()
                .map(point -> Character.isIdeographic(point) ? 2 : 1)
                .sum();
    }
}
