package org.hubcycle.io.linerlib;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;

/** The tables of one LINERLIB instance. */
final class Instance {
    /** Forty-foot containers a week from one port to another. */
    record Demand(String origin, String destination, double perWeek) {}

    /** The shortest way between two ports that pays no canal fee, and the shortest that does. */
    record Passage(double open, double byCanal) {}

    final Map<String, Line> ports = new LinkedHashMap<>();
    final List<Demand> demands = new ArrayList<>();
    final List<VesselClass> classes = new ArrayList<>();
    private final Map<String, List<Line>> distances = new HashMap<>();

    /**
     * Reads an instance.
     *
     * @param burnsWhileWaiting whether a waiting ship burns what it does in port; the benchmark's burns nothing
     */
    Instance(Path folder, String name, boolean burnsWhileWaiting) {
        List<Path> files = files(folder, name);
        if (Files.isDirectory(folder) && !Files.exists(files.get(0))) {
            throw new InvalidInputException(Fault.of(
                    Field.of("instance"),
                    name,
                    "has no file " + files.get(0),
                    Words.suggest(name, instancesIn(folder))));
        }
        Line.rows(files.get(1)).forEach(port -> ports.putIfAbsent(port.text(0), port));
        for (Line row : Line.rows(files.get(0))) {
            demands.add(new Demand(port(row, row.text(0)), port(row, row.text(1)), row.amount(2, "FFEPerWeek")));
        }
        Map<String, Line> designs = new LinkedHashMap<>();
        Line.rows(files.get(2)).forEach(design -> designs.put(design.text(0), design));
        for (Line row : Line.rows(files.get(3))) {
            Line design = designs.get(row.text(0));
            if (design == null) {
                throw row.error(
                        "Vessel class",
                        row.text(0),
                        "is not in " + files.get(2),
                        Words.suggest(row.text(0), designs.keySet()));
            }
            double idle = design.amount(8, "Idle Consumption");
            classes.add(new VesselClass(
                    design.text(0),
                    design.amount(1, "Capacity"),
                    design.amount(2, "TC rate"),
                    (int) row.amount(1, "Quantity"),
                    design.amount(3, "draft"),
                    design.amount(4, "minSpeed"),
                    design.amount(5, "maxSpeed"),
                    design.amount(6, "designSpeed"),
                    design.amount(7, "Bunker"),
                    idle,
                    burnsWhileWaiting ? idle : 0));
        }
        Line.rows(files.get(4))
                .forEach(row -> distances
                        .computeIfAbsent(row.text(0) + " " + row.text(1), pair -> new ArrayList<>())
                        .add(row));
    }

    static List<Path> files(Path folder, String name) {
        return Stream.of("Demand_" + name, "ports", "fleet_data", "fleet_" + name, "dist_dense")
                .map(stem -> folder.resolve(stem + ".csv"))
                .toList();
    }

    /** A port code that {@code line} names, checked against the ports. */
    String port(Line line, String code) {
        if (!ports.containsKey(code)) {
            throw new InvalidInputException(unknownPort(line, code));
        }
        return code;
    }

    Fault unknownPort(Line line, String code) {
        return line.fault("port", code, "is not in ports.csv", Words.suggest(code, ports.keySet()));
    }

    /** Nautical miles; infinite where the table has no such way. */
    Passage passage(String from, String to) {
        double open = Double.POSITIVE_INFINITY;
        double byCanal = Double.POSITIVE_INFINITY;
        for (Line row : distances.getOrDefault(from + " " + to, distances.getOrDefault(to + " " + from, List.of()))) {
            if (row.text(4).equals("1") || row.text(5).equals("1")) {
                byCanal = Math.min(byCanal, row.amount(2, "Distance"));
            } else {
                open = Math.min(open, row.amount(2, "Distance"));
            }
        }
        return new Passage(open, byCanal);
    }

    private static List<String> instancesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .filter(file -> file.matches("Demand_.+\\.csv"))
                    .map(file -> file.replaceAll("^Demand_|\\.csv$", ""))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
