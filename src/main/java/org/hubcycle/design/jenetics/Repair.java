package org.hubcycle.design.jenetics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignedRoute;

/** Brings a child within the fleet and the limit on changes. */
record Repair(Design start) {
    /**
     * Drops routes of the classes that the child's new routes use, the most alike first. If that will not do, as under
     * a limit on changes, slots go back to how they started.
     *
     * @param fresh the slots of the new routes
     */
    Design of(Design child, List<Integer> fresh, RandomGenerator random) {
        List<DesignedRoute> added =
                fresh.stream().map(slot -> RouteMatching.route(child, slot)).toList();
        List<Integer> rivals = RouteMatching.where(
                child, slot -> !fresh.contains(slot) && rivalry(RouteMatching.route(child, slot), added) >= 0, random);
        rivals.sort(Comparator.comparingDouble(slot -> -rivalry(RouteMatching.route(child, slot), added)));
        Design thinned = child;
        for (int next = 0; next < rivals.size() && !thinned.isAllowed(); next++) {
            thinned = Objects.requireNonNullElse(thinned.without(rivals.get(next)), thinned);
        }
        if (thinned.isAllowed()) {
            return thinned;
        }
        List<Integer> changed = IntStream.range(0, child.slots())
                .filter(slot -> !RouteMatching.agree(child, start, slot))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        Design undone = child;
        while (!undone.isAllowed() && !changed.isEmpty()) {
            undone = undone.withSlotOf(start, changed.remove(random.nextInt(changed.size())));
        }
        return undone;
    }

    /** Its likeness to the nearest new route of its class; -1 if there is none. */
    private static double rivalry(DesignedRoute route, List<DesignedRoute> added) {
        return added.stream()
                .filter(other -> other.vesselClass() == route.vesselClass())
                .mapToDouble(other -> RouteMatching.likeness(route, other))
                .max()
                .orElse(-1);
    }
}
