package org.hubcycle.io.table;

import org.hubcycle.io.text.TypedDate;

/**
 * A cell that holds something.
 *
 * @param column counted from 0
 * @param shown the words that its number format shows beside a number, such as days
 */
public record Cell(int column, String text, Kind kind, String shown) {
    public enum Kind {
        TEXT,
        NUMBER,
        /** A number that the spreadsheet shows as a date or a time of day. */
        DATE,
        /** A number of hours that the spreadsheet shows as 36:00. */
        ELAPSED,
        /** Such as #DIV/0!. */
        ERROR,
        /** A formula whose result was never saved. */
        UNCALCULATED
    }

    /** Its text as a title or a header, in which a date is not the number that stands for it. */
    public String label() {
        TypedDate date = kind == Kind.DATE ? TypedDate.of(text) : null;
        return date == null ? text : String.valueOf(date.dayFirst());
    }

    /** A column as spreadsheets name it: A, B, ..., AA. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Whether the text is empty, or one of the marks that people type for nothing. */
    public static boolean isDash(String text) {
        return text.isEmpty() || (text.length() == 1 && "-–—".contains(text));
    }
}
