package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcycle.cost.trade.TradeModel;

/**
 * Gives each cargo row its best ride on some trial routes, if that beats its way without them. Scratch space for one
 * thread.
 */
final class RideOffers {
    /** A ride counts if it would pay at this share of its legs' first prices. */
    private static final double PRICE_SHARE = 0.5;

    private final TradeModel model;
    private final Detours detours;
    private final RidePacking packing;
    /** The cargo rows by origin. */
    private final int[][] cargoFrom;

    // For the route in hand, by call: its leg's and a lift's weight, the prices before it over two laps, and one
    // origin's arrival.
    private double[] weights = new double[0];
    private double[] lifts = new double[0];
    private double[] priceSums = new double[0];
    private double[] arrival = new double[0];
    private double[] arrivalTime = new double[0];
    private int[] boardedAt = new int[0];
    /** By destination and call. */
    private double[] landing = new double[0];

    private final double[] leastLanding;

    RideOffers(TradeModel model, Detours detours) {
        this.model = model;
        this.detours = detours;
        packing = new RidePacking(model);
        cargoFrom = new int[model.portCount()][];
        Arrays.setAll(
                cargoFrom,
                port -> IntStream.range(0, model.cargoCount())
                        .filter(cargo -> model.origin(cargo) == port)
                        .toArray());
        leastLanding = new double[model.portCount()];
    }

    RidePacking list(List<TrialRoute> routes) {
        packing.clear();
        for (TrialRoute route : routes) {
            packing.addRoute(route);
            route.offerEmptyRides(PRICE_SHARE, packing::offer);
            prepare(route);
            for (int origin = 0; origin < cargoFrom.length; origin++) {
                double leastArrival =
                        cargoFrom[origin].length == 0 ? Double.POSITIVE_INFINITY : sailFrom(origin, route);
                for (int index = 0;
                        leastArrival < Double.POSITIVE_INFINITY && index < cargoFrom[origin].length;
                        index++) {
                    int cargo = cargoFrom[origin][index];
                    if (leastArrival + leastLanding[model.destination(cargo)] < detours.budget[cargo]) {
                        offer(cargo, route);
                    }
                }
            }
        }
        return packing;
    }

    private void prepare(TrialRoute route) {
        int size = route.size();
        if (weights.length < size) {
            weights = new double[2 * size];
            lifts = new double[2 * size];
            priceSums = new double[4 * size + 1];
            arrival = new double[2 * size];
            arrivalTime = new double[2 * size];
            boardedAt = new int[2 * size];
            landing = new double[2 * size * model.portCount()];
        }
        Arrays.fill(leastLanding, Double.POSITIVE_INFINITY);
        for (int call = 0; call < size; call++) {
            weights[call] = PRICE_SHARE * route.prices[call] + detours.leastCost(route.times[call]);
            lifts[call] = route.liftCosts[call] + PRICE_SHARE * route.hourPrice * route.liftHours[call];
            double[] costs = route.gates[call].onward;
            for (int port = 0; port < costs.length; port++) {
                landing[port * size + call] = costs[port] + lifts[call];
                leastLanding[port] = Math.min(leastLanding[port], costs[port] + lifts[call]);
            }
        }
        for (int leg = 0; leg < 2 * size; leg++) {
            priceSums[leg + 1] = priceSums[leg] + route.prices[leg < size ? leg : leg - size];
        }
    }

    /**
     * The least cost of arriving aboard at each call, and the least of those. Two laps reach every call from every
     * other.
     */
    private double sailFrom(int origin, TrialRoute route) {
        int size = route.size();
        double cost = Double.POSITIVE_INFINITY;
        double least = cost;
        double time = 0;
        int boarded = 0;
        for (int step = 0; step < 2 * size - 1; step++) {
            int call = step < size ? step : step - size;
            double boarding = route.gates[call].inward[origin] + lifts[call];
            if (boarding <= cost) {
                cost = boarding;
                time = route.gates[call].inwardTime[origin];
                boarded = call;
            }
            cost += weights[call];
            time += route.times[call];
            if (step >= size - 1) {
                int next = call + 1 < size ? call + 1 : 0;
                arrival[next] = cost;
                arrivalTime[next] = time;
                boardedAt[next] = boarded;
                least = Math.min(least, cost);
            }
        }
        return least;
    }

    private void offer(int cargo, TrialRoute route) {
        int size = route.size();
        int destination = model.destination(cargo);
        double extra = model.wayCosts().leg(model.kind(cargo), 1, 0) - detours.leastCost(1);
        double cheapest = detours.budget[cargo];
        int best = -1;
        for (int call = 0; call < size; call++) {
            double cost = arrival[call] + landing[destination * size + call];
            if (cost < cheapest) {
                double time = arrivalTime[call] + route.gates[call].onwardTime[destination];
                boolean inTime = !model.timeMatters() || time <= detours.allowance(cargo, route.sailing.stay(call));
                if (inTime && cost + extra * time < cheapest) {
                    cheapest = cost + extra * time;
                    best = call;
                }
            }
        }
        if (best >= 0) {
            int first = boardedAt[best];
            int last = best > first ? best : best + size;
            double paid = priceSums[last]
                    - priceSums[first]
                    + route.hourPrice * (route.liftHours[first] + route.liftHours[best]);
            double gain = detours.budget[cargo] - cheapest + PRICE_SHARE * paid;
            packing.offer(cargo, first, last, gain, gain - paid);
        }
    }
}
