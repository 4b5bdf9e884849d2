package org.hubcycle.solver.jenetics;

import java.util.Optional;
import org.hubcycle.network.Words;
import org.hubcycle.solver.Settings;

/** A number that is either fixed, as in {@code 40}, or grows with the routes, as in {@code 5R}. */
record ScaledCount(double amount, boolean perRoute) {
    private static final int MOST = 1_000_000_000;

    static ScaledCount of(int amount) {
        return new ScaledCount(amount, false);
    }

    static ScaledCount perRoute(int amount) {
        return new ScaledCount(amount, true);
    }

    /** Reads a setting, with this as its default. */
    ScaledCount read(Settings settings, String key, int least) {
        Optional<String> text = settings.text(key);
        if (text.isEmpty()) {
            return this;
        }
        boolean scaled = text.get().endsWith("R") || text.get().endsWith("r");
        String number = text.get().substring(0, text.get().length() - (scaled ? 1 : 0));
        double value = scaled && number.isEmpty()
                ? 1
                : Words.parseNumber(number.strip()).orElse(Double.NaN);
        if (value <= MOST && (scaled ? value > 0 : value >= least && value == Math.rint(value))) {
            return new ScaledCount(value, scaled);
        }
        settings.reject(
                key,
                "is not allowed",
                "Give a whole number from " + least + " to " + Words.number(MOST)
                        + ", or a multiple of the routes, such as 5R.");
        return this;
    }

    int at(int routes) {
        return (int) Math.min(MOST, Math.ceil(perRoute ? amount * routes : amount));
    }
}
