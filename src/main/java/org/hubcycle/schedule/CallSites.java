package org.hubcycle.schedule;

import java.util.ArrayList;
import java.util.List;
import org.hubcycle.cost.traffic.Cycle;
import org.hubcycle.cost.traffic.PortCall;
import org.hubcycle.network.Network;
import org.hubcycle.network.Operation;
import org.hubcycle.network.Place;
import org.hubcycle.network.Site;
import org.hubcycle.network.Voyage;

/**
 * Where the calls of a route lie, in a hub network's terms. A trade has no hub, and a port's stop is its first call.
 */
final class CallSites {
    private CallSites() {}

    static List<Site> of(Operation operation, int route, Cycle cycle) {
        List<Site> sites = new ArrayList<>();
        if (operation instanceof Network network) {
            Voyage voyage = new Voyage(network, route);
            for (int call = 0; call < voyage.legs(); call++) {
                int stop = voyage.stopAt(call);
                sites.add(new Site(stop == Site.HUB ? Site.HUB : route, stop, voyage.placeAt(call)));
            }
        } else {
            List<String> ports = cycle.calls().stream().map(PortCall::port).toList();
            cycle.calls().forEach(call -> sites.add(new Site(route, ports.indexOf(call.port()), place(call))));
        }
        return sites;
    }

    static Place place(PortCall call) {
        return Place.builder(call.label())
                .position(call.position())
                .portTime(call.stay())
                .draft(call.draft())
                .build();
    }
}
