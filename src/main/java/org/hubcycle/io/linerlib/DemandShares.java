package org.hubcycle.io.linerlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hubcycle.network.Words;

/** Decides which cargo a hub network carries, and says what it leaves out. */
final class DemandShares {
    private DemandShares() {}

    /**
     * Shares each demand equally among the rotations that serve it directly, or else among the ways through the hub.
     */
    static List<Shipment> share(InstanceTables instance, List<PortRotation> rotations, String hub) {
        List<Shipment> shipments = new ArrayList<>();
        for (DemandRow demand : instance.demands) {
            String from = demand.origin();
            String to = demand.destination();
            List<List<Shipment.Step>> direct = new ArrayList<>();
            List<List<Shipment.Step>> throughHub = new ArrayList<>();
            for (PortRotation first : rotations.stream()
                    .filter(rotation -> rotation.calls(from) && !from.equals(to))
                    .toList()) {
                if (first.calls(to)) {
                    direct.add(List.of(new Shipment.Step(first.id(), from, to)));
                }
                rotations.stream()
                        .filter(second -> second.calls(to))
                        .forEach(second -> throughHub.add(List.of(
                                new Shipment.Step(first.id(), from, hub), new Shipment.Step(second.id(), hub, to))));
            }
            List<List<Shipment.Step>> ways = direct.isEmpty() ? throughHub : direct;
            ways.forEach(steps -> shipments.add(new Shipment(demand.perWeek() / ways.size(), steps)));
        }
        return shipments;
    }

    /** Compares what is shipped with what is demanded. */
    static void noteGaps(InstanceTables instance, ServiceFile kept, ImportNotes notes) {
        Map<String, Double> left = new LinkedHashMap<>();
        Set<String> unserved = new TreeSet<>();
        for (DemandRow demand : instance.demands) {
            left.merge(demand.pair(), demand.perWeek(), Double::sum);
            Stream.of(demand.origin(), demand.destination())
                    .filter(port -> kept.rotations().stream().noneMatch(rotation -> rotation.calls(port)))
                    .forEach(unserved::add);
        }
        Map<String, Double> offered = Map.copyOf(left);
        Set<String> split = new LinkedHashSet<>();
        Map<String, List<Shipment.Step>> firstWays = new HashMap<>();
        for (Shipment shipment : kept.shipments()) {
            String pair = shipment.pair();
            left.merge(pair, -shipment.perWeek(), Double::sum);
            if (!firstWays.computeIfAbsent(pair, key -> shipment.steps()).equals(shipment.steps())) {
                split.add(pair);
            }
        }
        left.entrySet()
                .removeIf(
                        pair -> pair.getValue() <= Conventions.LOG_ROUNDING * offered.getOrDefault(pair.getKey(), 0.0));
        if (!unserved.isEmpty()) {
            notes.add("No route calls at " + Words.list(unserved) + ".");
        }
        if (!left.isEmpty()) {
            notes.add("Cargo left out: " + Words.number(sum(left)) + " of " + Words.number(sum(offered))
                    + " FFE a week: "
                    + Words.list(left.entrySet().stream()
                            .map(pair -> pair.getKey() + " " + Words.number(pair.getValue()))
                            .toList())
                    + ".");
        }
        if (!split.isEmpty()) {
            notes.add("Cargo split among several routes, in shares that stay fixed: " + Words.list(split) + ".");
        }
    }

    private static double sum(Map<String, Double> amounts) {
        return amounts.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
