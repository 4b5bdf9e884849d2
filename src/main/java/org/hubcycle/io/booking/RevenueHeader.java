package org.hubcycle.io.booking;

import java.util.List;
import java.util.regex.Pattern;
import org.hubcycle.io.table.Cell;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.io.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A header over what cargo earns.
 *
 * @param unit a total's may have a period, as in "Revenue per year"
 * @param box the kind that its rates are for, as in "Rate 40'"
 */
record RevenueHeader(
        Cell cell, Kind kind, Unit unit, @Nullable Box box) {
    /** Of those that a table has, the first kind is read. */
    enum Kind {
        /** For each unit of cargo, or each container. */
        RATE,
        TOTAL,
        /** A rate in the format, but often a total in an export. */
        REVENUE,
        /** Usually a booking's total, but a rate in a tariff. */
        FREIGHT
    }

    private static final Pattern RATE = Pattern.compile("\\b(?:rates?|prices?|tariffs?|yield)\\b");
    private static final Pattern TOTAL =
            Pattern.compile("\\b(?:totals?|sum of|amount|turnover|per (?:booking|shipment|row))\\b");
    private static final Pattern REVENUE = Pattern.compile("\\b(?:revenues?|rev|income)\\b");
    private static final Pattern FREIGHT = Pattern.compile("\\b(?:(?:sea|ocean)?freight|frt|ofr)\\b");
    private static final Pattern FILLER = Pattern.compile(
            "\\b(?:ocean|sea|net|gross|basic|base|all[- ]in|selling|sell|contract|mean|avg|average)\\b");

    /** Null if the header is no such thing. */
    static @Nullable RevenueHeader of(Cell cell) {
        String text = CargoColumns.plain(cell.text());
        Box.Found found = Box.in(text);
        String rest = found == null ? text : found.rest().replaceAll("(?:\\bper|/)\\W*$", "");
        for (Pattern words : List.of(RATE, TOTAL, REVENUE, FREIGHT, FILLER)) {
            rest = words.matcher(rest).replaceAll(" ");
        }
        Unit unit = rest.matches("[\\s().-]*") ? Unit.NONE : Unit.parse(rest.strip(), Dimension.MONEY_PER_CARGO);
        if (unit == null || !Dimension.MONEY_PER_CARGO.fits(unit.isPerCargo() ? unit : unit.withoutPeriod())) {
            return null;
        }
        boolean earns = REVENUE.matcher(text).find() || FREIGHT.matcher(text).find();
        boolean isRate = RATE.matcher(text).find();
        if (!earns
                && !isRate
                && !text.matches("(?:total )?(?:amount|turnover).*")
                && (unit.measure().isEmpty() || !(unit.isPerCargo() || found != null))) {
            return null;
        }
        Kind kind;
        if (isRate
                || unit.isPerCargo()
                || (found != null && !TOTAL.matcher(text).find())) {
            kind = Kind.RATE;
        } else if (TOTAL.matcher(text).find() || unit.days() > 0) {
            kind = Kind.TOTAL;
        } else {
            kind = REVENUE.matcher(text).find() ? Kind.REVENUE : Kind.FREIGHT;
        }
        // "Daily rate" is a ship's, and a total for one size of box is only a part.
        return (kind == Kind.RATE && unit.days() > 0) || (kind == Kind.TOTAL && found != null)
                ? null
                : new RevenueHeader(cell, kind, unit, found == null ? null : found.box());
    }
}
