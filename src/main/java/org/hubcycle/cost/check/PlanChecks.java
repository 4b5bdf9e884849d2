package org.hubcycle.cost.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/** Matches a plan with a hub network or a trade, and throws all that keeps it from being priced. */
public final class PlanChecks {
    private static final double LARGEST = 1e60;
    private static final int MOST_SUGGESTIONS = 100;
    private static final int MOST_LEGS = 20_000;

    private final Operation operation;
    private final List<Service> services;
    private final List<Fault> faults = new ArrayList<>();

    /** By the id of its route, the place of each service in the plan. */
    private final Map<String, Integer> positions = new HashMap<>();

    private PlanChecks(Operation operation, Plan plan) {
        this.operation = operation;
        services = plan.services();
    }

    /** For each route of the model, the position of its service in the plan. */
    public static int[] match(CostModel model, Plan plan) {
        PlanChecks checks = new PlanChecks(model.operation(), plan);
        int[] found = new int[model.routeCount()];
        // The full scorer's time would double if it looked up the ids of a plan that is in order, as a solver's is.
        boolean inOrder = plan.services().size() == found.length;
        for (int route = 0; inOrder && route < found.length; route++) {
            found[route] = route;
            inOrder = model.routeId(route).equals(plan.services().get(route).route());
        }
        if (!inOrder) {
            checks.findRoutes(model.traffic().cycles().stream().map(Cycle::id).toList(), found);
        }
        checks.checkChoices();
        InvalidInputException.throwIfAny(checks.faults);
        return found;
    }

    private void findRoutes(List<String> ids, int[] found) {
        Set<String> known = new LinkedHashSet<>(ids);
        eachNamed((service, position) -> {
            if (!known.contains(service.route())) {
                reject(position, "id", service.route(), "is not a route of the network", suggest(service, known));
            }
        });
        requireListed(ids, "List every route of the network.");
        Arrays.setAll(found, route -> positions.getOrDefault(ids.get(route), -1));
    }

    /** The plan's routes, on their own calls or else on the trade's. */
    public static List<TradeShips> match(TradeModel model, Plan plan) {
        PlanChecks checks = new PlanChecks(model.trade(), plan);
        List<String> ids = model.trade().routes().stream().map(TradeRoute::id).toList();
        PlannedCalls calls = new PlannedCalls(model, model.trade(), checks.faults);
        List<TradeShips> routes = new ArrayList<>();
        checks.checkChoices();
        checks.eachNamed((service, position) -> {
            TradeRoute stated = model.routeRules().stated(service.route());
            List<String> own = stated != null && service.calls().isEmpty() ? stated.calls() : service.calls();
            if (own.isEmpty()) {
                String hint = ids.isEmpty() ? "" : checks.suggest(service, ids) + " ";
                checks.reject(
                        position,
                        "id",
                        service.route(),
                        "is not a route of the trade",
                        hint + "A new route needs its 'calls'.");
            } else {
                calls.route(position, service, own).ifPresent(routes::add);
            }
        });
        // A plan that gives calls is a design, and may drop routes. In any other, one left out is an oversight.
        if (!plan.services().isEmpty()
                && plan.services().stream().allMatch(service -> service.calls().isEmpty())) {
            checks.requireListed(ids, "List every route of the trade. To drop some, give 'calls' for those that stay.");
        }
        if (routes.stream().mapToInt(TradeShips::size).sum() > MOST_LEGS) {
            checks.rejectRoutes("has more than the limit of " + Words.count(MOST_LEGS, "call"), "Split the trade.");
        }
        InvalidInputException.throwIfAny(checks.faults);
        checks.requireCommonPeriods();
        for (int position = 0; plan.hasTimes() && position < routes.size(); position++) {
            departures(
                    position,
                    plan.services().get(position).departures(),
                    routes.get(position).calls(),
                    checks.faults);
        }
        InvalidInputException.throwIfAny(checks.faults);
        return routes;
    }

    /** Has {@code findRoute} check each service whose id is its own. */
    private void eachNamed(ObjIntConsumer<Service> findRoute) {
        for (int position = 0; position < services.size(); position++) {
            Service service = services.get(position);
            if (service.route().isBlank()) {
                reject(position, "id", service.route(), "is empty", "Give each route its id.");
            } else if (positions.putIfAbsent(service.route(), position) != null) {
                reject(position, "id", service.route(), "is a duplicate of an earlier id", "List each route once.");
            } else {
                findRoute.accept(service, position);
            }
        }
    }

    private void checkChoices() {
        for (int position = 0; position < services.size(); position++) {
            Service service = services.get(position);
            positive(position, "interval", service.interval());
            vesselClass(position, service.deployment().vesselClass());
            shipFigure(position, "vessels", service.deployment().vessels());
            shipFigure(position, "speed", service.deployment().speed());
            if (operation instanceof Network) {
                requireHubPlan(position, service);
            }
        }
    }

    private String suggest(Service service, Collection<String> ids) {
        return faults.size() < MOST_SUGGESTIONS ? Words.suggest(service.route(), ids) : "Remove it.";
    }

    private void requireListed(List<String> ids, String fix) {
        List<String> missing =
                ids.stream().filter(id -> !positions.containsKey(id)).toList();
        if (!missing.isEmpty()) {
            rejectRoutes("has no interval for " + Words.list(missing), fix);
        }
    }

    private void requireHubPlan(int position, Service service) {
        String problem = "is a plan's choice only for a trade";
        if (!service.calls().isEmpty()) {
            reject(position, "calls", Words.list(service.calls()), problem, "Remove it.");
        }
        if (!service.stays().isEmpty()) {
            reject(position, "stays", null, problem, "Remove it.");
        }
        Integer idleLeg = service.deployment().idleLeg();
        if (idleLeg != null) {
            reject(position, "waitsAfterCall", String.valueOf(idleLeg + 1), problem, "Remove it.");
        }
    }

    /** Cargo may change between any two routes, and its wait has no formula unless their intervals share a period. */
    private void requireCommonPeriods() {
        TimeUnit unit = operation.timeUnit();
        for (int position = 0; position < services.size(); position++) {
            double interval = services.get(position).interval();
            for (Service earlier : services.subList(0, position)) {
                if (Double.isNaN(Intervals.commonPeriod(interval, earlier.interval()))) {
                    reject(
                            position,
                            "interval",
                            unit.describe(interval),
                            "shares no period with the " + unit.describe(earlier.interval()) + " of " + earlier.route(),
                            "Round both to whole days or weeks, such as 14d and 21d.");
                    break;
                }
            }
        }
    }

    /** For a plan that has times. */
    public static void departures(int position, List<WeekTime> departures, List<String> calls, List<Fault> faults) {
        if (departures.size() != calls.size()) {
            faults.add(Fault.of(
                    Field.route(position).key("departures"),
                    null,
                    departures.isEmpty()
                            ? "is missing, though another route has its times"
                            : "has " + Words.count(departures.size(), "time") + " for " + calls.size() + " calls",
                    "Give one for each of " + Words.list(calls) + ", or remove the departures of all routes."));
        }
    }

    private void vesselClass(int position, @Nullable String id) {
        if (id == null) {
            return;
        }
        Fleet fleet = operation.fleet();
        List<String> known = fleet == null
                ? List.of()
                : fleet.classes().stream().map(VesselClass::id).toList();
        if (!known.contains(id)) {
            reject(position, "vesselClass", id, "is not among the network's vesselClasses", Words.suggest(id, known));
        }
    }

    private void shipFigure(int position, String key, @Nullable Number value) {
        if (value != null && operation.fleet() == null) {
            String shown = Words.number(value.doubleValue());
            reject(position, key, shown, "is a plan's choice only with vesselClasses", "Remove it.");
        } else if (value != null) {
            positive(position, key, value.doubleValue());
        }
    }

    private void positive(int position, String key, double value) {
        if (Double.isNaN(value) || value < 1 / LARGEST || value > LARGEST) {
            reject(position, key, Words.number(value), "is out of range", "Give a finite number above 0.");
        }
    }

    private void reject(int position, String key, @Nullable String value, String problem, String fix) {
        faults.add(Fault.of(Field.route(position).key(key), value, problem, fix));
    }

    private void rejectRoutes(String problem, String fix) {
        faults.add(Fault.of(Field.of("routes"), null, problem, fix));
    }
}
