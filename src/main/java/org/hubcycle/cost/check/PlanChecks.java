package org.hubcycle.cost.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Network;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.hubcycle.network.calendar.WeekTime;
import org.jspecify.annotations.Nullable;

/** Matches a plan with a network's routes. */
public final class PlanChecks {
    private static final double LARGEST = 1e60;
    private static final int MOST_SUGGESTIONS = 100;

    private PlanChecks() {}

    /** For each route of the network, the position of its service in the plan. */
    public static int[] match(CostModel model, Plan plan) {
        Map<String, Integer> routes = new LinkedHashMap<>();
        int[] positions = new int[model.routeCount()];
        Arrays.fill(positions, -1);
        List<Fault> faults = new ArrayList<>();
        for (int i = 0; i < plan.services().size(); i++) {
            Service service = plan.services().get(i);
            boolean inOrder = i < positions.length && model.routeId(i).equals(service.route());
            if (!inOrder && routes.isEmpty()) {
                for (int route = 0; route < positions.length; route++) {
                    routes.put(model.routeId(route), route);
                }
            }
            int route = inOrder ? i : routes.getOrDefault(service.route(), -1);
            if (route < 0) {
                faults.add(fault(
                        i,
                        "id",
                        service.route(),
                        "is not a route of the network",
                        faults.size() < MOST_SUGGESTIONS
                                ? Words.suggest(service.route(), routes.keySet())
                                : "Remove it."));
            } else if (positions[route] >= 0) {
                faults.add(fault(i, "id", service.route(), "is a duplicate of an earlier id", "List each route once."));
            } else {
                positions[route] = i;
            }
            positive(i, "interval", service.interval(), faults);
            deployment(model.operation().fleet(), i, service.deployment(), faults);
            if (model.operation() instanceof Network) {
                requireHubPlan(i, service, faults);
            }
        }
        List<String> missing = new ArrayList<>();
        for (int route = 0; route < positions.length; route++) {
            if (positions[route] < 0) {
                missing.add(model.routeId(route));
            }
        }
        if (!missing.isEmpty()) {
            faults.add(Fault.of(
                    Field.of("routes"),
                    null,
                    "has no interval for " + Words.list(missing),
                    "List every route of the network."));
        }
        InvalidInputException.throwIfAny(faults);
        return positions;
    }

    private static void requireHubPlan(int position, Service service, List<Fault> faults) {
        if (!service.calls().isEmpty()) {
            faults.add(fault(
                    position,
                    "calls",
                    Words.list(service.calls()),
                    "is a plan's choice only for a trade",
                    "Remove it."));
        }
        Integer idleLeg = service.deployment().idleLeg();
        if (idleLeg != null) {
            faults.add(fault(
                    position,
                    "waitsAfterCall",
                    String.valueOf(idleLeg + 1),
                    "is a plan's choice only for a trade",
                    "Remove it."));
        }
    }

    static void deployment(@Nullable Fleet fleet, int position, Deployment deployment, List<Fault> faults) {
        String vesselClass = deployment.vesselClass();
        if (vesselClass != null && (fleet == null || !hasClass(fleet, vesselClass))) {
            List<String> known = fleet == null
                    ? List.of()
                    : fleet.classes().stream().map(VesselClass::id).toList();
            faults.add(fault(
                    position,
                    "vesselClass",
                    vesselClass,
                    "is not among the network's vesselClasses",
                    Words.suggest(vesselClass, known)));
        }
        Integer vessels = deployment.vessels();
        if (vessels != null) {
            figure(fleet, position, "vessels", vessels, faults);
        }
        Double speed = deployment.speed();
        if (speed != null) {
            figure(fleet, position, "speed", speed, faults);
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
                            : "has " + departures.size() + (departures.size() == 1 ? " time for " : " times for ")
                                    + calls.size() + " calls",
                    "Give one for each of " + Words.list(calls) + ", or remove the departures of all routes."));
        }
    }

    private static boolean hasClass(Fleet fleet, String id) {
        for (VesselClass ship : fleet.classes()) {
            if (ship.id().equals(id)) {
                return true;
            }
        }
        return false;
    }

    private static void figure(@Nullable Fleet fleet, int position, String key, double value, List<Fault> faults) {
        if (fleet == null) {
            faults.add(fault(
                    position, key, Words.number(value), "is a plan's choice only with vesselClasses", "Remove it."));
        } else {
            positive(position, key, value, faults);
        }
    }

    static void positive(int position, String key, double value, List<Fault> faults) {
        if (Double.isNaN(value) || value < 1 / LARGEST || value > LARGEST) {
            faults.add(fault(position, key, Words.number(value), "is out of range", "Give a finite number above 0."));
        }
    }

    static Fault fault(int position, String key, String value, String problem, String fix) {
        return Fault.of(Field.route(position).key(key), value, problem, fix);
    }
}
