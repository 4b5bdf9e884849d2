package org.hubcycle.network.trade;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubcycle.network.Internal;
import org.hubcycle.network.NameIndex;

/**
 * Which pairs of a trade's ports have a distance, and which its routes sail. Ports go by their index; no pair has a
 * direction.
 */
@Internal
public final class PortPairs {
    private final int count;
    private final NameIndex names;
    private final Map<String, Integer> indexOf = new HashMap<>();
    private final BitSet stated = new BitSet();
    private final BitSet sailed = new BitSet();
    private boolean sound;

    public PortPairs(List<Port> ports, List<Distance> distances, List<TradeRoute> routes) {
        count = ports.size();
        names = new PortNames(ports).index();
        ports.forEach(port -> indexOf.putIfAbsent(port.id(), indexOf.size()));
        sound = indexOf.size() == count && count <= TradeChecks.MOST_PORTS;
        distances.forEach(way -> mark(stated, way.from(), way.to()));
        for (TradeRoute route : routes) {
            List<String> calls = route.calls();
            for (int call = 0; call < calls.size(); call++) {
                mark(sailed, calls.get(call), calls.get((call + 1) % calls.size()));
            }
        }
    }

    private void mark(BitSet pairs, String from, String to) {
        Integer one = indexOf.get(names.resolve(from));
        Integer other = indexOf.get(names.resolve(to));
        if (one == null || other == null) {
            sound = false;
        } else if (sound && !one.equals(other)) {
            pairs.set(one * count + other);
            pairs.set(other * count + one);
        }
    }

    /**
     * False if the ports are too many, repeat or are misspelt. Validation refuses that, and nothing else here then
     * holds.
     */
    public boolean isSound() {
        return sound;
    }

    public boolean allStated() {
        return stated.cardinality() == count * (count - 1);
    }

    public boolean isStated(int one, int other) {
        return stated.get(one * count + other);
    }

    public boolean isSailed(int one, int other) {
        return sailed.get(one * count + other);
    }

    /** Whether a route sails to or from this port with no distance. */
    public boolean lacksSailedLeg(int port) {
        return IntStream.range(0, count).anyMatch(other -> isSailed(port, other) && !isStated(port, other));
    }
}
