package org.hubcycle.cost;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The routes from longest to shortest interval, with the slope that each has under that ordering (4.24). For intervals
 * that keep the ordering the couplings separate, and the cost is {@code constant + sum(perVoyage / t + slope * t)}.
 *
 * <p>Not thread-safe: give each thread its own.
 */
public final class Ordering {
    private final CostModel model;
    private final int[] routes;
    private final int[] positions;
    private final double[] slopes;

    /** Starts with the routes in the network's order. */
    public Ordering(CostModel model) {
        this.model = model;
        routes = new int[model.routeCount()];
        positions = new int[routes.length];
        slopes = new double[routes.length];
        set(IntStream.range(0, routes.length).toArray());
    }

    public int size() {
        return routes.length;
    }

    /** The route at a position; position 0 has the longest interval. */
    public int routeAt(int position) {
        return routes[position];
    }

    public int positionOf(int route) {
        return positions[route];
    }

    /** A route's slope with its couplings folded in: the thesis's Y3 + Y5. It may be zero or negative. */
    public double slope(int route) {
        return slopes[route];
    }

    /** Replaces the whole ordering, in time proportional to all couplings. */
    public void set(int[] longestFirst) {
        if (longestFirst.length != routes.length) {
            throw new IllegalArgumentException(
                    "Got " + longestFirst.length + " positions for " + routes.length + " routes.");
        }
        Arrays.fill(positions, -1);
        for (int position = 0; position < routes.length; position++) {
            int route = longestFirst[position];
            if (positions[route] >= 0) {
                throw new IllegalArgumentException("Route " + route + " appears twice.");
            }
            routes[position] = route;
            positions[route] = position;
        }
        for (int route = 0; route < routes.length; route++) {
            computeSlope(route);
        }
    }

    /**
     * Swaps the routes at {@code position} and the next, in time proportional to their couplings and without
     * allocating.
     */
    public void swapNeighbours(int position) {
        int first = routes[position];
        int second = routes[position + 1];
        routes[position] = second;
        routes[position + 1] = first;
        positions[second] = position;
        positions[first] = position + 1;
        // Summed afresh rather than adjusted, so that a slope depends on the ordering alone and cannot drift.
        computeSlope(first);
        computeSlope(second);
    }

    private void computeSlope(int route) {
        Couplings couplings = model.couplings();
        int position = positions[route];
        double folded = 0;
        for (int link = couplings.first[route], end = couplings.first[route + 1]; link < end; link++) {
            // The sign is computed because a branch on a shuffled ordering is mispredicted half the time.
            folded += couplings.weight[link] * ((positions[couplings.partner[link]] - position) >> 31 | 1);
        }
        slopes[route] = model.slope[route] + folded;
    }
}
