package org.hubcycle.io.linerlib;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A published log or a user's list of rotations.
 *
 * @param shipments the flow of cargo, which only a log has
 */
record ServiceFile(List<PortRotation> rotations, List<Shipment> shipments) {
    static final ServiceFile NONE = new ServiceFile(List.of(), List.of());

    static ServiceFile read(Path file, InstanceTables instance, ImportNotes notes) {
        List<SplitLine> lines = SplitLine.all(file, "\n");
        return PublishedLog.isLog(lines)
                ? PublishedLog.read(lines, instance)
                : new ServiceFile(RotationList.read(file, instance, notes::add), List.of());
    }

    boolean isLog() {
        return rotations.stream().anyMatch(rotation -> rotation.ships() != null);
    }

    /** The case that is asked for, or else the one that a log's charter figures show, or else the base case. */
    FleetCase fleetCase(@Nullable FleetCase asked, ImportNotes notes) {
        List<LoggedShips> ships = rotations.stream()
                .map(PortRotation::ships)
                .filter(Objects::nonNull)
                .toList();
        List<FleetCase> fitting = Stream.of(FleetCase.BASE, FleetCase.LOW, FleetCase.HIGH)
                .filter(candidate -> ships.stream().allMatch(each -> each.charteredAsIn(candidate)))
                .toList();
        String logged = fitting.isEmpty()
                ? "The log's charter figures fit no case of this instance"
                : "The log's charter figures are those of the " + fitting.get(0).key() + " case";
        if (asked != null) {
            if (!fitting.contains(asked)) {
                notes.warn(logged + ". The fleet is the " + asked.key() + " case's, as --case says.");
            }
            return asked;
        }
        FleetCase taken = fitting.isEmpty() ? FleetCase.BASE : fitting.get(0);
        if (isLog() && fitting.size() != 1) {
            notes.warn((fitting.isEmpty() ? logged : "The log has no charter figures that tell its case")
                    + ". The fleet is the " + taken.key() + " case's; give --case to choose.");
        }
        return taken;
    }
}
