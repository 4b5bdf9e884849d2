package org.hubcycle.io.booking;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.table.Heading;
import org.hubcycle.io.table.Layout;
import org.hubcycle.io.unit.Caption;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A header over amounts of cargo.
 *
 * @param box the kind that it counts, for {@link Kind#BOXES}
 * @param period the one that it is for, for {@link Kind#PERIOD}
 * @param unclear words in it that may be its period
 */
record VolumeHeader(
        Cell cell,
        Kind kind,
        Unit unit,
        @Nullable Box box,
        @Nullable Period period,
        String unclear) {
    /** Of those that a table has, the first kind is read. */
    enum Kind {
        /** The format's own header. */
        VOLUME,
        /** One of a column for each week or month. */
        PERIOD,
        /** "Total TEU". */
        TOTAL_TEU,
        /** "TEU" or "FFE". */
        TEU,
        /** "20'" or "40HC". */
        BOXES,
        /** "Dry TEU" or "Reefer TEU". */
        PART,
        /** "Qty" or "Containers". */
        COUNT,
        /** "Tons". */
        OTHER
    }

    private static final Pattern NAME = Pattern.compile("volumes?|vol|demand|liftings?|throughput");
    private static final Pattern COUNT =
            Pattern.compile("quantity|qty|count|units?|containers?|cntrs?|ctrs?|box(es)?|pcs");
    private static final Pattern PART = Pattern.compile("dry|reefers?|rf|laden|full|empty|empties");
    private static final Pattern FILLER = Pattern.compile(
            "totals?|sum|cargo|booked|loaded|shipped|gross|avg|average|mean|forecast|budget|actuals?|no|nr|number|of|in|s");

    /** Null if the header is no such thing. */
    static @Nullable VolumeHeader of(Cell cell, Layout layout) {
        String text = CargoColumns.plain(cell.text());
        Period period = Period.of(text.replaceAll("\\(?\\b(?:teu|ffe|feu|vol|volume)s?\\b\\)?", ""), null);
        Box.Found found = period == null ? Box.in(text) : null;
        Caption caption = new Caption(found == null ? text : found.rest());
        Unit unit = caption.unit(Dimension.CARGO_PER_TIME);
        if (period != null) {
            return new VolumeHeader(cell, Kind.PERIOD, unit.withoutPeriod(), null, period, "");
        }
        List<String> words = caption.words();
        boolean understood = !caption.conflicts()
                && caption.unit(Dimension.MONEY_PER_CARGO).isNone()
                && words.stream()
                        .allMatch(word -> Stream.of(NAME, COUNT, PART, FILLER)
                                .anyMatch(kind -> kind.matcher(word).matches()));
        if (understood && found != null) {
            return new VolumeHeader(cell, Kind.BOXES, unit, found.box(), null, caption.unclear());
        }
        Heading own = Heading.of(cell.text(), layout);
        Heading known = own != null ? own : Heading.ofUnbracketed(cell.text(), layout);
        boolean isKnown = known != null && known.column().key().equals("volume");
        if (!isKnown && !understood) {
            return null;
        }
        // A note that is no unit, or one that does not fit, is the table's to report.
        if (known != null && isKnown && !known.unit().isNone()) {
            unit = known.unit();
        }
        Kind kind = kind(words, unit, isKnown && own != null);
        return kind == null && !isKnown
                ? null
                : new VolumeHeader(cell, kind == null ? Kind.OTHER : kind, unit, null, null, caption.unclear());
    }

    /** The only column of its kind, as in "Q1 TEU", is the volume for that period. */
    @Nullable
    VolumeHeader alone() {
        Caption caption = new Caption(CargoColumns.plain(cell.text()));
        Kind alone = unit.measure().isEmpty() ? Kind.OTHER : Kind.TEU;
        return period == null || !caption.isTotal()
                ? null
                : new VolumeHeader(cell, alone, caption.unit(Dimension.CARGO_PER_TIME), null, null, "");
    }

    boolean isOfReefers() {
        return kind == Kind.PART && CargoColumns.plain(cell.text()).matches(".*\\b(reefers?|rf)\\b.*");
    }

    boolean isInTeuOrFfe() {
        return isBoxMeasure(unit);
    }

    private static boolean isBoxMeasure(Unit unit) {
        return unit.measure().equals("TEU") || unit.measure().equals("FFE");
    }

    private static @Nullable Kind kind(List<String> words, Unit unit, boolean isOwn) {
        if (isOwn && has(words, NAME)) {
            return Kind.VOLUME;
        }
        if (isBoxMeasure(unit) || (has(words, NAME) && unit.measure().isEmpty())) {
            return has(words, PART)
                    ? Kind.PART
                    : words.contains("total") ? Kind.TOTAL_TEU : isBoxMeasure(unit) ? Kind.TEU : Kind.COUNT;
        }
        // "Container" heads the boxes' numbers, and "Unit" their unit.
        boolean counts = has(words, COUNT)
                && !words.stream().allMatch(word -> word.matches("container|cntr|ctr|box|unit|no|nr|number"));
        return counts && !has(words, PART) ? Kind.COUNT : null;
    }

    private static boolean has(List<String> words, Pattern kind) {
        return words.stream().anyMatch(word -> kind.matcher(word).matches());
    }
}
