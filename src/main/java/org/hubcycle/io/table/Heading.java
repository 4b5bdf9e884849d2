package org.hubcycle.io.table;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.text.Numeral;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.jspecify.annotations.Nullable;

/**
 * A header that names a column, and how the cells under it are read.
 *
 * @param note what follows it in brackets, as in "Sailing time (days)"
 */
public record Heading(Column column, String note) {
    private static final int LONGEST = 100;
    private static final Pattern NOTED = Pattern.compile("(?s)([^(\\[（]++)[(\\[（](.*)[)\\]）]\\W*");
    private static final Map<String, Pattern> UNITS = Map.of(
            "h", Pattern.compile("(?:in)?(?:h|hrs?|hours?)"),
            "d", Pattern.compile("(?:in)?(?:d|days?)"),
            "w", Pattern.compile("(?:in)?(?:w|wks?|weeks?)"),
            "y", Pattern.compile("(?:in)?(?:y|yrs?|years?)"));

    public static @Nullable Heading of(String header, Layout layout) {
        if (header.length() > LONGEST) {
            return null;
        }
        Matcher noted = NOTED.matcher(header);
        boolean hasNote = noted.matches();
        Column column = layout.column(hasNote ? noted.group(1) : header);
        return column == null
                ? null
                : new Heading(column, hasNote ? noted.group(2).strip() : "");
    }

    /** The letter of the time unit that a word names; empty if it names none. */
    public static String unitOf(String word) {
        String folded = Names.fold(word);
        return UNITS.entrySet().stream()
                .filter(unit -> unit.getValue().matcher(folded).matches())
                .map(Map.Entry::getKey)
                .findAny()
                .orElse("");
    }

    /** Gives a duration a unit, unless it has its own. */
    public static Node.Scalar withUnit(Node.Scalar value, String unit) {
        return isBare(value)
                ? new Node.Scalar(value.text() + unit, value.kind(), value.source(), value.line(), value.column())
                : value;
    }

    /** Whether it is a number with no unit. */
    public static boolean isBare(Node.Scalar value) {
        Numeral figure = Numeral.of(value.text());
        return figure != null && figure.unit().isEmpty();
    }

    /** A note may be a unit that the figures are not converted from, which must not pass in silence. */
    public void checkNote(String place, Faults faults) {
        if (note.isEmpty() || column.type() == Column.Type.NAME) {
            return;
        }
        if (column.type() == Column.Type.NUMBER) {
            faults.warn(place + ": '" + note + "' after " + column.key() + " is not used: the figures are read as they"
                    + " stand, and rates of time are per the timeUnit.");
        } else if (unitOf(note).isEmpty()) {
            faults.add(new Fault(
                    place,
                    Field.of(column.key()),
                    note,
                    "is not a time unit",
                    "Put hours, days, weeks or years in the brackets, or remove them."));
        }
    }

    /** A cell's value. One that is empty or cannot be used is a null that still knows its place. */
    public Node.Scalar read(@Nullable Cell cell, Sheet sheet, int row, int position, Faults faults) {
        if (cell == null) {
            return new Node.Scalar("", Node.Kind.NULL, sheet, row, position);
        }
        if (cell.kind() != Cell.Kind.TEXT && cell.kind() != Cell.Kind.NUMBER) {
            faults.settle(unusable(cell, sheet.place(row, position)));
            return new Node.Scalar("", Node.Kind.NULL, sheet, row, position);
        }
        boolean typed = cell.kind() == Cell.Kind.NUMBER;
        if (!typed && column.type() != Column.Type.NAME) {
            sheet.numberStyle().observe(cell.text());
        }
        Node.Scalar value = new Node.Scalar(
                sheet.shared.of(cell.text()), typed ? Node.Kind.NUMBER : Node.Kind.TEXT, sheet, row, position);
        return column.type() == Column.Type.DURATION && !note.isEmpty() ? withUnit(value, unitOf(note)) : value;
    }

    private Fault unusable(Cell cell, String place) {
        Field field = Field.of(column.key());
        return switch (cell.kind()) {
            case DATE ->
                new Fault(
                        place,
                        field,
                        null,
                        "is a date or a time of day, as spreadsheets make of 1/2, 1.5 or 36:00",
                        "Format the cell as General or Text, and type the value again"
                                + (column.type() == Column.Type.DURATION ? ", like 36h or 1.5d." : "."));
            case ERROR -> new Fault(place, field, cell.text(), "is a formula that failed", "Mend the formula.");
            default ->
                new Fault(
                        place,
                        field,
                        cell.text(),
                        "is a formula whose result was not saved",
                        "Open the workbook in a spreadsheet, and save it again.");
        };
    }
}
