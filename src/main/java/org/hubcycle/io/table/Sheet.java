package org.hubcycle.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.io.text.InputLimits;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.text.NumberStyle;
import org.hubcycle.io.text.SharedTexts;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.unit.Unit;
import org.hubcycle.network.InvalidInputException;

/** The rows of a worksheet or a CSV file that hold anything. Its places are rows from 1 and columns from 0. */
public final class Sheet implements Node.Source {
    /** The column of a place that is a whole row, and the row of one that is the whole sheet. */
    public static final int WHOLE = -1;

    /** Such as {@code tyres.xlsx, sheet stops}. */
    public final String name;

    public final List<Row> rows = new ArrayList<>();
    public final InputLimits limits;
    final SharedTexts shared = new SharedTexts();
    /** By column and number format, so that each is parsed and warned of once. */
    final Map<String, Unit> shownUnits = new HashMap<>();

    private final NumberStyle numberStyle;
    private final List<Cell> pending = new ArrayList<>();

    public Sheet(String name, NumberStyle numberStyle, InputLimits limits) {
        this.name = name;
        this.numberStyle = numberStyle;
        this.limits = limits;
    }

    @Override
    public String place(int row, int column) {
        return name
                + (row == WHOLE ? "" : ", row " + row)
                + (column == WHOLE ? "" : ", column " + Cell.letters(column));
    }

    @Override
    public NumberStyle numberStyle() {
        return numberStyle;
    }

    /** No value, at a place. */
    public Node.Scalar blank(int row, int column) {
        return new Node.Scalar("", Node.Kind.NULL, this, row, column);
    }

    /** Adds a cell to the row that {@link #endRow} will close. */
    public void add(int row, int column, String written, Cell.Kind kind) {
        add(row, column, written, kind, "");
    }

    /** Adds a number whose format shows words beside it. */
    public void add(int row, int column, String written, Cell.Kind kind, String shown) {
        if (written.length() > InputLimits.TEXT_LENGTH) {
            throw InputLimits.tooLong(place(row, column));
        }
        String text = Names.clean(written);
        if (text.isEmpty()) {
            return;
        }
        if (column >= InputLimits.COLUMNS || pending.size() >= InputLimits.COLUMNS) {
            throw new InvalidInputException(
                    place(row, column),
                    "lies beyond the limit of " + InputLimits.COLUMNS + " columns",
                    "Remove the columns that are not part of the table.");
        }
        limits.countCell(text.length() + shown.length(), name);
        pending.add(new Cell(column, text, kind, shown));
    }

    public void endRow(int row, int fields) {
        if (!pending.isEmpty()) {
            limits.countRow(name);
            rows.add(new Row(row, fields, pending));
            pending.clear();
        }
    }

    /**
     * Gives a merged cell's value to the cells that it covers. Text spreads only downwards, since across it is a title.
     * The rows must be in order.
     */
    public void merge(int firstRow, int firstColumn, int lastRow, int lastColumn) {
        int first = indexOf(firstRow);
        Cell value = first < 0 ? null : rows.get(first).at(firstColumn);
        if (value == null) {
            return;
        }
        int last =
                Character.isDigit(value.text().charAt(0)) ? Math.min(lastColumn, InputLimits.COLUMNS - 1) : firstColumn;
        for (int i = first; i < rows.size() && rows.get(i).number <= lastRow; i++) {
            Row row = rows.get(i);
            List<Cell> cells = row.cells();
            cells.removeIf(cell -> cell.column() >= firstColumn && cell.column() <= last);
            for (int column = firstColumn; column <= last; column++) {
                cells.add(new Cell(column, value.text(), value.kind(), value.shown()));
            }
            cells.sort((left, right) -> left.column() - right.column());
            // All of them, so that the work of merging is bounded too.
            cells.forEach(cell -> limits.countCell(cell.text().length(), name));
            rows.set(i, new Row(row.number, 0, cells));
        }
    }

    private int indexOf(int row) {
        return Collections.binarySearch(
                rows, new Row(row, 0, List.of()), (left, right) -> Integer.compare(left.number, right.number));
    }
}
