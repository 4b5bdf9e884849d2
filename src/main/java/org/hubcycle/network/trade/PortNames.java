package org.hubcycle.network.trade;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hubcycle.network.Internal;
import org.hubcycle.network.NameIndex;

/**
 * Turns the ports that cargo, distances, slots and calls name into their ids. What names no one port is left as typed.
 */
@Internal
public final class PortNames {
    private final NameIndex index = new NameIndex();
    private final Map<String, Port> byId = new HashMap<>();

    public PortNames(List<Port> ports) {
        ports.forEach(port -> index.addPort(port.id(), port.name()));
        ports.forEach(port -> byId.putIfAbsent(port.id(), port));
    }

    /** The port of an id that one has. */
    public Port port(String id) {
        return Objects.requireNonNull(byId.get(id));
    }

    public NameIndex index() {
        return index;
    }

    /** The ids of a cycle's calls, without a last one that only closes it. */
    public List<String> cycle(List<String> calls) {
        List<String> ids = calls.stream().map(index::resolve).toList();
        int last = ids.size() - 1;
        return last > 0 && ids.get(last).equals(ids.get(0)) ? ids.subList(0, last) : ids;
    }

    /** Whether two lists of calls differ at most in where they begin. */
    public static boolean isSameCycle(List<String> one, List<String> other) {
        return one.size() == other.size()
                && Collections.indexOfSubList(
                                Stream.concat(one.stream(), one.stream()).toList(), other)
                        >= 0;
    }

    Cargo resolve(Cargo cargo) {
        return cargo.between(index.resolve(cargo.from()), index.resolve(cargo.to()))
                .build();
    }

    SlotOffer resolve(SlotOffer offer) {
        return new SlotOffer(
                index.resolve(offer.from()),
                index.resolve(offer.to()),
                offer.price(),
                offer.capacity(),
                offer.transitTime(),
                offer.interval());
    }

    Distance resolve(Distance way) {
        return new Distance(
                index.resolve(way.from()),
                index.resolve(way.to()),
                way.miles(),
                way.canals(),
                way.draft(),
                way.estimated());
    }

    TradeRoute resolve(TradeRoute route) {
        return route.toBuilder()
                .calls(cycle(route.calls()))
                .timing(route.timing().withPorts(index::resolve))
                .build();
    }
}
