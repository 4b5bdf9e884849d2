package org.hubcycle.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcycle.cost.trade.Sailing;

/**
 * Names a design's routes. A search moves routes between slots freely, so each id that carries nothing goes to the
 * route that is most like its own. A route that shares too little with any gets a new id.
 */
final class RouteIds {
    private final DesignSpace space;

    private record Match(int id, int slot, double likeness) {}

    RouteIds(DesignSpace space) {
        this.space = space;
    }

    /** The survivors in their first order, and then the new routes. */
    List<Sailing> name(Design design) {
        Map<Integer, Sailing> loose = new TreeMap<>();
        Map<Integer, Sailing> named = new TreeMap<>();
        Iterator<Sailing> sailings = design.sailings().iterator();
        for (int slot = 0; slot < design.slots(); slot++) {
            DesignedRoute route = design.routes[slot];
            if (route != null) {
                (keepsId(slot, route) ? named : loose).put(slot, sailings.next());
            }
        }
        for (Match match : matches(design, loose.keySet())) {
            if (!named.containsKey(match.id()) && loose.containsKey(match.slot())) {
                named.put(match.id(), renamed(loose.remove(match.slot()), space.id(match.id())));
            }
        }
        List<Sailing> all = new ArrayList<>(named.values());
        Set<String> taken =
                IntStream.range(0, space.namedSlots()).mapToObj(space::id).collect(Collectors.toSet());
        int number = 0;
        for (Sailing sailing : loose.values()) {
            do {
                number++;
            } while (taken.contains("new-" + number));
            all.add(renamed(sailing, "new-" + number));
        }
        return all;
    }

    /** Where some routes have terms, another may come near them only as the successor of its own id. */
    private boolean keepsId(int slot, DesignedRoute route) {
        return slot < space.namedSlots()
                && (!isInterchangeable(slot)
                        || (space.succession.anyHasTerms()
                                && space.succession.likeness(slot, route) >= Succession.ALIKE)
                        || route.hasCalls(space.today(slot).calls().ports()));
    }

    /** An id may carry terms, a lock, and a place in the count of changes. */
    private boolean isInterchangeable(int slot) {
        return space.maxChanges == Integer.MAX_VALUE && !space.isLocked(slot) && !space.succession.hasTerms(slot);
    }

    /** The best first. */
    private List<Match> matches(Design design, Set<Integer> slots) {
        List<Match> matches = new ArrayList<>();
        for (int id = 0; id < space.namedSlots(); id++) {
            for (int slot : slots) {
                DesignedRoute route = Objects.requireNonNull(design.routes[slot]);
                double likeness = space.succession.likeness(id, route);
                if (likeness >= Succession.ALIKE && isInterchangeable(id)) {
                    boolean sameCalls = route.hasCalls(space.today(id).calls().ports());
                    matches.add(new Match(id, slot, sameCalls ? likeness + 1 : likeness));
                }
            }
        }
        matches.sort(Comparator.comparingDouble(match -> -match.likeness()));
        return matches;
    }

    private Sailing renamed(Sailing sailing, String id) {
        return sailing.on(
                Objects.requireNonNull(space.model.route(id, sailing.route().ports())));
    }
}
