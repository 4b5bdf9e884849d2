package org.hubcycle.cost.traffic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Route;
import org.hubcycle.network.Site;
import org.hubcycle.network.Stop;
import org.hubcycle.network.Voyage;
import org.hubcycle.network.calendar.Berthing;

/** A hub network as traffic. Each cycle begins at the hub, which is the only place where cargo changes ship. */
public final class HubTraffic implements Traffic {
    private final Network network;
    private final List<Voyage> voyages = new ArrayList<>();
    private final List<Cycle> cycles = new ArrayList<>();

    /** By port. What one stop states holds for every stop of its name. */
    private final Map<String, Berthing> stated = new LinkedHashMap<>();

    public HubTraffic(Network network) {
        this.network = network;
        for (Site site : network.sites()) {
            if (site.place().berthing().isStated()) {
                stated.put(site.place().port(), site.place().berthing());
            }
        }
        for (Route route : network.routes()) {
            Voyage voyage = new Voyage(network, voyages.size());
            voyages.add(voyage);
            cycles.add(cycle(route, voyage));
        }
    }

    @Override
    public double transferTime() {
        return network.transferTime();
    }

    @Override
    public boolean asksForTimes() {
        return asksForTimes(network);
    }

    static boolean asksForTimes(Network network) {
        return network.transferTime() > 0
                || network.routes().stream().anyMatch(route -> route.timing().isStated())
                || network.sites().stream()
                        .anyMatch(site -> site.place().berthing().isStated());
    }

    @Override
    public Network operation() {
        return network;
    }

    @Override
    public List<Cycle> cycles() {
        return cycles;
    }

    @Override
    public List<Site> sites(int route) {
        Voyage voyage = voyages.get(route);
        return IntStream.range(0, voyage.legs())
                .mapToObj(call -> new Site(
                        voyage.stopAt(call) == Site.HUB ? Site.HUB : route, voyage.stopAt(call), voyage.placeAt(call)))
                .toList();
    }

    @Override
    public List<Material> materials() {
        return network.materials();
    }

    @Override
    public void forEachChain(Consumer<Chain> visitor) {
        HubRides rides = new HubRides(network, voyages);
        network.forEachFlow(flow -> visitor.accept(new Chain(
                flow.material().id(),
                flow.rate(),
                flow.material().transitCost(),
                Double.POSITIVE_INFINITY,
                rides.of(flow))));
    }

    @Override
    public void forEachRide(RideVisitor visitor) {
        HubRides rides = new HubRides(network, voyages);
        network.forEachFlow(flow -> rides.visit(flow, visitor));
    }

    private Cycle cycle(Route route, Voyage voyage) {
        List<PortCall> calls = new ArrayList<>(voyage.legs());
        List<List<Passage>> legs = new ArrayList<>(voyage.legs());
        calls.add(call(network.hub(), route.hubCallCost(), route.hubCallCostPerCapacity()));
        for (Stop stop : route.stops()) {
            calls.add(call(stop.place(), stop.callCost(), stop.callCostPerCapacity()));
        }
        // A stop's dues cover a shuttle's homeward call as well.
        while (calls.size() < voyage.legs()) {
            calls.add(call(voyage.placeAt(calls.size()), 0, 0));
        }
        for (int leg = 0; leg < voyage.legs(); leg++) {
            legs.add(List.of(new Passage(
                    voyage.distance(leg),
                    network.fleet() == null
                            ? voyage.fixedTime(leg) - voyage.placeAt(leg + 1).portTime()
                            : 0,
                    List.of(),
                    null,
                    network.fleet() != null && voyage.isEstimated(leg))));
        }
        return new Cycle(
                route.id(),
                calls,
                legs,
                route.voyageCost(),
                new RouteLimits(
                        route.vesselClass(),
                        route.vessels(),
                        null,
                        route.capacity(),
                        route.minInterval(),
                        route.maxInterval(),
                        Objects.requireNonNullElse(route.timing().buffer(), 0.0),
                        route.timing().ties()),
                null);
    }

    private PortCall call(Place place, double dues, double duesPerCapacity) {
        return new PortCall(
                place.port(),
                place.port(),
                place.position(),
                dues,
                duesPerCapacity,
                place.portTime(),
                place.draft(),
                false,
                stated.getOrDefault(place.port(), Berthing.ANY));
    }
}
