package org.hubcycle.io.format;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.CostModel;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Route;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.CanalDelay;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.PortNames;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.SlotOffer;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/** Turns a document of format 1 into a hub network or a trade. */
public final class OperationBinder {
    private final Section top;
    private final TimeUnit unit;
    private final String name;
    private final String description;
    private final @Nullable Double basePeriod;
    private final Node root;
    private final Faults faults;
    private final RecordBinder records;

    /** The hub's routes that are loops even if they give no way home. */
    private final BitSet loops = new BitSet();

    private int routesRead;

    public OperationBinder(Section top, String defaultName, Node root, Faults faults) {
        this.top = top;

        this.root = root;
        this.faults = faults;
        top.require("timeUnit").get("$schema");
        unit = Preamble.timeUnit(top, TimeUnit.YEAR);
        top.ratesPer(unit);
        String stated = top.text("name", "");
        name = stated.isEmpty() ? Names.clean(defaultName) : stated;
        description = top.text("description", "");
        basePeriod = top.duration("basePeriod", unit);
        records = new RecordBinder(unit);
    }

    /** Compiles too, since only the cost model can tell that a route's best interval is unbounded. */
    public CostModel network(Omissions omissions) {
        List<Material> materials = records.list(top.require("hub", "routes"), "materials", Material.class);
        materials.forEach(material -> records.materials.add(material.id(), null));
        Fleet fleet = top.get("vesselClasses") == null ? null : fleet();
        if (top.get("fuelPrice") != null && fleet == null) {
            top.reject("fuelPrice", "has no effect without vesselClasses", "Add 'vesselClasses', or remove it.");
        }
        Section hubSection = top.section("hub");
        Place hub = top.get("hub") == null ? Place.builder("").build() : records.read(hubSection, Place.class);
        double transferTime = Objects.requireNonNullElse(hubSection.duration("transferTime", unit), 0.0);
        hubSection.finish();
        List<Route> routes = top.list("routes", this::hubRoute);
        top.finish();
        Omissions.HubParts whole =
                omissions.supply(new Omissions.HubParts(hub, routes), loops, fleet != null, root, faults);
        return faults.checked(
                root,
                () -> CostModel.of(new Network(
                        name,
                        description,
                        unit,
                        materials,
                        whole.hub(),
                        whole.routes(),
                        fleet,
                        basePeriod,
                        transferTime)));
    }

    private Route hubRoute(Section section) {
        Route route = records.read(section.require("id", "hubCallCost", "stops"), Route.class);
        loops.set(routesRead++, section.flag("loop") || route.returnEstimated());
        section.finish();
        return route;
    }

    public Trade trade(Omissions omissions) {
        top.require("vesselClasses", "ports", "cargo");
        Trade.Builder trade = Trade.builder(name, fleet());
        List<Port> ports = records.list(top, "ports", Port.class);
        records.ports = new PortNames(ports).index();
        trade.description(description)
                .timeUnit(unit)
                .basePeriod(basePeriod)
                .carbonPrice(top.number("carbonPrice", 0))
                .co2PerTonOfFuel(top.number("co2PerTonOfFuel", Trade.USUAL_CO2_PER_TON_OF_FUEL))
                .cargo(records.list(top, "cargo", Cargo.class))
                .canals(records.list(top, "canals", CanalDelay.class).stream()
                        .map(canal -> new CanalDelay(records.canalNamed(canal.id()), canal.delay()))
                        .toList())
                .slots(records.list(top, "slots", SlotOffer.class));
        List<Distance> distances = records.list(top, "distances", Distance.class);
        List<TradeRoute> routes = records.list(top, "routes", TradeRoute.class);
        trade.routes(routes).rules(records.whole(top.section("rules"), Rules.class));
        for (String key : List.of("hub", "materials")) {
            if (top.otherKeys().contains(key)) {
                top.get(key);
                top.reject(
                        key, "belongs to a hub network, but a file with 'ports' is a trade", "Remove one of the two.");
            }
        }
        top.finish();
        trade.ports(ports).distances(distances);
        omissions.supply(trade, ports, distances, routes, records.canals, root, faults);
        return faults.checked(root, trade::build);
    }

    private Fleet fleet() {
        List<VesselClass> classes = records.list(top, "vesselClasses", VesselClass.class);
        classes.forEach(ship -> records.classes.add(ship.id(), null));
        return new Fleet(classes, top.require("fuelPrice").number("fuelPrice", 0));
    }
}
