package org.hubcycle.network.trade;

import static org.hubcycle.network.ValueChecks.each;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.Words;
import org.jspecify.annotations.Nullable;

/**
 * Checks that ships can go where a trade sends them: each port has a class that fits, and each route one that can sail
 * it.
 */
final class FitChecks {
    private record Leg(String from, String to) {}

    private final List<Fault> faults;
    private final List<VesselClass> classes;
    private final PortNames names;
    private final Map<Leg, List<Distance>> ways = new HashMap<>();
    private final Waters waters;
    /** Such a port may be too shallow for all our ships. */
    private final Set<String> servedByOthers = new HashSet<>();

    private final Set<Leg> missing = new HashSet<>();

    FitChecks(List<Fault> faults, Fleet fleet, PortNames names, List<Distance> distances, List<SlotOffer> slots) {
        this.faults = faults;
        this.classes = fleet.classes();
        this.names = names;
        this.waters = new Waters(distances, slots);
        slots.forEach(offer -> servedByOthers.addAll(List.of(offer.from(), offer.to())));
        distances.forEach(way -> ways.computeIfAbsent(new Leg(way.from(), way.to()), leg -> new ArrayList<>())
                .add(way));
    }

    void check(List<Port> ports, List<TradeRoute> routes, List<Cargo> cargo) {
        each(Field.of("ports"), ports, this::port);
        each(Field.of("routes"), routes, this::route);
        if (missing.isEmpty()) {
            each(Field.of("cargo"), cargo, this::cargo);
        }
    }

    private void cargo(Field field, Cargo cargo) {
        if (cargo.mustBeCarried() && cargo.volume() > 0 && !waters.join(cargo.from(), cargo.to())) {
            faults.add(Fault.of(
                    field,
                    null,
                    "must be carried, but no route can reach it: no chain of distances leads "
                            + describe(new Leg(cargo.from(), cargo.to())),
                    "Add the distances or slots to buy, or "
                            + (cargo.mustCarry() ? "clear mustCarry" : "give the cargo a revenue or a penalty")
                            + " so that it may be left behind."));
        }
    }

    private void port(Field field, Port port) {
        Double depth = port.draft();
        if (depth == null || canBeServed(port)) {
            return;
        }
        classes.stream()
                .min(Comparator.comparingDouble(FitChecks::draft))
                .ifPresent(ship -> faults.add(Fault.of(
                        field.key("draft"),
                        Words.number(depth),
                        "no class fits " + port.label() + ": the shallowest, " + ship.id() + ", draws "
                                + metres(draft(ship)),
                        "Check the two drafts, add a shallower class, or remove the port.")));
    }

    private boolean hasDistances(Field field, List<String> calls) {
        boolean all = true;
        for (int i = 0; i < calls.size(); i++) {
            Leg leg = leg(calls, i);
            if (ways(leg).isEmpty()) {
                all = false;
                if (!missing.contains(new Leg(leg.to(), leg.from())) && missing.add(leg)) {
                    faults.add(
                            Fault.of(
                                    field.key("calls").item(i),
                                    null,
                                    "no distance is given " + describe(leg),
                                    "Add the nautical miles to 'distances'; one row serves both ways. Or give both ports a position by the sea, and they are estimated."));
                }
            }
        }
        return all;
    }

    private void route(Field field, TradeRoute route) {
        if (!hasDistances(field, route.calls())
                || !route.calls().stream().allMatch(call -> canBeServed(names.port(call)))) {
            // The leg's or the port's own fault says it.
            return;
        }
        List<String> reasons = new ArrayList<>();
        for (VesselClass ship : classes) {
            if (route.vesselClass() == null || ship.id().equals(route.vesselClass())) {
                String obstacle = obstacle(ship, route.calls());
                if (obstacle == null) {
                    return;
                }
                reasons.add(ship.id() + " " + obstacle);
            }
        }
        faults.add(
                route.vesselClass() == null
                        ? Fault.of(
                                field.key("calls"),
                                null,
                                "no class can sail them: " + Words.list(reasons),
                                "Change the calls, or check the drafts, canalFees and distances.")
                        : Fault.of(
                                field.key("vesselClass"),
                                route.vesselClass(),
                                "cannot sail this route: " + reasons.get(0),
                                "Name another class or none, or check the drafts, canalFees and distances."));
    }

    /** The first thing that bars a class from these calls; null if nothing does. */
    private @Nullable String obstacle(VesselClass ship, List<String> calls) {
        for (int i = 0; i < calls.size(); i++) {
            Port port = names.port(calls.get(i));
            Double depth = port.draft();
            if (depth != null && !ship.floatsIn(depth)) {
                return tooDeep(ship, port.label(), depth);
            }
            Leg leg = leg(calls, i);
            if (ways(leg).stream().noneMatch(way -> ship.canTake(way.canals(), way.draft()))) {
                return obstacle(ship, leg, ways(leg).get(0));
            }
        }
        return null;
    }

    /** Why a class cannot take a way. */
    private String obstacle(VesselClass ship, Leg leg, Distance way) {
        for (String canal : way.canals()) {
            if (!ship.canPass(canal)) {
                return "has no fee for the canal " + canal + " on the way " + describe(leg);
            }
        }
        return tooDeep(ship, "the way " + describe(leg), Objects.requireNonNull(way.draft()));
    }

    private boolean canBeServed(Port port) {
        return servedByOthers.contains(port.id()) || classes.stream().anyMatch(ship -> ship.floatsIn(port.draft()));
    }

    private List<Distance> ways(Leg leg) {
        return ways.getOrDefault(leg, ways.getOrDefault(new Leg(leg.to(), leg.from()), List.of()));
    }

    private String describe(Leg leg) {
        return "from " + names.port(leg.from()).label() + " to "
                + names.port(leg.to()).label();
    }

    private static Leg leg(List<String> calls, int index) {
        return new Leg(calls.get(index), calls.get((index + 1) % calls.size()));
    }

    private static String tooDeep(VesselClass ship, String where, double depth) {
        return "draws " + metres(draft(ship)) + " where " + where + " allows " + metres(depth);
    }

    private static double draft(VesselClass ship) {
        return Objects.requireNonNullElse(ship.draft(), 0.0);
    }

    private static String metres(double draft) {
        return Words.number(draft) + " m";
    }
}
