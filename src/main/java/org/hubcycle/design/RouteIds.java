package org.hubcycle.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.network.trade.TradeRoute;

/**
 * Names a design's routes. A search moves routes between slots freely, so where that is harmless each starting id goes
 * to the route that is most like its own. A route that shares too little with any gets a new id.
 */
final class RouteIds {
    /** Of the two routes' ports together. */
    private static final double LEAST_SHARED = 0.5;

    private final DesignSpace space;

    RouteIds(DesignSpace space) {
        this.space = space;
    }

    /** The survivors in their first order, and then the new routes. */
    List<Sailing> name(Design design) {
        List<Sailing> loose = new ArrayList<>();
        Map<Integer, Sailing> named = new TreeMap<>();
        Iterator<Sailing> sailings = design.sailings().iterator();
        for (int slot = 0; slot < design.slots(); slot++) {
            if (design.routes[slot] != null) {
                Sailing sailing = sailings.next();
                if (slot < space.startSlots() && !isInterchangeable(slot)) {
                    named.put(slot, sailing);
                } else {
                    loose.add(sailing);
                }
            }
        }
        while (matchBest(loose, named)) {
            // Each pass names one route.
        }
        List<Sailing> all = new ArrayList<>(named.values());
        Set<String> taken = IntStream.range(0, space.startSlots())
                .mapToObj(space::id)
                .collect(Collectors.toCollection(HashSet::new));
        space.model.trade().routes().forEach(route -> taken.add(route.id()));
        int number = 0;
        for (Sailing sailing : loose) {
            do {
                number++;
            } while (taken.contains("new-" + number));
            all.add(renamed(sailing, "new-" + number));
        }
        return all;
    }

    /** An id carries limits and a voyage cost, its exemption from the rules, and a place in the count of changes. */
    private boolean isInterchangeable(int slot) {
        TradeRoute stated = space.model.routeRules().stated(space.id(slot));
        return space.maxChanges == Integer.MAX_VALUE
                && space.allows(
                        space.startSlots(),
                        Objects.requireNonNull(space.startRoute(slot)).ports())
                && (stated == null
                        || stated.equals(
                                TradeRoute.builder(stated.id(), stated.calls()).build()));
    }

    private boolean matchBest(List<Sailing> loose, Map<Integer, Sailing> named) {
        int bestSlot = -1;
        int bestRoute = -1;
        double best = 0;
        for (int slot = 0; slot < space.startSlots(); slot++) {
            for (int route = 0; !named.containsKey(slot) && isInterchangeable(slot) && route < loose.size(); route++) {
                double likeness = likeness(Objects.requireNonNull(space.startRoute(slot)), loose.get(route));
                if (likeness >= LEAST_SHARED && likeness > best) {
                    best = likeness;
                    bestSlot = slot;
                    bestRoute = route;
                }
            }
        }
        if (bestSlot >= 0) {
            named.put(bestSlot, renamed(loose.remove(bestRoute), space.id(bestSlot)));
        }
        return bestSlot >= 0;
    }

    private static double likeness(DesignedRoute first, Sailing sailing) {
        int[] ports = sailing.route().ports();
        double together = (double) IntStream.concat(Arrays.stream(first.ports()), Arrays.stream(ports))
                .distinct()
                .count();
        double shared = (double) Arrays.stream(first.ports())
                .distinct()
                .filter(port -> CallEdits.indexOf(ports, port) >= 0)
                .count();
        return shared / together
                + (first.hasCalls(ports) ? 1 : 0)
                + (first.vesselClass() == sailing.vesselClass() ? 1e-3 : 0);
    }

    private Sailing renamed(Sailing sailing, String id) {
        return Objects.requireNonNull(space.model.route(id, sailing.route().ports()))
                .sail(sailing.interval(), sailing.vesselClass(), sailing.vessels(), sailing.speed(), sailing.idleLeg());
    }
}
