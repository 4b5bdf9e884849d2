package org.hubcycle.report.html;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hubcycle.network.Words;

/** One count of decimals for all the figures of a column. */
public final class Precision {
    /** Beyond these sizes, digits in full would not fit a column. */
    private static final double HUGE = 1e15;

    private static final double TINY = 1e-9;

    private final int decimals;
    private final double largest;

    private Precision(int decimals, double largest) {
        this.decimals = decimals;
        this.largest = largest;
    }

    /**
     * For money or cargo: whole units, or three digits of the largest figure if that is small and some are not whole.
     */
    public static Precision of(DoubleStream column) {
        double[] sizes = sizes(column);
        double largest = Arrays.stream(sizes).max().orElse(0);
        return new Precision(areWhole(sizes) ? 0 : Math.max(0, 2 - magnitude(largest)), largest);
    }

    public static <T> Precision of(Collection<T> rows, ToDoubleFunction<T> figure) {
        return of(rows.stream().mapToDouble(figure));
    }

    /** For days: whole if all are, and else tenths, or as many decimals as show the shortest. */
    public static Precision ofDays(DoubleStream column) {
        double[] sizes = sizes(column);
        return new Precision(
                areWhole(sizes)
                        ? 0
                        : Math.max(1, -magnitude(Arrays.stream(sizes).min().orElseThrow())),
                Arrays.stream(sizes).max().orElse(0));
    }

    /** For timings, which differ by powers of ten: two digits of the shortest, down to a microsecond. */
    public static Precision ofSeconds(DoubleStream column) {
        double[] sizes = sizes(column);
        int decimals = 1 - magnitude(Arrays.stream(sizes).min().orElse(1));
        return new Precision(
                Math.max(1, Math.min(6, decimals)), Arrays.stream(sizes).max().orElse(0));
    }

    private static double[] sizes(DoubleStream column) {
        return column.map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .toArray();
    }

    private static boolean areWhole(double[] sizes) {
        return Arrays.stream(sizes).allMatch(size -> Math.abs(size - Math.rint(size)) < 1e-6 * size);
    }

    private static int magnitude(double size) {
        return (int) Math.floor(Math.log10(size));
    }

    /**
     * An amount that would round to nothing shows as less than the column's last digit, unless it is a rounding error.
     */
    public String format(double value) {
        if (largest >= HUGE || (largest > 0 && largest < TINY)) {
            return Words.number(value);
        }
        return value > TINY * largest && isNothing(value)
                ? "<" + BigDecimal.ONE.movePointLeft(decimals).toPlainString()
                : Words.decimals(value, decimals);
    }

    /** With its sign, or a dash for too little to show. */
    public String change(double value) {
        return isNothing(value) ? "–" : (value < 0 ? "−" : "+") + format(Math.abs(value));
    }

    public boolean isNothing(double value) {
        return Math.abs(value) < 0.5 * Math.pow(10, -decimals);
    }
}
