package org.hubcycle.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Network;
import org.hubcycle.network.Position;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;

/** Plans and trades with enough routes to try a page on. */
public final class Designs {
    private Designs() {}

    /** What a short search found for data/north-sea.yaml. */
    public static Plan northSea() {
        return new Plan(List.of(
                weekly("britain", "feeder-700", 2, "NOOSL SEGOT NLRTM GBIMM GBTEE GBGRG NLRTM NOBGO"),
                weekly("poland", "feeder-1000", 1, "BEANR NLRTM PLGDN LTKLJ"),
                weekly("new-1", "feeder-1000", 2, "DEHAM PLGDN LVRIX FIHEL DEHAM DKAAR SEGOT NOOSL")));
    }

    private static Service weekly(String id, String vesselClass, int vessels, String calls) {
        return new Service(id, 1, new Deployment(vesselClass, vessels, null), List.of(calls.split(" ", -1)));
    }

    /** The ports of the three examples. Each route calls at four in a row, and every fifth at Rotterdam too. */
    public static Trade eurasia(int routeCount) {
        Trade northSea = Hubcycle.readTrade(Path.of("data/north-sea.yaml"));
        Map<String, Position> places = new LinkedHashMap<>();
        northSea.ports().forEach(port -> places.put(port.label(), port.position()));
        for (String file : List.of("tyres.yaml", "feeders.yaml")) {
            Network network = Examples.model(file).network();
            places.put(network.hub().port(), network.hub().position());
            network.routes().stream()
                    .flatMap(route -> route.stops().stream())
                    .forEach(
                            stop -> places.put(stop.place().port(), stop.place().position()));
        }
        List<String> names = List.copyOf(places.keySet());
        List<TradeRoute> routes = new ArrayList<>();
        List<Cargo> cargo = new ArrayList<>();
        for (int route = 0; route < routeCount; route++) {
            int first = route * (names.size() - 4) / (routeCount - 1);
            List<String> calls = new ArrayList<>(names.subList(first, first + 4));
            if (route % 5 == 4) {
                calls.add("Rotterdam");
            }
            routes.add(TradeRoute.builder("service-" + route, calls).build());
            cargo.add(Cargo.builder(calls.get(0), calls.get(3), 100 + 20 * route)
                    .revenue(900.0)
                    .build());
        }
        List<Distance> distances = new ArrayList<>();
        for (int from = 0; from < names.size(); from++) {
            for (String to : names.subList(0, from)) {
                Position one = places.get(names.get(from));
                Position other = places.get(to);
                distances.add(Distance.of(
                        names.get(from), to, 60 * Math.hypot(one.lat() - other.lat(), one.lon() - other.lon())));
            }
        }
        VesselClass ship = new VesselClass("feeder", 1000, 10_000, null, null, 12, 18, 16, 26, 2, 0);
        return Trade.builder("eurasia", new Fleet(List.of(ship), 600))
                .timeUnit(TimeUnit.WEEK)
                .basePeriod(1.0)
                .ports(names.stream()
                        .map(name -> Port.builder(name)
                                .position(places.get(name))
                                .portTime(0.1)
                                .build())
                        .toList())
                .routes(routes)
                .cargo(cargo)
                .distances(distances)
                .build();
    }
}
