package org.hubcycle.cost.ship;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Policy;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.cost.traffic.RouteLimits;
import org.hubcycle.network.TurkishStraits;
import org.hubcycle.network.VesselClass;
import org.jspecify.annotations.Nullable;

/**
 * Which ships can sail one route, how many it takes, and on which course. Classes are numbered in the fleet's order.
 */
public final class RouteShips {
    private static final int MOST_SHIPS = 1_000_000;

    public final RouteTerms terms;
    public final FleetRates rates;
    final double shallowest;
    private final RouteLimits limits;
    private final boolean openSea;
    /** By class, shortest course first. Filled when first asked for; a race only computes the same entry twice. */
    private final @Nullable Courses[] courses;

    /** A class that fits no course is priced on each leg's first passage. */
    private record Courses(List<ShipBills> all, boolean passable) {}

    public RouteShips(RouteTerms terms, FleetRates rates) {
        this.terms = terms;
        this.rates = rates;
        Cycle cycle = terms.cycle;
        limits = cycle.limits();
        double depth = Double.POSITIVE_INFINITY;
        boolean open = true;
        for (int leg = 0; leg < cycle.size(); leg++) {
            depth = Math.min(depth, CostModel.orUnlimited(cycle.call(leg).draft()));
            Passage passage = cycle.passage(leg);
            open &= cycle.legs().get(leg).size() == 1
                    && TurkishStraits.areAllOf(passage.canals())
                    && passage.draft() == null;
        }
        shallowest = depth;
        openSea = open;
        courses = new Courses[rates.classes.length];
    }

    public Cycle cycle() {
        return terms.cycle;
    }

    /** Whether the class fits the route's ports and passages, and the route prescribes no other. */
    public boolean admits(int vesselClass) {
        String prescribed = limits.vesselClass();
        return fitsDraft(vesselClass)
                && (prescribed == null || prescribed.equals(rates.classes[vesselClass].id()))
                && fitsPassages(vesselClass);
    }

    public boolean fitsDraft(int vesselClass) {
        return rates.classes[vesselClass].floatsIn(shallowest);
    }

    public boolean fitsPassages(int vesselClass) {
        return openSea || courses(vesselClass).passable();
    }

    public double capacity(int vesselClass) {
        return Math.min(rates.classes[vesselClass].capacity(), CostModel.orUnlimited(limits.capacity()));
    }

    /** At full speed on the shortest course, with the buffer. */
    public double quickestRoundTrip(int vesselClass) {
        return shortest(vesselClass).timeNeeded(rates.classes[vesselClass].maxSpeed());
    }

    /** The fewest ships that keep the interval, or the number that the route prescribes. */
    public int fewestVessels(double interval, int vesselClass) {
        return vesselsAt(interval, vesselClass, rates.classes[vesselClass].maxSpeed());
    }

    /** Likewise if the stays grow by so much. */
    public int fewestVessels(double interval, int vesselClass, double liftTime) {
        return vesselsFor(quickestRoundTrip(vesselClass) + liftTime, interval);
    }

    /** The most ships worth having: with more, the slowest speed would only leave them waiting longer. */
    public int mostVessels(double interval, int vesselClass) {
        return mostVessels(interval, vesselClass, 0);
    }

    /** Likewise if the stays may grow by so much. */
    public int mostVessels(double interval, int vesselClass, double liftTime) {
        double longest = 0;
        for (ShipBills bills : courses(vesselClass).all()) {
            longest = Math.max(longest, bills.timeNeeded(rates.classes[vesselClass].minSpeed()));
        }
        int most = vesselsFor(longest + liftTime, interval);
        Integer allowed = limits.maxVessels();
        return allowed == null ? most : Math.max(fewestVessels(interval, vesselClass), Math.min(most, allowed));
    }

    /** The fewest ships that keep the interval at a speed. */
    public int vesselsAt(double interval, int vesselClass, double speed) {
        return vesselsFor(shortest(vesselClass).timeNeeded(speed), interval);
    }

    private int vesselsFor(double roundTrip, double interval) {
        Integer prescribed = limits.vessels();
        return prescribed != null
                ? prescribed
                : (int) Math.min(MOST_SHIPS, Policy.INTEGER.ceiling(roundTrip / interval));
    }

    /** Whether these ships can carry the route's cargo and keep its interval, whatever the rest of the fleet does. */
    public boolean canSail(double interval, int vesselClass, int vessels) {
        Integer prescribed = limits.vessels();
        Integer allowed = limits.maxVessels();
        return admits(vesselClass)
                && (prescribed == null || prescribed == vessels)
                && (allowed == null || vessels <= allowed)
                && Intervals.atMost(terms.heaviestLeg * interval, capacity(vesselClass))
                && Intervals.atMost(quickestRoundTrip(vesselClass), vessels * interval);
    }

    /** The cost per time unit of these ships at their best speed, with the time of the cargo aboard. */
    public double cost(double interval, int vesselClass, int vessels) {
        ShipBills bills = bills(interval, vesselClass, vessels, null);
        return bills.cost(interval, vessels, bills.bestSpeed(interval, vessels));
    }

    /** On one course the cost is convex in the number of ships, so the first that does not pay ends the search. */
    public int cheapestVessels(double interval, int vesselClass) {
        int best = fewestVessels(interval, vesselClass);
        int most = Math.min(mostVessels(interval, vesselClass), Math.max(best, rates.available(vesselClass)));
        boolean convex = courses(vesselClass).all().size() == 1;
        double bestCost = best < most ? cost(interval, vesselClass, best) : 0;
        for (int vessels = best + 1; vessels <= most; vessels++) {
            double cost = cost(interval, vesselClass, vessels);
            if (cost < bestCost) {
                best = vessels;
                bestCost = cost;
            } else if (convex) {
                break;
            }
        }
        return best;
    }

    /**
     * The course that costs these ships least at their slowest speed, among those that keep the interval; the shortest
     * if none does. Cargo has no say, so that the course is known before cargo is given its ways.
     *
     * @param speed what a plan prescribes, which may rule out the longer courses
     */
    public ShipBills bills(double interval, int vesselClass, int vessels, @Nullable Double speed) {
        List<ShipBills> all = courses(vesselClass).all();
        ShipBills best = all.get(0);
        double bestCost = Double.POSITIVE_INFINITY;
        double fastest = speed != null ? speed : rates.classes[vesselClass].maxSpeed();
        for (int index = 0; all.size() > 1 && index < all.size(); index++) {
            ShipBills bills = all.get(index);
            if (Intervals.atMost(bills.timeNeeded(fastest), vessels * interval)) {
                double cost = bills.ownCost(
                        interval, vessels, bills.slowestSpeed(interval, vessels), bills.idleLeg(interval));
                if (cost < bestCost) {
                    best = bills;
                    bestCost = cost;
                }
            }
        }
        return best;
    }

    ShipBills shortest(int vesselClass) {
        return courses(vesselClass).all().get(0);
    }

    /** Quickest first. */
    public List<ShipBills> allCourses(int vesselClass) {
        return courses(vesselClass).all();
    }

    private Courses courses(int vesselClass) {
        Courses known = courses[vesselClass];
        if (known == null) {
            VesselClass ship = rates.classes[vesselClass];
            List<ShipBills> all = new ArrayList<>();
            for (Course course : openSea ? List.<Course>of() : Course.of(terms.cycle, terms.value, ship, rates.unit)) {
                all.add(new ShipBills(terms, rates, vesselClass, course));
            }
            boolean passable = openSea || !all.isEmpty();
            if (all.isEmpty()) {
                all.add(new ShipBills(
                        terms, rates, vesselClass, Course.direct(terms.cycle, terms.value, ship, rates.unit)));
            }
            known = new Courses(all, passable);
            courses[vesselClass] = known;
        }
        return known;
    }
}
