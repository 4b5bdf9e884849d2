package org.hubcycle.report.map;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.cost.traffic.Traffic;

/**
 * The ports along a route's track. A cycle ends where it began, and a shuttle at its far end.
 *
 * @param passages from each port to the next
 */
record PortSequence(List<MapPort> ports, List<Passage> passages) {
    static List<PortSequence> of(Traffic traffic) {
        List<List<MapPort>> ports = MapPort.tracks(traffic);
        return IntStream.range(0, ports.size())
                .mapToObj(route -> new PortSequence(
                        ports.get(route),
                        IntStream.range(0, ports.get(route).size() - 1)
                                .mapToObj(traffic.cycles().get(route)::passage)
                                .toList()))
                .toList();
    }

    static Stream<MapPort> ports(List<PortSequence> routes) {
        return routes.stream().flatMap(route -> route.ports().stream());
    }

    boolean isCycle() {
        return ports.get(0).equals(ports.get(ports.size() - 1));
    }

    /** Whether its hub, if any, has coordinates, and two of its ports do. */
    boolean isPlaced() {
        return ports.stream().noneMatch(port -> port.isHub() && port.position() == null)
                && ports.stream()
                                .filter(port -> port.position() != null)
                                .distinct()
                                .count()
                        > 1;
    }
}
