package org.hubcycle.cost.scorer;

import java.util.Arrays;

/** The base periods that keep every route's limits, kept in a tournament tree so that one change takes log time. */
public final class BaseRange {
    private final int leaves;
    private final double[] least;
    private final double[] most;

    public BaseRange(int routes) {
        leaves = routes;
        least = new double[2 * routes];
        most = new double[2 * routes];
        Arrays.fill(most, Double.POSITIVE_INFINITY);
    }

    public void set(int route, double routeLeast, double routeMost) {
        int node = leaves + route;
        least[node] = routeLeast;
        most[node] = routeMost;
        for (node >>= 1; node >= 1; node >>= 1) {
            double newLeast = Math.max(least[2 * node], least[2 * node + 1]);
            double newMost = Math.min(most[2 * node], most[2 * node + 1]);
            if (newLeast == least[node] && newMost == most[node]) {
                return;
            }
            least[node] = newLeast;
            most[node] = newMost;
        }
    }

    public double least() {
        return least[1];
    }

    public double most() {
        return most[1];
    }

    public void copyFrom(BaseRange other) {
        System.arraycopy(other.least, 0, least, 0, least.length);
        System.arraycopy(other.most, 0, most, 0, most.length);
    }
}
