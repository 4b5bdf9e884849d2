package org.hubcycle.cost.traffic;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.hubcycle.network.Flow;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Site;
import org.hubcycle.network.Voyage;
import org.jspecify.annotations.Nullable;

/**
 * The rides of a hub network's flows. Flows far outnumber materials and stops, so what depends on only one of those is
 * worked out once. Not thread-safe.
 */
final class HubRides {
    private final Site hub;
    private final List<Voyage> voyages;
    private final IdentityHashMap<Material, Supply> supplies = new IdentityHashMap<>();

    /** The origin of one material, and its ride to the hub once that is needed: the hub may have no rates for it. */
    private static final class Supply {
        final Quay origin;

        @Nullable
        Ride collection;

        Supply(Quay origin) {
            this.origin = origin;
        }
    }

    HubRides(Network network, List<Voyage> voyages) {
        hub = new Site(Site.HUB, Site.HUB, network.hub());
        this.voyages = voyages;
    }

    List<Ride> of(Flow flow) {
        List<Ride> rides = new ArrayList<>(2);
        visit(flow, (rate, transitCost, ride, before, isLast) -> rides.add(ride));
        return rides;
    }

    void visit(Flow flow, Traffic.RideVisitor visitor) {
        Material material = flow.material();
        Site from = flow.origin();
        Supply supply = supplies.get(material);
        if (supply == null) {
            supply = new Supply(quay(material, from));
            supplies.put(material, supply);
        }
        boolean relayed = flow.isTransshipped();
        Quay loading = supply.origin;
        if (relayed) {
            if (supply.collection == null) {
                supply.collection = ride(from, hub, supply.origin, quay(material, hub));
            }
            loading = supply.collection.to();
            visitor.visit(flow.rate(), material.transitCost(), supply.collection, -1, false);
        }
        Site to = flow.destination();
        Ride last = ride(relayed ? hub : from, to, loading, quay(material, to));
        visitor.visit(flow.rate(), material.transitCost(), last, relayed ? from.route() : -1, true);
    }

    private Ride ride(Site from, Site to, Quay loading, Quay discharge) {
        int route = from.isHub() ? to.route() : from.route();
        Voyage voyage = voyages.get(route);
        int call = voyage.loadingCall(from.stop(), to.stop());
        return new Ride(route, call, voyage.dischargeCall(from.stop(), to.stop()) - call, loading, discharge);
    }

    private static Quay quay(Material material, Site site) {
        return new Quay(
                site.place().handlingCost().get(material.id()),
                site.place().holdingCost().get(material.id()),
                site.isHub());
    }
}
