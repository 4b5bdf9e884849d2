package org.hubcycle.design.jenetics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignedRoute;

/**
 * A crossover of whole routes, after the selective route exchange of vehicle routing. The child takes a few of the
 * mate's routes that serve the same ports, and gives up those of its own that are most like them.
 */
record RouteExchange(Repair repair) {
    /** A route less alike than this does another job, and stays. */
    private static final double LEAST_LIKENESS = 0.3;

    Design cross(Design own, Design mate, RandomGenerator random) {
        List<Integer> offered = RouteMatching.where(mate, slot -> !RouteMatching.agree(own, mate, slot), random);
        List<Integer> rivals = RouteMatching.where(own, slot -> !RouteMatching.agree(own, mate, slot), random);
        if (offered.isEmpty()) {
            return own;
        }
        RouteMatching.sortByLikeness(offered, mate, RouteMatching.route(mate, offered.get(0)));
        Design child = own;
        List<Integer> fresh = new ArrayList<>();
        for (int slot : offered.subList(0, 1 + random.nextInt((offered.size() + 1) / 2))) {
            DesignedRoute route = RouteMatching.route(mate, slot);
            RouteMatching.sortByLikeness(rivals, own, route);
            int rival = !rivals.isEmpty()
                            && RouteMatching.likeness(route, RouteMatching.route(own, rivals.get(0))) >= LEAST_LIKENESS
                    ? rivals.remove(0)
                    : -1;
            int target = slot;
            Design next;
            // In its own slot a route keeps its id, its ships and its speed.
            if (rival == slot || child.route(slot) == null) {
                next = (rival < 0 ? child : Objects.requireNonNullElse(child.without(rival), child))
                        .withSlotOf(mate, slot);
            } else {
                target = rival >= 0 ? rival : child.freeSlot();
                next = target < 0 ? null : child.with(target, route.ports(), route.vesselClass(), route.interval());
            }
            if (next != null) {
                child = next;
                fresh.add(target);
            }
        }
        return repair.of(child, fresh, random);
    }
}
