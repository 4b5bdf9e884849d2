package org.hubcycle.design.jenetics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.hubcycle.design.Design;
import org.hubcycle.design.DesignedRoute;

/** Questions about the routes in a design's slots. */
final class RouteMatching {
    private RouteMatching() {}

    /** The slots whose route passes a test, in random order. */
    static List<Integer> where(Design design, IntPredicate test, RandomGenerator random) {
        List<Integer> slots = new ArrayList<>();
        for (int slot = 0; slot < design.slots(); slot++) {
            if (design.route(slot) != null && test.test(slot)) {
                slots.add(slot);
                Collections.swap(slots, slots.size() - 1, random.nextInt(slots.size()));
            }
        }
        return slots;
    }

    static DesignedRoute route(Design design, int slot) {
        return Objects.requireNonNull(design.route(slot));
    }

    /** Whether two designs have a slot's content from one ancestor. */
    static boolean agree(Design one, Design other, int slot) {
        return Objects.equals(one.route(slot), other.route(slot));
    }

    /** Sorts slots so that the route most like the given one comes first. */
    static void sortByLikeness(List<Integer> slots, Design design, DesignedRoute route) {
        slots.sort(Comparator.comparingDouble(slot -> -likeness(route, route(design, slot))));
    }

    /** The share of their ports that both call at (Jaccard's index). */
    static double likeness(DesignedRoute one, DesignedRoute other) {
        return likeness(one.ports(), other.ports());
    }

    static double likeness(int[] one, int[] other) {
        BitSet both = ports(one);
        BitSet either = ports(other);
        both.and(either);
        either.or(ports(one));
        return (double) both.cardinality() / either.cardinality();
    }

    private static BitSet ports(int[] calls) {
        BitSet ports = new BitSet();
        Arrays.stream(calls).forEach(ports::set);
        return ports;
    }
}
