package org.hubcycle.benchmark.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.hubcycle.benchmark.experiment.TrialResult;
import org.hubcycle.network.Words;

/** What runs are compared by. */
public enum Measure {
    GAP,
    SECONDS,
    /** Effort that depends neither on the machine nor on its load. */
    EVALUATIONS;

    private static final MathContext THREE_DIGITS = new MathContext(3);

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

    /** A bare 0 is the reference itself, and 0.0000% is a little off it. */
    public String show(double value) {
        if (Double.isNaN(value)) {
            return "-";
        }
        if (value == 0) {
            return "0";
        }
        return switch (this) {
            case GAP -> Words.decimals(100 * value, 4) + "%";
            case SECONDS -> BigDecimal.valueOf(value).round(THREE_DIGITS).toPlainString();
            case EVALUATIONS -> Words.decimals(value, 0);
        };
    }
}
