package org.hubcycle.io.format;

import java.util.Objects;
import org.hubcycle.io.tree.Section;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.Position;
import org.hubcycle.network.VesselClass;
import org.jspecify.annotations.Nullable;

/** Binds the parts that hub networks and trades write alike. */
final class SharedKeys {
    private SharedKeys() {}

    static Fleet fleet(Section top) {
        NameIndex canals = new NameIndex();
        return new Fleet(
                top.list("vesselClasses", ship -> vesselClass(ship, canals)),
                top.require("fuelPrice").number("fuelPrice", 0));
    }

    static @Nullable Position position(Section section) {
        Double lat = section.number("lat");
        Double lon = section.number("lon");
        if (lat != null || lon != null) {
            section.require("lat", "lon");
        }
        boolean estimated = section.flag("positionEstimated");
        return lat == null || lon == null ? null : new Position(lat, lon, estimated);
    }

    private static VesselClass vesselClass(Section section, NameIndex canals) {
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
                section.number("waitingFuelPerDay", portFuel),
                section.numbers("canalFees", canals),
                section.number("deadweight"),
                section.number("plugs"),
                Objects.requireNonNullElse(section.wholeNumber("owned"), 0),
                section.number("subletPerDay", 0));
        ship.canalFees().keySet().forEach(canal -> canals.add(canal, null));
        section.finish();
        return ship;
    }
}
