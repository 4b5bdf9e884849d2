package org.hubcycle.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.network.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A network of routes for a trade: a fixed number of slots, each with a route or none. The first slots belong to
 * today's routes, and keep their ids and limits. Each route keeps its own limits; {@link #isAllowed} says whether the
 * whole does. Immutable.
 */
public final class Design {
    final DesignSpace space;
    final @Nullable DesignedRoute[] routes;

    /** NaN until it is first needed. */
    private volatile double shipCost = Double.NaN;

    Design(DesignSpace space, @Nullable DesignedRoute[] routes) {
        this.space = space;
        this.routes = routes;
    }

    public int slots() {
        return routes.length;
    }

    /** The first slots, which belong to today's routes. */
    @Internal
    public int namedSlots() {
        return space.namedSlots();
    }

    @Internal
    public int routeCount() {
        return (int) Arrays.stream(routes).filter(Objects::nonNull).count();
    }

    /** Null for an empty slot. */
    public @Nullable DesignedRoute route(int slot) {
        return routes[slot];
    }

    /** The first empty slot for a new route, or -1. */
    public int freeSlot() {
        for (int slot = space.namedSlots(); slot < routes.length; slot++) {
            if (routes[slot] == null) {
                return slot;
            }
        }
        return -1;
    }

    /** The intervals that a slot's route may have, shortest first. */
    public List<Double> intervals(int slot) {
        return Collections.unmodifiableList(space.intervals(slot));
    }

    /** With this route in a slot; null if it would break a rule or a limit of its own. */
    public @Nullable Design with(int slot, int[] ports, int vesselClass, double interval) {
        DesignedRoute old = routes[slot];
        return with(
                slot,
                ports.clone(),
                vesselClass,
                interval,
                old == null ? 0 : old.sailing.vessels(),
                old == null ? 0 : old.pace);
    }

    /** Keeps the array. Where routes have times, the pace is how firmly the old ones are kept. */
    @Nullable
    Design with(int slot, int[] ports, int vesselClass, double interval, int vessels, double pace) {
        TradeShips calls = space.allows(slot, ports) && space.intervals(slot).contains(interval)
                ? space.model.route(space.id(slot), ports)
                : null;
        boolean timed = space.times != null;
        DesignedRoute route =
                calls == null ? null : DesignedRoute.of(space, calls, vesselClass, interval, vessels, timed ? 0 : pace);
        if (route != null && timed) {
            route = keepsTodaysTimes(slot, route) ? space.unchanged(slot) : route.timedLike(space, routes[slot], pace);
        }
        return route == null ? null : put(slot, route);
    }

    /** Whether a route in a slot would count as unchanged, and so may have no times but today's. */
    boolean keepsTodaysTimes(int slot, DesignedRoute route) {
        return space.times != null
                && space.times.keepsUnchanged()
                && slot < space.namedSlots()
                && space.unchanged(slot) != null
                && space.today(slot).isKeptBy(route);
    }

    /** With a slot emptied; null if its route is locked. */
    public @Nullable Design without(int slot) {
        return space.isLocked(slot) ? null : put(slot, null);
    }

    /** With what a slot holds in another design of the same run. */
    public Design withSlotOf(Design other, int slot) {
        return put(slot, other.routes[slot]);
    }

    /** Puts back what a slot has held in some design of this run. */
    @Internal
    public Design put(int slot, @Nullable DesignedRoute route) {
        @Nullable DesignedRoute[] changed = routes.clone();
        changed[slot] = route;
        return new Design(space, changed);
    }

    /**
     * Whether the fleet has its ships, it has the locked routes, it changes no more routes than it may, and no route
     * escapes the terms of one whose place it takes.
     */
    public boolean isAllowed() {
        return shipCost() < Double.POSITIVE_INFINITY;
    }

    /** The cost of all routes without cargo; infinite unless it is allowed. */
    @Internal
    public double shipCost() {
        double known = shipCost;
        if (Double.isNaN(known)) {
            known = costOfShips();
            shipCost = known;
        }
        return known;
    }

    private double costOfShips() {
        if (space.times != null && !space.times.callsChange()) {
            return space.model.shipCost(Arrays.stream(routes)
                    .filter(Objects::nonNull)
                    .map(route -> route.sailing)
                    .toList());
        }
        for (int slot = 0; slot < space.namedSlots(); slot++) {
            if (routes[slot] == null && space.isLocked(slot)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return (space.maxChanges < routes.length && changes() > space.maxChanges) || !space.succession.allows(this)
                ? Double.POSITIVE_INFINITY
                : SpareShips.share(this, null);
    }

    int changes() {
        int changes = 0;
        for (int slot = 0; slot < routes.length; slot++) {
            changes += isChanged(slot) ? 1 : 0;
        }
        return changes;
    }

    boolean isChanged(int slot) {
        return slot < space.namedSlots() ? !space.today(slot).isKeptBy(routes[slot]) : routes[slot] != null;
    }

    /** By slot, as cargo finds them, without the empty slots at the end. */
    @Nullable
    Sailing[] forCargo() {
        int count = routes.length;
        while (count > 0 && routes[count - 1] == null) {
            count--;
        }
        @Nullable Sailing[] sailings = new Sailing[count];
        for (int slot = 0; slot < count; slot++) {
            DesignedRoute route = routes[slot];
            sailings[slot] = route == null ? null : route.sailing;
        }
        return sailings;
    }

    /** Its routes with their ships, in the order of the slots. */
    List<Sailing> sailings() {
        int[] more = new int[routes.length];
        if (!space.searchesShips) {
            SpareShips.share(this, more);
        }
        List<Sailing> sailings = new ArrayList<>();
        for (int slot = 0; slot < routes.length; slot++) {
            DesignedRoute route = routes[slot];
            if (route != null) {
                sailings.add(route.withMore(more[slot]));
            }
        }
        return sailings;
    }

    /** Two designs are equal if their slots hold the very same routes. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Design design && Arrays.equals(routes, design.routes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(routes);
    }

    @Override
    public String toString() {
        return IntStream.range(0, routes.length)
                .filter(slot -> routes[slot] != null)
                .mapToObj(slot -> slot + ": " + routes[slot])
                .toList()
                .toString();
    }
}
