package org.hubcycle.report.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hubcycle.cost.traffic.Passage;
import org.hubcycle.network.Position;
import org.hubcycle.sea.SeaRouter;

/** Finds the tracks of a page's routes, with longitudes that keep them on one chart. */
final class Atlas {
    /** Some seconds' work. Further legs are drawn straight. */
    private static final int MOST_SEARCHES = 600;

    private final Map<List<Object>, List<Position>> ways = new HashMap<>();
    private final Map<PortSequence, Track> tracks = new HashMap<>();
    private final double middle;

    Atlas(List<PortSequence> routes) {
        middle = middle(PortSequence.ports(routes)
                .map(MapPort::position)
                .filter(Objects::nonNull)
                .toList());
    }

    /** The longitude opposite the widest gap between ports. */
    private static double middle(List<Position> ports) {
        double[] lons = ports.stream().mapToDouble(Position::lon).sorted().toArray();
        double widest = lons[0] + 360 - lons[lons.length - 1];
        double middle = (lons[0] + lons[lons.length - 1]) / 2;
        for (int i = 1; i < lons.length; i++) {
            if (lons[i] - lons[i - 1] > widest) {
                widest = lons[i] - lons[i - 1];
                middle = (lons[i] + lons[i - 1]) / 2 + 180;
            }
        }
        return middle;
    }

    Track track(PortSequence route) {
        return tracks.computeIfAbsent(route, this::trace);
    }

    private Track trace(PortSequence route) {
        List<MapPort> placed = new ArrayList<>();
        List<List<Position>> legs = new ArrayList<>();
        Position from = null;
        double reached = middle;
        for (int index = 0; index < route.ports().size(); index++) {
            Position to = route.ports().get(index).position();
            if (to == null) {
                continue;
            }
            if (from != null) {
                // Past a port that is left out, the leg's own canals and miles say nothing.
                Passage passage = route.passages().get(index - 1);
                boolean whole = route.ports().get(index - 1).position() != null;
                List<Position> way = way(from, to, whole ? passage.canals() : List.of(), whole ? passage.miles() : 0);
                // No map has room for a second lap.
                List<Position> leg = shifted(way, Math.abs(reached - middle) > 360 ? middle : reached);
                legs.add(leg);
                reached = leg.get(leg.size() - 1).lon();
            }
            placed.add(route.ports().get(index));
            from = to;
        }
        return new Track(placed, legs, route.isCycle());
    }

    /** The same lane serves both directions. */
    private List<Position> way(Position from, Position to, List<String> canals, double miles) {
        if (from.lon() > to.lon()) {
            return reversed(way(to, from, reversed(canals), miles));
        }
        return ways.computeIfAbsent(
                List.of(from, to, canals, miles),
                leg -> ways.size() < MOST_SEARCHES
                        ? SeaRouter.shared().track(from, to, canals, miles)
                        : List.of(from, shifted(List.of(to), from.lon()).get(0)));
    }

    private static <T> List<T> reversed(List<T> list) {
        List<T> back = new ArrayList<>(list);
        Collections.reverse(back);
        return back;
    }

    /** By whole turns of the globe, so that it begins near a longitude. */
    private static List<Position> shifted(List<Position> way, double lon) {
        double shift = 360 * Math.rint((lon - way.get(0).lon()) / 360);
        return way.stream()
                .map(point -> new Position(point.lat(), point.lon() + shift))
                .toList();
    }
}
