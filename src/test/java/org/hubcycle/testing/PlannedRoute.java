package org.hubcycle.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcycle.cost.Service;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.CanalDelay;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;

/**
 * The ships of one route of a plan, priced from the manual's formulas for {@link ArcProgramme}. Times are in hours of
 * one voyage, and costs are per time unit.
 */
final class PlannedRoute {
    /** Hours by which a stated speed may miss the interval through rounding. */
    private static final double GRACE = 1e-6;

    /**
     * A passage for each leg.
     *
     * @param chargedMiles the miles, each at its leg's share of carbon; likewise {@code chargedDelay}
     */
    record Course(double miles, double chargedMiles, double delay, double chargedDelay, double fees) {
        Course then(Course next) {
            return new Course(
                    miles + next.miles,
                    chargedMiles + next.chargedMiles,
                    delay + next.delay,
                    chargedDelay + next.chargedDelay,
                    fees + next.fees);
        }

        boolean beats(Course other) {
            return !equals(other)
                    && miles <= other.miles
                    && chargedMiles <= other.chargedMiles
                    && delay <= other.delay
                    && chargedDelay <= other.chargedDelay
                    && fees <= other.fees;
        }
    }

    final VesselClass ship;
    final int vessels;
    final double interval;
    final List<Port> calls;

    private final Trade trade;
    private final Service service;
    private final TradeRoute own;
    private final double hoursAUnit;
    private final List<Double> stays;

    PlannedRoute(Trade trade, Service service) {
        this.trade = trade;
        this.service = service;
        own = trade.routes().stream()
                .filter(route -> route.id().equals(service.route()))
                .findFirst()
                .orElseGet(() ->
                        TradeRoute.builder(service.route(), service.calls()).build());
        ship = trade.fleet().classes().stream()
                .filter(type -> type.id().equals(service.deployment().vesselClass()))
                .findFirst()
                .orElseThrow();
        vessels = Objects.requireNonNull(service.deployment().vessels());
        interval = service.interval();
        hoursAUnit = 24 * trade.timeUnit().toDays(1);
        calls = (service.calls().isEmpty() ? own.calls() : service.calls())
                .stream().map(call -> trade.ports().get(trade.portIndex(call))).toList();
        stays = service.stays().isEmpty() ? ownStays() : service.stays();
    }

    /** A route's stays go with its cycle of calls, wherever the plan begins it. */
    private List<Double> ownStays() {
        List<String> cycle = new ArrayList<>(own.calls());
        List<Double> times = new ArrayList<>(own.stays());
        for (int turn = 0; turn < cycle.size(); turn++) {
            if (cycle.equals(calls.stream().map(Port::id).toList())) {
                return times;
            }
            Collections.rotate(cycle, -1);
            Collections.rotate(times, -1);
        }
        return List.of();
    }

    /** The hours that each lift at this call adds to the voyage. */
    double hoursALift(int call) {
        Double rate = calls.get(call).handlingRate();
        return rate == null || !stays.isEmpty() ? 0 : 1 / rate;
    }

    /** What a stated stay leaves time for; infinite if none limits this call. */
    double mostLifts(int call) {
        Double rate = calls.get(call).handlingRate();
        return rate == null || stays.isEmpty()
                ? Double.POSITIVE_INFINITY
                : Math.max(0, stays.get(call) - calls.get(call).portTime()) * hoursAUnit * rate;
    }

    /** Those that the cargo may choose from. */
    List<Course> courses() {
        List<Course> possible = allCourses().stream()
                .filter(course -> leastAtSea(course) <= hoursLeft(course) + GRACE)
                .toList();
        if (possible.isEmpty()) {
            throw new IllegalArgumentException("The ships of " + service.route() + " cannot keep their interval.");
        }
        return IntStream.range(0, calls.size()).anyMatch(call -> hoursALift(call) > 0)
                ? possible
                : List.of(Collections.min(
                        possible,
                        Comparator.comparingDouble(course -> fixedCost(course) + seaCost(course, atSlowest(course)))));
    }

    /** The manual compares courses at the slowest speed that keeps the interval, even where a plan states another. */
    private double atSlowest(Course course) {
        return Math.min(course.miles() / ship.minSpeed(), hoursLeft(course));
    }

    /** Empty and at full speed, with the buffer, in time units. */
    double leastRoundTrip() {
        return allCourses().stream()
                .mapToDouble(course -> vessels * interval - (hoursLeft(course) - leastAtSea(course)) / hoursAUnit)
                .min()
                .orElseThrow();
    }

    private List<Course> allCourses() {
        List<Course> courses = List.of(new Course(0, 0, 0, 0, 0));
        for (int leg = 0; leg < calls.size(); leg++) {
            List<Course> passages = passages(leg);
            courses = courses.stream()
                    .flatMap(course -> passages.stream().map(course::then))
                    .distinct()
                    .toList();
        }
        // A longer way may still pay if it spares a ship that burns much while it waits.
        List<Course> all = courses;
        double dearestWait = ship.waitingFuelPerDay() * priceOfFuel(1);
        boolean waitingIsCheapest =
                dearestWait <= Math.min(ship.portFuelPerDay(), seaFuelPerDay(ship.minSpeed())) * priceOfFuel(0);
        return all.stream()
                .filter(course -> !waitingIsCheapest || all.stream().noneMatch(other -> other.beats(course)))
                .toList();
    }

    private List<Course> passages(int leg) {
        String from = calls.get(leg).id();
        String to = calls.get((leg + 1) % calls.size()).id();
        List<Course> passages = new ArrayList<>();
        for (Distance way : ways(from, to).isEmpty() ? ways(to, from) : ways(from, to)) {
            boolean floats = way.draft() == null || ship.draft() == null || ship.draft() <= way.draft();
            boolean open = way.canals().stream()
                    .allMatch(canal ->
                            canal.equals("turkish-straits") || ship.canalFees().containsKey(canal));
            if (floats && open) {
                double delay = hoursAUnit
                        * trade.canals().stream()
                                .filter(canal -> way.canals().contains(canal.id()))
                                .mapToDouble(CanalDelay::delay)
                                .sum();
                double fees = way.canals().stream()
                        .mapToDouble(canal -> ship.canalFees().getOrDefault(canal, 0.0))
                        .sum();
                passages.add(new Course(way.miles(), way.miles() * share(leg), delay, delay * share(leg), fees));
            }
        }
        return passages;
    }

    private List<Distance> ways(String from, String to) {
        return trade.distances().stream()
                .filter(way -> way.from().equals(from) && way.to().equals(to))
                .toList();
    }

    /** For the sea and the lifts together. */
    double hoursLeft(Course course) {
        double buffer =
                Objects.requireNonNullElse(own.timing().buffer(), trade.rules().buffer());
        return unspentHours(course) - buffer * hoursAUnit;
    }

    private double unspentHours(Course course) {
        return vessels * interval * hoursAUnit
                - course.delay()
                - IntStream.range(0, calls.size()).mapToDouble(this::fixedStay).sum();
    }

    private double fixedStay(int call) {
        return hoursAUnit * (stays.isEmpty() ? calls.get(call).portTime() : stays.get(call));
    }

    double leastAtSea(Course course) {
        return course.miles() / Objects.requireNonNullElse(service.deployment().speed(), ship.maxSpeed());
    }

    double mostAtSea(Course course) {
        double slowest =
                course.miles() / Objects.requireNonNullElse(service.deployment().speed(), ship.minSpeed());
        return Math.max(leastAtSea(course), Math.min(slowest, hoursLeft(course)));
    }

    /** With every hour counted as one of waiting, but for those of the delays and the stays without their lifts. */
    double fixedCost(Course course) {
        double voyage = own.voyageCost() + course.fees();
        for (int call = 0; call < calls.size(); call++) {
            Port port = calls.get(call);
            voyage +=
                    port.callCost() + port.callCostPerCapacity() * ship.capacity() + fixedStay(call) * hourInPort(call);
        }
        voyage += ship.portFuelPerDay() / 24 * (course.delay() * priceOfFuel(0) + course.chargedDelay() * carbon());
        voyage += unspentHours(course) * hourOfWaiting();
        return voyage / interval + vessels * ship.charterPerDay() * hoursAUnit / 24;
    }

    /** What so many hours at sea cost more than waiting. It is convex. */
    double seaCost(Course course, double hours) {
        return (burn(course, hours) - hours * hourOfWaiting()) / interval;
    }

    /** The derivative of {@link #seaCost}. */
    double seaSlope(Course course, double hours) {
        return (-2 * burn(course, hours) / hours - hourOfWaiting()) / interval;
    }

    private double burn(Course course, double hours) {
        return seaFuelPerDay(course.miles() / hours) * hours / 24 * priceOfFuel(course.chargedMiles() / course.miles());
    }

    private double seaFuelPerDay(double speed) {
        return ship.seaFuelPerDay() * Math.pow(speed / ship.designSpeed(), 3);
    }

    /** What the time of one lift at this call costs more than waiting. */
    double liftFuel(int call) {
        return hoursALift(call) * (hourInPort(call) - hourOfWaiting());
    }

    private double hourInPort(int call) {
        return ship.portFuelPerDay() / 24 * priceOfFuel(calls.get(call).ets() ? 1 : 0);
    }

    private double hourOfWaiting() {
        Integer stated = service.deployment().idleLeg();
        double share = stated != null
                ? share(stated)
                : IntStream.range(0, calls.size())
                        .mapToDouble(this::share)
                        .min()
                        .orElseThrow();
        return ship.waitingFuelPerDay() / 24 * priceOfFuel(share);
    }

    private double share(int leg) {
        return (calls.get(leg).ets() ? 0.5 : 0)
                + (calls.get((leg + 1) % calls.size()).ets() ? 0.5 : 0);
    }

    private double priceOfFuel(double charged) {
        return trade.fleet().fuelPrice() + charged * carbon();
    }

    private double carbon() {
        return trade.carbonPrice() * trade.co2PerTonOfFuel();
    }
}
