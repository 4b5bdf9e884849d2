package org.hubcycle.network;

/**
 * Where a place lies in its network.
 *
 * @param route the route's index, or {@link #HUB}
 * @param stop the stop's index on that route, or {@link #HUB}
 */
public record Site(int route, int stop, Place place) {
    /** The route and stop index of the hub. */
    public static final int HUB = -1;

    public boolean isHub() {
        return route == HUB;
    }

    @Internal
    public Field field() {
        return isHub() ? Field.of("hub") : Field.route(route).key("stops").item(stop);
    }
}
