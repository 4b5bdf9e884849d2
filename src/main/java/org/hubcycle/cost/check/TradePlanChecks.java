package org.hubcycle.cost.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Words;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;

/** Matches a plan with a trade's ports and routes. */
public final class TradePlanChecks {
    private static final int MOST_CALLS = 1000;
    private static final int MOST_LEGS = 20_000;

    private final TradeModel model;
    private final Trade trade;
    private final List<Fault> faults = new ArrayList<>();

    public TradePlanChecks(TradeModel model) {
        this.model = model;
        trade = model.trade();
    }

    public List<TradeShips> match(Plan plan) {
        List<TradeShips> routes = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (int position = 0; position < plan.services().size(); position++) {
            Service service = plan.services().get(position);
            if (service.route().isBlank() || !ids.add(service.route())) {
                reject(
                        position,
                        "id",
                        service.route(),
                        service.route().isBlank() ? "is empty" : "is a duplicate of an earlier id",
                        "Give each route its own id.");
            }
            PlanChecks.positive(position, "interval", service.interval(), faults);
            PlanChecks.deployment(trade.fleet(), position, service.deployment(), faults);
            route(position, service).ifPresent(routes::add);
        }
        // A plan that gives calls is a design, and may drop routes. In any other, one left out is an oversight.
        List<String> missing = trade.routes().stream()
                .map(TradeRoute::id)
                .filter(id -> !ids.contains(id))
                .toList();
        if (!missing.isEmpty()
                && !ids.isEmpty()
                && plan.services().stream().allMatch(service -> service.calls().isEmpty())) {
            faults.add(Fault.of(
                    Field.of("routes"),
                    null,
                    "has no interval for " + Words.list(missing),
                    "List every route of the trade. To drop some, give 'calls' for those that stay."));
        }
        if (routes.stream().mapToInt(TradeShips::size).sum() > MOST_LEGS) {
            faults.add(Fault.of(
                    Field.of("routes"),
                    null,
                    "has more than the limit of " + Words.decimals(MOST_LEGS, 0) + " calls",
                    "Split the trade."));
        }
        if (faults.isEmpty()) {
            requireCommonPeriods(plan);
            for (int position = 0; plan.hasTimes() && position < routes.size(); position++) {
                PlanChecks.departures(
                        position,
                        plan.services().get(position).departures(),
                        routes.get(position).calls(),
                        faults);
            }
        }
        InvalidInputException.throwIfAny(faults);
        return routes;
    }

    private Optional<TradeShips> route(int position, Service service) {
        TradeRoute stated = model.routeRules().stated(service.route());
        if (service.calls().isEmpty() && stated == null) {
            List<String> known = trade.routes().stream().map(TradeRoute::id).toList();
            reject(
                    position,
                    "id",
                    service.route(),
                    "is not a route of the trade",
                    (known.isEmpty() ? "" : Words.suggest(service.route(), known) + " ")
                            + "A new route needs its 'calls'.");
            return Optional.empty();
        }
        int before = faults.size();
        int[] ports = ports(position, stated != null && service.calls().isEmpty() ? stated.calls() : service.calls());
        if (faults.size() == before) {
            checkLegs(position, ports);
        }
        Integer idleLeg = service.deployment().idleLeg();
        // Calls that could not be read cannot be counted either.
        if (faults.size() == before && idleLeg != null && (idleLeg < 0 || idleLeg >= ports.length)) {
            reject(
                    position,
                    "waitsAfterCall",
                    String.valueOf(idleLeg + 1),
                    "is not a call of the route",
                    "Give 1 to " + ports.length + ", or leave it out.");
        }
        return faults.size() == before ? Optional.ofNullable(model.route(service.route(), ports)) : Optional.empty();
    }

    private int[] ports(int position, List<String> calls) {
        int[] ports = calls.stream().mapToInt(trade::portIndex).toArray();
        for (int call = 0; call < ports.length; call++) {
            if (ports[call] < 0) {
                List<String> known = trade.ports().stream()
                        .flatMap(port -> Stream.of(port.id(), port.label()))
                        .distinct()
                        .toList();
                faults.add(Fault.of(
                        Field.route(position).key("calls").item(call),
                        calls.get(call),
                        "is not among the trade's ports",
                        Words.suggest(calls.get(call), known)));
            }
        }
        return ports.length > 1 && ports[0] == ports[ports.length - 1] ? Arrays.copyOf(ports, ports.length - 1) : ports;
    }

    private void checkLegs(int position, int[] ports) {
        Field calls = Field.route(position).key("calls");
        if (ports.length < 2 || ports.length > MOST_CALLS) {
            faults.add(Fault.of(
                    calls,
                    null,
                    "has " + ports.length + (ports.length == 1 ? " call" : " calls"),
                    "Give 2 to " + MOST_CALLS + "."));
            return;
        }
        for (int call = 0; call < ports.length; call++) {
            int next = (call + 1) % ports.length;
            String from = trade.ports().get(ports[call]).label();
            String to = trade.ports().get(ports[next]).label();
            if (ports[call] == ports[next]) {
                faults.add(Fault.of(calls.item(next), to, "is called twice in a row", "Remove one of the two calls."));
            } else if (Double.isInfinite(model.miles(ports[call], ports[next]))) {
                faults.add(Fault.of(
                        calls.item(next),
                        to,
                        "has no distance from " + from,
                        "Add the pair to the trade's 'distances'."));
            }
        }
    }

    /** Cargo may change between any two routes, and its wait has no formula unless their intervals share a period. */
    private void requireCommonPeriods(Plan plan) {
        List<Service> services = plan.services();
        for (int position = 0; position < services.size(); position++) {
            double interval = services.get(position).interval();
            for (Service earlier : services.subList(0, position)) {
                if (Double.isNaN(Intervals.commonPeriod(interval, earlier.interval()))) {
                    reject(
                            position,
                            "interval",
                            trade.timeUnit().describe(interval),
                            "shares no period with the " + trade.timeUnit().describe(earlier.interval()) + " of "
                                    + earlier.route(),
                            "Round both to whole days or weeks, such as 14d and 21d.");
                    break;
                }
            }
        }
    }

    private void reject(int position, String key, String value, String problem, String fix) {
        faults.add(PlanChecks.fault(position, key, value, problem, fix));
    }
}
