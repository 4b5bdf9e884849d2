package org.hubcycle.cost;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.check.Boundedness;
import org.hubcycle.cost.scorer.FullScorer;
import org.hubcycle.cost.ship.FleetRates;
import org.hubcycle.cost.ship.RouteCargo;
import org.hubcycle.cost.ship.RouteTerms;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.HubTraffic;
import org.hubcycle.cost.traffic.RouteLimits;
import org.hubcycle.cost.traffic.Traffic;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.jspecify.annotations.Nullable;

/**
 * A network compiled for scoring, or a trade whose cargo has been given its ways. Routes are numbered in their order.
 * Immutable, and safe to share between threads.
 *
 * <p>For nested intervals {@code t} the cost per time unit is
 *
 * <pre>constant + sum(perVoyage / t + slope * t) + sum(weight * |t1 - t2|)</pre>
 *
 * <p>With a fleet, each route adds the {@linkplain ShipCosts cost of its ships}.
 */
public final class CostModel {
    final double[] perVoyage;
    final double[] slope;
    final double[] shortest;
    final double[] longest;
    private final RouteTerms[] terms;
    private final double[] constant;
    private final double totalConstant;
    private final Traffic traffic;
    private final Couplings couplings;
    private final @Nullable ShipCosts ships;

    private CostModel(Traffic traffic, RouteTerms[] terms, Couplings couplings) {
        this.traffic = traffic;
        this.terms = terms;
        this.couplings = couplings;
        ships = traffic.operation().fleet() == null ? null : new ShipCosts(new FleetRates(traffic), terms);
        perVoyage = new double[terms.length];
        slope = new double[terms.length];
        constant = new double[terms.length];
        shortest = new double[terms.length];
        longest = new double[terms.length];
        for (int r = 0; r < terms.length; r++) {
            RouteLimits route = limits(r);
            RouteTerms own = terms[r];
            perVoyage[r] = own.calls + own.voyageCost;
            slope[r] = own.portHolding + own.hubHolding;
            constant[r] = own.handling + own.fixedTransit + own.transferHolding;
            if (ships == null) {
                slope[r] += vessels(route) * own.idleValue;
                constant[r] -= own.fixedTime * own.idleValue;
            }
            double turnaround =
                    ships == null ? (own.fixedTime + route.buffer()) / vessels(route) : ships.shortestInterval(r);
            double capacity = ships == null ? orUnlimited(route.capacity()) : ships.largestCapacity(r);
            shortest[r] = Math.max(turnaround, Objects.requireNonNullElse(route.minInterval(), 0.0));
            longest[r] = Math.min(
                    own.heaviestLeg > 0 ? capacity / own.heaviestLeg : Double.POSITIVE_INFINITY,
                    orUnlimited(route.maxInterval()));
        }
        totalConstant = Arrays.stream(constant).sum() + traffic.penalties();
    }

    /**
     * Compiles a network, in time proportional to its flows and their rides.
     *
     * @throws InvalidInputException if some route has no best interval
     */
    public static CostModel of(Network network) {
        CostModel model = compile(new HubTraffic(network));
        InvalidInputException.throwIfAny(Boundedness.faults(model));
        return model;
    }

    @Internal
    public static CostModel compile(Traffic traffic) {
        List<Cycle> cycles = traffic.cycles();
        RouteCargo[] cargo = new RouteCargo[cycles.size()];
        Arrays.setAll(cargo, route -> new RouteCargo(cycles.get(route).size()));
        Couplings.Builder pairs = new Couplings.Builder(cargo.length);
        double transferTime = traffic.transferTime();
        traffic.forEachRide((rate, transitCost, ride, before, isLast) -> {
            if (ride.route() >= cargo.length) {
                return;
            }
            cargo[ride.route()].carry(rate, transitCost, ride, before < 0, isLast, transferTime);
            double weight =
                    before < 0 ? 0 : RouteCargo.holdingWeight(rate, ride.from().holdingCost());
            if (weight > 0 && before != ride.route() && before < cargo.length) {
                pairs.add(before, ride.route(), weight);
            }
        });
        RouteTerms[] terms = new RouteTerms[cargo.length];
        Arrays.setAll(terms, route -> new RouteTerms(cycles.get(route), cargo[route]));
        return new CostModel(traffic, terms, pairs.build());
    }

    /**
     * The hub network that was compiled.
     *
     * @throws IllegalStateException for a trade
     */
    public Network network() {
        return traffic.network();
    }

    /** The hub network or the trade. */
    public Operation operation() {
        return traffic.operation();
    }

    /** For Hubcycle's own packages. */
    @Internal
    public Traffic traffic() {
        return traffic;
    }

    @Internal
    public RouteTerms terms(int route) {
        return terms[route];
    }

    @Internal
    public RouteLimits limits(int route) {
        return terms[route].cycle.limits();
    }

    public int routeCount() {
        return terms.length;
    }

    public String routeId(int route) {
        return terms[route].cycle.id();
    }

    /** What one voyage costs in calls and voyage cost: the thesis's Y1. */
    public double perVoyage(int route) {
        return perVoyage[route];
    }

    /** What each time unit of interval costs in stock and waiting, before couplings: Y3 of table 5.19, plus Y5. */
    public double slope(int route) {
        return slope[route];
    }

    /** The cost that no interval changes: the sum of Y2 + Y4 - Y6. */
    public double constant() {
        return totalConstant;
    }

    public Couplings couplings() {
        return couplings;
    }

    /** The shortest interval that the route's limits allow. */
    public double shortestInterval(int route) {
        return shortest[route];
    }

    /** The longest interval that the route's limits allow; may be infinite. */
    public double longestInterval(int route) {
        return longest[route];
    }

    /** The limit that sets {@link #shortestInterval}. */
    public Limit lowerLimit(int route) {
        Double given = limits(route).minInterval();
        return given != null && given >= shortest[route] ? Limit.MIN_INTERVAL : Limit.ROUND_TRIP;
    }

    /** The limit that sets {@link #longestInterval}. */
    public Limit upperLimit(int route) {
        return orUnlimited(limits(route).maxInterval()) <= longest[route] ? Limit.MAX_INTERVAL : Limit.CAPACITY;
    }

    public boolean hasFleet() {
        return ships != null;
    }

    /** The costs and limits of the fleet, for a model that {@linkplain #hasFleet has one}. */
    public ShipCosts ships() {
        return Objects.requireNonNull(ships, "This network has no vesselClasses.");
    }

    /** A route's best interval within its limits, when its partners add this much to its slope. */
    @Internal
    public double bestInterval(int route, double addedSlope) {
        return Tradeoff.bestInterval(perVoyage[route], slope[route] + addedSlope, shortest[route], longest[route]);
    }

    /** A route's cost at an interval, without its couplings and without the ships of a fleet. */
    public double routeCost(int route, double interval) {
        return constant[route] + Tradeoff.cost(perVoyage[route], slope[route], interval);
    }

    /**
     * The cost if every two intervals were nested, without the ships of a fleet. No schedule with these intervals costs
     * less.
     */
    public double nestedCost(double[] intervals) {
        double cost = couplings.nestedCost(intervals);
        for (int route = 0; route < terms.length; route++) {
            cost += routeCost(route, intervals[route]);
        }
        return cost;
    }

    /**
     * The full scorer: prices any plan term by term and lists the limits that it breaks.
     *
     * @throws InvalidInputException if the plan does not fit the network, or no hub formula applies to it
     */
    public Evaluation evaluate(Plan plan) {
        return new FullScorer(this, plan).evaluate();
    }

    @Internal
    public static int vessels(RouteLimits route) {
        return Objects.requireNonNullElse(route.vessels(), 1);
    }

    @Internal
    public static double orUnlimited(@Nullable Double limit) {
        return limit == null ? Double.POSITIVE_INFINITY : limit;
    }
}
