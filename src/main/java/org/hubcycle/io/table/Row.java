package org.hubcycle.io.table;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The cells of one row, packed so that a million rows fit a small heap. */
public final class Row {
    private static final List<Cell.Kind> KINDS = List.of(Cell.Kind.values());

    /** Counted from 1. */
    public final int number;
    /** The fields of a CSV line, empty ones included; 0 in a workbook. */
    final int fields;

    private final String texts;
    /** For each cell its column and kind, then where its text ends. */
    private final int[] marks;

    @SuppressWarnings("EnumOrdinal")
    Row(int number, int fields, List<Cell> cells) {
        this.number = number;
        this.fields = fields;
        StringBuilder joined = new StringBuilder();
        marks = new int[2 * cells.size()];
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            marks[2 * i] = cell.column() * KINDS.size() + cell.kind().ordinal();
            marks[2 * i + 1] = joined.append(cell.text()).length();
        }
        texts = joined.toString();
    }

    public int size() {
        return marks.length / 2;
    }

    public int column(int index) {
        return marks[2 * index] / KINDS.size();
    }

    List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            cells.add(cell(i));
        }
        return cells;
    }

    @Nullable
    public Cell at(int column) {
        for (int i = 0; i < size(); i++) {
            if (column(i) == column) {
                return cell(i);
            }
        }
        return null;
    }

    public Cell cell(int index) {
        return new Cell(
                column(index),
                texts.substring(index == 0 ? 0 : marks[2 * index - 1], marks[2 * index + 1]),
                KINDS.get(marks[2 * index] % KINDS.size()));
    }
}
