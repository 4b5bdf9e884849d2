package org.hubcycle.io.linerlib;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubcycle.network.Fault;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;

/** The tables of one LINERLIB instance. */
final class InstanceTables {
    final Map<String, SplitLine> ports = new LinkedHashMap<>();
    final List<DemandRow> demands;
    /** As in the base case. */
    final List<VesselClass> classes = new ArrayList<>();

    final DistanceTable distances;

    InstanceTables(InstanceFiles files, ImportNotes notes) {
        files.check();
        SplitLine.rows(files.ports()).forEach(port -> ports.putIfAbsent(port.text(0), port));
        demands = DemandRow.read(files, notes);
        for (DemandRow demand : demands) {
            port(demand.line(), demand.origin());
            port(demand.line(), demand.destination());
        }
        Map<String, SplitLine> designs = new LinkedHashMap<>();
        SplitLine.rows(files.designs()).forEach(design -> designs.put(design.text(0), design));
        for (SplitLine row : SplitLine.rows(files.fleet())) {
            SplitLine design = designs.get(row.text(0));
            if (design == null) {
                throw row.error(
                        "Vessel class",
                        row.text(0),
                        "is not in " + files.designs(),
                        Words.suggest(row.text(0), designs.keySet()));
            }
            classes.add(vesselClass(design, (int) row.amount(1, "Quantity")));
        }
        distances = new DistanceTable(files.distances());
    }

    /**
     * The ships of one case.
     *
     * @param burnsWhileWaiting whether a waiting ship burns what it does in port; in the logs it burns nothing
     */
    List<VesselClass> classes(FleetCase fleetCase, boolean burnsWhileWaiting) {
        return classes.stream()
                .map(ship -> ship.toBuilder()
                        .charterPerDay(fleetCase.charter(ship.charterPerDay()))
                        .available(fleetCase.ships(Objects.requireNonNull(ship.available())))
                        .waitingFuelPerDay(burnsWhileWaiting ? ship.portFuelPerDay() : 0)
                        .build())
                .toList();
    }

    /** A port code that {@code line} names, checked against the ports. */
    String port(SplitLine line, String code) {
        if (!ports.containsKey(code)) {
            throw new InvalidInputException(unknownPort(line, code));
        }
        return code;
    }

    Fault unknownPort(SplitLine line, String code) {
        return line.fault("port", code, "is not in ports.csv", Words.suggest(code, ports.keySet()));
    }

    private static VesselClass vesselClass(SplitLine design, int ships) {
        // An empty fee is no free passage: it stands only at classes that draw too much for that canal.
        Map<String, Double> fees = new LinkedHashMap<>();
        for (String canal : DistanceTable.CANALS) {
            int column = 9 + DistanceTable.CANALS.indexOf(canal);
            if (design.optionalNumber(column, canal + "Fee") != null) {
                fees.put(canal, design.amount(column, canal + "Fee"));
            }
        }
        return VesselClass.builder(design.text(0))
                .capacity(design.amount(1, "Capacity"))
                .charterPerDay(design.amount(2, "TC rate"))
                .available(ships)
                .draft(design.amount(3, "draft"))
                .minSpeed(design.amount(4, "minSpeed"))
                .maxSpeed(design.amount(5, "maxSpeed"))
                .designSpeed(design.amount(6, "designSpeed"))
                .seaFuelPerDay(design.amount(7, "Bunker"))
                .portFuelPerDay(design.amount(8, "Idle Consumption"))
                .canalFees(fees)
                .build();
    }
}
