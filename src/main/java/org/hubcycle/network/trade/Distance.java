package org.hubcycle.network.trade;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way by water between two ports. It holds in both directions, unless the other has a row of its own.
 *
 * @param miles nautical miles
 * @param canals those that it passes; only a class with a fee for each can take it, though {@code turkish-straits} needs none
 * @param draft the deepest draft that can take it, in metres
 * @param estimated whether the miles come from the coastline rather than from the planner
 */
public record Distance(
        String from,
        String to,
        double miles,
        List<String> canals,
        @Nullable Double draft,
        boolean estimated) {
    public Distance {
        canals = List.copyOf(canals);
    }

    /** A way that the planner states. */
    public Distance(String from, String to, double miles, List<String> canals, @Nullable Double draft) {
        this(from, to, miles, canals, draft, false);
    }

    /** A way that every class can take. */
    public static Distance of(String from, String to, double miles) {
        return new Distance(from, to, miles, List.of(), null);
    }
}
