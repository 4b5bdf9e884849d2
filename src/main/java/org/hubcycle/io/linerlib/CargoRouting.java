package org.hubcycle.io.linerlib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hubcycle.network.Words;

/** Decides which cargo the network carries, and says what it leaves out. */
final class CargoRouting {
    private CargoRouting() {}

    /** Shares each demand equally among the rotations that serve it directly, or else among the ways through the hub. */
    static List<Shipment> share(Instance instance, List<Rotation> rotations, String hub) {
        List<Shipment> shipments = new ArrayList<>();
        for (Instance.Demand demand : instance.demands) {
            String from = demand.origin();
            String to = demand.destination();
            List<List<Shipment.Ride>> direct = new ArrayList<>();
            List<List<Shipment.Ride>> throughHub = new ArrayList<>();
            for (Rotation first : rotations.stream()
                    .filter(rotation -> rotation.calls(from) && !from.equals(to))
                    .toList()) {
                if (first.calls(to)) {
                    direct.add(List.of(new Shipment.Ride(first.id(), from, to)));
                }
                rotations.stream()
                        .filter(second -> second.calls(to))
                        .forEach(second -> throughHub.add(List.of(
                                new Shipment.Ride(first.id(), from, hub), new Shipment.Ride(second.id(), hub, to))));
            }
            List<List<Shipment.Ride>> ways = direct.isEmpty() ? throughHub : direct;
            ways.forEach(rides -> shipments.add(new Shipment(demand.perWeek() / ways.size(), rides)));
        }
        return shipments;
    }

    /** Compares what is shipped with what is demanded. */
    static void noteGaps(Instance instance, Services kept, Set<String> notes) {
        Map<String, Double> left = new LinkedHashMap<>();
        Set<String> unserved = new TreeSet<>();
        for (Instance.Demand demand : instance.demands) {
            left.merge(demand.origin() + ">" + demand.destination(), demand.perWeek(), Double::sum);
            Stream.of(demand.origin(), demand.destination())
                    .filter(port -> kept.rotations().stream().noneMatch(rotation -> rotation.calls(port)))
                    .forEach(unserved::add);
        }
        double demanded = sum(left);
        Set<String> seen = new HashSet<>();
        Set<String> split = new LinkedHashSet<>();
        Map<String, Set<List<Shipment.Ride>>> ways = new HashMap<>();
        for (Shipment shipment : kept.shipments()) {
            String pair = shipment.origin() + ">" + shipment.destination();
            left.merge(pair, -shipment.perWeek(), Double::sum);
            if (ways.computeIfAbsent(pair, key -> new HashSet<>()).add(shipment.rides()) && !seen.add(pair)) {
                split.add(pair);
            }
        }
        left.values().removeIf(amount -> amount < 1e-6);
        if (!unserved.isEmpty()) {
            notes.add("No route calls at " + String.join(", ", unserved) + ".");
        }
        if (!left.isEmpty()) {
            notes.add("Cargo left out: " + Words.number(sum(left)) + " of " + Words.number(demanded) + " FFE a week: "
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
