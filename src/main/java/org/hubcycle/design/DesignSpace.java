package org.hubcycle.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.TradeRoute;
import org.jspecify.annotations.Nullable;

/**
 * What all designs of one run share. A design has a fixed number of slots, each with a route or none. The first slots
 * are named: they belong to today's routes, whose ids and limits they keep. Immutable.
 */
final class DesignSpace {
    private static final int MOST_SLOTS = 400;
    private static final int MOST_CALLS = 200;

    final TradeModel model;
    final int slots;
    final int maxChanges;
    /**
     * Whether the search sets each route's number of ships: where cargo minds the speed, where lifts take time, where ships are owned, or where another number counts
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

    final Succession succession;
    /** Absent while routes have one speed and no times. */
    final @Nullable Times times;
    /** What a timetable pays that does not fit, and as much again for each half day that it misses. */
    volatile double fine;

    private final List<Today> today;
    /** By named slot, its calls in the trade, if it is there. */
    private final @Nullable TradeShips[] stated;

    private final @Nullable Design start;
    /** By slot, a route that counts as no change, if one can be sailed. */
    private final @Nullable DesignedRoute[] unchanged;

    private final boolean[] locked;
    /** By class and port. */
    private final boolean[][] fits;

    private final List<List<Double>> intervals = new ArrayList<>();

    /** From sailings that keep every limit. */
    DesignSpace(TradeModel model, List<Sailing> start, @Nullable Integer maxChanges) {
        this(model, Today.of(model, start), true, maxChanges);
    }

    /** Unless today's routes are {@code valid}, the start is the nearest network that keeps every limit. */
    DesignSpace(TradeModel model, List<Today> today, boolean valid, @Nullable Integer maxChanges) {
        this(model, today, valid, maxChanges, null, null);
    }

    /** For the times of these very routes, whatever limits they break. */
    static DesignSpace forTimesAlone(TradeModel model, List<Sailing> sailings, Times times) {
        List<Today> routes = sailings.stream()
                .map(sailing -> new Today(sailing.route(), sailing, true))
                .toList();
        return new DesignSpace(model, routes, true, null, times, sailings.toArray(Sailing[]::new));
    }

    /** The same slots with times, starting from these timed sailings by slot. Today's may have their times too. */
    DesignSpace withTimes(Times newTimes, List<Today> timedToday, @Nullable Sailing[] first) {
        return new DesignSpace(
                model, timedToday, false, maxChanges == Integer.MAX_VALUE ? null : maxChanges, newTimes, first);
    }

    private DesignSpace(
            TradeModel model,
            List<Today> today,
            boolean valid,
            @Nullable Integer maxChanges,
            @Nullable Times times,
            @Nullable Sailing @Nullable [] first) {
        this.times = times;
        this.model = model;
        this.today = today;
        succession = new Succession(model, today, maxChanges != null);
        this.maxChanges = Objects.requireNonNullElse(maxChanges, Integer.MAX_VALUE);
        searchesShips = times != null
                || model.timeMatters()
                || model.features().handlingRates()
                || model.features().ownedShips()
                || maxChanges != null;
        hasLimits = model.hasTransitLimits();
        slots = today.size() + newSlots();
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
        shipWorth = model.scales().shipWorth();
        fine = shipWorth;
        fits = new boolean[model.classCount()][model.portCount()];
        for (int pair = 0; pair < fits.length * neighbours.length; pair++) {
            fits[pair % fits.length][pair / fits.length] = model.fits(pair % fits.length, pair / fits.length);
        }
        locked = new boolean[slots];
        stated = new TradeShips[slots];
        for (int slot = 0; slot < slots; slot++) {
            TradeRoute route = model.routeRules().stated(id(slot));
            if (route != null) {
                locked[slot] = route.locked();
                stated[slot] = model.route(
                        route.id(),
                        route.calls().stream()
                                .mapToInt(model.trade()::portIndex)
                                .toArray());
            }
            intervals.add(model.routeRules().intervals(model.routeRules().limits(id(slot))));
        }
        unchanged = new DesignedRoute[slots];
        for (int slot = 0; slot < today.size(); slot++) {
            Sailing sailing = today.get(slot).sailing();
            if (times != null) {
                unchanged[slot] =
                        sailing != null && sailing.pacing() != null ? DesignedRoute.paced(this, sailing) : null;
            } else {
                unchanged[slot] = valid && sailing != null
                        ? DesignedRoute.of(this, sailing)
                        : waysToKeep(slot).stream()
                                .filter(today.get(slot)::isKeptBy)
                                .findFirst()
                                .orElse(null);
            }
        }
        start = first != null
                ? withRoutes(first)
                : valid ? new Design(this, unchanged) : FleetRepair.of(this).orElse(null);
    }

    /** A named slot's calls in each class and interval that can sail them: on today's ships, and on the fewest. */
    List<DesignedRoute> waysToKeep(int slot) {
        Today route = today.get(slot);
        int[] ports = (locked[slot] ? Objects.requireNonNull(stated[slot]) : route.calls()).ports();
        Sailing given = route.sailing();
        List<DesignedRoute> ways = new ArrayList<>();
        for (double interval : route.sails() || locked[slot] ? intervals(slot) : List.<Double>of()) {
            for (int vesselClass = 0; vesselClass < model.classCount(); vesselClass++) {
                Design fewest = empty().with(slot, ports, vesselClass, interval, 0, 0);
                if (fewest != null) {
                    DesignedRoute way = Objects.requireNonNull(fewest.route(slot));
                    if (given != null
                            && given.vesselClass() == vesselClass
                            && Intervals.same(given.interval(), interval)
                            && way.sailing.route().ships().canSail(interval, vesselClass, given.vessels())) {
                        ways.add(DesignedRoute.of(
                                this, way.sailing.route().sail(interval, vesselClass, given.vessels(), null, null)));
                    }
                    ways.add(way);
                }
            }
        }
        return ways;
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

    private Design withRoutes(@Nullable Sailing[] sailings) {
        @Nullable DesignedRoute[] routes = new DesignedRoute[slots];
        for (int slot = 0; slot < sailings.length; slot++) {
            Sailing sailing = sailings[slot];
            DesignedRoute kept = unchanged[slot];
            routes[slot] = sailing == null
                    ? null
                    : kept != null && kept.sailing.equals(sailing) ? kept : DesignedRoute.paced(this, sailing);
        }
        return new Design(this, routes);
    }

    /** The routes of a design for another form of this trade, as far as the fleet can sail them here. */
    Design adopted(Design other) {
        Design design = empty();
        for (Sailing route : other.sailings()) {
            Design more = design.freeSlot() < 0
                    ? null
                    : design.with(
                            design.freeSlot(),
                            route.route().ports(),
                            route.vesselClass(),
                            route.interval(),
                            route.vessels(),
                            0);
            design = more != null && more.isAllowed() ? more : design;
        }
        return design;
    }

    /** Today's routes as they are, as far as they can be sailed. */
    Design unchanged() {
        return new Design(this, unchanged);
    }

    List<Today> today() {
        return today;
    }

    Design empty() {
        return new Design(this, new DesignedRoute[slots]);
    }

    /** False if the locked routes alone cannot be sailed. */
    boolean hasStart() {
        return start != null;
    }

    Design start() {
        return Objects.requireNonNull(start);
    }

    @Nullable
    DesignedRoute unchanged(int slot) {
        return unchanged[slot];
    }

    Today today(int slot) {
        return today.get(slot);
    }

    /** Whether the trade or the starting plan gives these calls to this id. */
    boolean isPlannersOwn(TradeShips route) {
        for (int slot = 0; slot < today.size(); slot++) {
            if (id(slot).equals(route.id())) {
                return locked[slot] || DesignedRoute.hasCalls(today.get(slot).calls(), route.ports());
            }
        }
        return false;
    }

    /** Empty for a new route, which no route of a trade can be called. */
    String id(int slot) {
        return slot < today.size() ? today.get(slot).calls().id() : "";
    }

    int namedSlots() {
        return today.size();
    }

    boolean fits(int vesselClass, int port) {
        return fits[vesselClass][port];
    }

    /** The only class that a slot's route may have, or else the one that is wanted. */
    int prescribedClass(int slot, int wanted) {
        String id = stated[slot] == null ? null : stated[slot].limits().vesselClass();
        return id == null ? wanted : model.classIndex(id);
    }

    boolean isLocked(int slot) {
        return locked[slot];
    }

    List<Double> intervals(int slot) {
        return intervals.get(slot);
    }

    /** Whether the rules allow these calls in a slot. Those that the trade states are always allowed. */
    boolean allows(int slot, int[] ports) {
        TradeShips own = stated[slot];
        if (own != null && DesignedRoute.hasCalls(own, ports)) {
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
