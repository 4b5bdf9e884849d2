package org.hubcycle.schedule;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.hubcycle.cost.CallTimes;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.traffic.BoughtRide;
import org.hubcycle.cost.traffic.Chain;
import org.hubcycle.cost.traffic.HubTraffic;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.cost.traffic.PortZones;
import org.hubcycle.cost.traffic.Ride;
import org.hubcycle.cost.traffic.Traffic;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.Site;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.solver.Result;

/**
 * A plan in steady running, as port calls with their cargo. Where the plan has times of calls, time 0 is Monday 00:00
 * UTC of its week 1; otherwise every route then has a ship leaving its first call. Times are in the network's time
 * unit; {@link DatedCalls} puts them on a calendar.
 */
public final class Timetable {
    /** The most calls, lines of cargo or lines of opening stock that one listing may have. */
    public static final int MOST_ROWS = 200_000;

    /** Within an instant, one ship's calls keep their order. */
    private static final Comparator<Call> IN_ORDER = Comparator.comparingDouble(Call::departure)
            .thenComparingInt(Call::route)
            .thenComparingLong(Call::voyage)
            .thenComparingInt(call -> call.visit().index());

    private static final int CYCLE_BITS = 50;
    private static final double LONGEST_USUAL_DAYS = 2 * 365;

    final Traffic traffic;
    final Evaluation plan;
    final PortZones zones;

    /** With times of calls, the minutes from Monday 00:00 UTC of week 1 to time 0. */
    final int origin;

    /** Likewise to the moment from which voyages are numbered. */
    final int countedFrom;

    final List<Chain> flows = new ArrayList<>();
    final List<Rotation> rotations = new ArrayList<>();

    private final OptionalDouble cycle;

    private Timetable(Traffic traffic, Evaluation plan, PortZones zones, int origin, int countedFrom) {
        this.zones = zones;
        this.countedFrom = countedFrom;
        this.plan = plan;
        this.origin = origin;
        this.traffic = traffic;
        OptionalDouble base =
                hasTimes() ? OptionalDouble.of(commonMinutes()) : plan.plan().basePeriod();
        List<Rotation.Beat> beats = new ArrayList<>();
        for (RouteFigures service : plan.routes()) {
            // Typed intervals are multiples to six digits only, and would drift apart.
            double period = base.orElse(service.interval());
            beats.add(new Rotation.Beat(Math.rint(service.interval() / period), period));
        }
        traffic.forEachChain(flows::add);
        List<List<Lot>> lots = Rotation.emptyLists(beats.size());
        for (int index = 0; index < flows.size(); index++) {
            Chain flow = flows.get(index);
            for (int position = 0; position < flow.rides().size(); position++) {
                Ride ride = flow.rides().get(position);
                if (!isBought(ride)) {
                    double quantity = flow.rate() * beats.get(ride.route()).interval();
                    lots.get(ride.route())
                            .add(new Lot(
                                    index, position, material(flow), flow.empty(), quantity, ride.call(), ride.legs()));
                }
            }
        }
        for (int route = 0; route < beats.size(); route++) {
            rotations.add(new Rotation(this, route, beats.get(route), lots.get(route)));
        }
        cycle = base.isPresent() ? withBoughtRides(commonMultiple(beats, base.getAsDouble())) : OptionalDouble.empty();
    }

    /** Other lines' ships have their own intervals. */
    private OptionalDouble withBoughtRides(OptionalDouble ofOwnShips) {
        double whole = ofOwnShips.orElse(Double.NaN);
        for (Chain flow : flows) {
            for (Ride ride : flow.rides()) {
                if (isBought(ride) && Double.isFinite(whole)) {
                    whole *= Math.rint(bought(ride).interval()
                            / Intervals.commonPeriod(whole, bought(ride).interval()));
                }
            }
        }
        return Double.isFinite(whole) ? OptionalDouble.of(whole) : OptionalDouble.empty();
    }

    /**
     * The timetable of a result, for a hub network or a trade.
     *
     * @throws InvalidInputException unless it {@linkplain #exists exists}
     */
    public static Timetable of(Result result) {
        return of(result.problem().model().traffic(), result.evaluation());
    }

    /**
     * The timetable of a priced plan.
     *
     * @throws InvalidInputException unless it {@linkplain #exists exists}
     */
    public static Timetable of(Network network, Evaluation plan) {
        return of(new HubTraffic(network), plan);
    }

    static Timetable of(Traffic traffic, Evaluation plan) {
        require(traffic.operation(), plan);
        CallTimes times = plan.times();
        return new Timetable(traffic, plan, PortZones.of(traffic.operation(), times != null && times.oneClock()), 0, 0);
    }

    /** Throws what keeps a plan from having a timetable. */
    static void require(Operation operation, Evaluation plan) {
        TimeUnit unit = operation.timeUnit();
        if (plan.routes().isEmpty()) {
            throw new InvalidInputException(
                    operation.name(), "has no timetable, since its plan has no routes", "Give a --plan that has some.");
        }
        InvalidInputException.throwIfAny(plan.routes().stream()
                .filter(Timetable::outrunsItsShips)
                .map(route -> Fault.of(
                        Field.ROOT,
                        null,
                        "Route " + route.id() + " has no timetable: a round trip takes "
                                + unit.describe(route.roundTrip()) + ", and " + route.vessels()
                                + " ship(s) cannot sail every "
                                + unit.describe(route.interval()),
                        "Lengthen its interval in the plan, or give it more vessels."))
                .toList());
        InvalidInputException.throwIfAny(plan.brokenLimits().stream()
                .filter(broken -> broken.limit() == Limit.SAILING_TIME)
                .map(broken -> Fault.of(
                        Field.ROOT,
                        null,
                        broken.message().substring(0, broken.message().length() - 1),
                        "Change its departures in the plan, or have new ones chosen with --retime."))
                .toList());
    }

    /**
     * Whether it has routes, and every ship can make its next call in time. A plan that breaks other limits has a
     * timetable.
     */
    public static boolean exists(Evaluation plan) {
        return !plan.routes().isEmpty()
                && plan.routes().stream().noneMatch(Timetable::outrunsItsShips)
                && plan.brokenLimits().stream().noneMatch(broken -> broken.limit() == Limit.SAILING_TIME);
    }

    private static boolean outrunsItsShips(RouteFigures route) {
        return !Intervals.atMost(route.roundTrip(), route.vessels() * route.interval());
    }

    private double commonMinutes() {
        TimeUnit unit = operation().timeUnit();
        return Minutes.toTime(
                unit,
                plan.routes().stream()
                        .mapToInt(route -> (int) Math.round(Minutes.of(unit, route.interval())))
                        .reduce(0, Minutes::gcd));
    }

    private static OptionalDouble commonMultiple(List<Rotation.Beat> beats, double base) {
        BigInteger multiple = BigInteger.ONE;
        for (Rotation.Beat beat : beats) {
            BigInteger periods = BigInteger.valueOf((long) beat.periods());
            multiple = multiple.multiply(periods.divide(periods.gcd(multiple)));
            if (multiple.bitLength() > CYCLE_BITS) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(multiple.doubleValue() * base);
    }

    /**
     * The hub network.
     *
     * @throws IllegalStateException for a trade
     */
    public Network network() {
        return traffic.network();
    }

    /**
     * The same sailings with another time 0, which only a plan with times of calls can have, and with voyages and ships
     * numbered from another moment.
     */
    Timetable startingAt(int minutes, int numberedFrom) {
        return new Timetable(traffic, plan, zones, minutes, numberedFrom);
    }

    /** Whether its calls have times of their own, rather than all routes leaving together. */
    public boolean hasTimes() {
        return plan.times() != null;
    }

    /** The hub network or the trade. */
    public Operation operation() {
        return traffic.operation();
    }

    /** All empty boxes are one pool. */
    static String material(Chain flow) {
        return flow.empty() ? Visit.EMPTIES : flow.cargo();
    }

    boolean isBought(Ride ride) {
        return ride.route() >= plan.routes().size();
    }

    BoughtRide bought(Ride ride) {
        return traffic.boughtRides().get(ride.route() - plan.routes().size());
    }

    String routeId(int route) {
        return route < rotations.size() ? rotations.get(route).service.id() : BoughtRide.NAME;
    }

    /** The port at which a flow lies before one of its rides, or after the last. */
    PortCall port(Chain flow, int position) {
        boolean last = position == flow.rides().size();
        Ride ride = flow.rides().get(last ? position - 1 : position);
        if (isBought(ride)) {
            return last ? bought(ride).to() : bought(ride).from();
        }
        return rotations.get(ride.route()).cycle.call(ride.call() + (last ? ride.legs() : 0));
    }

    /** Likewise, in a hub network's terms. */
    Site site(Chain flow, int position) {
        boolean last = position == flow.rides().size();
        Ride ride = flow.rides().get(last ? position - 1 : position);
        return isBought(ride)
                ? new Site(ride.route(), last ? 1 : 0, port(flow, position).place())
                : rotations
                        .get(ride.route())
                        .visit(ride.call() + (last ? ride.legs() : 0))
                        .site();
    }

    /** The time after which all calls repeat together; absent if they never do. */
    public OptionalDouble cycle() {
        return cycle;
    }

    /** Long enough for any ship to make a voyage, and whole cycles where that adds no more than two years. */
    public double usualSpan() {
        double voyage = rotations.stream()
                .mapToDouble(rotation -> rotation.interval() * rotation.service.vessels())
                .max()
                .orElseThrow();
        double period = cycle.orElse(voyage);
        double whole = period * Math.max(1, Math.ceil(voyage / period - Intervals.TOLERANCE));
        return operation().timeUnit().toDays(whole - voyage) <= LONGEST_USUAL_DAYS ? whole : voyage;
    }

    /** When a route's first voyage from time 0 on leaves its first call. */
    public double firstDeparture(int route) {
        return rotations.get(route).firstCall(0);
    }

    /** The visits of each voyage of a route, from its first call on. */
    public List<Visit> visits(int route) {
        return Collections.unmodifiableList(rotations.get(route).visits);
    }

    /** Adds up a weight over the calls before {@code until}, without listing them. */
    double count(double until, ToDoubleBiFunction<Rotation, Visit> weight) {
        double count = 0;
        for (Rotation rotation : rotations) {
            for (Visit visit : rotation.visits) {
                count += weight.applyAsDouble(rotation, visit) * rotation.callCount(visit, until);
            }
        }
        return count;
    }

    /** The calls of some visits that end from time 0 to just before {@code until}, in order. */
    Stream<Call> calls(double until, BiPredicate<Rotation, Visit> isListed) {
        return rotations.stream()
                .flatMap(rotation -> rotation.visits.stream()
                        .filter(visit -> isListed.test(rotation, visit))
                        .flatMap(visit -> rotation.calls(visit, until)))
                .sorted(IN_ORDER);
    }

    Stream<Call> calls(double until) {
        return calls(until, (rotation, visit) -> true);
    }
}
