package org.hubcycle.report.map;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.network.Position;

/**
 * A route's way on the globe. A loop round the world ends at a second copy of its
 * first port.
 *
 * @param ports those that have a position
 * @param legs from each of these to the next
 */
record Track(List<MapPort> ports, List<List<Position>> legs, boolean isCycle) {
    Position position(int port) {
        List<Position> leg = legs.get(Math.max(0, port - 1));
        return leg.get(port == 0 ? 0 : leg.size() - 1);
    }

    Stream<Position> portPositions() {
        return IntStream.range(0, ports.size()).mapToObj(this::position);
    }

    Stream<Position> positions() {
        return legs.stream().flatMap(List::stream);
    }
}
