package org.hubcycle.report.html;

import java.util.Objects;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** Figures and names as the page shows them: rounded for reading, where the result file has every digit. */
public final class Phrases {
    private static final int FIRST_WIDE_CHARACTER = 0x1100;

    private Phrases() {}

    /** Money or cargo: whole units, unless it is small. */
    public static String figure(double value) {
        double size = Math.abs(value);
        if (size == 0 || (size >= 100 && size < 1e15)) {
            return Words.decimals(value, 0);
        }
        return size >= 0.1 && size < 100 ? Words.decimals(value, size < 10 ? 2 : 1) : Words.number(value);
    }

    public static String percent(double part, double whole) {
        double share = part == 0 ? 0 : 100 * part / whole;
        return Double.isFinite(share) ? Words.decimals(share, share != 0 && share < 1 ? 2 : 1) + "%" : "–";
    }

    /** A share in a column of them. */
    public static String share(double part, double whole) {
        double share = part == 0 ? 0 : 100 * part / whole;
        return Double.isFinite(share) ? Words.decimals(share, 1) + "%" : "–";
    }

    /** A count of days, without the unit. */
    public static String dayCount(TimeUnit unit, double time) {
        double days = unit.toDays(time);
        if (days < 0.1 || days >= 1e15) {
            return Words.number(days);
        }
        return Words.decimals(days, Math.abs(days - Math.rint(days)) < 1e-4 ? 0 : 1);
    }

    public static String days(TimeUnit unit, double time) {
        String count = dayCount(unit, time);
        return count + (count.equals("1") ? " day" : " days");
    }

    public static String knots(@Nullable Double speed) {
        return Words.decimals(Objects.requireNonNull(speed), 1);
    }

    /** A wait, or {@code none} for one that rounds to nothing. */
    public static String tenths(double wait, String none) {
        return wait < 0.05 ? none : Words.decimals(wait, 1);
    }

    /** About how many pixels a text takes; the reader's font is not known. */
    public static double width(String text, double fontSize) {
        return fontSize * text.codePoints().mapToDouble(Phrases::ems).sum();
    }

    private static double ems(int point) {
        if (point >= FIRST_WIDE_CHARACTER) {
            return 1;
        }
        if ("mwMW".indexOf(point) >= 0) {
            return 0.86;
        }
        return " ijlt.,'".indexOf(point) >= 0 ? 0.32 : Character.isUpperCase(point) ? 0.72 : 0.57;
    }

    /** A name cut short to fit a drawing. Tables and tooltips have it whole. */
    public static String fit(String text, double fontSize, double pixels) {
        if (width(text, fontSize) <= pixels) {
            return text;
        }
        int end = 0;
        while (width(text.substring(0, text.offsetByCodePoints(end, 1)), fontSize) <= pixels - fontSize) {
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(0, end) + "…";
    }
}
