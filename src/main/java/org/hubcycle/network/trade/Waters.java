package org.hubcycle.network.trade;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.network.Internal;

/** Which ports of a trade some chain of its distances joins: a union-find over their ids. */
@Internal
public final class Waters {
    private final Map<String, String> parents = new HashMap<>();

    public Waters(List<Distance> distances) {
        distances.forEach(way -> parents.put(root(way.from()), root(way.to())));
    }

    public boolean join(String from, String to) {
        return root(from).equals(root(to));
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
