package org.hubcycle.benchmark.statistics;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.hubcycle.benchmark.experiment.TrialResult;
import org.hubcycle.network.Words;
import org.hubcycle.report.html.Precision;

/** What runs are compared by. */
public enum Measure {
    GAP,
    SECONDS,
    /** Effort that depends neither on the machine nor on its load. */
    EVALUATIONS;

    public double of(TrialResult run) {
        return switch (this) {
            case GAP -> run.gap();
            case SECONDS -> run.seconds();
            case EVALUATIONS -> (double) run.evaluations();
        };
    }

    /** The values of those runs that count. */
    public double[] of(List<TrialResult> runs) {
        return runs.stream()
                .filter(TrialResult::isSolved)
                .mapToDouble(this::of)
                .filter(Double::isFinite)
                .toArray();
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Shows the values of one column at one precision. A bare 0 is the reference itself, and 0.0000% is a little off
     * it.
     */
    public DoubleFunction<String> format(DoubleStream column) {
        DoubleFunction<String> digits = switch (this) {
            case GAP -> value -> Words.decimals(100 * value, 4) + "%";
            case SECONDS -> Precision.ofSeconds(column)::format;
            case EVALUATIONS -> value -> Words.decimals(value, 0);
        };
        return value -> Double.isNaN(value) ? "-" : value == 0 ? "0" : digits.apply(value);
    }
}
