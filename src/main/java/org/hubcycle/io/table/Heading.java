package org.hubcycle.io.table;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.Unit;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.jspecify.annotations.Nullable;

/**
 * A header that names a column, and how the cells under it are read.
 *
 * @param note what follows it, as in "Sailing time (days)"
 * @param unit what the note, and any row of units, says of the figures
 */
public record Heading(Column column, String note, Unit unit) {
    private static final int LONGEST = 100;
    private static final Pattern NOTED = Pattern.compile("(?s)([^(\\[（]*+)[(\\[（](.*)[)\\]）]\\W*");
    private static final Pattern WORD_END = Pattern.compile("^|(?<=\\p{L})(?=[\\s_,/]|\\p{Lu}\\p{Ll})");

    public static @Nullable Heading of(String header, Layout layout) {
        if (header.length() > LONGEST) {
            return null;
        }
        Matcher noted = NOTED.matcher(header);
        boolean hasNote = noted.matches();
        Column column = layout.column(hasNote ? noted.group(1) : header);
        return column == null ? null : of(column, hasNote ? noted.group(2).strip() : "");
    }

    public static Heading of(Column column, String note) {
        return new Heading(column, note, Objects.requireNonNullElse(unitIn(note, column.dimension()), Unit.NONE));
    }

    /** A header whose unit has no brackets, as in "Distance km", or is all of it, as in "TEU per week". */
    public static @Nullable Heading ofUnbracketed(String header, Layout layout) {
        Matcher end = WORD_END.matcher(header);
        while (header.length() <= LONGEST && end.find()) {
            String note = header.substring(end.start()).replaceFirst("^[\\s_,]+", "");
            for (Column column : layout.columns) {
                Dimension dimension = column.dimension();
                boolean named = end.start() == 0
                        ? column.use() == Column.Use.REQUIRED
                                && (dimension == Dimension.CARGO_PER_TIME || dimension == Dimension.DISTANCE)
                        : column.equals(layout.column(header.substring(0, end.start())));
                Unit unit = named && dimension != null ? Unit.parse(note, dimension) : null;
                if (unit != null && dimension != null && dimension.fits(unit)) {
                    return new Heading(column, note, unit);
                }
            }
        }
        return null;
    }

    /** What stands in brackets at the end of a text, or else all of it. */
    static String noteIn(String text) {
        Matcher noted = NOTED.matcher(text);
        return text.length() <= LONGEST && noted.matches() ? noted.group(2).strip() : text;
    }

    /** The unit in a note, which may go on after a comma, as in "km, by sea". */
    static @Nullable Unit unitIn(String note, @Nullable Dimension dimension) {
        if (dimension == null || note.isEmpty()) {
            return null;
        }
        Unit unit = null;
        for (String part : note.split("[,;] ", -1)) {
            Unit more = Unit.parse(part, dimension);
            unit = more == null ? unit : unit == null ? more : unit.or(more);
        }
        return unit;
    }

    /** A note that is no unit may still be meant as one, which must not pass in silence. */
    public Heading checked(String place, Faults faults) {
        Dimension dimension = column.dimension();
        if (note.isEmpty() || dimension == null || (!unit.isNone() && dimension.fits(unit))) {
            return this;
        }
        if (dimension == Dimension.DURATION) {
            faults.add(fault(
                    place,
                    note,
                    "is not a time unit",
                    "Put hours, days, weeks or years in the brackets, or remove them."));
        } else if (unit.isNone()) {
            faults.warn(notAUnit(place, "'" + note + "' after " + column.key()));
        } else {
            faults.add(fault(place, note, "is a unit that does not fit this column", dimension.advice()));
        }
        return new Heading(column, "", Unit.NONE);
    }

    /** With what a cell in a row or column of units adds. */
    public Heading withUnit(String text, String place, Faults faults) {
        Dimension dimension = column.dimension();
        if (dimension == null || Cell.isDash(text)) {
            return this;
        }
        Heading more = of(column, noteIn(text)).checked(place, faults);
        if (dimension.differ(unit, more.unit)) {
            faults.add(fault(place, text, "contradicts the header's '" + note + "'", "Keep one of the two units."));
        }
        return new Heading(column, note, more.unit.or(unit));
    }

    /** A cell's value. One that is empty or cannot be used is a null that still knows its place. */
    public Node.Scalar read(@Nullable Cell cell, Sheet sheet, int row, int position, Faults faults) {
        if (cell == null) {
            return sheet.blank(row, position);
        }
        Dimension dimension = column.dimension();
        boolean typed = cell.kind() == Cell.Kind.NUMBER
                || (cell.kind() == Cell.Kind.ELAPSED && dimension == Dimension.DURATION);
        if (!typed && cell.kind() != Cell.Kind.TEXT) {
            faults.settle(unusable(cell, sheet.place(row, position)));
            return sheet.blank(row, position);
        }
        if (!typed && dimension != null) {
            sheet.numberStyle().observe(cell.text());
        }
        Unit shown = dimension == null || cell.shown().isEmpty()
                ? unit
                : shownUnit(cell.shown(), dimension, sheet, sheet.place(row, position), faults)
                        .or(unit);
        Node.Kind kind = typed ? Node.Kind.NUMBER : Node.Kind.TEXT;
        return new Node.Scalar(sheet.shared.of(cell.text()), kind, shown, sheet, row, position);
    }

    private Unit shownUnit(String shown, Dimension dimension, Sheet sheet, String place, Faults faults) {
        return sheet.shownUnits.computeIfAbsent(column.key() + ":" + shown, key -> {
            Unit known = Unit.parse(shown, dimension);
            if (known == null) {
                faults.warn(notAUnit(place, "'" + shown + "' in the number format of " + column.key()));
            }
            return known == null ? Unit.NONE : known;
        });
    }

    private static String notAUnit(String place, String note) {
        return place + ": " + note
                + " is not used: it is no unit that is known, so the figures are read as they stand, with times and rates in the timeUnit.";
    }

    private Fault unusable(Cell cell, String place) {

        return switch (cell.kind()) {
            case DATE, ELAPSED ->
                fault(
                        place,
                        null,
                        "is a date or a time of day, as spreadsheets make of 1/2, 1.5 or 36:00",
                        "Format the cell as General or Text, and type the value again"
                                + (column.dimension() == Dimension.DURATION ? ", like 36h or 1.5d." : "."));
            case ERROR -> fault(place, cell.text(), "is a formula that failed", "Mend the formula.");
            default ->
                fault(
                        place,
                        cell.text(),
                        "is a formula whose result was not saved",
                        "Open the workbook in a spreadsheet, let it calculate (Ctrl+Shift+F9 in LibreOffice), and save it again.");
        };
    }

    private Fault fault(String place, @Nullable String value, String problem, String fix) {
        return new Fault(place, Field.of(column.key()), value, problem, fix);
    }
}
