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

    /** Each material's ride to the hub, once that is needed: the hub may have no rates for it. */
    private final IdentityHashMap<Material, Ride> collections = new IdentityHashMap<>();

    /** Flows come destination by destination. */
    private Destination destination;

    /**
     * What all flows to one site share.
     *
     * @param call with {@code legs}, the ride from the hub
     * @param quay absent if its rates differ by material
     */
    private record Destination(
            Site site, int call, int legs, @Nullable Quay quay) {}

    HubRides(Network network, List<Voyage> voyages) {
        hub = new Site(Site.HUB, Site.HUB, network.hub());
        this.voyages = voyages;
        destination = destination(hub);
    }

    List<Ride> of(Flow flow) {
        List<Ride> rides = new ArrayList<>(2);
        visit(flow, (rate, transitCost, ride, before, isLast) -> rides.add(ride));
        return rides;
    }

    void visit(Flow flow, Traffic.RideVisitor visitor) {
        Material material = flow.material();
        Site from = flow.origin();
        Site to = flow.destination();
        if (to.route() != destination.site.route() || to.stop() != destination.site.stop()) {
            destination = destination(to);
        }
        Quay discharge = destination.quay != null ? destination.quay : quay(material, to);
        if (!flow.isTransshipped()) {
            visitor.visit(flow.rate(), material.transitCost(), ride(material, from, to, discharge), -1, true);
            return;
        }
        Ride collection = collections.get(material);
        if (collection == null) {
            collection = ride(material, from, hub, quay(material, hub));
            collections.put(material, collection);
        }
        visitor.visit(flow.rate(), material.transitCost(), collection, -1, false);
        Ride delivery = new Ride(to.route(), destination.call, destination.legs, collection.to(), discharge);
        visitor.visit(flow.rate(), material.transitCost(), delivery, from.route(), true);
    }

    private Destination destination(Site site) {
        Double lift = site.place().handlingCost().flat();
        Double holding = site.place().holdingCost().flat();
        Quay quay = lift == null || holding == null ? null : new Quay(lift, holding, site.isHub());
        if (site.isHub()) {
            return new Destination(site, 0, 0, quay);
        }
        Voyage voyage = voyages.get(site.route());
        int call = voyage.loadingCall(Site.HUB, site.stop());
        return new Destination(site, call, voyage.dischargeCall(Site.HUB, site.stop()) - call, quay);
    }

    private Ride ride(Material material, Site from, Site to, Quay discharge) {
        int route = from.isHub() ? to.route() : from.route();
        Voyage voyage = voyages.get(route);
        int call = voyage.loadingCall(from.stop(), to.stop());
        int legs = voyage.dischargeCall(from.stop(), to.stop()) - call;
        return new Ride(route, call, legs, quay(material, from), discharge);
    }

    private static Quay quay(Material material, Site site) {
        return new Quay(
                site.place().handlingCost().get(material.id()),
                site.place().holdingCost().get(material.id()),
                site.isHub());
    }
}
