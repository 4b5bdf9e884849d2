package org.hubcycle.report.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.Traffic;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Position;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.sea.PortLookup;
import org.jspecify.annotations.Nullable;

/**
 * A port as a map shows it.
 *
 * @param weight its cargo, by which the busiest are named first
 */
record MapPort(String name, @Nullable Position position, boolean isHub, boolean supplies, double weight) {
    /** At the position that its file states, if any. */
    static MapPort of(Place place, boolean isHub) {
        return of(place, isHub, new PortLookup(List.of()));
    }

    private static MapPort of(Place place, boolean isHub, PortLookup lookup) {
        return new MapPort(
                place.port(),
                place.position() != null ? place.position() : lookup.position(place.port()),
                isHub,
                !place.supplies().isEmpty(),
                place.demand().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum());
    }

    /** The ports of each {@link PortSequence}. */
    static List<List<MapPort>> tracks(Traffic traffic) {
        if (traffic.operation() instanceof Network network) {
            PortLookup lookup = new PortLookup(Stream.concat(
                            Stream.of(network.hub()),
                            network.routes().stream()
                                    .flatMap(route -> route.stops().stream().map(Stop::place)))
                    .map(place -> new PortLookup.Sought(place.port(), null, place.position()))
                    .toList());
            return network.routes().stream()
                    .map(route -> track(network, route, lookup))
                    .toList();
        }
        PortLookup lookup = new PortLookup(traffic.cycles().stream()
                .flatMap(cycle -> IntStream.range(0, cycle.size()).mapToObj(cycle::call))
                .map(call -> new PortLookup.Sought(call.port(), call.label(), call.position()))
                .toList());
        Map<String, Double> lifted = new HashMap<>();
        // Bought rides are numbered after the routes.
        traffic.forEachChain(chain -> chain.rides().stream()
                .filter(ride -> ride.route() < traffic.cycles().size())
                .forEach(ride -> {
                    Cycle cycle = traffic.cycles().get(ride.route());
                    lifted.merge(cycle.call(ride.call()).port(), chain.rate(), Double::sum);
                    lifted.merge(cycle.call(ride.call() + ride.legs()).port(), chain.rate(), Double::sum);
                }));
        return traffic.cycles().stream()
                .map(cycle -> IntStream.rangeClosed(0, cycle.size())
                        .mapToObj(cycle::call)
                        .map(call -> new MapPort(
                                call.label(),
                                lookup.position(call.port()),
                                false,
                                false,
                                lifted.getOrDefault(call.port(), 0.0)))
                        .toList())
                .toList();
    }

    private static List<MapPort> track(Network network, Route route, PortLookup lookup) {
        List<MapPort> track = new ArrayList<>(List.of(of(network.hub(), true, lookup)));
        route.stops().forEach(stop -> track.add(of(stop.place(), false, lookup)));
        if (route.isLoop()) {
            track.add(track.get(0));
        }
        return track;
    }
}
