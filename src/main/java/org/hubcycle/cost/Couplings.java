package org.hubcycle.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.hubcycle.network.Internal;

/**
 * The pairs of routes that exchange cargo, as adjacency lists in flat arrays. A pair's weight {@code w} is
 * half the holding cost of that cargo where it changes ship, so that nested intervals cost {@code w * |t1 - t2|}.
 *
 * <p>The links of a route run from {@link #first} up to {@link #end}. Each pair has a link at both of its routes.
 * Partners are in rising order, so the links before {@link #firstLater} hold each pair once.
 */
public final class Couplings {
    final int[] first;
    final int[] partner;
    final double[] weight;
    final int[] firstLater;
    private final double[] totalWeight;

    private Couplings(int[] first, int[] partner, double[] weight) {
        this.first = first;
        this.partner = partner;
        this.weight = weight;
        totalWeight = new double[first.length - 1];
        firstLater = new int[totalWeight.length];
        for (int route = 0; route < totalWeight.length; route++) {
            firstLater[route] = -1 - Arrays.binarySearch(partner, first[route], first[route + 1], route);
            for (int link = first[route]; link < first[route + 1]; link++) {
                totalWeight[route] += weight[link];
            }
        }
    }

    public int first(int route) {
        return first[route];
    }

    /** The first link to a route that comes later in the network. */
    public int firstLater(int route) {
        return firstLater[route];
    }

    public int end(int route) {
        return first[route + 1];
    }

    /** The route at the other end of a link. */
    public int partner(int link) {
        return partner[link];
    }

    public double weight(int link) {
        return weight[link];
    }

    /** The sum of a route's weights: the most that its couplings can add to its slope, or take from it. */
    public double totalWeight(int route) {
        return totalWeight[route];
    }

    public int pairCount() {
        return first[first.length - 1] / 2;
    }

    /** The cost of the hub's stock between routes if every two intervals were nested; it is never less. */
    public double nestedCost(double[] intervals) {
        double cost = 0;
        for (int route = 0; route < intervals.length; route++) {
            for (int link = first[route]; link < firstLater[route]; link++) {
                cost += weight[link] * Math.abs(intervals[route] - intervals[partner[link]]);
            }
        }
        return cost;
    }

    /** The sets of routes that cargo joins, directly or through other routes. */
    public List<int[]> groups() {
        return groups(new boolean[first.length - 1], (route, link) -> true);
    }

    /** Likewise along some links, and without the routes that are {@code seen}, to which it adds all others. */
    @Internal
    public List<int[]> groups(boolean[] seen, BiPredicate<Integer, Integer> joins) {
        int routes = seen.length;
        int[] queue = new int[routes];
        List<int[]> groups = new ArrayList<>();
        for (int seed = 0; seed < routes; seed++) {
            if (seen[seed]) {
                continue;
            }
            seen[seed] = true;
            queue[0] = seed;
            int size = 1;
            for (int next = 0; next < size && size < routes; next++) {
                for (int link = first[queue[next]]; link < first[queue[next] + 1]; link++) {
                    if (!seen[partner[link]] && joins.test(queue[next], link)) {
                        seen[partner[link]] = true;
                        queue[size++] = partner[link];
                    }
                }
            }
            groups.add(Arrays.copyOf(queue, size));
        }
        return groups;
    }

    /** Sums flows into pairs. It needs least room when they arrive grouped by their destination route. */
    static final class Builder {
        private final int routes;
        private final int[] latestFrom;
        private int[] from;
        private int[] to;
        private double[] amount;
        private int size;

        Builder(int routes) {
            this.routes = routes;
            from = new int[8 * routes + 1];
            to = new int[from.length];
            amount = new double[from.length];
            latestFrom = new int[routes];
            Arrays.fill(latestFrom, -1);
        }

        void add(int origin, int destination, double weight) {
            int entry = latestFrom[origin];
            if (entry < 0 || to[entry] != destination) {
                if (size == from.length) {
                    from = Arrays.copyOf(from, 2 * size);
                    to = Arrays.copyOf(to, 2 * size);
                    amount = Arrays.copyOf(amount, 2 * size);
                }
                entry = size++;
                latestFrom[origin] = entry;
                from[entry] = origin;
                to[entry] = destination;
            }
            amount[entry] += weight;
        }

        Couplings build() {
            int[] first = new int[routes + 1];
            for (int entry = 0; entry < size; entry++) {
                first[from[entry] + 1]++;
                first[to[entry] + 1]++;
            }
            for (int route = 0; route < routes; route++) {
                first[route + 1] += first[route];
            }
            int[] next = first.clone();
            int[] partner = new int[2 * size];
            double[] weight = new double[2 * size];
            for (int entry = 0; entry < size; entry++) {
                int out = next[from[entry]]++;
                int in = next[to[entry]]++;
                partner[out] = to[entry];
                partner[in] = from[entry];
                weight[out] = amount[entry];
                weight[in] = amount[entry];
            }
            return transposed(first, partner, weight);
        }

        /** Transposing sorts each route's partners, which brings a pair's two directions together to be merged. */
        private Couplings transposed(int[] first, int[] partner, double[] weight) {
            int[] next = first.clone();
            int[] sorted = new int[partner.length];
            double[] sums = new double[partner.length];
            for (int route = 0; route < routes; route++) {
                for (int link = first[route]; link < first[route + 1]; link++) {
                    int other = partner[link];
                    if (next[other] == first[other] || sorted[next[other] - 1] != route) {
                        sorted[next[other]++] = route;
                    }
                    sums[next[other] - 1] += weight[link];
                }
            }
            int[] merged = new int[routes + 1];
            for (int route = 0; route < routes; route++) {
                int links = next[route] - first[route];
                System.arraycopy(sorted, first[route], sorted, merged[route], links);
                System.arraycopy(sums, first[route], sums, merged[route], links);
                merged[route + 1] = merged[route] + links;
            }
            return new Couplings(merged, sorted, sums);
        }
    }
}
