package org.hubcycle.design;

import java.util.Arrays;
import org.hubcycle.cost.ship.RouteShips;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TokenCalls;
import org.hubcycle.cost.trade.TradeShips;
import org.jspecify.annotations.Nullable;

/**
 * A route of a design: its calls, class and interval. Ports and classes are numbered in the trade's order. Immutable.
 */
public final class DesignedRoute {
    /** Ships that lack the time for this share of the usual lifts are too few to try. */
    private static final double FEW_LIFTS = 0.35;

    /** As cargo finds it. Where spare ships are handed out, that is with the fewest. */
    final Sailing sailing;
    /** A share of the way from the slowest speed to the greatest. */
    final double pace;

    final int fewest;
    /** The cost with each number of ships that the fleet may give it, from that of {@link #sailing} up. */
    final double[] costs;
    /** Whether it could lower its carbon charge by token calls, and its calls are not the planner's own. */
    final boolean mayEvade;

    private volatile int @Nullable [] shared;

    private DesignedRoute(DesignSpace space, Sailing sailing, double pace, int fewest) {
        this.sailing = sailing;
        this.pace = pace;
        this.fewest = fewest;
        mayEvade = TokenCalls.mayEvade(sailing.route()) && !space.isPlannersOwn(sailing.route());
        int most = space.searchesShips
                ? sailing.vessels()
                : sailing.route().ships().cheapestVessels(interval(), vesselClass());
        costs = new double[most - sailing.vessels() + 1];
        for (int more = 0; more < costs.length; more++) {
            costs[more] = withMore(more).cost();
        }
    }

    static DesignedRoute of(DesignSpace space, Sailing given) {

        // A plan's stays are only a start. Those of the trade bind.
        TradeShips calls = given.route().asStated();
        int fewest = calls.vesselsFor(FEW_LIFTS, given.interval(), given.vesselClass());
        Sailing sailing = given.untimed().on(calls);
        return new DesignedRoute(
                space,
                space.searchesShips ? sailing : calls.sail(given.interval(), given.vesselClass(), fewest, null, null),
                0,
                fewest);
    }

    /** A sailing whose legs have their times. */
    static DesignedRoute paced(DesignSpace space, Sailing sailing) {
        int fewest = sailing.route().ships().fewestVessels(sailing.interval(), sailing.vesselClass());
        return new DesignedRoute(space, sailing, 0, fewest);
    }

    /**
     * The same ships with times like those of the route that it replaces; null if they have no time for its stays.
     *
     * @param firmness as for {@link Departures#like}; it also places a new route in the week
     */
    @Nullable
    DesignedRoute timedLike(DesignSpace space, @Nullable DesignedRoute old, double firmness) {
        Sailing fixed = sailing.withUsualStays();
        if (old != null && sailing.route().hasOpenStays()) {
            double[] stays = new double[size()];
            Arrays.setAll(stays, call -> {
                int known = sailing.route().grows(call)
                        ? Departures.counterpart(old.sailing.route(), sailing.route(), call)
                        : -1;
                return known < 0 ? Double.NaN : old.sailing.stay(known);
            });
            fixed = fixed.withStays(stays);
        }
        Departures departures = new Departures(fixed, true);
        if (!departures.exist()) {
            return null;
        }
        return paced(
                space,
                old == null
                        ? departures.even((int) (firmness * fixed.period()))
                        : departures.like(old.sailing, firmness));
    }

    /** Null if the class cannot sail it. The number of ships is brought within what it can use. */
    static @Nullable DesignedRoute of(
            DesignSpace space, TradeShips calls, int vesselClass, double interval, int vessels, double pace) {
        RouteShips ships = calls.ships();
        if (!ships.admits(vesselClass)) {
            return null;
        }
        int fewest = ships.fewestVessels(interval, vesselClass);
        if (fewest > space.model.available(vesselClass) || !ships.canSail(interval, vesselClass, fewest)) {
            return null;
        }
        int count = fewest;
        if (space.searchesShips && (vessels > fewest || calls.hasOpenStays())) {
            int most = calls.mostVessels(interval, vesselClass);
            fewest = Math.min(most, calls.vesselsFor(FEW_LIFTS, interval, vesselClass));
            count = Math.min(most, vessels >= fewest ? vessels : calls.vesselsFor(1, interval, vesselClass));
        }
        // Where time matters, ships wait before the first call, so that turning the calls round moves the wait.
        Sailing sailing =
                calls.sail(interval, vesselClass, count, null, space.model.timeMatters() ? calls.size() - 1 : null);
        return new DesignedRoute(
                space, (pace > 0 ? sailing.atPace(pace, sailing.idleLeg()) : sailing).withUsualTimes(), pace, fewest);
    }

    /** The number of calls. */
    public int size() {
        return sailing.route().size();
    }

    /** The ports in sailing order, as a copy. */
    public int[] ports() {
        return sailing.route().ports();
    }

    public int vesselClass() {
        return sailing.vesselClass();
    }

    public double interval() {
        return sailing.interval();
    }

    Sailing withMore(int ships) {
        return ships == 0
                ? sailing
                : sailing.route().sail(interval(), vesselClass(), sailing.vessels() + ships, null, null);
    }

    boolean differsOnlyInTimes(DesignedRoute other) {
        return sailing.pacing() != null
                && sailing.vessels() == other.sailing.vessels()
                && vesselClass() == other.vesselClass()
                && interval() == other.interval()
                && Arrays.equals(ports(), other.ports());
    }

    /** Whether it makes these calls, from whichever it starts. */
    boolean hasCalls(int[] ports) {
        return hasCalls(sailing.route(), ports);
    }

    static boolean hasCalls(TradeShips route, int[] ports) {
        for (int shift = 0; ports.length == route.size() && shift < ports.length; shift++) {
            int call = 0;
            while (call < ports.length && route.port(call + shift) == ports[call]) {
                call++;
            }
            if (call == ports.length) {
                return true;
            }
        }
        return false;
    }

    /** {@link Succession#shared}, worked out when first needed. */
    int[] shared(Succession succession) {
        int[] known = shared;
        if (known == null) {
            known = succession.shared(ports());
            shared = known;
        }
        return known;
    }

    @Override
    public String toString() {
        return String.join(" - ", sailing.route().calls());
    }
}
