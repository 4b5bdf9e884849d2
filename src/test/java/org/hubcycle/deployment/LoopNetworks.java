package org.hubcycle.deployment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;

/** One seeded network of loops round a hub, written both as a hub network and as a trade. */
record LoopNetworks(Network network, Trade trade) {
    static LoopNetworks draw(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Port> ports = IntStream.range(0, 7)
                .mapToObj(index -> Port.builder("P" + index)
                        .portTime((8 + random.nextInt(16)) / 168.0)
                        .callCost(random.nextInt(9000))
                        .callCostPerCapacity(random.nextInt(3))
                        .handlingCost(random.nextInt(50))
                        .holdingCost(1 + random.nextInt(40))
                        .build())
                .toList();
        List<Material> materials = ports.stream()
                .map(port -> new Material("from " + port.id(), random.nextInt(60)))
                .toList();
        List<Cargo> cargo = new ArrayList<>();
        List<Place> places = new ArrayList<>();
        for (Port port : ports) {
            Map<String, Double> demand = new LinkedHashMap<>();
            for (int from = 0; from < ports.size(); from++) {
                if (from != places.size() && random.nextBoolean()) {
                    double volume = 1 + random.nextInt(40);
                    demand.put(materials.get(from).id(), volume);
                    cargo.add(Cargo.builder("P" + from, port.id(), volume)
                            .transitCost(materials.get(from).transitCost())
                            .build());
                }
            }
            places.add(Place.builder(port.id())
                    .supplies(List.of("from " + port.id()))
                    .demand(demand)
                    .portTime(port.portTime())
                    .holdingCost(Rates.of(port.holdingCost()))
                    .handlingCost(Rates.of(port.handlingCost()))
                    .build());
        }
        List<Route> loops = new ArrayList<>();
        List<TradeRoute> routes = new ArrayList<>();
        List<Distance> distances = new ArrayList<>();
        for (int first = 1; first < ports.size(); first += 2) {
            double[] miles = random.ints(3, 100, 1500).asDoubleStream().toArray();
            List<String> calls = List.of("P0", "P" + first, "P" + (first + 1));
            List<Stop> stops = new ArrayList<>();
            for (int leg = 0; leg < 3; leg++) {
                distances.add(Distance.of(calls.get(leg), calls.get((leg + 1) % 3), miles[leg]));
                if (leg < 2) {
                    stops.add(new Stop(
                            places.get(first + leg),
                            ports.get(first + leg).callCost(),
                            null,
                            miles[leg],
                            ports.get(first + leg).callCostPerCapacity()));
                }
            }
            loops.add(Route.builder("r" + first)
                    .stops(stops)
                    .returnDistance(miles[2])
                    .maxInterval(8.0)
                    .hubCallCost(ports.get(0).callCost())
                    .hubCallCostPerCapacity(ports.get(0).callCostPerCapacity())
                    .build());
            routes.add(TradeRoute.builder("r" + first, calls).maxInterval(8.0).build());
        }
        Fleet fleet = new Fleet(
                Stream.of(400, 1200)
                        .map(size -> VesselClass.builder("c" + size)
                                .capacity(size)
                                .charterPerDay(2000 + 3 * size)
                                .minSpeed(9)
                                .designSpeed(14)
                                .maxSpeed(18)
                                .seaFuelPerDay(8 + size / 100.0)
                                .portFuelPerDay(2)
                                .build())
                        .toList(),
                500);
        return new LoopNetworks(
                new Network("loops", "", TimeUnit.WEEK, materials, places.get(0), loops, fleet, null),
                Trade.builder("loops", fleet)
                        .ports(ports)
                        .cargo(cargo)
                        .distances(distances)
                        .routes(routes)
                        .build());
    }
}
