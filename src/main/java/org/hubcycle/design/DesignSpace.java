package org.hubcycle.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/**
 * What all designs of one run share. A design has a fixed number of slots, each with a route or none. The first slots
 * are those of the starting routes, whose ids and limits they keep. Immutable.
 */
final class DesignSpace {
    private static final int MOST_SLOTS = 400;
    private static final int MOST_CALLS = 200;
    /** Of the margin that a ship could carry, where ships are not scarce. */
    private static final double USUAL_COST_SHARE = 0.45;

    final TradeModel model;
    final int slots;
    final int maxChanges;
    /**
     * Whether the search sets each route's number of ships: where cargo minds the speed, or where another number counts
     * as a change. Otherwise spare ships go where they save most.
     */
    final boolean searchesShips;

    final boolean hasLimits;
    /** By port, the others that it has a distance to, nearest first. */
    final int[][] neighbours;
    /** The shortest way between two ports; infinite without one. */
    final double[][] miles;
    /** The unit in which a search measures money: see {@link DesignSearch#shipWorth}. */
    final double shipWorth;

    private final List<Sailing> start;
    private final @Nullable DesignedRoute[] startRoutes;
    private final boolean[] locked;
    /** By class and port. */
    private final boolean[][] fits;

    private final List<List<Double>> intervals = new ArrayList<>();

    DesignSpace(TradeModel model, List<Sailing> start, @Nullable Integer maxChanges) {
        this.model = model;
        this.start = start;
        this.maxChanges = Objects.requireNonNullElse(maxChanges, Integer.MAX_VALUE);
        searchesShips = model.timeMatters() || maxChanges != null;
        hasLimits = model.trade().cargo().stream().anyMatch(cargo -> cargo.maxTransitTime() != null);
        slots = start.size() + newSlots();
        miles = new double[model.portCount()][];
        Arrays.setAll(
                miles,
                from -> IntStream.range(0, miles.length)
                        .mapToDouble(to -> from == to ? 0 : model.miles(from, to))
                        .toArray());
        neighbours = new int[model.portCount()][];
        Arrays.setAll(
                neighbours,
                port -> IntStream.range(0, neighbours.length)
                        .filter(other -> other != port && Double.isFinite(model.miles(port, other)))
                        .boxed()
                        .sorted(Comparator.comparingDouble(other -> model.miles(port, other)))
                        .mapToInt(Integer::intValue)
                        .toArray());
        shipWorth = Math.max(model.meanShipCost(), USUAL_COST_SHARE * marginPerShip());
        fits = new boolean[model.classCount()][model.portCount()];
        for (int pair = 0; pair < fits.length * neighbours.length; pair++) {
            fits[pair % fits.length][pair / fits.length] = model.fits(pair % fits.length, pair / fits.length);
        }
        locked = new boolean[slots];
        startRoutes = new DesignedRoute[slots];
        for (int slot = 0; slot < slots; slot++) {
            TradeRoute stated = model.routeRules().stated(id(slot));
            locked[slot] = stated != null && stated.locked();
            intervals.add(model.routeRules().intervals(model.routeRules().limits(id(slot))));
            startRoutes[slot] = slot < start.size() ? DesignedRoute.of(this, start.get(slot)) : null;
        }
    }

    /** The margin of the cargo on offer, as far as the fleet could take it in one load, for each ship. */
    private double marginPerShip() {
        double margin = IntStream.range(0, model.cargoCount())
                .mapToDouble(cargo -> model.volume(cargo) * Math.max(0, model.margin(cargo)))
                .sum();
        double volume = IntStream.range(0, model.cargoCount())
                .mapToDouble(model::volume)
                .sum();
        double ships = 0;
        double room = 0;
        for (int vesselClass = 0; vesselClass < model.classCount(); vesselClass++) {
            ships += model.available(vesselClass);
            room += model.available(vesselClass)
                    * model.trade().fleet().classes().get(vesselClass).capacity()
                    / model.basePeriod();
        }
        return ships == 0 || margin == 0 ? 0 : margin * Math.min(1, room / volume) / ships;
    }

    /** Enough for the fleet, or for the ports and the volume. */
    private int newSlots() {
        long ships = IntStream.range(0, model.classCount())
                .mapToLong(model::available)
                .sum();
        double smallest = model.trade().fleet().classes().stream()
                .mapToDouble(VesselClass::capacity)
                .min()
                .orElseThrow();
        double loads = IntStream.range(0, model.cargoCount())
                        .mapToDouble(model::volume)
                        .sum()
                * model.basePeriod()
                / smallest;
        return (int) Math.max(1, Math.min((double) Math.min(MOST_SLOTS, ships), model.portCount() + loads));
    }

    Design start() {
        return new Design(this, startRoutes);
    }

    @Nullable
    DesignedRoute startRoute(int slot) {
        return startRoutes[slot];
    }

    /** Empty for a new route, which no route of a trade can be called. */
    String id(int slot) {
        return slot < start.size() ? start.get(slot).route().id() : "";
    }

    int startSlots() {
        return start.size();
    }

    boolean fits(int vesselClass, int port) {
        return fits[vesselClass][port];
    }

    boolean isLocked(int slot) {
        return locked[slot];
    }

    List<Double> intervals(int slot) {
        return intervals.get(slot);
    }

    /** Whether the rules allow these calls in a slot. Those that it started with are always allowed. */
    boolean allows(int slot, int[] ports) {
        DesignedRoute first = startRoutes[slot];
        if (first != null && first.hasCalls(ports)) {
            return true;
        }
        Rules rules = model.trade().rules();
        if (locked[slot]
                || ports.length < 2
                || ports.length > Objects.requireNonNullElse(rules.maxCalls(), MOST_CALLS)) {
            return false;
        }
        int repeated = 0;
        boolean[] called = new boolean[miles.length];
        for (int call = 0; call < ports.length; call++) {
            if (ports[call] == ports[call == 0 ? ports.length - 1 : call - 1]) {
                return false;
            }
            repeated += called[ports[call]] ? 1 : 0;
            called[ports[call]] = true;
        }
        return repeated <= rules.maxRepeatedCalls();
    }
}
