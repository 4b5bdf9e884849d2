package org.hubcycle.io.table;

/**
 * A cell that holds something.
 *
 * @param column counted from 0
 */
public record Cell(int column, String text, Kind kind) {
    public enum Kind {
        TEXT,
        NUMBER,
        /** A number that the spreadsheet shows as a date or a time of day. */
        DATE,
        /** Such as #DIV/0!. */
        ERROR,
        /** A formula whose result was never saved. */
        UNCALCULATED
    }

    /** A column as spreadsheets name it: A, B, ..., AA. */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
