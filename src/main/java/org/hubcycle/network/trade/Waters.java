package org.hubcycle.network.trade;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hubcycle.network.Internal;

/**
 * Which ports of a trade some chain of its distances and bought slots joins. Distances hold both ways, so they are a
 * union-find over the ids; a bought ride leads one way, from one of its sets to another.
 */
@Internal
public final class Waters {
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, Set<String>> bought = new HashMap<>();
    private final Map<String, Set<String>> reached = new HashMap<>();

    public Waters(List<Distance> distances, List<SlotOffer> slots) {
        distances.forEach(way -> parents.put(root(way.from()), root(way.to())));
        slots.forEach(offer -> bought.computeIfAbsent(root(offer.from()), set -> new HashSet<>())
                .add(root(offer.to())));
    }

    public boolean join(String from, String to) {
        return reached.computeIfAbsent(root(from), this::reach).contains(root(to));
    }

    private Set<String> reach(String start) {
        Set<String> seen = new HashSet<>(Set.of(start));
        for (Deque<String> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
            bought.getOrDefault(open.pop(), Set.of()).stream().filter(seen::add).forEach(open::add);
        }
        return seen;
    }

    private String root(String port) {
        String at = port;
        for (String parent = parents.getOrDefault(at, at); !parent.equals(at); parent = parents.getOrDefault(at, at)) {
            parents.put(at, parents.getOrDefault(parent, parent));
            at = parent;
        }
        return at;
    }
}
