package org.hubcycle.cost;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Network;
import org.hubcycle.network.Route;
import org.hubcycle.network.VesselClass;

/**
 * What the ships of a fleet cost on each route, and which of them can sail it. Classes are numbered in the fleet's
 * order. No method allocates, except the one that lists {@linkplain #options options}.
 */
public final class ShipCosts {
    private static final int MOST_SHIPS = 1_000_000;

    private final List<Route> routes;
    private final RouteTerms[] terms;
    private final VesselClass[] classes;
    private final double[] shallowest;
    /** Turns a figure a day into one per time unit. */
    private final double days;

    private final double fuelPrice;

    /**
     * One way to sail a route at a given interval.
     *
     * @param cost of the ships at their best speed, per time unit
     */
    public record Option(int vesselClass, int vessels, double cost) {}

    ShipCosts(Network network, Fleet fleet, RouteTerms[] terms) {
        this.routes = network.routes();
        this.terms = terms;
        classes = fleet.classes().toArray(VesselClass[]::new);
        days = network.timeUnit().toDays(1);
        fuelPrice = fleet.fuelPrice();
        shallowest = routes.stream()
                .mapToDouble(route -> route.stops().stream()
                        .mapToDouble(stop -> CostModel.orUnlimited(stop.place().draft()))
                        .reduce(CostModel.orUnlimited(network.hub().draft()), Math::min))
                .toArray();
    }

    public int classCount() {
        return classes.length;
    }

    public VesselClass vesselClass(int index) {
        return classes[index];
    }

    /** The index of a class, or -1. */
    public int indexOf(String id) {
        for (int index = 0; index < classes.length; index++) {
            if (classes[index].id().equals(id)) {
                return index;
            }
        }
        return -1;
    }

    /** The number of ships in a class; {@link Integer#MAX_VALUE} when unlimited. */
    public int available(int vesselClass) {
        Integer count = classes[vesselClass].available();
        return count == null ? Integer.MAX_VALUE : count;
    }

    /** Whether the route's ports are deep enough for the class, and the route prescribes no other. */
    public boolean admits(int route, int vesselClass) {
        String prescribed = routes.get(route).vesselClass();
        return fitsDraft(route, vesselClass) && (prescribed == null || prescribed.equals(classes[vesselClass].id()));
    }

    boolean fitsDraft(int route, int vesselClass) {
        Double draft = classes[vesselClass].draft();
        return draft == null || draft <= shallowest[route];
    }

    double shallowest(int route) {
        return shallowest[route];
    }

    double capacity(int route, int vesselClass) {
        return Math.min(
                classes[vesselClass].capacity(),
                CostModel.orUnlimited(routes.get(route).capacity()));
    }

    /** The longest interval whose cargo a class can carry on a route; may be infinite. */
    public double longestInterval(int route, int vesselClass) {
        return capacity(route, vesselClass) / terms[route].heaviestLeg;
    }

    /** The capacity of the largest class that the route admits; of any class if it admits none. */
    double largestCapacity(int route) {
        double admitted = 0;
        double any = 0;
        for (int index = 0; index < classes.length; index++) {
            any = Math.max(any, capacity(route, index));
            admitted = admits(route, index) ? Math.max(admitted, capacity(route, index)) : admitted;
        }
        return admitted > 0 ? admitted : any;
    }

    /** Only a prescribed number of ships bounds the interval from below; otherwise more ships can be added. */
    double shortestInterval(int route) {
        Integer prescribed = routes.get(route).vessels();
        double fastest = 0;
        for (int index = 0; index < classes.length; index++) {
            fastest = admits(route, index) ? Math.max(fastest, classes[index].maxSpeed()) : fastest;
        }
        return prescribed == null || fastest == 0 ? 0 : roundTrip(route, fastest) / prescribed;
    }

    double roundTrip(int route, double speed) {
        return terms[route].fixedTime + terms[route].seaTimeAtOneKnot / speed;
    }

    /** The fewest ships that keep the interval, or the number that the route prescribes. */
    public int fewestVessels(int route, double interval, int vesselClass) {
        return vesselsAt(route, interval, classes[vesselClass].maxSpeed());
    }

    /** The most ships worth having: with more, the slowest speed would only leave them waiting longer. */
    public int mostVessels(int route, double interval, int vesselClass) {
        return vesselsAt(route, interval, classes[vesselClass].minSpeed());
    }

    int vesselsAt(int route, double interval, double speed) {
        Integer prescribed = routes.get(route).vessels();
        return prescribed != null
                ? prescribed
                : (int) Math.min(MOST_SHIPS, Policy.INTEGER.ceiling(roundTrip(route, speed) / interval));
    }

    /** Whether these ships can carry the route's cargo and keep its interval, whatever the rest of the fleet does. */
    public boolean canSail(int route, double interval, int vesselClass, int vessels) {
        Integer prescribed = routes.get(route).vessels();
        return admits(route, vesselClass)
                && (prescribed == null || prescribed == vessels)
                && Intervals.atMost(terms[route].heaviestLeg * interval, capacity(route, vesselClass))
                && Intervals.atMost(roundTrip(route, classes[vesselClass].maxSpeed()), vessels * interval);
    }

    /** The speed at which fuel and cargo time together cost least, among those that keep the interval. */
    double bestSpeed(int route, double interval, int vesselClass, int vessels) {
        RouteTerms own = terms[route];
        VesselClass ship = classes[vesselClass];
        double timeForSailing = vessels * interval - own.fixedTime;
        double slowest = ship.minSpeed();
        if (own.seaTimeAtOneKnot > 0) {
            slowest = timeForSailing > 0 ? Math.max(slowest, own.seaTimeAtOneKnot / timeForSailing) : ship.maxSpeed();
        }
        // The cost is burn * speed^2 + haste / speed: time saved at sea is spent waiting, which costs too.
        double burn = fuelAtSea(route, interval, vesselClass, 1);
        double haste = own.transitAtOneKnot
                - own.seaTimeAtOneKnot * (own.idleValue + fuelCost(ship.waitingFuelPerDay()) / interval);
        boolean hurry = haste > 2 * burn * slowest * slowest * slowest;
        return Math.min(ship.maxSpeed(), hurry ? Math.cbrt(haste / (2 * burn)) : slowest);
    }

    /** The cost per time unit that these ships add to {@link CostModel#routeCost}, at their best speed. */
    public double cost(int route, double interval, int vesselClass, int vessels) {
        double speed = bestSpeed(route, interval, vesselClass, vessels);
        double idle = idleTime(route, interval, vessels, speed);
        return calls(route, interval, vesselClass)
                + terms[route].transitAtOneKnot / speed
                + terms[route].idleValue * idle
                + charter(vesselClass, vessels)
                + fuelAtSea(route, interval, vesselClass, speed)
                + fuelIdle(route, interval, vesselClass, idle);
    }

    void addCosts(Costs costs, int route, double interval, int vesselClass, int vessels, double speed) {
        double idle = idleTime(route, interval, vessels, speed);
        costs.add(CostTerm.PORT_CALLS, calls(route, interval, vesselClass));
        costs.add(CostTerm.IN_TRANSIT, terms[route].transitAtOneKnot / speed);
        costs.add(CostTerm.WAITING, terms[route].idleValue * idle);
        costs.add(CostTerm.CHARTER, charter(vesselClass, vessels));
        costs.add(CostTerm.FUEL_AT_SEA, fuelAtSea(route, interval, vesselClass, speed));
        costs.add(CostTerm.FUEL_IDLE, fuelIdle(route, interval, vesselClass, idle));
    }

    /**
     * Every way to sail a route at an interval that the fleet has the ships for, class by class from the fewest ships.
     * One more ship is listed only while it lowers the cost.
     */
    public List<Option> options(int route, double interval) {
        List<Option> options = new ArrayList<>();
        for (int index = 0; index < classes.length; index++) {
            int most = Math.min(available(index), cheapestVessels(route, interval, index));
            for (int vessels = fewestVessels(route, interval, index); vessels <= most; vessels++) {
                if (!canSail(route, interval, index, vessels)) {
                    break;
                }
                options.add(new Option(index, vessels, cost(route, interval, index, vessels)));
            }
        }
        return options;
    }

    /** The cost is convex in the number of ships, so the first that does not pay ends the search. */
    int cheapestVessels(int route, double interval, int vesselClass) {
        int vessels = fewestVessels(route, interval, vesselClass);
        int most = Math.min(mostVessels(route, interval, vesselClass), Math.max(vessels, available(vesselClass)));
        while (vessels < most
                && cost(route, interval, vesselClass, vessels + 1) < cost(route, interval, vesselClass, vessels)) {
            vessels++;
        }
        return vessels;
    }

    /**
     * The cheapest class for an interval, or where none can sail it the one that comes nearest.
     *
     * @param vessels the number of ships, or 0 for each class's cheapest
     */
    int cheapestClass(int route, double interval, int vessels) {
        int best = 0;
        int bestRank = -1;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int index = 0; index < classes.length; index++) {
            int count = vessels > 0 ? vessels : cheapestVessels(route, interval, index);
            boolean sails = canSail(route, interval, index, count);
            int rank = (admits(route, index) ? 1 : 0) + (sails ? 1 : 0) + (sails && count <= available(index) ? 1 : 0);
            double cost = sails ? cost(route, interval, index, count) : -classes[index].capacity();
            if (rank > bestRank || (rank == bestRank && cost < bestCost)) {
                best = index;
                bestRank = rank;
                bestCost = cost;
            }
        }
        return best;
    }

    /** The charter of the cheapest single ship: the least that any route's ships can cost. */
    public double leastCharter() {
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < classes.length; index++) {
            least = Math.min(least, charter(index, 1));
        }
        return least;
    }

    double idleTime(int route, double interval, int vessels, double speed) {
        return Math.max(0, vessels * interval - roundTrip(route, speed));
    }

    private double calls(int route, double interval, int vesselClass) {
        return terms[route].callsPerCapacity * classes[vesselClass].capacity() / interval;
    }

    private double charter(int vesselClass, int vessels) {
        return vessels * classes[vesselClass].charterPerDay() * days;
    }

    private double fuelAtSea(int route, double interval, int vesselClass, double speed) {
        VesselClass ship = classes[vesselClass];
        double pace = speed / ship.designSpeed();
        return fuelCost(ship.seaFuelPerDay()) * pace * pace * pace * terms[route].seaTimeAtOneKnot / speed / interval;
    }

    private double fuelIdle(int route, double interval, int vesselClass, double idleTime) {
        VesselClass ship = classes[vesselClass];
        return (fuelCost(ship.portFuelPerDay()) * terms[route].fixedTime
                        + fuelCost(ship.waitingFuelPerDay()) * idleTime)
                / interval;
    }

    private double fuelCost(double tonsPerDay) {
        return tonsPerDay * days * fuelPrice;
    }
}
