package org.hubcycle.io.linerlib;

import java.util.Map;
import java.util.Objects;
import org.hubcycle.network.Position;
import org.jspecify.annotations.Nullable;

/** The figures of ports.csv, with a note for each gap or oddity that had to be bridged. */
record PortFigures(InstanceTables instance, ImportNotes notes) {
    private static final double POLAR_CIRCLE = 66.6;
    /** Pointe-Noire, Corinto and Lazaro Cardenas to a tenth of a degree. The table has them far from there. */
    private static final Map<String, Position> MISPLACED = Map.of(
            "CGPNR", new Position(-4.8, 11.8), "NICIO", new Position(12.5, -87.2), "MXLZC", new Position(17.9, -102.2));

    private static final double NEAR_IN_DEGREES = 0.3;

    String name(String port) {
        return row(port).text(1);
    }

    double handlingCost(String port) {
        return orZero(port, 8, "CostPerFULL");
    }

    /** Covers both lifts. */
    double transferCost(String port) {
        return orZero(port, 9, "CostPerFULLTrnsf");
    }

    /** Negative at a few ports, whose tariff is a fitted line. */
    double callCost(String port) {
        return orZero(port, 10, "PortCallCostFixed");
    }

    double callCostPerCapacity(String port) {
        return orZero(port, 11, "PortCallCostPerFFE");
    }

    @Nullable
    Double draft(String port) {
        return row(port).optionalNumber(7, "Draft");
    }

    @Nullable
    Position position(String port) {
        Double lon = row(port).optionalNumber(5, "Longitude");
        Double lat = row(port).optionalNumber(6, "Latitude");
        if (lat == null || lon == null) {
            return null;
        }
        Position known = MISPLACED.get(port);
        if (known != null && Math.hypot(lat - known.lat(), lon - known.lon()) > NEAR_IN_DEGREES) {
            notes.add("Misplaced in ports.csv, and moved to where the port lies", port);
            return known;
        }
        if (Math.abs(lat) > POLAR_CIRCLE && Math.abs(lon) <= POLAR_CIRCLE) {
            notes.add("Beyond the polar circle, so latitude and longitude are taken as swapped", port);
            return new Position(lon, lat);
        }
        return new Position(lat, lon);
    }

    private double orZero(String port, int column, String name) {
        Double value = row(port).optionalNumber(column, name);
        if (value == null) {
            notes.add("No " + name + " is given, so it is taken as 0", port);
        }
        return value == null ? 0 : value;
    }

    private SplitLine row(String port) {
        return Objects.requireNonNull(instance.ports.get(port));
    }
}
