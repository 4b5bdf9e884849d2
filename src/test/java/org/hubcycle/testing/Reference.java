package org.hubcycle.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;

/**
 * The model without a fleet, worked out flow by flow from its definition. It shares no code with the product's cost
 * package, nor with its walk of a voyage.
 */
public final class Reference {
    public final double[] perVoyage;
    public final double[] slope;
    public final double[][] weight;
    public final double[] shortest;
    public final double[] longest;
    final double[] idleValue;
    final double[] roundTrip;
    final double[] constant;
    private final int[] vessels;

    private final List<List<Integer>> calls = new ArrayList<>();
    private final List<List<Double>> legTimes = new ArrayList<>();
    private final double[][] load;
    private final double[][] value;

    public Reference(Network network) {
        int count = network.routes().size();
        perVoyage = new double[count];
        slope = new double[count];
        weight = new double[count][count];
        shortest = new double[count];
        longest = new double[count];
        idleValue = new double[count];
        roundTrip = new double[count];
        vessels = new int[count];
        constant = new double[count];
        load = new double[count][];
        value = new double[count][];
        for (int r = 0; r < count; r++) {
            layOut(r, network.routes().get(r));
        }
        List<int[]> places = new ArrayList<>(List.of(new int[] {-1, -1}));
        for (int r = 0; r < count; r++) {
            for (int s = 0; s < network.routes().get(r).stops().size(); s++) {
                places.add(new int[] {r, s});
            }
        }
        for (Material material : network.materials()) {
            for (int[] from : places) {
                for (int[] to : places) {
                    if (!Arrays.equals(from, to)
                            && place(network, from).supplies().contains(material.id())) {
                        addFlow(network, material, from, to);
                    }
                }
            }
        }
        for (int r = 0; r < count; r++) {
            Route route = network.routes().get(r);
            idleValue[r] = Arrays.stream(value[r]).min().orElseThrow();
            shortest[r] = Math.max(roundTrip[r] / vessels[r], Objects.requireNonNullElse(route.minInterval(), 0.0));
            longest[r] = Math.min(
                    Objects.requireNonNullElse(route.maxInterval(), Double.POSITIVE_INFINITY),
                    Objects.requireNonNullElse(route.capacity(), Double.POSITIVE_INFINITY) / heaviestLeg(r));
        }
    }

    private void layOut(int r, Route route) {
        List<Integer> sequence = new ArrayList<>(List.of(-1));
        List<Double> times = new ArrayList<>();
        perVoyage[r] = route.hubCallCost() + route.voyageCost();
        for (Stop stop : route.stops()) {
            sequence.add(times.size());
            times.add(stop.sailingTime());
            perVoyage[r] += stop.callCost();
        }
        if (route.returnTime() != null) {
            times.add(route.returnTime());
        } else {
            for (int s = route.stops().size() - 1; s >= 0; s--) {
                times.add(route.stops().get(s).sailingTime());
                if (s > 0) {
                    sequence.add(s - 1);
                }
            }
        }
        calls.add(sequence);
        legTimes.add(times);
        load[r] = new double[times.size()];
        value[r] = new double[times.size()];
        roundTrip[r] = times.stream().mapToDouble(Double::doubleValue).sum();
        vessels[r] = Objects.requireNonNullElse(route.vessels(), 1);
    }

    private static Place place(Network network, int[] at) {
        return at[0] < 0
                ? network.hub()
                : network.routes().get(at[0]).stops().get(at[1]).place();
    }

    private void addFlow(Network network, Material material, int[] from, int[] to) {
        String id = material.id();
        double rate = place(network, to).demand().getOrDefault(id, 0.0);
        if (rate == 0) {
            return;
        }
        for (int[] end : List.of(from, to)) {
            constant[Math.max(from[0], to[0])] +=
                    rate * place(network, end).handlingCost().get(id);
            slope[end[0] < 0 ? Math.max(from[0], to[0]) : end[0]] +=
                    rate * place(network, end).holdingCost().get(id) / 2;
        }
        if (from[0] < 0 || to[0] < 0 || from[0] == to[0]) {
            ride(Math.max(from[0], to[0]), from[1], to[1], rate, material);
            return;
        }
        ride(from[0], from[1], -1, rate, material);
        ride(to[0], -1, to[1], rate, material);
        constant[to[0]] += 2 * rate * network.hub().handlingCost().get(id);
        weight[from[0]][to[0]] += rate * network.hub().holdingCost().get(id) / 2;
    }

    /** Tries every call at the origin and keeps the ride with the fewest legs. */
    private void ride(int r, int from, int to, double rate, Material material) {
        List<Integer> sequence = calls.get(r);
        List<Integer> best = null;
        for (int start = 0; start < sequence.size(); start++) {
            if (sequence.get(start) == from) {
                List<Integer> legs = new ArrayList<>();
                for (int at = start; sequence.get(at) != to; at = (at + 1) % sequence.size()) {
                    legs.add(at);
                }
                best = best == null || legs.size() < best.size() ? legs : best;
            }
        }
        for (int leg : Objects.requireNonNull(best)) {
            load[r][leg] += rate;
            value[r][leg] += rate * material.transitCost();
            constant[r] += rate * material.transitCost() * legTimes.get(r).get(leg);
        }
    }

    /** The cost of whole multiples of a base period. */
    public double cost(long[] multipliers, double base) {
        double cost = Arrays.stream(constant).sum() + slopeOf(multipliers, false) * base;
        for (int r = 0; r < multipliers.length; r++) {
            double interval = multipliers[r] * base;
            cost += perVoyage[r] / interval + (vessels[r] * interval - roundTrip[r]) * idleValue[r];
        }
        return cost;
    }

    /** What one more time unit of base period costs in stock, and in waiting if asked. */
    public double slopeOf(long[] multipliers, boolean withWaiting) {
        double total = 0;
        for (int r = 0; r < multipliers.length; r++) {
            total += (slope[r] + (withWaiting ? vessels[r] * idleValue[r] : 0)) * multipliers[r];
            for (int j = 0; j < multipliers.length; j++) {
                total += weight[r][j]
                        * (double) (multipliers[r] + multipliers[j] - 2 * gcd(multipliers[r], multipliers[j]));
            }
        }
        return total;
    }

    double heaviestLeg(int r) {
        return Arrays.stream(load[r]).max().orElseThrow();
    }

    /** The transit cost of the stay at the end of each leg, given the stay by stop; the hub is -1. */
    double transitInPort(int r, IntToDoubleFunction stay) {
        List<Integer> sequence = calls.get(r);
        return IntStream.range(0, sequence.size())
                .mapToDouble(leg -> value[r][leg] * stay.applyAsDouble(sequence.get((leg + 1) % sequence.size())))
                .sum();
    }

    static long gcd(long one, long other) {
        return other == 0 ? one : gcd(other, one % other);
    }
}
