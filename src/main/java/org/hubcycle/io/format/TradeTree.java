package org.hubcycle.io.format;

import java.util.Objects;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Position;
import org.hubcycle.network.trade.CanalDelay;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.SlotOffer;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;

/** Turns a trade into a document of format 1 that reads back equal. */
public final class TradeTree {
    private final SharedTree shared;

    private TradeTree(SharedTree shared) {
        this.shared = shared;
    }

    public static Node.Mapping of(Trade trade) {
        TradeTree writer = new TradeTree(new SharedTree(trade.timeUnit()));
        double co2 = trade.co2PerTonOfFuel();
        return writer.shared
                .preamble(trade)
                .number("carbonPrice", SharedTree.unlessZero(trade.carbonPrice()))
                .number("co2PerTonOfFuel", co2 == Trade.USUAL_CO2_PER_TON_OF_FUEL ? null : co2)
                .put("rules", trade.rules().equals(Rules.DEFAULT) ? null : writer.rules(trade.rules()))
                .put("vesselClasses", SharedTree.classes(trade.fleet()))
                .put("ports", MappingBuilder.list(trade.ports(), writer::port))
                .put("routes", trade.routes().isEmpty() ? null : MappingBuilder.list(trade.routes(), writer::route))
                .put("cargo", MappingBuilder.list(trade.cargo(), writer::cargo))
                .put("slots", trade.slots().isEmpty() ? null : MappingBuilder.list(trade.slots(), writer::slots))
                .put("canals", trade.canals().isEmpty() ? null : MappingBuilder.list(trade.canals(), writer::canal))
                .put(
                        "distances",
                        trade.distances().isEmpty()
                                ? null
                                : MappingBuilder.list(trade.distances(), TradeTree::distance))
                .build();
    }

    private Node rules(Rules rules) {
        return new MappingBuilder()
                .put("maxInterval", shared.duration(rules.maxInterval()))
                .whole("maxRepeatedCalls", rules.maxRepeatedCalls())
                .whole("maxCalls", rules.maxCalls())
                .whole("maxVessels", rules.maxVessels())
                .put("transferTime", shared.duration(SharedTree.unlessZero(rules.transferTime())))
                .put("connectionWait", shared.duration(SharedTree.unlessZero(rules.connectionWait())))
                .put("buffer", shared.duration(SharedTree.unlessZero(rules.buffer())))
                .flag("returnsEmpty", rules.returnsEmpty())
                .number("emptyWeight", SharedTree.unlessZero(rules.emptyWeight()))
                .build();
    }

    private Node port(Port port) {
        Position position = port.position();
        MappingBuilder keys = new MappingBuilder()
                .text("id", port.id())
                .text("name", port.name())
                .number("lat", position == null ? null : position.lat())
                .number("lon", position == null ? null : position.lon())
                .flag("positionEstimated", position != null && position.estimated())
                .number("draft", port.draft())
                .put("portTime", shared.duration(port.portTime()))
                .number("handlingRate", port.handlingRate())
                .number("callCost", port.callCost())
                .number("callCostPerCapacity", SharedTree.unlessZero(port.callCostPerCapacity()))
                .number("handlingCost", port.handlingCost())
                .number("transferCost", port.transferCost())
                .number("emptyHandlingCost", port.emptyHandlingCost())
                .number("emptyCost", port.emptyCost())
                .number("holdingCost", SharedTree.unlessZero(port.holdingCost()))
                .flag("ets", port.ets());
        return TimingKeys.put(keys, port.berthing()).build();
    }

    private Node route(TradeRoute route) {
        MappingBuilder keys = new MappingBuilder()
                .text("id", route.id())
                .put("calls", MappingBuilder.list(route.calls(), MappingBuilder::text))
                .put(
                        "stays",
                        route.stays().isEmpty()
                                ? null
                                : MappingBuilder.list(
                                        route.stays(), stay -> Objects.requireNonNull(shared.duration(stay))))
                .text("vesselClass", route.vesselClass())
                .whole("vessels", route.vessels())
                .put("minInterval", shared.duration(route.minInterval()))
                .put("maxInterval", shared.duration(route.maxInterval()))
                .number("voyageCost", SharedTree.unlessZero(route.voyageCost()))
                .flag("locked", route.locked());
        return TimingKeys.put(keys, route.timing(), shared).build();
    }

    private Node cargo(Cargo cargo) {
        return new MappingBuilder()
                .text("id", cargo.id())
                .text("from", cargo.from())
                .text("to", cargo.to())
                .number("volume", cargo.volume())
                .number("revenue", cargo.revenue())
                .number("penalty", cargo.penalty())
                .number("transitCost", SharedTree.unlessZero(cargo.transitCost()))
                .put("maxTransitTime", shared.duration(cargo.maxTransitTime()))
                .flag("mustCarry", cargo.mustCarry())
                .number("weight", SharedTree.unlessZero(cargo.weight()))
                .flag("reefer", cargo.reefer())
                .choice("returnsEmpty", cargo.returnsEmpty())
                .build();
    }

    private Node slots(SlotOffer offer) {
        return new MappingBuilder()
                .text("from", offer.from())
                .text("to", offer.to())
                .number("price", offer.price())
                .number("capacity", offer.capacity())
                .put("transitTime", shared.duration(offer.transitTime()))
                .put("interval", shared.duration(offer.interval()))
                .build();
    }

    private Node canal(CanalDelay canal) {
        return new MappingBuilder()
                .text("id", canal.id())
                .put("delay", shared.duration(canal.delay()))
                .build();
    }

    private static Node distance(Distance way) {
        MappingBuilder row = new MappingBuilder()
                .text("from", way.from())
                .text("to", way.to())
                .number("miles", way.miles());
        if (way.canals().size() == 1) {
            row.text("canal", way.canals().get(0));
        } else if (way.canals().size() > 1) {
            row.put("canal", MappingBuilder.list(way.canals(), MappingBuilder::text));
        }
        return row.number("draft", way.draft())
                .flag("estimated", way.estimated())
                .build();
    }
}
