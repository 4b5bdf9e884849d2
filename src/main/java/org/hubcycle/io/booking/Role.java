package org.hubcycle.io.booking;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.io.booking.Period.Length;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.text.Numeral;
import org.jspecify.annotations.Nullable;

/** The columns that say something of a row and are no field of cargo. */
enum Role {
    /** The kind of box that the row counts. */
    EQUIPMENT(".*(type|size|equip|eqp|iso|container).*"),
    BOOKING("(booking|bkg|bl|bol|billoflading|shipment|container|cntr)(no|nr|number|ref|reference|id)?"),
    /** TEU or FFE. */
    MEASURE("units?|uom|unitofmeasure|measure"),
    CURRENCY("(freight|rate)?(currency|curr?|ccy)(code)?"),
    STATUS("(booking|bkg|shipment)?(status|state)"),
    /** How many of the row's boxes are reefers. */
    REEFERS("(ofwhich|noof)?(reefers?|rf)(units|boxes|containers|qty|count|plugs)?"),
    YEAR("(iso|fiscal|sailing|etd)?(year|yr)|fy|jahr"),
    PERIOD(
            "period|yearweek|yearmonth|(iso|calendar|cal|sailing|sail|etd|departure|booking|loading|fiscal)?(week|wk|month|mth|quarter|qtr)(no|nr|num|number|commencing|starting|ending|start|of|iso|year)?|cw|kw|woche|semaine|semana|monat|(etd|atd|eta|ata)(pol|pod)?(date)?|(sailing|sail|departure|loading|load|onboard|shipped|shipment|bl|booking|bkg)?date|dateof(sailing|departure|loading|shipment|booking)|departure|sailed|datum");

    static final Pattern CANCELLED = Pattern.compile("(?i)cancel.*|cxl|canx|void.*|reject.*|declined|deleted|no.?show");

    /** Enough cells to tell what a column holds. */
    static final int SAMPLE = 500;

    private final Pattern header;

    Role(String header) {
        this.header = Pattern.compile(header);
    }

    /** Whether the column has such a header, and cells that bear it out. */
    boolean isOf(Cell column, Supplier<Stream<Cell>> cells) {
        if (!header.matcher(word(column)).matches()) {
            return false;
        }
        List<Cell> sample = cells.get().limit(SAMPLE).toList();
        boolean namesSize = word(column).matches(".*(size|type).*");
        // Under "Containers", 20 and 40 are counts.
        Predicate<String> isBox = text -> !Box.listedIn(text).isEmpty() && (namesSize || !text.matches("\\d+"));
        return !sample.isEmpty()
                && switch (this) {
                    case BOOKING, CURRENCY -> true;
                    case EQUIPMENT ->
                        2 * sample.stream().map(Cell::text).filter(isBox).count() > sample.size();
                    case MEASURE -> sample.stream().anyMatch(cell -> cell.text().matches("(?i)(teu|ffe|feu)s?"));
                    case STATUS ->
                        cells.get()
                                .anyMatch(cell -> CANCELLED.matcher(cell.text()).matches());
                    case REEFERS ->
                        sample.stream().allMatch(cell -> Cell.isDash(cell.text()) || Numeral.of(cell.text()) != null);
                    case YEAR -> sample.stream().anyMatch(cell -> periodIn(cell, Length.YEAR) != null);
                    case PERIOD -> sample.stream().anyMatch(cell -> periodIn(cell, lengthOf(column)) != null);
                };
    }

    /** The least is taken: a box's size before its type, the shortest period, and that of sailing before any other. */
    int preference(Cell column) {
        if (this != PERIOD) {
            return word(column).contains("size") ? 0 : 1;
        }
        Length length = Objects.requireNonNullElse(lengthOf(column), Length.MONTH);
        return word(column).matches(".*(booking|bkg).*|[ea]ta.*") ? Integer.MAX_VALUE : length.compareTo(Length.WEEK);
    }

    /** What the header calls its periods; null if the cells must say. */
    static @Nullable Length lengthOf(Cell header) {
        String text = word(header);
        if (text.matches(".*(week|wk|cw|kw|woche|sema).*")) {
            return Length.WEEK;
        }
        return text.matches(".*(month|mth|monat).*")
                ? Length.MONTH
                : text.matches(".*(quarter|qtr).*") ? Length.QUARTER : text.equals("period") ? null : Length.DAY;
    }

    /** As a number, 2026.10 has lost its last digit. */
    static @Nullable Period periodIn(Cell cell, @Nullable Length headed) {
        return Period.of(
                cell.kind() == Cell.Kind.NUMBER && cell.text().matches("20\\d\\d\\.\\d")
                        ? cell.text() + "0"
                        : cell.text(),
                headed);
    }

    private static String word(Cell header) {
        return Names.fold(Names.shorten(header.text()).replaceFirst("(?s)(?<=.)[(\\[].*", ""));
    }
}
