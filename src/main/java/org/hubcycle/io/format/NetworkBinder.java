package org.hubcycle.io.format;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.CostModel;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Material;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Position;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Turns a document of format 1 into a network. */
public final class NetworkBinder {
    public static final int FORMAT = 1;

    private final TimeUnit unit;

    private final NameIndex materials = new NameIndex();
    private final NameIndex classes = new NameIndex();
    /** The routes that are loops even if they give no way home. */
    private final BitSet loops = new BitSet();

    private int routesRead;

    private NetworkBinder(TimeUnit unit) {
        this.unit = unit;
    }

    /** Compiles too, since only the cost model can tell that a route's best interval is unbounded. */
    public static CostModel bind(Section top, Preamble preamble, Node root, Omissions omissions, Faults faults) {
        NetworkBinder binder = new NetworkBinder(preamble.unit());
        List<Material> materials = top.require("hub", "routes").list("materials", NetworkBinder::material);
        materials.forEach(material -> binder.materials.add(material.id(), null));
        Fleet fleet = fleet(top);
        if (fleet != null) {
            fleet.classes().forEach(ship -> binder.classes.add(ship.id(), null));
        }
        Section hubSection = top.section("hub");
        Place hub = top.get("hub") == null ? Place.builder("").build() : binder.place(hubSection);
        double transferTime = Objects.requireNonNullElse(hubSection.duration("transferTime", preamble.unit()), 0.0);
        hubSection.finish();
        List<Route> routes = top.list("routes", binder::route);

        top.finish();
        Omissions.HubParts whole =
                omissions.supply(new Omissions.HubParts(hub, routes), binder.loops, fleet != null, root, faults);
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

    private static Material material(Section section) {
        Material material =
                new Material(section.require("id", "transitCost").text("id", ""), section.number("transitCost", 0));
        section.finish();
        return material;
    }

    private static @Nullable Fleet fleet(Section top) {
        boolean hasClasses = top.get("vesselClasses") != null;
        if (top.get("fuelPrice") != null && !hasClasses) {
            top.reject("fuelPrice", "has no effect without vesselClasses", "Add 'vesselClasses', or remove it.");
        }
        return hasClasses ? SharedKeys.fleet(top) : null;
    }

    private Route route(Section section) {
        Route route = Route.builder(
                        section.require("id", "hubCallCost", "stops").text("id", ""))
                .hubCallCost(section.number("hubCallCost", 0))
                .hubCallCostPerCapacity(section.number("hubCallCostPerCapacity", 0))
                .voyageCost(section.number("voyageCost", 0))
                .vessels(section.wholeNumber("vessels"))
                .vesselClass(section.name("vesselClass", classes))
                .capacity(section.number("capacity"))
                .minInterval(section.duration("minInterval", unit))
                .maxInterval(section.duration("maxInterval", unit))
                .returnTime(section.duration("returnTime", unit))
                .returnDistance(section.number("returnDistance"))
                .returnEstimated(section.flag("returnEstimated"))
                .timing(TimingKeys.timing(section, unit))
                .stops(section.list("stops", this::stop))
                .build();
        loops.set(routesRead++, section.flag("loop") || route.returnEstimated());
        section.finish();
        return route;
    }

    private Stop stop(Section section) {
        Stop stop = new Stop(
                place(section),
                section.require("callCost").number("callCost", 0),
                section.duration("sailingTime", unit),
                section.number("distance"),
                section.number("callCostPerCapacity", 0),
                section.flag("distanceEstimated"));
        section.finish();
        return stop;
    }

    private Place place(Section section) {
        Position position = SharedKeys.position(section);
        return new Place(
                section.require("port").text("port", ""),
                section.names("supplies").stream().map(materials::resolve).toList(),
                section.numbers("demand", materials),
                rates(section, "holdingCost"),
                rates(section, "handlingCost"),
                position,
                Objects.requireNonNullElse(section.duration("portTime", unit), 0.0),
                section.number("draft"),
                TimingKeys.berthing(section));
    }

    private Rates rates(Section section, String key) {
        Node value = section.get(key);
        if (value == null) {
            return Rates.NONE;
        }
        return value instanceof Node.Mapping
                ? Rates.of(section.numbers(key, materials))
                : Rates.of(section.number(key, 0));
    }
}
