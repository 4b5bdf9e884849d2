package org.hubcycle.cost;

import java.util.Arrays;
import java.util.Objects;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Route;
import org.hubcycle.network.Site;
import org.hubcycle.network.Voyage;
import org.jspecify.annotations.Nullable;

/**
 * A network compiled for scoring. Routes are numbered in the network's order. Immutable, and safe to share between
 * threads.
 *
 * <p>For nested intervals {@code t} the cost per time unit is
 *
 * <pre>constant + sum(perVoyage / t + slope * t) + sum(weight * |t1 - t2|)</pre>
 *
 * <p>With a fleet, each route adds the {@linkplain ShipCosts cost of its ships}.
 */
public final class CostModel {
    final RouteTerms[] terms;
    final double[] perVoyage;
    final double[] slope;
    final double[] shortest;
    final double[] longest;
    private final double[] constant;
    private final double totalConstant;
    private final Network network;
    private final Couplings couplings;
    private final @Nullable ShipCosts ships;

    private CostModel(Network network, RouteTerms[] terms, Couplings couplings) {
        this.network = network;
        this.terms = terms;
        this.couplings = couplings;
        Fleet fleet = network.fleet();
        ships = fleet == null ? null : new ShipCosts(network, fleet, terms);
        perVoyage = new double[terms.length];
        slope = new double[terms.length];
        constant = new double[terms.length];
        shortest = new double[terms.length];
        longest = new double[terms.length];
        for (int r = 0; r < terms.length; r++) {
            Route route = network.routes().get(r);
            RouteTerms own = terms[r];
            perVoyage[r] = own.calls + own.voyageCost;
            slope[r] = own.portHolding + own.hubHolding;
            constant[r] = own.handling + own.fixedTransit;
            if (ships == null) {
                slope[r] += vessels(route) * own.idleValue;
                constant[r] -= own.fixedTime * own.idleValue;
            }
            double turnaround = ships == null ? own.fixedTime / vessels(route) : ships.shortestInterval(r);
            double capacity = ships == null ? orUnlimited(route.capacity()) : ships.largestCapacity(r);
            shortest[r] = Math.max(turnaround, Objects.requireNonNullElse(route.minInterval(), 0.0));
            longest[r] = Math.min(
                    own.heaviestLeg > 0 ? capacity / own.heaviestLeg : Double.POSITIVE_INFINITY,
                    orUnlimited(route.maxInterval()));
        }
        totalConstant = Arrays.stream(constant).sum();
    }

    /**
     * Compiles a network, in time proportional to its flows and their rides.
     *
     * @throws InvalidInputException if some route has no best interval
     */
    public static CostModel of(Network network) {
        int routes = network.routes().size();
        RouteCargo[] cargo = new RouteCargo[routes];
        Arrays.setAll(cargo, route -> new RouteCargo(new Voyage(network, route)));
        Couplings.Builder pairs = new Couplings.Builder(routes);
        Site hub = new Site(Site.HUB, Site.HUB, network.hub());
        network.forEachFlow(flow -> {
            Site origin = flow.origin();
            Site destination = flow.destination();
            if (!flow.isTransshipped()) {
                cargo[origin.isHub() ? destination.route() : origin.route()].carry(flow, origin, destination);
                return;
            }
            cargo[origin.route()].carry(flow, origin, hub);
            cargo[destination.route()].carry(flow, hub, destination);
            double weight = RouteCargo.holdingWeight(flow, network.hub());
            if (weight > 0) {
                pairs.add(origin.route(), destination.route(), weight);
            }
        });
        RouteTerms[] terms = new RouteTerms[routes];
        Arrays.setAll(terms, route -> new RouteTerms(network.routes().get(route), cargo[route]));
        CostModel model = new CostModel(network, terms, pairs.build());
        InvalidInputException.throwIfAny(Boundedness.faults(model));
        return model;
    }

    public Network network() {
        return network;
    }

    public int routeCount() {
        return terms.length;
    }

    public String routeId(int route) {
        return network.routes().get(route).id();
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
        Double given = network.routes().get(route).minInterval();
        return given != null && given >= shortest[route] ? Limit.MIN_INTERVAL : Limit.ROUND_TRIP;
    }

    /** The limit that sets {@link #longestInterval}. */
    public Limit upperLimit(int route) {
        return orUnlimited(network.routes().get(route).maxInterval()) <= longest[route]
                ? Limit.MAX_INTERVAL
                : Limit.CAPACITY;
    }

    public boolean hasFleet() {
        return ships != null;
    }

    /** The costs and limits of the fleet, for a model that {@linkplain #hasFleet has one}. */
    public ShipCosts ships() {
        return Objects.requireNonNull(ships, "This network has no vesselClasses.");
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

    static int vessels(Route route) {
        return Objects.requireNonNullElse(route.vessels(), 1);
    }

    static double orUnlimited(@Nullable Double limit) {
        return limit == null ? Double.POSITIVE_INFINITY : limit;
    }
}
