package org.hubcycle.cargo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubcycle.cost.trade.TradeModel;

/**
 * Cargo rows that each have one ride on offer, and the legs and hours that they compete for. Its Lagrangian bound takes a
 * microsecond.
 */
final class RidePacking {
    private static final int MOST_STEPS = 12;
    /** Polyak's step aims at the target, and so never quite passes it unless it is lengthened. */
    private static final double STEP = 1.5;
    /** All of a route's lifts pay the price of an hour, so a smaller step has as much effect. */
    private static final double HOUR_STEP = 0.1;

    private final TradeModel model;
    // The legs, route after route. Sums and loads count each route twice and one more, for the rides that pass its end.
    private double[] prices = new double[0];
    private double[] excess = new double[0];
    private double[] priceSums = new double[0];
    private int[] firstLeg = new int[1];
    private final List<TrialRoute> routes = new ArrayList<>();
    private int routeCount;
    // By route, for its row of hours.
    private double[] hourPrices = new double[0];
    private double[] hourExcess = new double[0];

    private int rideCount;
    private final int[] rideOf;
    private final double[] volumes;
    private final int[] routeOf;
    private final double[] hours;
    private final int[] boards;
    private final int[] lands;
    private final double[] gains;
    private final double[] firstNets;

    RidePacking(TradeModel model) {
        this.model = model;
        rideOf = new int[model.commodityCount()];
        volumes = new double[rideOf.length];
        routeOf = new int[rideOf.length];
        hours = new double[rideOf.length];
        boards = new int[rideOf.length];
        lands = new int[rideOf.length];
        gains = new double[rideOf.length];
        firstNets = new double[rideOf.length];
    }

    void clear() {
        Arrays.fill(rideOf, -1);
        rideCount = 0;
        routeCount = 0;
        routes.clear();
    }

    void addRoute(TrialRoute route) {
        double[] firstPrices = route.prices;
        int legs = firstLeg[routeCount] + firstPrices.length;
        if (prices.length < legs) {
            prices = Arrays.copyOf(prices, 2 * legs);
            excess = new double[3 * prices.length];
            priceSums = new double[excess.length];
        }
        if (hourPrices.length == routeCount) {
            hourPrices = Arrays.copyOf(hourPrices, routeCount + 1);
            hourExcess = new double[routeCount + 1];
            firstLeg = Arrays.copyOf(firstLeg, routeCount + 2);
        }
        System.arraycopy(firstPrices, 0, prices, firstLeg[routeCount], firstPrices.length);
        routes.add(route);
        hourPrices[routeCount++] = route.hourPrice;
        firstLeg[routeCount] = legs;
    }

    /**
     * Offers a ride between two calls of the latest route. Of two, a row keeps the one that nets more at the first
     * prices.
     *
     * @param gain per unit, before its slots and hours
     */
    void offer(int cargo, int first, int last, double gain, double firstNet) {
        if (rideOf[cargo] < 0) {
            rideOf[cargo] = rideCount++;
        } else if (firstNets[rideOf[cargo]] >= firstNet) {
            return;
        }
        int ride = rideOf[cargo];
        int offset = 2 * firstLeg[routeCount - 1] + routeCount - 1;
        TrialRoute route = routes.get(routeCount - 1);
        volumes[ride] = model.volume(cargo);
        routeOf[ride] = routeCount - 1;
        hours[ride] = route.liftHours[first] + route.liftHours[last < route.size() ? last : last - route.size()];
        boards[ride] = offset + first;
        lands[ride] = offset + last;
        gains[ride] = gain;
        firstNets[ride] = firstNet;
    }

    /** The least bound after some subgradient steps, which stop once it is below the target. */
    double descend(double target) {
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double bound = bound();
            least = Math.min(least, bound);
            double norm = 0;
            for (int leg = 0; leg < firstLeg[routeCount]; leg++) {
                excess[leg] = excess[leg] < 0 && prices[leg] == 0 ? 0 : excess[leg];
                norm += excess[leg] * excess[leg];
            }
            for (int route = 0; route < routeCount; route++) {
                hourExcess[route] = hourExcess[route] < 0 && hourPrices[route] == 0 ? 0 : hourExcess[route];
                norm += HOUR_STEP * hourExcess[route] * hourExcess[route];
            }
            if (bound < target || norm == 0) {
                break;
            }
            for (int leg = 0; leg < firstLeg[routeCount]; leg++) {
                prices[leg] = Math.max(0, prices[leg] + STEP * (bound - target) / norm * excess[leg]);
            }
            for (int route = 0; route < routeCount; route++) {
                hourPrices[route] =
                        Math.max(0, hourPrices[route] + HOUR_STEP * STEP * (bound - target) / norm * hourExcess[route]);
            }
        }
        return least;
    }

    /** The bound at the present prices. It leaves each leg's load beyond its capacity in {@link #excess}. */
    private double bound() {
        double bound = 0;
        int end = 0;
        for (int route = 0; route < routeCount; route++) {
            double sum = 0;
            for (int lap = 0; lap < 2; lap++) {
                for (int leg = firstLeg[route]; leg < firstLeg[route + 1]; leg++) {
                    priceSums[end++] = sum;
                    sum += prices[leg];
                }
            }
            priceSums[end++] = sum;
            TrialRoute own = routes.get(route);
            bound += sum / 2 * own.capacity + own.hoursValue(hourPrices[route]);
            hourExcess[route] = own.sailing.route().hasOpenStays() ? -own.hoursForLifts(hourPrices[route]) : 0;
        }
        Arrays.fill(excess, 0, end, 0);
        for (int ride = 0; ride < rideCount; ride++) {
            double net = gains[ride]
                    - (priceSums[lands[ride]] - priceSums[boards[ride]])
                    - hourPrices[routeOf[ride]] * hours[ride];
            if (net > 0) {
                double volume = volumes[ride];
                hourExcess[routeOf[ride]] += volume * hours[ride];
                bound += net * volume;
                excess[boards[ride]] += volume;
                excess[lands[ride]] -= volume;
            }
        }
        for (int route = 0, at = 0; route < routeCount; route++) {
            int size = firstLeg[route + 1] - firstLeg[route];
            for (int index = at + 1; index < at + 2 * size; index++) {
                excess[index] += excess[index - 1];
            }
            for (int leg = 0; leg < size; leg++) {
                excess[firstLeg[route] + leg] = excess[at + leg] + excess[at + size + leg] - routes.get(route).capacity;
            }
            at += 2 * size + 1;
        }
        return bound;
    }
}
