package org.hubcycle.io.linerlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;

/** Reads a result log of Brouer, Desaulniers and Pisinger (2014): its rotations, their ships, and its flow of cargo. */
final class PublishedLog {
    private static final Pattern SERVICE = Pattern.compile("service \\d+ service id (\\d+)");
    private static final Pattern FIGURE = Pattern.compile("(capacity|# vessels|speed|Total TC cost) (\\S+)");
    private static final Pattern CALL = Pattern.compile("\\d+\\s+([A-Z0-9]{5})(?:\\s.*)?");
    private static final Pattern CARGO = Pattern.compile("ID:\\d+ \\S+ Transported ([^,]+),.*");
    private static final Pattern STEP = Pattern.compile("(?:Path )?([A-Z0-9]{5})_(\\d+)->([A-Z0-9]{5})_\\d+");

    private PublishedLog() {}

    static boolean isLog(List<SplitLine> lines) {
        return lines.stream().anyMatch(PublishedLog::beginsService);
    }

    static ServiceFile read(List<SplitLine> lines, InstanceTables instance) {
        List<PortRotation> rotations = new ArrayList<>();
        List<Shipment> shipments = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            Matcher service = SERVICE.matcher(lines.get(i).text(0));
            Matcher cargo = CARGO.matcher(lines.get(i).text(0));
            List<SplitLine> rest = lines.subList(i + 1, lines.size());
            if (service.matches()) {
                rotations.add(rotation(id(service.group(1)), lines.get(i), rest, instance));
            } else if (cargo.matches()) {
                shipments.add(shipment(lines.get(i), cargo.group(1), rest, rotations));
            }
        }
        return new ServiceFile(rotations, shipments);
    }

    private static PortRotation rotation(String id, SplitLine first, List<SplitLine> rest, InstanceTables instance) {
        List<String> ports = new ArrayList<>();
        Map<String, Double> figures = new HashMap<>();
        for (SplitLine line : rest.stream()
                .takeWhile(next -> !beginsService(next) && !next.text(0).contains("Flow Solution"))
                .toList()) {
            Matcher call = CALL.matcher(line.text(0));
            Matcher figure = FIGURE.matcher(line.text(0));
            if (call.matches()) {
                ports.add(instance.port(line, call.group(1)));
            } else if (figure.matches()) {
                figures.put(figure.group(1), line.parse(figure.group(2), figure.group(1)));
            }
        }
        Double capacity = figures.get("capacity");
        Double vessels = figures.get("# vessels");
        Double speed = figures.get("speed");
        if (capacity == null || vessels == null || speed == null || ports.size() < 2 || vessels < 1 || speed <= 0) {
            throw first.error("route", id, "lacks its capacity, vessels, speed or ports", "Use the log as published.");
        }
        VesselClass ship = instance.classes.stream()
                .filter(candidate -> candidate.capacity() == capacity)
                .findFirst()
                .orElseThrow(() -> first.error(
                        "capacity",
                        Words.number(capacity),
                        "matches no class of this instance's fleet",
                        "Check that the log belongs to the instance."));
        return new PortRotation(
                id, ports, first, new LoggedShips(ship, vessels.intValue(), speed, figures.get("Total TC cost")));
    }

    private static Shipment shipment(
            SplitLine first, String amount, List<SplitLine> rest, List<PortRotation> rotations) {
        List<Shipment.Step> steps = rest.stream()
                .map(line -> STEP.matcher(line.text(0)))
                .takeWhile(Matcher::matches)
                .map(step -> new Shipment.Step(id(step.group(2)), step.group(1), step.group(3)))
                // Where cargo changes between two calls of one route, a log has a step from the port to itself.
                .filter(step -> !step.from().equals(step.to()))
                .toList();
        boolean known = steps.stream()
                .allMatch(step -> rotations.stream()
                        .anyMatch(rotation -> rotation.id().equals(step.rotation())
                                && rotation.calls(step.from())
                                && rotation.calls(step.to())));
        double perWeek = first.parse(amount, "Transported");
        if (steps.isEmpty() || !known || perWeek < 0) {
            throw first.error(
                    "Transported",
                    amount,
                    "is not a quantity with a path on the services above",
                    "Use the log as published.");
        }
        return new Shipment(perWeek, steps);
    }

    private static boolean beginsService(SplitLine line) {
        return SERVICE.matcher(line.text(0)).matches();
    }

    private static String id(String number) {
        return "service-" + number;
    }
}
