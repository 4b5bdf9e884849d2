package org.hubcycle.io.booking;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.hubcycle.io.table.Row;

/** The bookings that become one row of cargo: their volumes added up, and their figures per unit averaged by volume. */
final class CargoSum {
    private static final class Mean {
        double sum;
        double volume;
    }

    /** Its cells give the sum its ports, its other fields and its place. */
    final Row first;

    /** Whether these are the reefers that were told from the other boxes. */
    final boolean reefers;

    private final Map<String, Mean> means = new LinkedHashMap<>();
    private double volume;

    CargoSum(Row first, boolean reefers) {
        this.reefers = reefers;
        this.first = first;
    }

    /** A figure that the booking lacks is left to the others. */
    void add(double amount, Map<String, Double> perUnit) {
        volume += amount;
        perUnit.forEach((key, figure) -> {
            Mean mean = means.computeIfAbsent(key, same -> new Mean());
            mean.sum += amount * figure;
            mean.volume += amount;
        });
    }

    double volume() {
        return volume;
    }

    /** Empty if no booking with any cargo gave the figure. */
    OptionalDouble mean(String key) {
        Mean mean = means.get(key);
        return mean == null || mean.volume == 0 ? OptionalDouble.empty() : OptionalDouble.of(mean.sum / mean.volume);
    }
}
