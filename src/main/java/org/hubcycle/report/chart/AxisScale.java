package org.hubcycle.report.chart;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Phrases;

/** Maps the values from {@code low} to {@code high} onto the pixels from {@code start} to {@code end}. */
record AxisScale(double low, double high, double start, double end, boolean logarithmic) {
    static AxisScale linear(double low, double high, double start, double end) {
        return new AxisScale(low, high, start, end, false);
    }

    double at(double value) {
        double share = logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
        return start + share * (end - start);
    }

    /** About so many round values. */
    List<Double> ticks(int count) {
        List<Double> ticks = new ArrayList<>();
        if (logarithmic) {
            double decade = Math.pow(10, Math.floor(Math.log10(low)));
            for (double power = decade; power <= high; power *= 10) {
                for (double digits : new double[] {1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8}) {
                    ticks.add(digits * power);
                }
            }
            ticks.removeIf(tick -> tick < low || tick > high);
            return ticks;
        }
        return every(step(count));
    }

    /** Whole weeks where the values are days and there is room. */
    List<Double> dayTicks() {
        double weeks = (high - low) / 7;
        int room = (int) Math.min(16, Math.abs(end - start) / 36);
        return weeks < (room < 8 ? 1.9 : 2.5) || weeks > 4 * room
                ? ticks(room * 3 / 4)
                : every(7 * Math.pow(2, Math.max(0, Math.ceil(Math.log(weeks / room) / Math.log(2)))));
    }

    /** Without those whose labels would run into the one before. */
    List<Double> thinned(List<Double> ticks) {
        List<Double> kept = new ArrayList<>();
        double free = Double.NEGATIVE_INFINITY;
        for (double tick : ticks) {
            double half = Phrases.width(label(tick), 12) / 2 + 2;
            if (at(tick) - half >= free) {
                kept.add(tick);
                free = at(tick) + half;
            }
        }
        return kept;
    }

    private List<Double> every(double step) {
        List<Double> ticks = new ArrayList<>();
        for (double index = Math.ceil(low / step); index * step <= high + 1e-9 * Math.abs(high); index++) {
            ticks.add(index * step);
        }
        return ticks;
    }

    private double step(int count) {
        double rough = (high - low) / count;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    }

    /** A tick's value, in millions or billions on a scale that reaches them. */
    String label(double tick) {
        double size = Math.max(high, -low);
        if (tick != 0 && size >= 1e6 && size < 1e15) {
            return size < 1e9 ? Words.number(tick / 1e6) + " M" : Words.number(tick / 1e9) + " bn";
        }
        return Math.abs(tick) >= 1000 && size < 1e6 && tick == Math.rint(tick)
                ? Words.decimals(tick, 0)
                : Words.number(tick);
    }
}
