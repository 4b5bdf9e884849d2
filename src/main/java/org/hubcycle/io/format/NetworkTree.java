package org.hubcycle.io.format;

import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Position;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.jspecify.annotations.Nullable;

/** Turns a network into a document of format 1 that reads back equal. */
public final class NetworkTree {
    private final SharedTree shared;

    private NetworkTree(SharedTree shared) {
        this.shared = shared;
    }

    public static Node.Mapping of(Network network) {
        NetworkTree writer = new NetworkTree(new SharedTree(network.timeUnit()));
        return writer.shared
                .preamble(network)
                .put("vesselClasses", SharedTree.classes(network.fleet()))
                .put(
                        "materials",
                        MappingBuilder.list(
                                network.materials(),
                                material -> new MappingBuilder()
                                        .text("id", material.id())
                                        .number("transitCost", material.transitCost())
                                        .build()))
                .put(
                        "hub",
                        writer.place(
                                        new MappingBuilder()
                                                .text("port", network.hub().port()),
                                        network.hub())
                                .put(
                                        "transferTime",
                                        writer.shared.duration(SharedTree.unlessZero(network.transferTime())))
                                .build())
                .put("routes", MappingBuilder.list(network.routes(), writer::route))
                .build();
    }

    private Node route(Route route) {
        MappingBuilder keys = new MappingBuilder()
                .text("id", route.id())
                .number("hubCallCost", route.hubCallCost())
                .number("hubCallCostPerCapacity", SharedTree.unlessZero(route.hubCallCostPerCapacity()))
                .number("voyageCost", SharedTree.unlessZero(route.voyageCost()))
                .text("vesselClass", route.vesselClass())
                .whole("vessels", route.vessels())
                .number("capacity", route.capacity())
                .put("minInterval", shared.duration(route.minInterval()))
                .put("maxInterval", shared.duration(route.maxInterval()))
                .put("returnTime", shared.duration(route.returnTime()))
                .number("returnDistance", route.returnDistance())
                .flag("returnEstimated", route.returnEstimated());
        return TimingKeys.put(keys, route.timing(), shared)
                .put("stops", MappingBuilder.list(route.stops(), this::stop))
                .build();
    }

    private Node stop(Stop stop) {
        return place(
                        new MappingBuilder()
                                .text("port", stop.place().port())
                                .put("sailingTime", shared.duration(stop.sailingTime()))
                                .number("distance", stop.distance())
                                .flag("distanceEstimated", stop.distanceEstimated())
                                .number("callCost", stop.callCost())
                                .number("callCostPerCapacity", SharedTree.unlessZero(stop.callCostPerCapacity())),
                        stop.place())
                .build();
    }

    private MappingBuilder place(MappingBuilder tree, Place place) {
        Position position = place.position();
        tree.put("portTime", shared.duration(SharedTree.unlessZero(place.portTime())))
                .number("draft", place.draft())
                .number("lat", position == null ? null : position.lat())
                .number("lon", position == null ? null : position.lon())
                .flag("positionEstimated", position != null && position.estimated())
                .put(
                        "supplies",
                        place.supplies().isEmpty() ? null : MappingBuilder.list(place.supplies(), MappingBuilder::text))
                .put("demand", SharedTree.amounts(place.demand()))
                .put("holdingCost", rates(place.holdingCost()))
                .put("handlingCost", rates(place.handlingCost()));
        return TimingKeys.put(tree, place.berthing());
    }

    private static @Nullable Node rates(Rates rates) {
        Double flat = rates.flat();
        return flat != null ? MappingBuilder.number(flat) : SharedTree.amounts(rates.byMaterial());
    }
}
