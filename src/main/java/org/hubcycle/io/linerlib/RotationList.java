package org.hubcycle.io.linerlib;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.hubcycle.network.Fault;
import org.hubcycle.network.InvalidInputException;

/** Reads a user's CSV of rotations: a route's id, then its ports in one cell, in several, or on several rows. */
final class RotationList {
    private static final Pattern BETWEEN_PORTS = Pattern.compile("[\\s,;>|\u2192\u2013-]+");

    private static final int MOST_FAULTS = 100;

    private RotationList() {}

    /** @param notes hears of what was passed over or assumed */
    static List<PortRotation> read(Path file, InstanceTables instance, Consumer<String> notes) {
        Map<String, PortRotation> rotations = new LinkedHashMap<>();
        List<Fault> faults = new ArrayList<>();
        for (SplitLine line : RotationRows.read(file, notes)) {
            List<String> ports = line.fields().stream()
                    .skip(1)
                    .map(cell -> Normalizer.normalize(cell, Normalizer.Form.NFKC))
                    .flatMap(BETWEEN_PORTS::splitAsStream)
                    .filter(code -> !code.isEmpty())
                    .map(code -> code.toUpperCase(Locale.ROOT))
                    .toList();
            if (faults.size() > MOST_FAULTS) {
                break;
            }
            if (line.text(0).isEmpty()) {
                faults.add(line.fault("route", null, "is empty", "Begin the row with the route's id."));
            }
            ports.stream()
                    .filter(code -> !instance.ports.containsKey(code))
                    .limit(10)
                    .forEach(code -> faults.add(instance.unknownPort(line, code)));
            PortRotation rotation =
                    rotations.computeIfAbsent(line.text(0), id -> new PortRotation(id, new ArrayList<>(), line, null));
            if (rotation.ports().size() > 1 && ports.size() > 1) {
                faults.add(line.fault(
                        "route",
                        rotation.id(),
                        "is a duplicate of line " + rotation.line().number(),
                        "Give each rotation its own id."));
            }
            rotation.ports().addAll(ports);
        }
        for (PortRotation rotation : rotations.values()) {
            List<String> ports = rotation.ports();
            if (ports.size() > 1 && ports.get(0).equals(ports.get(ports.size() - 1))) {
                ports.remove(ports.size() - 1);
            }
            if (ports.size() < 2) {
                faults.add(rotation.line()
                        .fault(
                                "route",
                                rotation.id(),
                                "has fewer than two ports",
                                "Write it like: west,DEBRV DKAAR SEGOT"));
            }
        }
        InvalidInputException.throwIfAny(faults);
        return List.copyOf(rotations.values());
    }
}
