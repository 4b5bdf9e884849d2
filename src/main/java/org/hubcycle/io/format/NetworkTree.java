package org.hubcycle.io.format;

import java.util.List;
import java.util.Map;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Position;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/** Turns a network into a document of format 1 that reads back equal. */
public final class NetworkTree {
    private final TimeUnit unit;

    private NetworkTree(TimeUnit unit) {
        this.unit = unit;
    }

    public static Node.Mapping of(Network network) {
        NetworkTree writer = new NetworkTree(network.timeUnit());
        Fleet fleet = network.fleet();
        return new MappingBuilder()
                .whole("format", NetworkBinder.FORMAT)
                .text("name", network.name())
                .text("description", network.description().isEmpty() ? null : network.description())
                .text("timeUnit", network.timeUnit().key())
                .put("basePeriod", writer.duration(network.basePeriod()))
                .number("fuelPrice", fleet == null ? null : fleet.fuelPrice())
                .put(
                        "vesselClasses",
                        fleet == null ? null : MappingBuilder.list(fleet.classes(), NetworkTree::vesselClass))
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
                                new MappingBuilder().text("port", network.hub().port()), network.hub()))
                .put("routes", MappingBuilder.list(network.routes(), writer::route))
                .build();
    }

    private static Node vesselClass(VesselClass ship) {
        return new MappingBuilder()
                .text("id", ship.id())
                .number("capacity", ship.capacity())
                .number("charterPerDay", ship.charterPerDay())
                .whole("available", ship.available())
                .number("draft", ship.draft())
                .number("minSpeed", ship.minSpeed())
                .number("maxSpeed", ship.maxSpeed())
                .number("designSpeed", ship.designSpeed())
                .number("seaFuelPerDay", ship.seaFuelPerDay())
                .number("portFuelPerDay", ship.portFuelPerDay())
                .number("waitingFuelPerDay", ship.waitingFuelPerDay())
                .build();
    }

    private Node route(Route route) {
        return new MappingBuilder()
                .text("id", route.id())
                .number("hubCallCost", route.hubCallCost())
                .number("hubCallCostPerCapacity", unlessZero(route.hubCallCostPerCapacity()))
                .number("voyageCost", unlessZero(route.voyageCost()))
                .text("vesselClass", route.vesselClass())
                .whole("vessels", route.vessels())
                .number("capacity", route.capacity())
                .put("minInterval", duration(route.minInterval()))
                .put("maxInterval", duration(route.maxInterval()))
                .put("returnTime", duration(route.returnTime()))
                .number("returnDistance", route.returnDistance())
                .put("stops", MappingBuilder.list(route.stops(), this::stop))
                .build();
    }

    private Node stop(Stop stop) {
        return place(
                new MappingBuilder()
                        .text("port", stop.place().port())
                        .put("sailingTime", duration(stop.sailingTime()))
                        .number("distance", stop.distance())
                        .number("callCost", stop.callCost())
                        .number("callCostPerCapacity", unlessZero(stop.callCostPerCapacity())),
                stop.place());
    }

    private Node place(MappingBuilder tree, Place place) {
        Position position = place.position();
        return tree.put("portTime", duration(unlessZero(place.portTime())))
                .number("draft", place.draft())
                .number("lat", position == null ? null : position.lat())
                .number("lon", position == null ? null : position.lon())
                .put(
                        "supplies",
                        place.supplies().isEmpty() ? null : MappingBuilder.list(place.supplies(), MappingBuilder::text))
                .put("demand", byMaterial(place.demand()))
                .put("holdingCost", rates(place.holdingCost()))
                .put("handlingCost", rates(place.handlingCost()))
                .build();
    }

    private static @Nullable Node rates(Rates rates) {
        Double flat = rates.flat();
        return flat != null ? MappingBuilder.number(flat) : byMaterial(rates.byMaterial());
    }

    private static @Nullable Node byMaterial(Map<String, Double> amounts) {
        MappingBuilder tree = new MappingBuilder();
        amounts.forEach(tree::number);
        return amounts.isEmpty() ? null : tree.build();
    }

    /** A short spelling that reads back as the very same number: 6d rather than 0.01643835616438356. */
    private @Nullable Node duration(@Nullable Double time) {
        if (time == null) {
            return null;
        }
        double days = unit.toDays(time);
        int longest = Double.toString(time).length() - 1;
        Node node = MappingBuilder.number(time);
        for (String text :
                List.of(Words.number(days) + "d", Words.number(days / 7) + "w", Words.number(days * 24) + "h")) {
            if (text.length() <= longest && unit.parse(text).orElse(Double.NaN) == time) {
                // Planners think in days, so another unit must save more than a character.
                longest = text.length() - 2;
                node = MappingBuilder.text(text);
            }
        }
        return node;
    }

    private static @Nullable Double unlessZero(double value) {
        return value == 0 ? null : value;
    }
}
