package org.hubcycle.sea;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.network.Field;
import org.hubcycle.network.Place;
import org.hubcycle.network.Position;
import org.hubcycle.network.Route;
import org.hubcycle.network.Site;
import org.hubcycle.network.Sites;
import org.hubcycle.network.Stop;
import org.hubcycle.sea.PortLookup.Sought;
import org.jspecify.annotations.Nullable;

/**
 * Supplies the positions and distances that a hub network leaves out. What the network states of a port or a pair on
 * one route holds on the others too. Its parts are not yet validated.
 */
public final class HubEstimates {

    /** Miles that are null could not be found. */
    private record Leg(@Nullable Double miles, boolean estimated) {}

    private final Estimator estimator;
    private final boolean hasFleet;
    private final Map<List<String>, Leg> legs = new HashMap<>();
    private final Site hub;

    public HubEstimates(Estimator estimator, Place statedHub, List<Route> routes, boolean hasFleet) {
        this.estimator = estimator;
        this.hasFleet = hasFleet;
        for (Route route : routes) {
            Place last = statedHub;
            for (Stop stop : route.stops()) {
                remember(last, stop.place(), new Leg(stop.distance(), stop.distanceEstimated()));
                last = stop.place();
            }
            remember(last, statedHub, new Leg(route.returnDistance(), route.returnEstimated()));
        }
        Map<Sought, Field> sought = new LinkedHashMap<>();
        for (Site site : new Sites(statedHub, routes).all()) {
            Place place = site.place();
            sought.putIfAbsent(
                    new Sought(place.port(), null, place.position()),
                    site.field().key("port"));
        }
        estimator.locate(sought);
        hub = site(Site.HUB, Site.HUB, statedHub);
    }

    private void remember(Place from, Place to, Leg leg) {
        if (leg.miles != null) {
            legs.putIfAbsent(List.of(from.port(), to.port()), leg);
        }
    }

    public Place hub() {
        return hub.place();
    }

    /** A route with its gaps filled as far as they can be. {@code loop} says that it returns straight to the hub. */
    public Route complete(int index, Route route, boolean loop) {
        List<Stop> stops = new ArrayList<>();
        Site last = hub;
        for (Stop stop : route.stops()) {
            Site here = site(index, stops.size(), stop.place());
            Leg leg = hasFleet && stop.distance() == null && stop.sailingTime() == null
                    ? leg(here.field(), last, here)
                    : new Leg(stop.distance(), stop.distanceEstimated());
            stops.add(new Stop(
                    here.place(),
                    stop.callCost(),
                    stop.sailingTime(),
                    leg.miles,
                    stop.callCostPerCapacity(),
                    leg.estimated));
            last = here;
        }
        Route.Builder whole = route.toBuilder().stops(stops);
        if (hasFleet && loop && !route.isLoop()) {
            Leg home = leg(Field.route(index), last, hub);
            whole.returnDistance(home.miles).returnEstimated(home.estimated);
        }
        return whole.build();
    }

    /** Says which ports are still without a position. */
    public void explainAll(List<Route> completed) {
        new Sites(hub.place(), completed)
                .all().stream().filter(site -> site.place().position() == null).forEach(site -> explain(site, false));
    }

    private Site site(int route, int stop, Place place) {
        Position position = place.position() != null ? place.position() : estimator.position(place.port());
        return new Site(route, stop, place.toBuilder().position(position).build());
    }

    private Leg leg(Field field, Site from, Site to) {
        String one = from.place().port();
        String other = to.place().port();
        Leg stated = legs.getOrDefault(List.of(one, other), legs.get(List.of(other, one)));
        if (stated != null) {
            return stated;
        }
        Position start = position(from);
        Position end = position(to);
        if (start == null || end == null) {
            return new Leg(null, false);
        }
        SeaRouter.Way way = SeaRouter.shared().usualWay(start, end).orElse(null);
        if (way == null) {
            return new Leg(null, false);
        }
        estimator.checkIce(field, one, start, other, end, way.miles());
        for (Canal canal : way.canals()) {
            estimator.remark(
                    field,
                    "the way estimated from " + one + " to " + other + " passes the canal '" + canal.key()
                            + "'. Its fee belongs in the route's voyageCost.");
        }
        return new Leg(one.equals(other) ? 0 : Estimator.whole(way.miles()), true);
    }

    private @Nullable Position position(Site site) {
        Position position = site.place().position();
        if (position == null) {
            explain(site, true);
        }
        return position != null
                        && estimator.isOnTheSea(site.field(), site.place().port(), position)
                ? position
                : null;
    }

    private void explain(Site site, boolean needed) {
        String port = site.place().port();
        estimator.explain(site.field().key("port"), port, port, needed);
    }
}
