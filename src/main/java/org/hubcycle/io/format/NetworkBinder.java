package org.hubcycle.io.format;

import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.CostModel;
import org.hubcycle.io.text.Names;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.Node;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.Field;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Position;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.jspecify.annotations.Nullable;

/** Turns a document of format 1 into a network. */
public final class NetworkBinder {
    public static final int FORMAT = 1;

    private final TimeUnit unit;

    private NetworkBinder(TimeUnit unit) {
        this.unit = unit;
    }

    /** Compiles too, since only the cost model can tell that a route's best interval is unbounded. */
    public static CostModel bind(Node root, String defaultName, Faults faults) {
        Section top = new Section(root, Field.ROOT, faults).require("timeUnit", "hub", "routes");
        requireFormat(top, faults);
        if (!(root instanceof Node.Mapping)) {
            throw faults.toException();
        }
        top.get("$schema");
        NetworkBinder binder = new NetworkBinder(timeUnit(top, TimeUnit.YEAR));
        String written = top.text("name", "");
        String name = written.isEmpty() ? Names.clean(defaultName) : written;
        String description = top.text("description", "");
        List<Material> materials = top.list("materials", NetworkBinder::material);
        Section hubSection = top.section("hub");
        Place hub = top.get("hub") == null ? Place.builder("").build() : binder.place(hubSection);
        hubSection.finish();
        List<Route> routes = top.list("routes", binder::route);
        Fleet fleet = fleet(top);
        Double basePeriod = top.duration("basePeriod", binder.unit);
        top.finish();
        boolean whole = faults.isEmpty();
        CostModel model;
        try {
            model = CostModel.of(
                    new Network(name, description, binder.unit, materials, hub, routes, fleet, basePeriod));
        } catch (InvalidInputException e) {
            faults.addPlaced(e, root);
            throw faults.toException();
        }
        if (!whole) {
            throw faults.toException();
        }
        return model;
    }

    /** A newer format's keys would only give a flood of wrong advice, so its number ends the reading. */
    public static void requireFormat(Section top, Faults faults) {
        Integer format = top.wholeNumber("format");
        if (format != null && format != FORMAT) {
            top.reject(
                    "format",
                    "is not a format that this version reads",
                    "Use format " + FORMAT + ", or a newer Hubcycle.");
            throw faults.toException();
        }
    }

    public static TimeUnit timeUnit(Section top, TimeUnit fallback) {
        String key = Names.fold(top.text("timeUnit", fallback.key()));
        for (TimeUnit unit : TimeUnit.values()) {
            if (key.equals(unit.key()) || key.equals(unit.key() + "s")) {
                return unit;
            }
        }
        top.reject("timeUnit", "is not a time unit", "Use day, week or year.");
        return fallback;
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
        return hasClasses
                ? new Fleet(
                        top.list("vesselClasses", NetworkBinder::vesselClass),
                        top.require("fuelPrice").number("fuelPrice", 0))
                : null;
    }

    private static VesselClass vesselClass(Section section) {
        section.require("id", "capacity", "charterPerDay", "designSpeed", "seaFuelPerDay", "portFuelPerDay");
        double designSpeed = section.number("designSpeed", 1);
        double portFuel = section.number("portFuelPerDay", 0);
        VesselClass ship = new VesselClass(
                section.text("id", ""),
                section.number("capacity", 1),
                section.number("charterPerDay", 0),
                section.wholeNumber("available"),
                section.number("draft"),
                section.number("minSpeed", designSpeed),
                section.number("maxSpeed", designSpeed),
                designSpeed,
                section.number("seaFuelPerDay", 0),
                portFuel,
                section.number("waitingFuelPerDay", portFuel));
        section.finish();
        return ship;
    }

    private Route route(Section section) {
        Route route = Route.builder(
                        section.require("id", "hubCallCost", "stops").text("id", ""))
                .hubCallCost(section.number("hubCallCost", 0))
                .hubCallCostPerCapacity(section.number("hubCallCostPerCapacity", 0))
                .voyageCost(section.number("voyageCost", 0))
                .vessels(section.wholeNumber("vessels"))
                .vesselClass(section.text("vesselClass"))
                .capacity(section.number("capacity"))
                .minInterval(section.duration("minInterval", unit))
                .maxInterval(section.duration("maxInterval", unit))
                .returnTime(section.duration("returnTime", unit))
                .returnDistance(section.number("returnDistance"))
                .stops(section.list("stops", this::stop))
                .build();
        section.finish();
        return route;
    }

    private Stop stop(Section section) {
        Stop stop = new Stop(
                place(section),
                section.require("callCost").number("callCost", 0),
                section.duration("sailingTime", unit),
                section.number("distance"),
                section.number("callCostPerCapacity", 0));
        section.finish();
        return stop;
    }

    private Place place(Section section) {
        Double lat = section.number("lat");
        Double lon = section.number("lon");
        if (lat != null || lon != null) {
            section.require("lat", "lon");
        }
        return new Place(
                section.require("port").text("port", ""),
                section.names("supplies"),
                section.numbers("demand"),
                rates(section, "holdingCost"),
                rates(section, "handlingCost"),
                lat == null || lon == null ? null : new Position(lat, lon),
                Objects.requireNonNullElse(section.duration("portTime", unit), 0.0),
                section.number("draft"));
    }

    private static Rates rates(Section section, String key) {
        Node value = section.get(key);
        if (value == null) {
            return Rates.NONE;
        }
        return value instanceof Node.Mapping ? Rates.of(section.numbers(key)) : Rates.of(section.number(key, 0));
    }
}
