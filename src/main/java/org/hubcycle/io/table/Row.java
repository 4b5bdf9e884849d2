package org.hubcycle.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells of one row, packed so that a million rows fit a small heap. */
public final class Row {
    /** An order in which rows with the same cells are equal. */
    public static final Comparator<Row> BY_CELLS =
            Comparator.comparing((Row row) -> row.texts).thenComparing(row -> row.marks, Arrays::compare);

    private static final List<Cell.Kind> KINDS = List.of(Cell.Kind.values());

    /** Parts a number from the words shown with it. */
    private static final char SHOWN = '\n';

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
            marks[2 * i + 1] = joined.append(cell.text())
                    .append(cell.shown().isEmpty() ? "" : SHOWN + cell.shown())
                    .length();
        }
        texts = joined.toString();
    }

    public int size() {
        return marks.length / 2;
    }

    public int column(int index) {
        return marks[2 * index] / KINDS.size();
    }

    public List<Cell> cells() {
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
        String text = texts.substring(index == 0 ? 0 : marks[2 * index - 1], marks[2 * index + 1]);
        Cell.Kind kind = KINDS.get(marks[2 * index] % KINDS.size());
        int end = kind == Cell.Kind.NUMBER || kind == Cell.Kind.ELAPSED ? text.indexOf(SHOWN) : -1;
        return end < 0
                ? new Cell(column(index), text, kind, "")
                : new Cell(column(index), text.substring(0, end), kind, text.substring(end + 1));
    }

    /** Nothing but dashes, as a row of units has where no column needs one. */
    boolean isRule() {
        return IntStream.range(0, size())
                .allMatch(index -> Cell.isDash(cell(index).text()));
    }

    /** A lone cell that begins with #. */
    boolean isRemark() {
        return size() == 1 && cell(0).kind() == Cell.Kind.TEXT && cell(0).text().startsWith("#");
    }
}
