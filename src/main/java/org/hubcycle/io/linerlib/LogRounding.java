package org.hubcycle.io.linerlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Undoes the overloads that come from a log's six digits alone, such as 33.3334 and 66.6667 on a ship of 100. */
final class LogRounding {
    private record RotationLeg(PortRotation rotation, int call) {}

    private LogRounding() {}

    /** Shrinks the shipments on each such leg until they fit. A true overload stays, to be reported as one. */
    static List<Shipment> fit(ServiceFile log) {
        Map<String, PortRotation> rotations = new HashMap<>();
        log.rotations().forEach(rotation -> rotations.put(rotation.id(), rotation));
        Map<RotationLeg, Double> loads = new HashMap<>();
        for (Shipment shipment : log.shipments()) {
            legs(shipment, rotations).forEach(leg -> loads.merge(leg, shipment.perWeek(), Double::sum));
        }
        List<Shipment> fitted = new ArrayList<>();
        for (Shipment shipment : log.shipments()) {
            double share = 1;
            for (RotationLeg leg : legs(shipment, rotations)) {
                double room =
                        Objects.requireNonNull(leg.rotation().ships()).design().capacity()
                                / loads.getOrDefault(leg, 0.0);
                share = room >= 1 - Conventions.LOG_ROUNDING ? Math.min(share, room) : share;
            }
            fitted.add(new Shipment(share * shipment.perWeek(), shipment.steps()));
        }
        return fitted;
    }

    private static List<RotationLeg> legs(Shipment shipment, Map<String, PortRotation> rotations) {
        List<RotationLeg> legs = new ArrayList<>();
        for (Shipment.Step step : shipment.steps()) {
            PortRotation rotation = Objects.requireNonNull(rotations.get(step.rotation()));
            PortRotation.Span ride = rotation.shortestRide(step.from(), step.to());
            for (int leg = 0; leg < ride.legs(); leg++) {
                legs.add(new RotationLeg(
                        rotation, (ride.loading() + leg) % rotation.ports().size()));
            }
        }
        return legs;
    }
}
