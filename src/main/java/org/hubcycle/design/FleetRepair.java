package org.hubcycle.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a start out of routes that the fleet cannot all sail, with the fewest changes: each route keeps its calls, or
 * is dropped. It is dynamic programming over the ships in use, and exact unless the states are too many.
 */
final class FleetRepair {
    private static final int MOST_STATES = 2000;

    private record Partial(Design design, int changes, double cost) {}

    /** Of two networks with as many changes, the costlier has usually lost the lesser route. */
    private static final Comparator<Partial> BEST_FIRST =
            Comparator.comparingInt(Partial::changes).thenComparingDouble(partial -> -partial.cost());

    private FleetRepair() {}

    /** Empty if the locked routes alone cannot be sailed. */
    static Optional<Design> of(DesignSpace space) {
        Map<List<Integer>, Partial> states =
                Map.of(Collections.nCopies(space.model.classCount(), 0), new Partial(space.empty(), 0, 0));
        // Locked routes come first, so that no state that is cut could have been the only one with room for them.
        for (int slot : IntStream.range(0, space.namedSlots())
                .boxed()
                .sorted(Comparator.comparing(slot -> !space.isLocked(slot)))
                .toList()) {
            states = extend(space, states, slot);
        }
        return states.values().stream().min(BEST_FIRST).map(Partial::design);
    }

    private static Map<List<Integer>, Partial> extend(DesignSpace space, Map<List<Integer>, Partial> states, int slot) {
        List<@Nullable DesignedRoute> options = new ArrayList<>(space.waysToKeep(slot));
        if (!space.isLocked(slot)) {
            options.add(null);
        }
        Map<List<Integer>, Partial> next = new LinkedHashMap<>();
        states.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(BEST_FIRST))
                .limit(MOST_STATES)
                .forEach(state -> {
                    for (DesignedRoute route : options) {
                        List<Integer> used = new ArrayList<>(state.getKey());
                        if (route == null || take(space, route, used)) {
                            Partial before = state.getValue();
                            Partial after = new Partial(
                                    before.design().put(slot, route),
                                    before.changes() + (space.today(slot).isKeptBy(route) ? 0 : 1),
                                    before.cost() + (route == null ? 0 : route.sailing.cost()));
                            next.merge(used, after, (one, other) -> BEST_FIRST.compare(one, other) <= 0 ? one : other);
                        }
                    }
                });
        return next;
    }

    /** Adds a route's ships to those in use, and says whether the fleet has them. */
    private static boolean take(DesignSpace space, DesignedRoute route, List<Integer> used) {
        int available = space.model.available(route.vesselClass());
        int ships = used.get(route.vesselClass()) + (available == Integer.MAX_VALUE ? 0 : route.sailing.vessels());
        used.set(route.vesselClass(), ships);
        return ships <= available;
    }
}
