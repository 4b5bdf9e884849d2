package org.hubcycle.network;

/**
 * A route's cycle of calls. Call 0 is the hub, and leg {@code i} leads from call {@code i} to the next. A shuttle calls
 * at each stop but the last twice.
 */
public final class Voyage {
    private static final double HOURS_A_DAY = 24;

    private final Network network;
    private final Route route;
    private final int stops;

    public Voyage(Network network, int route) {
        this.network = network;
        this.route = network.routes().get(route);
        this.stops = this.route.stops().size();
    }

    /** The number of legs, and of calls. */
    public int legs() {
        return route.isLoop() ? stops + 1 : 2 * stops;
    }

    /** The index of the stop at a call, or {@link Site#HUB}. Calls count on into the next voyage. */
    public int stopAt(int call) {
        int within = call < legs() ? call : call % legs();
        return within <= stops ? within - 1 : 2 * stops - within - 1;
    }

    public Place placeAt(int call) {
        int stop = stopAt(call);
        return stop == Site.HUB ? network.hub() : route.stops().get(stop).place();
    }

    /** The call that loads cargo for the shortest ride between two stops, either of which may be {@link Site#HUB}. */
    public int loadingCall(int from, int to) {
        return route.isLoop() || from < to ? from + 1 : homeward(from);
    }

    /** The call that ends that ride. It is {@link #legs()} or more where the ride reaches or passes the hub. */
    public int dischargeCall(int from, int to) {
        if (from < to) {
            return to + 1;
        }
        return route.isLoop() ? legs() + to + 1 : homeward(to);
    }

    private int homeward(int stop) {
        return 2 * stops - stop - 1;
    }

    /** Nautical miles; 0 without a fleet. */
    public double distance(int leg) {
        Double miles = isReturn(leg) ? route.returnDistance() : farEnd(leg).distance();
        return miles == null ? 0 : miles;
    }

    /** Whether a leg's distance comes from the coastline. */
    public boolean isEstimated(int leg) {
        return isReturn(leg) ? route.returnEstimated() : farEnd(leg).distanceEstimated();
    }

    /** The part of a leg's time that no speed changes: its sailing time, or with a fleet the port time at its end. */
    public double fixedTime(int leg) {
        Double time = isReturn(leg) ? route.returnTime() : farEnd(leg).sailingTime();
        return time == null ? placeAt(leg + 1).portTime() : time;
    }

    /** The time that a leg's distance takes at a speed in knots. */
    public double seaTime(int leg, double knots) {
        return network.timeUnit().fromDays(distance(leg) / knots / HOURS_A_DAY);
    }

    private boolean isReturn(int leg) {
        return route.isLoop() && leg == stops;
    }

    private Stop farEnd(int leg) {
        return route.stops().get(leg < stops ? leg : 2 * stops - leg - 1);
    }
}
