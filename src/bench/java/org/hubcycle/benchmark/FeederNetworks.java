package org.hubcycle.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.solver.Result;

/** Seeded feeder networks, timed in weeks, with cargo between the routes and a fleet that binds. */
final class FeederNetworks {
    private static final int SOURCES = 12;
    private static final int MATERIALS_PER_STOP = 3;
    /**
     * Of the ships that the best plan would like in the two smaller classes. The largest makes up for only that share
     * of the rest.
     */
    private static final double SHARE_AVAILABLE = 0.75;

    private static final List<VesselClass> CLASSES = List.of(
            new VesselClass("small", 450, 5000, null, null, 10, 14, 12, 18, 2, 2),
            new VesselClass("medium", 900, 8000, null, null, 10, 17, 14, 24, 2.5, 2.5),
            new VesselClass("large", 1800, 13_000, null, null, 12, 19, 16, 40, 3, 3));

    private final SplittableRandom random;

    private FeederNetworks(long seed) {
        random = new SplittableRandom(seed);
    }

    static CostModel withBindingFleet(int routes, long seed) {
        Network unlimited = new FeederNetworks(seed).network(routes, "feeders-" + routes + "-seed" + seed);
        Result ideal = Hubcycle.solve(unlimited);
        List<VesselClass> classes = new ArrayList<>();
        int cut = 0;
        for (VesselClass ship : CLASSES) {
            int wanted = ideal.routes().stream()
                    .filter(route -> ship.id().equals(route.vesselClass()))
                    .mapToInt(RouteFigures::vessels)
                    .sum();
            int available = classes.size() < CLASSES.size() - 1
                    ? (int) (SHARE_AVAILABLE * wanted)
                    : wanted + (int) (SHARE_AVAILABLE * cut);

            cut += wanted - available;
            classes.add(ship.withAvailable(available));
        }
        return CostModel.of(unlimited.withFleet(new Fleet(classes, 600)));
    }

    private Network network(int routes, String name) {
        List<Material> materials = IntStream.rangeClosed(0, SOURCES)
                .mapToObj(index -> new Material("M" + index, random.nextInt(20, 90)))
                .toList();
        Place hub = place("Hub").supplies(List.of("M0")).build();
        List<Route> all = IntStream.rangeClosed(1, routes).mapToObj(this::route).toList();
        return new Network(name, "", TimeUnit.WEEK, materials, hub, all, new Fleet(CLASSES, 600), 1.0);
    }

    private Route route(int number) {
        double volume = 12 * StrictMath.pow(6, random.nextDouble());
        List<Stop> stops = new ArrayList<>();
        for (int left = random.nextInt(1, 5); left > 0; left--) {
            Map<String, Double> demand =
                    new TreeMap<>(Map.of("M0", Math.rint(2 * volume * random.nextDouble(0.5, 1.5))));
            random.ints(MATERIALS_PER_STOP, 1, SOURCES + 1)
                    .forEach(source -> demand.put("M" + source, Math.rint(volume * random.nextDouble(0.2, 1))));
            Place port = place("P" + number + "." + left)
                    .supplies(left == 1 && number <= SOURCES ? List.of("M" + number) : List.of())
                    .demand(demand)
                    .build();
            stops.add(new Stop(
                    port,
                    random.nextInt(3000, 12_000),
                    null,
                    (double) random.nextInt(400, 1600),
                    random.nextInt(2, 8)));
        }
        return Route.builder("R" + number)
                .hubCallCost(5000)
                .hubCallCostPerCapacity(4)
                .returnDistance((double) random.nextInt(800, 2400))
                .stops(stops)
                .build();
    }

    private Place.Builder place(String port) {
        return Place.builder(port)
                .portTime(TimeUnit.WEEK.fromDays(1))
                .holdingCost(Rates.of(random.nextInt(60, 120)))
                .handlingCost(Rates.of(random.nextInt(20, 50)));
    }
}
