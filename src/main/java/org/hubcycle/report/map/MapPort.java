package org.hubcycle.report.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Traffic;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Position;
import org.hubcycle.network.Route;
import org.hubcycle.sea.PortList;
import org.jspecify.annotations.Nullable;

/**
 * A port as a map shows it.
 *
 * @param weight its cargo, by which the busiest are named first
 */
record MapPort(String name, @Nullable Position position, boolean isHub, boolean supplies, double weight) {
    static MapPort of(Place place, boolean isHub) {
        return new MapPort(
                place.port(),
                position(place.position(), place.port(), null),
                isHub,
                !place.supplies().isEmpty(),
                place.demand().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum());
    }

    private static @Nullable Position position(@Nullable Position stated, String id, @Nullable String name) {
        return stated != null ? stated : PortList.bundled().position(id, id.equals(name) ? null : name);
    }

    /** The ports of each {@link PortSequence}. */
    static List<List<MapPort>> tracks(Traffic traffic) {
        if (traffic.operation() instanceof Network network) {
            return network.routes().stream().map(route -> track(network, route)).toList();
        }
        Map<String, Double> lifted = new HashMap<>();
        traffic.forEachChain(chain -> chain.rides().forEach(ride -> {
            Cycle cycle = traffic.cycles().get(ride.route());
            lifted.merge(cycle.call(ride.call()).port(), chain.rate(), Double::sum);
            lifted.merge(cycle.call(ride.call() + ride.legs()).port(), chain.rate(), Double::sum);
        }));
        return traffic.cycles().stream()
                .map(cycle -> IntStream.rangeClosed(0, cycle.size())
                        .mapToObj(cycle::call)
                        .map(call -> new MapPort(
                                call.label(),
                                position(call.position(), call.port(), call.label()),
                                false,
                                false,
                                lifted.getOrDefault(call.port(), 0.0)))
                        .toList())
                .toList();
    }

    private static List<MapPort> track(Network network, Route route) {
        List<MapPort> track = new ArrayList<>(List.of(of(network.hub(), true)));
        route.stops().forEach(stop -> track.add(of(stop.place(), false)));
        if (route.isLoop()) {
            track.add(track.get(0));
        }
        return track;
    }
}
