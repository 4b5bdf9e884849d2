package org.hubcycle.solver;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.cost.Intervals;

/** A set of base periods up to powers of two, kept as closed ranges within [1, 2]. */
final class Octave {
    private record Range(double from, double to) {}

    private List<Range> ranges = List.of(new Range(1, 2));

    /** Keeps the periods that have a power-of-two multiple within limits, and says whether any are left. */
    boolean keep(double shortest, double longest) {
        List<Range> left = new ArrayList<>();
        for (Range range : ranges) {
            for (int shift = -1; shift <= 1; shift++) {
                int exponent = shift - Math.getExponent(shortest);
                double from = Math.max(range.from(), Math.scalb(shortest, exponent));
                double to = Math.min(range.to(), Math.scalb(longest, exponent));
                if (Intervals.atMost(from, to)) {
                    left.add(new Range(from, to));
                }
            }
        }
        ranges = left;
        return !left.isEmpty();
    }

    double somePoint() {
        return (ranges.get(0).from() + ranges.get(0).to()) / 2;
    }

    /** The least power-of-two multiple of a range's start that is at least {@code interval}. */
    double nextFrom(double interval) {
        double next = Double.POSITIVE_INFINITY;
        for (Range range : ranges) {
            double multiple = Math.scalb(range.from(), Math.getExponent(interval));
            next = Math.min(next, multiple >= interval ? multiple : 2 * multiple);
        }
        return next;
    }
}
