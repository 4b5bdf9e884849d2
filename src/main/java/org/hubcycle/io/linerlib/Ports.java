package org.hubcycle.io.linerlib;

import java.util.Objects;
import java.util.Set;
import org.hubcycle.network.Position;
import org.hubcycle.network.VesselClass;
import org.jspecify.annotations.Nullable;

/** The figures of ports.csv and dist_dense.csv, with a note for each gap or oddity that had to be bridged. */
final class Ports {
    private static final double POLAR_CIRCLE = 66.6;

    record CallCost(double fixed, double perCapacity) {}

    private final Instance instance;
    private final Set<String> notes;

    Ports(Instance instance, Set<String> notes) {
        this.instance = instance;
        this.notes = notes;
    }

    /** A transshipment's price covers both of its lifts. */
    double liftCost(String port, boolean changesShip) {
        return changesShip ? orZero(port, 9, "CostPerFULLTrnsf") / 2 : orZero(port, 8, "CostPerFULL");
    }

    CallCost callCost(String port) {
        double fixed = orZero(port, 10, "PortCallCostFixed");
        double perCapacity = orZero(port, 11, "PortCallCostPerFFE");
        if (fixed >= 0) {
            return new CallCost(fixed, perCapacity);
        }
        double largest = instance.classes.stream()
                .mapToDouble(VesselClass::capacity)
                .max()
                .orElseThrow();
        notes.add(
                port
                        + " has a negative fixed call cost; it is folded into the cost per FFE, which is exact for the largest class only.");
        return new CallCost(0, Math.max(0, perCapacity + fixed / largest));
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
        if (Math.abs(lat) > POLAR_CIRCLE && Math.abs(lon) <= POLAR_CIRCLE) {
            notes.add(port + " would lie beyond the polar circle; its latitude and longitude are taken as swapped.");
            return new Position(lon, lat);
        }
        return new Position(lat, lon);
    }

    /** The length of the leg that leaves a call. Canal fees are not modelled, so a leg avoids canals where it can. */
    double distance(Rotation rotation, int call) {
        String from = rotation.ports().get(call);
        String to = rotation.ports().get((call + 1) % rotation.ports().size());
        Instance.Passage passage = instance.passage(from, to);
        if (Double.isFinite(passage.open())) {
            if (passage.byCanal() < passage.open()) {
                notes.add(from + " to " + to + " goes the long way round, as canal fees are not modelled.");
            }
            return passage.open();
        }
        if (Double.isInfinite(passage.byCanal())) {
            throw rotation.line()
                    .error(
                            "route",
                            rotation.id(),
                            "dist_dense.csv has no distance from " + from + " to " + to,
                            "Change the sequence, or add the distance.");
        }
        notes.add(from + " to " + to + " passes a canal, whose fee is left out; add it to the route's voyageCost.");
        return passage.byCanal();
    }

    private double orZero(String port, int column, String name) {
        Double value = row(port).optionalNumber(column, name);
        if (value == null) {
            notes.add(port + " has no " + name + "; it is taken as 0.");
        }
        return value == null ? 0 : value;
    }

    private Line row(String port) {
        return Objects.requireNonNull(instance.ports.get(port));
    }
}
