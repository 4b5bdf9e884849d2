package org.hubcycle.schedule;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Flow;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Site;
import org.hubcycle.network.Voyage;

/**
 * A plan in steady running, as port calls with their cargo. At time 0 every route has a ship leaving the hub, and its
 * other ships are under way. Times are in the network's time unit; {@link DatedCalls} puts them on a calendar.
 */
public final class Timetable {
    /** The most calls, lines of cargo or lines of opening stock that one listing may have. */
    public static final int MOST_ROWS = 200_000;

    /** Within an instant, one ship's calls keep their order. */
    static final Comparator<Call> IN_ORDER = Comparator.comparingDouble(Call::departure)
            .thenComparingInt(Call::route)
            .thenComparingLong(Call::voyage)
            .thenComparingInt(call -> call.visit().index());

    private static final int CYCLE_BITS = 50;
    private static final double LONGEST_USUAL_DAYS = 2 * 365;

    final List<Flow> flows = new ArrayList<>();
    final List<Rotation> rotations = new ArrayList<>();
    private final Network network;
    private final OptionalDouble cycle;

    private Timetable(Network network, Evaluation plan) {
        this.network = network;
        OptionalDouble base = plan.plan().basePeriod();
        List<Rotation.Beat> beats = new ArrayList<>();
        List<Voyage> voyages = new ArrayList<>();
        for (RouteFigures service : plan.routes()) {
            // Typed intervals are multiples to six digits only, and would drift apart.
            double period = base.orElse(service.interval());
            beats.add(new Rotation.Beat(Math.rint(service.interval() / period), period));
            voyages.add(new Voyage(network, voyages.size()));
        }
        network.forEachFlow(flows::add);
        List<List<Lot>> lots = Rotation.emptyLists(beats.size());
        for (int index = 0; index < flows.size(); index++) {
            Flow flow = flows.get(index);
            for (int route : carriers(flow)) {
                lots.get(route)
                        .add(lot(
                                index,
                                route,
                                voyages.get(route),
                                beats.get(route).interval()));
            }
        }
        for (int route = 0; route < beats.size(); route++) {
            rotations.add(new Rotation(
                    route, plan.routes().get(route), beats.get(route), voyages.get(route), lots.get(route)));
        }
        cycle = base.isPresent() ? commonMultiple(beats, base.getAsDouble()) : OptionalDouble.empty();
    }

    /**
     * The timetable of a priced plan.
     *
     * @throws InvalidInputException unless it {@linkplain #exists exists}
     */
    public static Timetable of(Network network, Evaluation plan) {
        InvalidInputException.throwIfAny(plan.routes().stream()
                .filter(Timetable::outrunsItsShips)
                .map(route -> Fault.of(
                        Field.ROOT,
                        null,
                        "Route " + route.id() + " has no timetable: a round trip takes "
                                + network.timeUnit().describe(route.roundTrip()) + ", and " + route.vessels()
                                + " ship(s) cannot sail every "
                                + network.timeUnit().describe(route.interval()),
                        "Lengthen its interval in the plan, or give it more vessels."))
                .toList());
        return new Timetable(network, plan);
    }

    /** Whether every ship is back before its next voyage is due. A plan that breaks other limits has a timetable. */
    public static boolean exists(Evaluation plan) {
        return plan.routes().stream().noneMatch(Timetable::outrunsItsShips);
    }

    private static boolean outrunsItsShips(RouteFigures route) {
        return !Intervals.atMost(route.roundTrip(), route.vessels() * route.interval());
    }

    private static int[] carriers(Flow flow) {
        int from = flow.origin().route();
        int to = flow.destination().route();
        return flow.isTransshipped() ? new int[] {from, to} : new int[] {Math.max(from, to)};
    }

    private Lot lot(int index, int route, Voyage voyage, double interval) {
        Flow flow = flows.get(index);
        int from = flow.origin().route() == route ? flow.origin().stop() : Site.HUB;
        int to = flow.destination().route() == route ? flow.destination().stop() : Site.HUB;
        int loadedAt = voyage.loadingCall(from, to);
        return new Lot(
                index,
                flow.material().id(),
                flow.rate() * interval,
                loadedAt,
                voyage.dischargeCall(from, to) - loadedAt);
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

    public Network network() {
        return network;
    }

    /** The time after which all routes leave the hub together again; absent if they never do. */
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
        return network.timeUnit().toDays(whole - voyage) <= LONGEST_USUAL_DAYS ? whole : voyage;
    }

    /** The visits of each voyage of a route, from the hub on. */
    public List<Visit> visits(int route) {
        return Collections.unmodifiableList(rotations.get(route).visits);
    }

    /** A route's calls that end from time 0 to just before {@code until}, in order. */
    List<Call> calls(int route, double until) {
        Rotation rotation = rotations.get(route);
        return rotation.visits.stream()
                .flatMap(visit -> rotation.calls(visit, until))
                .sorted(IN_ORDER)
                .toList();
    }

    /** The number of calls of all routes before {@code until}, found without listing them. */
    double callCount(double until) {
        return count(until, (rotation, visit) -> 1);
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

    Stream<Call> calls(double until) {
        return rotations.stream()
                .flatMap(rotation -> rotation.visits.stream().flatMap(visit -> rotation.calls(visit, until)))
                .sorted(IN_ORDER);
    }
}
