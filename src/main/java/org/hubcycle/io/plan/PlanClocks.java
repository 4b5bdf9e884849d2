package org.hubcycle.io.plan;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.traffic.PortZones;
import org.hubcycle.cost.traffic.Seasons;
import org.hubcycle.io.format.TimingKeys;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.Voyage;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.trade.Trade;
import org.jspecify.annotations.Nullable;

/**
 * The clocks of a plan's departures. In memory they are on each port's own. A file names each one's offset from UTC, so
 * that it keeps its moments whatever is later known of a port's zone.
 */
final class PlanClocks {
    private static final String ADVICE =
            " If they are local times, add 'clocks: local' to a route. To have new ones chosen, use timetable --retime.";

    private final PortZones zones;
    private final Operation operation;
    private final Map<String, List<String>> ownCalls = new HashMap<>();

    PlanClocks(Operation operation, boolean oneClock) {
        this.operation = operation;
        zones = PortZones.of(operation, oneClock);
        if (operation instanceof Trade trade) {
            trade.routes().forEach(route -> ownCalls.put(route.id(), route.calls()));
        } else if (operation instanceof Network network) {
            for (int route = 0; route < network.routes().size(); route++) {
                Voyage voyage = new Voyage(network, route);
                ownCalls.put(
                        network.routes().get(route).id(),
                        IntStream.range(0, voyage.legs())
                                .mapToObj(call -> voyage.placeAt(call).port())
                                .toList());
            }
        }
    }

    /** Absent for a plan without times, which then need not load the list of ports. */
    static @Nullable PlanClocks of(Plan plan, Operation operation) {
        return plan.hasTimes() ? new PlanClocks(operation, plan.oneClock()) : null;
    }

    private List<String> calls(Service service) {
        return service.calls().isEmpty() ? ownCalls.getOrDefault(service.route(), List.of()) : service.calls();
    }

    /** Minutes ahead of UTC. */
    private int offset(String port) {
        return Seasons.of(zones.zone(port)).winter();
    }

    /** What a file states beside a route's departures. Nothing where all ports share one clock with no name. */
    @Nullable
    Node write(Service service) {
        return zones.home() == null || service.departures().isEmpty()
                ? null
                : TimingKeys.texts(calls(service).stream()
                        .map(port -> ZoneId.ofOffset("UTC", ZoneOffset.ofTotalSeconds(60 * offset(port))))
                        .toList());
    }

    /**
     * Puts a checked plan's departures on each port's own clock.
     *
     * @param stated for each service, the clock of each departure; none if they are local
     */
    Plan read(Plan plan, List<List<ZoneId>> stated) {
        List<Service> services = new ArrayList<>();
        for (Service service : plan.services()) {
            List<ZoneId> clocks = stated.get(services.size());
            services.add(
                    clocks.isEmpty()
                            ? service
                            : moved(
                                    service,
                                    clocks.stream()
                                            .map(clock -> Seasons.of(clock).winter())
                                            .toList()));
        }
        return new Plan(services);
    }

    /**
     * Reads a plan that names no clocks as release 2 wrote it: in the zones that the file states, each at its lowest
     * offset. Where it states none, windows and ties shared the plan's one clock, and go on doing so.
     */
    Plan readUnnamed(Plan plan, Consumer<String> warnings) {
        PortZones then = PortZones.stated(operation);
        Set<String> ports = new LinkedHashSet<>();
        plan.services().forEach(service -> ports.addAll(calls(service)));
        if (then.home() == null) {
            if (ports.stream().map(this::offset).distinct().count() > 1) {
                warnings.accept(
                        "the plan names no clocks and no port states a timeZone, so departures, windows and ties are all read on one clock, as release 2 wrote them, though the ports' clocks differ."
                                + ADVICE);
            }
            return new Plan(plan.services(), zones.home() != null);
        }
        List<String> differences = new ArrayList<>();
        for (String port : ports) {
            int later = offset(port) - Seasons.of(then.zone(port)).lowest();
            if (later != 0) {
                differences.add(Words.number(Math.abs(later) / 60.0) + " h " + (later > 0 ? "later" : "earlier")
                        + " at " + zones.label(port) + " (" + Objects.requireNonNull(zones.zone(port)) + ")");
            }
        }
        if (!differences.isEmpty()) {
            warnings.accept(
                    "the plan names no clocks, so its departures keep the moments that release 2 gave them. The port's own clock, which its windows and ties go by, shows them "
                            + Words.list(differences) + "." + ADVICE);
        }
        return new Plan(plan.services().stream()
                .map(service -> moved(
                        service,
                        calls(service).stream()
                                .map(port -> Seasons.of(then.zone(port)).lowest())
                                .toList()))
                .toList());
    }

    private Service moved(Service service, List<Integer> written) {
        List<String> ports = calls(service);
        return service.withDepartures(IntStream.range(0, service.departures().size())
                .mapToObj(call -> new WeekTime(
                        service.departures().get(call).minutes() - written.get(call) + offset(ports.get(call))))
                .toList());
    }
}
