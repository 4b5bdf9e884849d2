package org.hubcycle.testing;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cost.Plan;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.testing.PlannedRoute.Course;

/**
 * The best profit of a plan by other means: a linear programme over arcs, written from the manual and solved by ojAlgo.
 * Of the product it uses only the records of the trade and the plan. Time must matter to no cargo, and each route must
 * state its class and ships; it may state its speed, stays and waiting leg. Limits on the fleet are not checked.
 */
public final class ArcProgramme {
    /** The most by which the cutting planes may understate the fuel. */
    private static final double CENT = 0.01;

    private static final double SAME_VOLUME = 1e-6;
    private static final int TANGENTS = 64;
    private static final int MOST_ROUNDS = 12;

    /**
     * The best that a plan can do.
     *
     * @param profit the greatest among the flows with the least shortfall
     * @param shortfall the volume that must be carried and is not
     */
    public record Optimum(double profit, double shortfall) {
        private boolean beats(Optimum other) {
            return Math.abs(shortfall - other.shortfall) > SAME_VOLUME
                    ? shortfall < other.shortfall
                    : profit > other.profit;
        }
    }

    private final Trade trade;
    private final List<PlannedRoute> routes;

    private ArcProgramme(Trade trade, Plan plan) {
        this.trade = trade;
        routes = plan.services().stream()
                .map(service -> new PlannedRoute(trade, service))
                .toList();
    }

    /**
     * Solves one programme for each combination of courses, so keep canals out of large trades whose stays grow.
     *
     * @throws IllegalArgumentException if time matters to some cargo, or empty ships cannot keep their interval
     */
    public static Optimum solve(Trade trade, Plan plan) {
        if (trade.cargo().stream().anyMatch(row -> row.transitCost() > 0 || row.maxTransitTime() != null)) {
            throw new IllegalArgumentException("Time matters to some cargo, so the programme is not linear.");
        }
        return new ArcProgramme(trade, plan).best(List.of());
    }

    private Optimum best(List<Course> chosen) {
        if (chosen.size() == routes.size()) {
            return on(chosen);
        }
        return routes.get(chosen.size()).courses().stream()
                .map(course ->
                        best(Stream.concat(chosen.stream(), Stream.of(course)).toList()))
                .reduce((one, other) -> other.beats(one) ? other : one)
                .orElseThrow();
    }

    private Optimum on(List<Course> courses) {
        List<SeaTime> seaTimes = IntStream.range(0, routes.size())
                .mapToObj(route -> new SeaTime(routes.get(route), courses.get(route)))
                .toList();
        double shortfall = flows(seaTimes).leastShortfall();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            ArcFlows flows = flows(seaTimes);
            double profit = flows.greatestEarnings(shortfall) - idleShips();
            double understated = 0;
            for (int route = 0; route < routes.size(); route++) {
                SeaTime sea = seaTimes.get(route);
                double hours = sea.hoursBeside(flows.liftHours(route));
                profit -= sea.route.fixedCost(sea.course) + sea.route.seaCost(sea.course, hours);
                understated += sea.refineAt(hours);
            }
            if (understated < CENT) {
                return new Optimum(profit, shortfall);
            }
        }
        throw new IllegalStateException("The cutting planes did not close.");
    }

    private ArcFlows flows(List<SeaTime> seaTimes) {
        ArcFlows flows = new ArcFlows(trade, routes);
        for (int route = 0; route < routes.size(); route++) {
            seaTimes.get(route).addTo(flows, route);
        }
        return flows;
    }

    private double idleShips() {
        double cost = 0;
        for (VesselClass ship : trade.fleet().classes()) {
            int sailing = routes.stream()
                    .filter(route -> route.ship.equals(ship))
                    .mapToInt(route -> route.vessels)
                    .sum();
            cost += Math.max(0, ship.owned() - sailing)
                    * (ship.charterPerDay() - ship.subletPerDay())
                    * trade.timeUnit().toDays(1);
        }
        return cost;
    }

    /** A route's hours at sea, whose cost the programme sees as the greatest of some tangents. */
    private static final class SeaTime {
        private final PlannedRoute route;
        private final Course course;
        private final double least;
        private final double most;
        private final TreeSet<Double> touches = new TreeSet<>();

        SeaTime(PlannedRoute route, Course course) {
            this.route = route;
            this.course = course;
            least = route.leastAtSea(course);
            most = route.mostAtSea(course);
            touch(least, most);
        }

        private void touch(double from, double to) {
            for (int step = 0; step <= TANGENTS; step++) {
                double hours = from + (to - from) * step / TANGENTS;
                if (touches.subSet(hours - 1e-5, hours + 1e-5).isEmpty()) {
                    touches.add(hours);
                }
            }
        }

        /** One piece of time for each tangent, from where it becomes the greatest to where the next does. */
        void addTo(ArcFlows flows, int index) {
            flows.limitHours(index, Math.max(0, route.hoursLeft(course) - least));
            double start = least;
            for (double hours : touches) {
                Double next = touches.higher(hours);
                double end = next == null ? most : crossing(hours, next);
                flows.offerHours(index, end - start, -route.seaSlope(course, hours));
                start = end;
            }
        }

        /** Where the tangents of a / h² meet, in a form that does not cancel. */
        private static double crossing(double one, double other) {
            return 1.5 * one * other * (one + other) / (one * one + one * other + other * other);
        }

        /** Slower is cheaper, so the sea takes all the time that the lifts leave. */
        double hoursBeside(double liftHours) {
            return Math.max(least, Math.min(most, route.hoursLeft(course) - liftHours));
        }

        /** Adds tangents round these hours, and returns by how much the old ones understated their cost. */
        double refineAt(double hours) {
            double seen = touches.stream()
                    .mapToDouble(at -> route.seaCost(course, at) + route.seaSlope(course, at) * (hours - at))
                    .max()
                    .orElseThrow();
            Double below = touches.lower(hours);
            Double above = touches.higher(hours);
            touch(hours, hours);
            touch(below == null ? least : below, above == null ? most : above);
            return route.seaCost(course, hours) - seen;
        }
    }
}
