package org.hubcycle.cost;

/** The curve {@code perVoyage / t + slope * t} that a route, a block of routes or a whole plan follows. */
public final class Tradeoff {
    private Tradeoff() {}

    public static double cost(double perVoyage, double slope, double interval) {
        return perVoyage / interval + slope * interval;
    }

    /** The derivative of {@link #cost} by the interval. */
    public static double marginalCost(double perVoyage, double slope, double interval) {
        return slope - perVoyage / interval / interval;
    }

    /** The cheapest interval within limits (5.17), and the shortest of several. The slope may be zero or negative. */
    public static double bestInterval(double perVoyage, double slope, double shortest, double longest) {
        if (slope <= 0) {
            return perVoyage == 0 && slope == 0 ? shortest : longest;
        }
        return Math.min(longest, Math.max(shortest, Math.sqrt(perVoyage / slope)));
    }
}
