package org.hubcycle.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.ship.FleetRates;
import org.hubcycle.cost.ship.RouteShips;
import org.hubcycle.cost.ship.RouteTerms;
import org.hubcycle.network.Internal;
import org.hubcycle.network.VesselClass;

/**
 * What the ships of a fleet cost on each route, and which of them can sail it. Classes are numbered in the fleet's
 * order.
 */
public final class ShipCosts {
    private final FleetRates rates;
    private final RouteShips[] routes;

    /**
     * One way to sail a route at a given interval.
     *
     * @param cost of the ships at their best speed, per time unit
     */
    public record Option(int vesselClass, int vessels, double cost) {}

    ShipCosts(FleetRates rates, RouteTerms[] terms) {
        this.rates = rates;
        routes = new RouteShips[terms.length];
        Arrays.setAll(routes, route -> new RouteShips(terms[route], rates));
    }

    public int classCount() {
        return rates.classes.length;
    }

    public VesselClass vesselClass(int index) {
        return rates.classes[index];
    }

    /** The index of a class, or -1. */
    public int indexOf(String id) {
        return rates.indexOf(id);
    }

    /** The index of the class that sails a route. */
    @Internal
    public int classOf(RouteFigures route) {
        return indexOf(Objects.requireNonNull(route.vesselClass()));
    }

    /** By class, the ships that these routes take. */
    @Internal
    public long[] inUse(List<RouteFigures> sailed) {
        long[] used = new long[classCount()];
        sailed.forEach(route -> used[classOf(route)] += route.vessels());
        return used;
    }

    /** The number of ships in a class; {@link Integer#MAX_VALUE} when unlimited. */
    public int available(int vesselClass) {
        return rates.available(vesselClass);
    }

    /** Whether the class fits the route's ports and canals, and the route prescribes no other. */
    public boolean admits(int route, int vesselClass) {
        return routes[route].admits(vesselClass);
    }

    @Internal
    public RouteShips on(int route) {
        return routes[route];
    }

    /** The longest interval whose cargo a class can carry on a route; may be infinite. */
    public double longestInterval(int route, int vesselClass) {
        return routes[route].capacity(vesselClass) / routes[route].terms.heaviestLeg;
    }

    /** The capacity of the largest class that the route admits; of any class if it admits none. */
    @Internal
    public double largestCapacity(int route) {
        double admitted = 0;
        double any = 0;
        for (int index = 0; index < classCount(); index++) {
            any = Math.max(any, routes[route].capacity(index));
            admitted = admits(route, index) ? Math.max(admitted, routes[route].capacity(index)) : admitted;
        }
        return admitted > 0 ? admitted : any;
    }

    /** Only a prescribed number of ships bounds the interval from below; otherwise more ships can be added. */
    double shortestInterval(int route) {
        Integer prescribed = routes[route].cycle().limits().vessels();
        double quickest = Double.POSITIVE_INFINITY;
        for (int index = 0; prescribed != null && index < classCount(); index++) {
            quickest = admits(route, index) ? Math.min(quickest, routes[route].quickestRoundTrip(index)) : quickest;
        }
        return prescribed == null || Double.isInfinite(quickest) ? 0 : quickest / prescribed;
    }

    /** The fewest ships that keep the interval, or the number that the route prescribes. */
    public int fewestVessels(int route, double interval, int vesselClass) {
        return routes[route].fewestVessels(interval, vesselClass);
    }

    /** The most ships worth having: with more, the slowest speed would only leave them waiting longer. */
    public int mostVessels(int route, double interval, int vesselClass) {
        return routes[route].mostVessels(interval, vesselClass);
    }

    /** Whether these ships can carry the route's cargo and keep its interval, whatever the rest of the fleet does. */
    public boolean canSail(int route, double interval, int vesselClass, int vessels) {
        return routes[route].canSail(interval, vesselClass, vessels);
    }

    /** The cost per time unit that these ships add to {@link CostModel#routeCost}, at their best speed. */
    public double cost(int route, double interval, int vesselClass, int vessels) {
        return routes[route].cost(interval, vesselClass, vessels);
    }

    /**
     * Every way to sail a route at an interval that the fleet has the ships for, class by class from the fewest ships
     * to the cheapest number.
     */
    public List<Option> options(int route, double interval) {
        List<Option> options = new ArrayList<>();
        for (int index = 0; index < classCount(); index++) {
            int most = Math.min(available(index), routes[route].cheapestVessels(interval, index));
            for (int vessels = fewestVessels(route, interval, index); vessels <= most; vessels++) {
                if (!canSail(route, interval, index, vessels)) {
                    break;
                }
                options.add(new Option(index, vessels, cost(route, interval, index, vessels)));
            }
        }
        return options;
    }

    /**
     * The cheapest class for an interval, or where none can sail it the one that comes nearest: the largest that the
     * route admits, or else the one that draws least.
     *
     * @param vessels the number of ships, or 0 for each class's cheapest
     */
    @Internal
    public int cheapestClass(int route, double interval, int vessels) {
        int best = 0;
        int bestRank = -1;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int index = 0; index < classCount(); index++) {
            int count = vessels > 0 ? vessels : routes[route].cheapestVessels(interval, index);
            boolean sails = canSail(route, interval, index, count);
            int rank = (admits(route, index) ? 1 : 0) + (sails ? 1 : 0) + (sails && count <= available(index) ? 1 : 0);
            double cost = sails ? cost(route, interval, index, count) : unfitness(route, index);
            if (rank > bestRank || (rank == bestRank && cost < bestCost)) {
                best = index;
                bestRank = rank;
                bestCost = cost;
            }
        }
        return best;
    }

    private double unfitness(int route, int vesselClass) {
        VesselClass ship = vesselClass(vesselClass);
        if (admits(route, vesselClass)) {
            return -ship.capacity();
        }
        return ship.id().equals(routes[route].cycle().limits().vesselClass())
                ? -1
                : Objects.requireNonNullElse(ship.draft(), 0.0);
    }

    /** The charter of the cheapest single ship: the least that any route's ships can cost. */
    public double leastCharter() {
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < classCount(); index++) {
            least = Math.min(least, rates.charter(index, 1));
        }
        return least;
    }
}
