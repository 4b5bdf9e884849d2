package org.hubcycle.io.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.trade.Pacing;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.io.format.CallLists;
import org.hubcycle.io.table.Tabulation;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/**
 * Clears what a saved plan chose for a route's calls, once a planner has changed those. The class, ships and interval
 * stay, and so do a speed and departures that can still be sailed.
 */
final class EditedCalls {
    private final TradeModel model;
    private final NameIndex ports;
    private final boolean namesNetwork;
    private boolean clearedDepartures;

    /** {@code namesNetwork} says whether the plan does, as a saved document does. */
    EditedCalls(TradeModel model, NameIndex ports, boolean namesNetwork) {
        this.model = model;
        this.ports = ports;
        this.namesNetwork = namesNetwork;
    }

    /** A plan has times for all of its routes or none. */
    Plan finish(Plan plan) {
        return clearedDepartures ? plan.withoutTimes() : plan;
    }

    /** Warns of what it clears or keeps. Faults are left for the check of the whole plan to place. */
    Service refit(Section section, Service given) {
        List<Set<String>> saved = savedCalls(section);
        TradeRoute stated = model.routeRules().stated(given.route());
        List<String> calls = cycle(given.calls().isEmpty() && stated != null ? stated.calls() : given.calls());
        boolean wasSaved = !saved.isEmpty() || namesNetwork || section.get("intervalDays") != null;
        // Without a record of the saved calls, only what cannot be sailed tells of a change.
        boolean mayDiffer = saved.isEmpty()
                ? (stated == null ? wasSaved : !calls.equals(cycle(stated.calls())))
                : saved.size() != calls.size()
                        || IntStream.range(0, calls.size())
                                .anyMatch(call -> !saved.get(call).contains(calls.get(call)));
        if (!mayDiffer || calls.isEmpty()) {
            return given;
        }
        Service service;
        try {
            service = sailable(wasSaved ? withoutStaleLists(given, calls.size(), saved.size()) : given, given);
        } catch (InvalidInputException e) {
            return given;
        }
        clearedDepartures |= !service.departures().equals(given.departures());
        warn(section, given, service, !saved.isEmpty());
        return service;
    }

    private static List<String> cycle(List<String> calls) {
        int last = calls.size() - 1;
        return last > 0 && calls.get(0).equals(calls.get(last)) ? calls.subList(0, last) : calls;
    }

    /** For each call of a result's legs or names, the ports that it may be. Empty if that cannot be told. */
    private List<Set<String>> savedCalls(Section section) {
        Node names = section.get("callNames");
        List<String> calls = names != null
                ? CallLists.bind(
                        new Section(new MappingBuilder().put("calls", names).build(), Field.ROOT, new Faults()), ports)
                : Tabulation.records(section.get("legs")).stream()
                        .map(leg -> leg.get("from") instanceof Node.Scalar port ? port.text() : "")
                        .toList();
        List<Set<String>> saved = calls.stream().map(ports::candidates).toList();
        return saved.stream().anyMatch(Set::isEmpty) ? List.of() : saved;
    }

    /**
     * Stays, leg times and the wait go by position. Lists that have grown or shrunk with the calls are the planner's.
     *
     * @param savedCount 0 if it is not known
     */
    private static Service withoutStaleLists(Service given, int count, int savedCount) {
        Predicate<List<?>> fits = list -> list.size() == count && savedCount != count;
        Deployment ships = given.deployment();
        boolean waits = savedCount == 0 && ships.idleLeg() != null && ships.idleLeg() < count;
        return new Service(
                given.route(),
                given.interval(),
                new Deployment(ships.vesselClass(), ships.vessels(), ships.speed(), waits ? ships.idleLeg() : null),
                given.calls(),
                given.departures().size() == count ? given.departures() : List.of(),
                fits.test(given.stays()) ? given.stays() : List.of(),
                fits.test(given.legTimes()) ? given.legTimes() : List.of());
    }

    /** Without a speed or departures that its ships cannot keep. Unless it states its ships, those follow from the speed. */
    private Service sailable(Service service, Service given) {
        TradeShips route = model.check(new Plan(List.of(service))).get(0);
        Deployment ships = service.deployment();
        Integer vessels = ships.vessels();
        Double speed = ships.speed();
        if (vessels == null) {
            return service;
        }
        int[] classes = ships.vesselClass() == null
                ? IntStream.range(0, model.classCount()).toArray()
                : new int[] {model.classIndex(ships.vesselClass())};
        boolean keepsTimes = service.departures().isEmpty()
                || Arrays.stream(classes)
                        .anyMatch(ship ->
                                keeps(route.sail(service.interval(), ship, vessels, null, null), service.departures()));
        // The old speed left just the time for the old lifts.
        boolean liftsChange = route.hasOpenStays() && !service.stays().equals(given.stays());
        boolean keepsSpeed = speed != null
                && !liftsChange
                && Arrays.stream(classes)
                        .boxed()
                        .flatMap(ship -> route.ships().allCourses(ship).stream())
                        .anyMatch(course -> Intervals.atMost(course.timeNeeded(speed), vessels * service.interval()));
        return new Service(
                service.route(),
                service.interval(),
                new Deployment(ships.vesselClass(), vessels, keepsSpeed ? speed : null, ships.idleLeg()),
                service.calls(),
                keepsTimes ? service.departures() : List.of(),
                service.stays(),
                service.legTimes());
    }

    private boolean keeps(Sailing sailing, List<WeekTime> departures) {
        Pacing pacing =
                Objects.requireNonNull(sailing.leaving(model.timetables().stated(sailing, departures), true, true)
                        .pacing());
        return IntStream.range(0, departures.size()).allMatch(leg -> pacing.minutes(leg) >= pacing.leastAllowed(leg));
    }

    private static void warn(Section section, Service given, Service service, boolean isCertain) {
        Map<String, Function<Service, @Nullable Object>> choices = new LinkedHashMap<>();
        choices.put("speed", each -> each.deployment().speed());
        choices.put("waitsAfterCall", each -> each.deployment().idleLeg());
        choices.put("stays", Service::stays);
        choices.put("legTimes", Service::legTimes);
        choices.values().removeIf(choice -> Objects.equals(choice.apply(given), choice.apply(service)));
        List<String> remarks = new ArrayList<>();
        if (!choices.isEmpty()) {
            remarks.add("Chosen anew: its " + Words.list(choices.keySet()));
        }
        if (!service.departures().equals(given.departures())) {
            remarks.add("Its departures no longer fit, so the plan is read without times; timetable chooses new ones");
        } else if (isCertain && !service.departures().isEmpty()) {
            remarks.add("It keeps its departures; to have new ones chosen, use timetable --retime");
        }
        if (isCertain && service.deployment().speed() != null) {
            remarks.add("It keeps its speed, which can still sail them; clear that to have the best one chosen");
        }
        if (!remarks.isEmpty()) {
            section.warn(
                    "calls",
                    (isCertain
                                    ? "are not those that " + given.route() + " was saved with. "
                                    : "of " + given.route() + " do not fit the rest of its plan. ")
                            + String.join(". ", remarks));
        }
    }
}
