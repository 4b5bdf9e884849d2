package org.hubcycle.solver.ordering;

import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Ordering;
import org.hubcycle.cost.Problem;

/**
 * The limits that an ordering puts on each position: a route sails no more often than any route after it, and no less
 * often than any before it. With a fixed base period they are multiples of it.
 */
final class OrderedLimits {
    // Widening turns limits that meet in a single base period into a thin range, which a sweep cannot step over.
    // Both ends together stay within what the scorer forgives.
    private static final double WIDENING = 1 + 0.4 * Intervals.TOLERANCE;

    /** By position. */
    final double[] shortest;

    final double[] longest;
    private final double[] ownShortest;
    private final double[] ownLongest;

    OrderedLimits(Problem problem) {
        int routes = problem.routeCount();
        shortest = new double[routes];
        longest = new double[routes];
        ownShortest = new double[routes];
        ownLongest = new double[routes];
        for (int route = 0; route < routes; route++) {
            if (problem.basePeriod().isPresent()) {
                double base = problem.basePeriod().getAsDouble();
                ownShortest[route] = problem.leastMultiplier(route, base) * base;
                ownLongest[route] = problem.greatestMultiplier(route, base) * base;
            } else {
                ownShortest[route] = problem.model().shortestInterval(route) / WIDENING;
                ownLongest[route] = problem.model().longestInterval(route) * WIDENING;
            }
        }
    }

    /** Takes an ordering, and says whether the limits allow it. If not, each position has its route's own limits. */
    boolean set(Ordering ordering) {
        double most = Double.POSITIVE_INFINITY;
        for (int position = 0; position < longest.length; position++) {
            double own = ownLongest[ordering.routeAt(position)];
            most = own < most ? own : most;
            longest[position] = most;
        }
        double least = 0;
        boolean allowed = true;
        for (int position = shortest.length - 1; position >= 0; position--) {
            double own = ownShortest[ordering.routeAt(position)];
            least = own > least ? own : least;
            shortest[position] = least;
            allowed &= Intervals.atMost(least, longest[position]);
        }
        for (int position = 0; !allowed && position < shortest.length; position++) {
            shortest[position] = ownShortest[ordering.routeAt(position)];
            longest[position] = ownLongest[ordering.routeAt(position)];
        }
        return allowed;
    }
}
