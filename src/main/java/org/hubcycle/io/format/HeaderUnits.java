package org.hubcycle.io.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hubcycle.io.unit.Dimension;
import org.hubcycle.network.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The units that a workbook's headers name. Each leaves every figure reading back as the very same number. */
record HeaderUnits(TimeUnit time) {
    private static final Pattern IN_HOURS = Pattern.compile("(?i).*(portTime|transferTime|buffer|stays|delay)");
    /** Enough to drop the noise of a conversion. */
    private static final MathContext DIGITS = new MathContext(12);

    /** The unit of a column, or empty for none. Durations are rewritten as numbers of that unit. */
    String apply(String key, Dimension dimension, List<List<@Nullable Object>> rows, int column) {
        return switch (dimension) {
            case DURATION -> durations(IN_HOURS.matcher(key).matches(), rows, column);
            case DISTANCE -> "nm";
            case DRAFT -> "m";
            case SPEED -> "kn";
            case CARGO -> "units";
            case CARGO_PER_TIME -> "units per " + time.key();
            case CARGO_PER_HOUR -> "units per hour";
            case TONS_PER_CARGO -> "tons per unit";
            case MONEY -> key.equals("canalFees") ? "" : key.equals("voyageCost") ? "per voyage" : "per call";
            case MONEY_PER_CARGO -> "per unit";
            case MONEY_PER_CARGO_AND_TIME -> "per unit per " + time.key();
            case MONEY_PER_TON -> "per ton";
            case TONS, TONS_PER_DAY -> "tons";
            case LATITUDE -> "degrees north";
            case LONGITUDE -> "degrees east";
            case MONEY_PER_DAY, TONS_PER_TON, SHIPS, CALLS, NUMBER -> "";
        };
    }

    /** A column with a duration that would lose a digit stays as it is, and names no unit. */
    private String durations(boolean hours, List<List<@Nullable Object>> rows, int column) {
        List<@Nullable Double> amounts = new ArrayList<>();
        for (List<@Nullable Object> row : rows) {
            Object cell = row.get(column);
            if (cell == null) {
                amounts.add(null);
                continue;
            }
            double exact = cell instanceof Number number
                    ? number.doubleValue()
                    : time.parse(cell.toString()).orElse(Double.NaN);
            double converted = time.toDays(exact) * (hours ? 24 : 1);
            if (!Double.isFinite(converted)) {
                return "";
            }
            double amount = new BigDecimal(converted, DIGITS).doubleValue();
            if (time.parse(amount + (hours ? "h" : "d")).orElse(Double.NaN) != exact) {
                return "";
            }
            amounts.add(amount);
        }
        for (int row = 0; row < rows.size(); row++) {
            rows.get(row).set(column, amounts.get(row));
        }
        return hours ? "hours" : "days";
    }
}
