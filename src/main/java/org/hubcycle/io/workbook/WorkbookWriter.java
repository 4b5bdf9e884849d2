package org.hubcycle.io.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hubcycle.io.table.CellText;
import org.hubcycle.io.table.Guide;
import org.hubcycle.io.table.OutputTable;
import org.hubcycle.io.text.InputLimits;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** Tables as the sheets of an .xlsx workbook. */
public final class WorkbookWriter {
    private static final int WIDEST_COLUMN = 60;
    private static final int NUMBER_WIDTH = 11;
    private static final double LARGEST_IN_FULL = 1e15;
    private static final int ROWS_HELD = 1000;

    private WorkbookWriter() {}

    public static void write(List<OutputTable> tables, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Hubcycle", "1.0");
        for (OutputTable table : tables) {
            write(table, workbook.newWorksheet(table.name()));
        }
        workbook.finish();
    }

    private static void write(OutputTable table, Worksheet sheet) throws IOException {
        if (table.rows().size() >= Worksheet.MAX_ROWS) {
            throw new IOException("the table '" + table.name() + "' has more rows than a sheet holds");
        }
        sheet.freezePane(0, 1);
        for (int column = 0; column < table.headers().size(); column++) {
            put(sheet, 0, column, table.headers().get(column));
            sheet.style(0, column).bold().set();
            sheet.width(column, width(table, column));
        }
        table.guides().forEach(guide -> add(guide, sheet));
        int row = 0;
        for (List<@Nullable Object> cells : table.rows()) {
            row++;
            for (int column = 0; column < cells.size(); column++) {
                put(sheet, row, column, cells.get(column));
            }
            if (row % ROWS_HELD == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }

    private static void add(Guide guide, Worksheet sheet) {
        int row = guide.row();
        int column = guide.column();
        if (!guide.hint().isEmpty()) {
            sheet.comment(row, column, guide.hint());
        }
        if (!guide.choices().isEmpty()) {
            Range cells = row == 0
                    ? sheet.range(1, column, Worksheet.MAX_ROWS - 1, column)
                    : sheet.range(row, column + 1, row, column + 1);
            // A list only offers: a port's name, for one, is as good as its id.
            cells.validateWithListByFormula(guide.choices())
                    .allowBlank(true)
                    .showDropdown(true)
                    .showErrorMessage(false);
        }
    }

    /** Null for the general format. No format holds a word or a sign, which reading would take for a unit. */
    private static @Nullable String format(double size) {
        boolean whole = size == Math.rint(size);
        if (size >= LARGEST_IN_FULL || (whole && size < 1000)) {
            return null;
        }
        if (size >= 1000) {
            return whole || size >= 100_000 ? "#,##0" : "#,##0.0#";
        }
        return size >= 1 ? "0.0##" : size >= 0.001 ? "0.0###" : "0.0##E+00";
    }

    private static void put(Worksheet sheet, int row, int column, @Nullable Object cell) throws IOException {
        if (cell instanceof Number number) {
            if (Double.isFinite(number.doubleValue())) {
                sheet.value(row, column, number);
                String format = format(Math.abs(number.doubleValue()));
                if (format != null) {
                    sheet.style(row, column).format(format).set();
                }
            }
        } else if (cell instanceof LocalDate date) {
            sheet.value(row, column, date);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (cell instanceof LocalDateTime time) {
            sheet.value(row, column, time);
            sheet.style(row, column).format("yyyy-mm-dd hh:mm").set();
        } else if (cell != null) {
            String text = cell.toString();
            if (text.length() > InputLimits.TEXT_LENGTH) {
                throw new IOException(
                        "a text is longer than the " + InputLimits.TEXT_LENGTH + " characters that a cell holds");
            }
            sheet.value(row, column, CellText.toWorkbook(text));
            if (CellText.looksLikeFormula(text) || Words.parseNumber(text).isPresent()) {
                // So that it stays text when someone edits the cell, too.
                sheet.style(row, column).format("@").set();
            }
        }
    }

    private static int width(OutputTable table, int column) {
        int widest = width(table.headers().get(column));
        for (List<@Nullable Object> row : table.rows()) {
            widest = Math.max(widest, width(row.get(column)));
        }
        return Math.min(WIDEST_COLUMN, widest + 3);
    }

    private static int width(@Nullable Object cell) {
        if (cell == null) {
            return 0;
        }
        if (cell instanceof Number number) {
            // Too narrow a column shows a formatted number as ####.
            return Math.abs(number.doubleValue()) < 1e9 ? NUMBER_WIDTH : 2 * NUMBER_WIDTH;
        }
        return cell.toString()
                .codePoints()
                .map(point -> Character.isIdeographic(point) ? 2 : 1)
                .sum();
    }
}
