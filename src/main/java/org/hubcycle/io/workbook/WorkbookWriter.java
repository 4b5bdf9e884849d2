package org.hubcycle.io.workbook;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.StyleSetter;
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
        List<ColumnLook> looks = IntStream.range(0, table.headers().size())
                .mapToObj(column -> new ColumnLook(table, column))
                .toList();
        // Text would touch the figures on its left.
        IntPredicate isIndented =
                column -> column > 0 && looks.get(column - 1).holdsFigures && !looks.get(column).holdsFigures;
        for (int column = 0; column < looks.size(); column++) {
            put(sheet, 0, column, table.headers().get(column), looks.get(column), isIndented.test(column));
            StyleSetter header = sheet.style(0, column).bold();
            (looks.get(column).holdsFigures ? header.horizontalAlignment("right") : header).set();
            sheet.width(column, looks.get(column).width);
        }
        table.guides().forEach(guide -> add(guide, sheet));
        int row = 0;
        for (List<@Nullable Object> cells : table.rows()) {
            row++;
            for (int column = 0; column < cells.size(); column++) {
                put(sheet, row, column, cells.get(column), looks.get(column), isIndented.test(column));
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

    private static void put(
            Worksheet sheet, int row, int column, @Nullable Object cell, ColumnLook look, boolean isIndented)
            throws IOException {
        String format = null;
        if (cell instanceof Number number) {
            if (!Double.isFinite(number.doubleValue())) {
                return;
            }
            sheet.value(row, column, number);
            format = look.format(number.doubleValue());
        } else if (cell instanceof LocalDate date) {
            sheet.value(row, column, date);
            format = "yyyy-mm-dd";
        } else if (cell instanceof LocalDateTime time) {
            sheet.value(row, column, time);
            format = "yyyy-mm-dd hh:mm";
        } else if (cell != null) {
            String text = cell.toString();
            if (text.length() > InputLimits.TEXT_LENGTH) {
                throw new IOException(
                        "a text is longer than the " + InputLimits.TEXT_LENGTH + " characters that a cell holds");
            }
            sheet.value(row, column, CellText.toWorkbook(text));
            // So that it stays text when someone edits the cell, too.
            format = CellText.looksLikeFormula(text) || Words.parseNumber(text).isPresent() ? "@" : null;
        }
        // A spreadsheet would put these on the right, away from their header.
        boolean isMovedLeft = !look.holdsFigures && (cell instanceof Number || cell instanceof Temporal);
        if (cell != null && (isIndented || isMovedLeft)) {
            sheet.style(row, column)
                    .format(format)
                    .horizontalAlignment("left")
                    .indent(isIndented ? 1 : 0)
                    .set();
        } else if (format != null) {
            sheet.style(row, column).format(format).set();
        }
    }
}
