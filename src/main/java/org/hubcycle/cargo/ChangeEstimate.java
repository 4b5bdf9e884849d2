package org.hubcycle.cargo;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hubcycle.cost.Sailing;
import org.hubcycle.cost.TradeModel;
import org.jspecify.annotations.Nullable;

/**
 * Estimates what other routes in the place of one or two would add to a solved programme, in a fraction of a solve's
 * time. The legs of all other routes keep their prices, which leaves a small Lagrangian problem on the new legs alone.
 * It leans high, since it can buy any number of slots elsewhere. Not thread-safe.
 */
public final class ChangeEstimate {
    private static final int MOST_STEPS = 12;
    /** A ride counts if it would pay at this share of its legs' first prices. */
    private static final double PRICE_SHARE = 0.5;

    private final TradeModel model;
    private final Detours detours;
    private final QuickBound quick;
    /** The cargo rows by origin. */
    private final int[][] cargoFrom;

    private Legs legs;
    private FirstPrices firstPrices;
    private int[] positions = new int[0];
    /** Worked out when first needed. */
    private double baseline;

    private double quickBaseline;

    // The new legs, route after route.
    private int legCount;
    private double[] prices = new double[0];
    private double[] capacity = new double[0];
    private double[] excess = new double[0];
    private double[] priceSums = new double[0];

    // The rides on offer. One that passes the end of its route counts on into a second lap.
    private int rideCount;
    private final int[] boards;
    private final int[] lands;
    private final double[] gains;
    private final double[] volumes;
    private final int[] rideOf;
    private final int[] rideCargo;
    private final double[] rideNet;
    private int[] firstLeg = new int[3];
    private int routeCount;

    private double[] arrival = new double[0];
    private double[] arrivalTime = new double[0];
    private int[] boardedAt = new int[0];
    private double[] landing = new double[0];
    private double[] leastLanding;
    private double[] weights = new double[0];
    private double[] times = new double[0];

    public ChangeEstimate(TradeModel model) {
        this.model = model;
        legs = new Legs(model);
        detours = new Detours(model);
        quick = new QuickBound(model);
        cargoFrom = new int[model.portCount()][];
        Arrays.setAll(
                cargoFrom,
                port -> IntStream.range(0, model.cargoCount())
                        .filter(cargo -> model.origin(cargo) == port)
                        .toArray());
        boards = new int[model.cargoCount()];
        lands = new int[boards.length];
        gains = new double[boards.length];
        volumes = new double[boards.length];
        rideOf = new int[boards.length];
        rideCargo = new int[boards.length];
        rideNet = new double[boards.length];
        leastLanding = new double[model.portCount()];
        firstPrices = new FirstPrices(legs, new double[0]);
        Arrays.fill(rideOf, -1);
    }

    /** Gets ready for changes at these positions of a programme's routes. */
    public void focus(CargoProgramme solved, int[] newPositions) {
        legs = solved.legs;
        positions = newPositions.clone();
        firstPrices = solved.firstPrices();
        detours.avoid(solved, positions);
        baseline = Double.NaN;
        quickBaseline = isQuick() ? quickValue(legs.routes) : 0;
    }

    /** Whether these sailings, of which only those at the positions count, may add at least this much. */
    public boolean mayAdd(@Nullable Sailing[] sailings, double gain) {
        if (isQuick() && quickValue(sailings) < quickBaseline + gain) {
            return false;
        }
        if (Double.isNaN(baseline)) {
            baseline = value(legs.routes, Double.POSITIVE_INFINITY);
        }
        return value(sailings, baseline + gain) >= baseline + gain;
    }

    /** The quick bound knows nothing of transit limits. */
    private boolean isQuick() {
        return !detours.overflows && !detours.hasLimits();
    }

    private double quickValue(@Nullable Sailing[] sailings) {
        quick.reset(detours);
        double slots = 0;
        for (int position : positions) {
            Sailing sailing = position < sailings.length ? sailings[position] : null;
            if (sailing != null) {
                Detours.Gate[] gates = gates(sailing);
                double[] guess = firstPrices.of(position, sailing);
                int[] legTicks = new int[gates.length];
                for (int leg = 0; leg < gates.length; leg++) {
                    double price = guess[leg];
                    slots += price * sailing.capacity();
                    legTicks[leg] = detours.ticks(
                            price + (model.timeMatters() ? detours.leastTransitCost() * sailing.legTime(leg) : 0));
                }
                quick.add(gates, legTicks);
            }
        }
        return slots + quick.saving(detours);
    }

    private Detours.Gate[] gates(Sailing sailing) {
        Detours.Gate[] gates = new Detours.Gate[sailing.route().size()];
        for (int call = 0; call < gates.length; call++) {
            gates[call] = detours.gate(sailing.route().port(call), sailing.interval());
        }
        return gates;
    }

    private double value(@Nullable Sailing[] sailings, double target) {
        legCount = 0;
        rideCount = 0;
        routeCount = 0;
        for (int position : positions) {
            Sailing sailing = position < sailings.length ? sailings[position] : null;
            if (sailing != null) {
                addLegs(position, sailing);
                addRides(sailing);
                legCount += sailing.route().size();
                firstLeg[++routeCount] = legCount;
            }
        }
        for (int ride = 0; ride < rideCount; ride++) {
            rideOf[rideCargo[ride]] = -1;
        }
        return descend(target);
    }

    private void addLegs(int position, Sailing sailing) {
        int size = sailing.route().size();
        if (prices.length < legCount + size) {
            int room = 2 * (legCount + size);
            prices = Arrays.copyOf(prices, room);
            capacity = Arrays.copyOf(capacity, room);
            excess = new double[3 * room];
            priceSums = new double[3 * room];
            arrival = new double[room];
            arrivalTime = new double[room];
            boardedAt = new int[room];
            weights = new double[room];
            times = new double[room];
            landing = new double[room * model.portCount()];
        }
        double[] guess = firstPrices.of(position, sailing);
        if (firstLeg.length < routeCount + 2) {
            firstLeg = Arrays.copyOf(firstLeg, routeCount + 2);
        }
        for (int leg = 0; leg < size; leg++) {
            prices[legCount + leg] = guess[leg];
            capacity[legCount + leg] = sailing.capacity();
            times[leg] = model.timeMatters() ? sailing.legTime(leg) : 0;
            weights[leg] = PRICE_SHARE * prices[legCount + leg] + detours.leastTransitCost() * times[leg];
        }
    }

    /** Gives each cargo row its best ride on a new route, if that beats its way without. */
    private void addRides(Sailing sailing) {
        int size = sailing.route().size();
        Detours.Gate[] gates = gates(sailing);
        Arrays.fill(leastLanding, Double.POSITIVE_INFINITY);
        for (int call = 0; call < size; call++) {
            double[] costs = gates[call].onward;
            for (int port = 0; port < costs.length; port++) {
                landing[port * size + call] = costs[port];
                leastLanding[port] = costs[port] < leastLanding[port] ? costs[port] : leastLanding[port];
            }
        }
        for (int origin = 0; origin < cargoFrom.length; origin++) {
            double leastArrival = cargoFrom[origin].length == 0 ? Double.POSITIVE_INFINITY : sailFrom(origin, gates);
            for (int index = 0; leastArrival < Double.POSITIVE_INFINITY && index < cargoFrom[origin].length; index++) {
                int cargo = cargoFrom[origin][index];
                if (leastArrival + leastLanding[model.destination(cargo)] < detours.budget[cargo]) {
                    addRide(cargo, gates);
                }
            }
        }
    }

    /** The least cost of arriving aboard at each call, and the least of those. Two laps reach every call from every other. */
    private double sailFrom(int origin, Detours.Gate[] gates) {
        int size = gates.length;
        double cost = Double.POSITIVE_INFINITY;
        double least = cost;
        double time = 0;
        int boarded = 0;
        for (int step = 0; step < 2 * size - 1; step++) {
            int call = step < size ? step : step - size;
            double boarding = gates[call].inward[origin];
            if (boarding <= cost) {
                cost = boarding;
                time = gates[call].inwardTime[origin];
                boarded = call;
            }
            cost += weights[call];
            time += times[call];
            if (step >= size - 1) {
                int next = call + 1 < size ? call + 1 : 0;
                arrival[next] = cost;
                arrivalTime[next] = time;
                boardedAt[next] = boarded;
                least = cost < least ? cost : least;
            }
        }
        return least;
    }

    private void addRide(int cargo, Detours.Gate[] gates) {
        int size = gates.length;
        int destination = model.destination(cargo);
        double cheapest = detours.budget[cargo];
        int best = -1;
        if (model.timeMatters()) {
            double allowance = ItineraryBuilder.allowance(model, cargo);
            double extra = model.transitCost(cargo) - detours.leastTransitCost();
            for (int call = 0; call < size; call++) {
                double cost = arrival[call] + landing[destination * size + call];
                if (cost < cheapest) {
                    double time = arrivalTime[call] + gates[call].onwardTime[destination];
                    if (time <= allowance && cost + extra * time < cheapest) {
                        cheapest = cost + extra * time;
                        best = call;
                    }
                }
            }
        } else {
            for (int call = 0; call < size; call++) {
                double cost = arrival[call] + landing[destination * size + call];
                if (cost < cheapest) {
                    cheapest = cost;
                    best = call;
                }
            }
        }
        if (best < 0) {
            return;
        }
        int first = boardedAt[best];
        int last = best > first ? best : best + size;
        double paid = 0;
        for (int leg = first; leg < last; leg++) {
            paid += prices[legCount + (leg < size ? leg : leg - size)];
        }
        double gain = detours.budget[cargo] - cheapest + PRICE_SHARE * paid;
        int ride = rideOf[cargo];
        if (ride < 0) {
            ride = rideCount++;
        } else if (rideNet[ride] >= gain - paid) {
            return;
        }
        int offset = 2 * legCount + routeCount;
        rideOf[cargo] = ride;
        rideCargo[ride] = cargo;
        rideNet[ride] = gain - paid;
        boards[ride] = offset + first;
        lands[ride] = offset + last;
        gains[ride] = gain;
        volumes[ride] = model.volume(cargo);
    }

    /** Subgradient steps with Polyak's length, which stop once the bound is below the target. */
    private double descend(double target) {
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            double bound = bound();
            least = Math.min(least, bound);
            if (bound < target) {
                break;
            }
            double norm = 0;
            for (int leg = 0; leg < legCount; leg++) {
                excess[leg] = excess[leg] < 0 && prices[leg] == 0 ? 0 : excess[leg];
                norm += excess[leg] * excess[leg];
            }
            if (norm == 0) {
                break;
            }
            double length = 1.5 * (bound - target) / norm;
            for (int leg = 0; leg < legCount; leg++) {
                prices[leg] = Math.max(0, prices[leg] + length * excess[leg]);
            }
        }
        return least;
    }

    /** The bound at the present prices. It leaves each leg's load beyond its capacity in {@link #excess}. */
    private double bound() {
        double bound = 0;
        for (int route = 0, at = 0; route < routeCount; route++) {
            double sum = 0;
            for (int lap = 0; lap < 2; lap++) {
                for (int leg = firstLeg[route]; leg < firstLeg[route + 1]; leg++) {
                    priceSums[at++] = sum;
                    sum += prices[leg];
                }
            }
            priceSums[at++] = sum;
            bound += sum / 2 * capacity[firstLeg[route]];
        }
        Arrays.fill(excess, 0, 2 * legCount + routeCount, 0);
        for (int ride = 0; ride < rideCount; ride++) {
            double net = gains[ride] - (priceSums[lands[ride]] - priceSums[boards[ride]]);
            if (net > 0) {
                bound += net * volumes[ride];
                excess[boards[ride]] += volumes[ride];
                excess[lands[ride]] -= volumes[ride];
            }
        }
        for (int route = 0, at = 0; route < routeCount; route++) {
            int size = firstLeg[route + 1] - firstLeg[route];
            for (int index = at + 1; index < at + 2 * size; index++) {
                excess[index] += excess[index - 1];
            }
            for (int leg = 0; leg < size; leg++) {
                excess[firstLeg[route] + leg] = excess[at + leg] + excess[at + size + leg] - capacity[firstLeg[route]];
            }
            at += 2 * size + 1;
        }
        return bound;
    }
}
