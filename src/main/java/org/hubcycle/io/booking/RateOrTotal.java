package org.hubcycle.io.booking;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Tells from its figures whether a column such as "Freight" holds rates or each row's total. */
final class RateOrTotal {
    /** Hardly any rate is below this share of the handling at both ends, or above that many times it. */
    private static final double LEAST_RATE = 0.25;

    private static final double MOST_RATE = 40;

    /** How much less one reading must scatter than the other. */
    private static final double CLEARLY = 4;

    /** A sum of squared logarithms below this is rounding. */
    private static final double LEAST_SCATTER = 1e-3;

    private RateOrTotal() {}

    /**
     * @param handling the usual cost of loading and discharging a unit; 0 if it is unknown
     * @param otherwise the answer if the figures give none
     */
    static boolean isTotal(List<Booking> bookings, double handling, boolean otherwise) {
        List<Booking> priced = bookings.stream()
                .filter(booking -> money(booking) > 0 && booking.rowVolume() > 0)
                .toList();
        if (priced.isEmpty() || median(priced, RateOrTotal::perUnit) < LEAST_RATE * handling) {
            return false;
        }
        // Between two ports, rates stay much the same while totals follow the volume.
        double asRates = scatter(priced, RateOrTotal::money);
        double asRatesByBox = priced.get(0).boxes() > 0
                ? scatter(priced, booking -> money(booking) * booking.boxes() / booking.rowVolume())
                : asRates;
        double asTotals = scatter(priced, RateOrTotal::perUnit);
        if (Math.min(asRates, asRatesByBox) > CLEARLY * asTotals + LEAST_SCATTER) {
            return true;
        }
        if (asTotals > CLEARLY * Math.min(asRates, asRatesByBox) + LEAST_SCATTER) {
            return false;
        }
        return otherwise || (handling > 0 && median(priced, RateOrTotal::money) > MOST_RATE * handling);
    }

    private static double scatter(List<Booking> bookings, ToDoubleFunction<Booking> rate) {
        Map<List<String>, Double> means = bookings.stream()
                .collect(Collectors.groupingBy(
                        Booking::pair, Collectors.averagingDouble(booking -> Math.log(rate.applyAsDouble(booking)))));
        return bookings.stream()
                .mapToDouble(booking ->
                        Math.pow(Math.log(rate.applyAsDouble(booking)) - means.getOrDefault(booking.pair(), 0.0), 2))
                .sum();
    }

    /** The upper median; 0 without any bookings. */
    static double median(List<Booking> bookings, ToDoubleFunction<Booking> figure) {
        double[] sorted = bookings.stream().mapToDouble(figure).sorted().toArray();
        return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
    }

    private static double perUnit(Booking booking) {
        return money(booking) / booking.rowVolume();
    }

    private static double money(Booking booking) {
        return Objects.requireNonNullElse(booking.money(), 0.0);
    }
}
