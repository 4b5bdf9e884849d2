package org.hubcycle.io.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubcycle.io.table.Tabulation;
import org.hubcycle.io.tree.Faults;
import org.hubcycle.io.tree.MappingBuilder;
import org.hubcycle.io.tree.Node;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.NameIndex;
import org.hubcycle.network.Place;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.doubt.Doubt;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.PortPairs;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.sea.Estimator;
import org.hubcycle.sea.HubEstimates;
import org.hubcycle.sea.TradeEstimates;
import org.jspecify.annotations.Nullable;

/**
 * The positions and distances that one file leaves out. It has them estimated, and remembers which they were. Nothing
 * of the package {@code sea} is loaded for a file that has all its distances.
 */
public final class Omissions {
    private static final List<String> POSITION = List.of("lat", "lon", "positionEstimated");

    /** The hub and routes of a hub network. */
    record HubParts(Place hub, List<Route> routes) {}

    private final boolean everyPosition;
    /** The keys left out, by the mapping that would hold them. */
    private final Map<Field, List<String>> keys = new HashMap<>();

    private int statedDistances = Integer.MAX_VALUE;

    /** With {@code everyPosition}, ports are looked up even where no distance is missing. */
    public Omissions(boolean everyPosition) {
        this.everyPosition = everyPosition;
    }

    /** Gives the trade its ports and distances anew, if any had to be estimated. */
    void supply(
            Trade.Builder trade,
            List<Port> ports,
            List<Distance> stated,
            List<TradeRoute> routes,
            NameIndex canals,
            Node root,
            Faults faults) {
        PortPairs pairs = new PortPairs(ports, stated, routes);
        if (!pairs.isSound() || (pairs.allStated() && !everyPosition)) {
            return;
        }
        statedDistances = stated.size();
        for (int port = 0; port < ports.size(); port++) {
            note(Field.of("ports").item(port), ports.get(port).position(), POSITION);
        }
        Estimator estimator = new Estimator();
        TradeEstimates estimates = new TradeEstimates(estimator, ports, pairs);
        trade.ports(estimates.ports())
                .distances(Stream.concat(stated.stream(), estimates.distances(canals).stream())
                        .toList());
        report(estimator, root, faults);
    }

    /** {@code loops} holds the indices of the routes that say they are loops. */
    HubParts supply(HubParts stated, BitSet loops, boolean hasFleet, Node root, Faults faults) {
        HubParts whole = everyPosition || (hasFleet && lacksDistance(stated.routes, loops))
                ? estimate(stated, loops, hasFleet, root, faults)
                : stated;
        String key = hasFleet ? "returnDistance" : "returnTime";
        String fix = "Give the " + (hasFleet ? "nautical miles" : "time") + " from the last stop to the hub.";
        loops.stream()
                .filter(route -> !whole.routes.get(route).isLoop())
                .mapToObj(Field::route)
                .forEach(route -> faults.add(new Fault(
                        root.placeOf(route), route.key(key), null, "is missing, though the route is a loop", fix)));
        return whole;
    }

    private static boolean lacksDistance(List<Route> routes, BitSet loops) {
        for (int route = 0; route < routes.size(); route++) {
            for (Stop stop : routes.get(route).stops()) {
                if (stop.distance() == null) {
                    return true;
                }
            }
            if (loops.get(route) && !routes.get(route).isLoop()) {
                return true;
            }
        }
        return false;
    }

    private HubParts estimate(HubParts stated, BitSet loops, boolean hasFleet, Node root, Faults faults) {
        Estimator estimator = new Estimator();
        HubEstimates estimates = new HubEstimates(estimator, stated.hub, stated.routes, hasFleet);
        note(Field.of("hub"), stated.hub.position(), POSITION);
        List<Route> routes = new ArrayList<>();
        for (Route route : stated.routes) {
            Field field = Field.route(routes.size());
            note(field, route.returnDistance(), List.of("returnDistance", "returnEstimated"));
            for (int index = 0; index < route.stops().size(); index++) {
                Stop stop = route.stops().get(index);
                note(field.key("stops").item(index), stop.place().position(), POSITION);
                note(field.key("stops").item(index), stop.distance(), List.of("distance", "distanceEstimated"));
            }
            routes.add(estimates.complete(routes.size(), route, loops.get(routes.size())));
        }
        if (everyPosition) {
            estimates.explainAll(routes);
        }
        report(estimator, root, faults);
        return new HubParts(estimates.hub(), routes);
    }

    private void note(Field mapping, @Nullable Object stated, List<String> itsKeys) {
        if (stated == null) {
            keys.computeIfAbsent(mapping, field -> new ArrayList<>()).addAll(itsKeys);
        }
    }

    private static void report(Estimator estimator, Node root, Faults faults) {
        estimator.faults().forEach(fault -> faults.add(fault.at(root.placeOf(fault.field()))));
        for (Doubt doubt : estimator.remarks()) {
            faults.warn(root.placeOf(doubt.field()) + ": " + doubt.remark());
        }
    }

    /** Takes what was supplied out of the document written from this reading. Estimates that the file held stay. */
    public void removeFrom(Node.Mapping document) {
        keys.forEach((field, omitted) -> {
            Map<String, Node> entries = Tabulation.entries(document.at(field));
            if (omitted.contains("returnDistance") && entries.containsKey("returnDistance")) {
                entries.put("loop", MappingBuilder.flag(true));
            }
            omitted.forEach(entries::remove);
        });
        if (statedDistances == 0) {
            document.entries().remove("distances");
        } else if (document.child("distances") instanceof Node.Sequence rows
                && statedDistances < rows.items().size()) {
            document.entries()
                    .put("distances", MappingBuilder.list(rows.items().subList(0, statedDistances), row -> row));
        }
    }
}
