package org.hubcycle.io.format;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.CostModel;
import org.hubcycle.io.format.RecordKeys.OfTrade;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Route;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.CanalDelay;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.PortNames;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;

/** Turns a document of format 1 into a hub network or a trade. */
public final class OperationBinder {
    private final Section top;
    private final Preamble preamble;
    private final Node root;
    private final Faults faults;
    private final RecordBinder records;

    /** The hub's routes that are loops even if they give no way home. */
    private final BitSet loops = new BitSet();

    private int routesRead;

    public OperationBinder(Section top, Preamble preamble, Node root, Faults faults) {
        this.top = top;
        this.preamble = preamble;
        this.root = root;
        this.faults = faults;
        records = new RecordBinder(preamble.unit());
    }

    /** Compiles too, since only the cost model can tell that a route's best interval is unbounded. */
    public CostModel network(Omissions omissions) {
        List<Material> materials = records.list(top.require("hub", "routes"), "materials", RecordKeys.MATERIAL);
        materials.forEach(material -> records.materials.add(material.id(), null));
        Fleet fleet = top.get("vesselClasses") == null ? null : fleet();
        if (top.get("fuelPrice") != null && fleet == null) {
            top.reject("fuelPrice", "has no effect without vesselClasses", "Add 'vesselClasses', or remove it.");
        }
        Section hubSection = top.section("hub");
        Place hub = top.get("hub") == null ? Place.builder("").build() : records.read(hubSection, RecordKeys.PLACE);
        double transferTime = Objects.requireNonNullElse(hubSection.duration("transferTime", preamble.unit()), 0.0);
        hubSection.finish();
        List<Route> routes = top.list("routes", this::hubRoute);
        top.finish();
        Omissions.HubParts whole =
                omissions.supply(new Omissions.HubParts(hub, routes), loops, fleet != null, root, faults);
        return faults.checked(
                root,
                () -> CostModel.of(new Network(
                        preamble.name(),
                        preamble.description(),
                        preamble.unit(),
                        materials,
                        whole.hub(),
                        whole.routes(),
                        fleet,
                        preamble.basePeriod(),
                        transferTime)));
    }

    private Route hubRoute(Section section) {
        Route route = records.read(section.require("id", "hubCallCost", "stops"), RecordKeys.HUB_ROUTE);
        loops.set(routesRead++, section.flag("loop") || route.returnEstimated());
        section.finish();
        return route;
    }

    public Trade trade(Omissions omissions) {
        top.require("vesselClasses", "ports", "cargo");
        Trade.Builder trade = Trade.builder(preamble.name(), fleet());
        List<Port> ports = records.list(top, "ports", OfTrade.PORT);
        records.ports = new PortNames(ports).index();
        trade.description(preamble.description())
                .timeUnit(preamble.unit())
                .basePeriod(preamble.basePeriod())
                .carbonPrice(top.number("carbonPrice", 0))
                .co2PerTonOfFuel(top.number("co2PerTonOfFuel", Trade.USUAL_CO2_PER_TON_OF_FUEL))
                .cargo(records.list(top, "cargo", OfTrade.CARGO))
                .canals(records.list(top, "canals", OfTrade.CANAL).stream()
                        .map(canal -> new CanalDelay(records.canalNamed(canal.id()), canal.delay()))
                        .toList())
                .slots(records.list(top, "slots", OfTrade.SLOTS));
        List<Distance> distances = records.list(top, "distances", OfTrade.DISTANCE);
        List<TradeRoute> routes = records.list(top, "routes", OfTrade.TRADE_ROUTE);
        trade.routes(routes).rules(records.whole(top.section("rules"), OfTrade.RULES));
        for (String key : List.of("hub", "materials")) {
            if (top.otherKeys().contains(key)) {
                top.get(key);
                top.reject(
                        key, "belongs to a hub network, but a file with 'ports' is a trade", "Remove one of the two.");
            }
        }
        top.finish();
        Omissions.TradeParts whole =
                omissions.supply(new Omissions.TradeParts(ports, distances), routes, records.canals, root, faults);
        return faults.checked(root, trade.ports(whole.ports()).distances(whole.distances())::build);
    }

    private Fleet fleet() {
        List<VesselClass> classes = records.list(top, "vesselClasses", RecordKeys.CLASS);
        classes.forEach(ship -> records.classes.add(ship.id(), null));
        return new Fleet(classes, top.require("fuelPrice").number("fuelPrice", 0));
    }
}
