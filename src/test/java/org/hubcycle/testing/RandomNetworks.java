package org.hubcycle.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.hubcycle.cost.CostModel;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.Material;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Rates;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.jspecify.annotations.Nullable;

/** Seeded small networks that lean towards the awkward cases. */
public final class RandomNetworks {
    /** What is awkward about a network. */
    public enum Flavour {
        PLAIN,
        LIMITS,
        ROUND_LIMITS,
        LOCKED,
        UNCOUPLED,
        ZERO_COSTS,
        IDENTICAL,
        WIDE_COSTS
    }

    private final Random random;
    private final Flavour flavour;
    private final boolean fleet;
    private final List<Material> materials = new ArrayList<>();

    private RandomNetworks(long seed, Flavour flavour, boolean fleet) {
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.flavour = flavour;
        this.fleet = fleet;
    }

    /** A valid network, timed in weeks, with a bounded optimum. Its limits may admit no plan. */
    public static CostModel model(long seed, int routes, Flavour flavour) {
        return new RandomNetworks(seed, flavour, false).firstBounded(routes);
    }

    /** The same with three vessel classes, which may be too few. */
    public static CostModel fleetModel(long seed, int routes) {
        return new RandomNetworks(seed, Flavour.PLAIN, true).firstBounded(routes);
    }

    private CostModel firstBounded(int routes) {
        while (true) {
            Network network = network(routes);
            try {
                return CostModel.of(network);
            } catch (InvalidInputException unbounded) {
                materials.clear();
            }
        }
    }

    private Network network(int routeCount) {
        int materialCount = 1 + random.nextInt(routeCount + 1);
        for (int i = 0; i < materialCount; i++) {
            materials.add(new Material("M" + i, cost(1)));
        }
        int[] stops = random.ints(routeCount, 1, 4).toArray();
        Map<List<Integer>, List<String>> supplies = new HashMap<>();
        for (Material material : materials) {
            // Identical routes stay identical only if none of the copies supplies anything.
            int route = flavour == Flavour.UNCOUPLED
                    ? -1
                    : random.nextInt(flavour == Flavour.IDENTICAL ? 2 : routeCount + 1) - 1;
            supplies.computeIfAbsent(
                            List.of(route, route < 0 ? 0 : random.nextInt(stops[route])), key -> new ArrayList<>())
                    .add(material.id());
        }
        List<Route> routes = new ArrayList<>();
        for (int r = 0; r < routeCount; r++) {
            int route = r;
            routes.add(
                    flavour == Flavour.IDENTICAL && r > 1
                            ? copy(routes.get(1), "R" + r)
                            : route("R" + r, stops[r], stop -> supplies.getOrDefault(List.of(route, stop), List.of())));
        }
        Place hub = place("Hub", supplies.getOrDefault(List.of(-1, 0), List.of()), 0.3);
        return new Network("random", "", TimeUnit.WEEK, materials, hub, routes, fleet ? fleet(routeCount) : null, null);
    }

    private static Route copy(Route route, String id) {
        return Route.builder(id)
                .stops(route.stops())
                .hubCallCost(route.hubCallCost())
                .voyageCost(route.voyageCost())
                .vessels(route.vessels())
                .returnTime(route.returnTime())
                .build();
    }

    private Route route(String id, int stopCount, IntFunction<List<String>> supplies) {
        List<Stop> stops = new ArrayList<>();
        for (int stop = 0; stop < stopCount; stop++) {
            Place place = place(id + "-" + stop, supplies.apply(stop), 0.7);
            stops.add(
                    fleet
                            ? new Stop(place, cost(300), null, between(100, 1200), between(0, 1))
                            : Stop.of(place, between(0.05, 0.4), cost(300)));
        }
        Route.Builder route =
                Route.builder(id).stops(stops).hubCallCost(cost(300)).voyageCost(random.nextBoolean() ? 0 : cost(300));
        if (fleet) {
            return route.returnDistance(random.nextBoolean() ? null : between(100, 1500))
                    .hubCallCostPerCapacity(between(0, 1))
                    .maxInterval(between(2, 7))
                    .vessels(random.nextInt(12) == 0 ? 2 : null)
                    .vesselClass(random.nextInt(12) == 0 ? "medium" : null)
                    .build();
        }
        return limit(route.vessels(1 + random.nextInt(3)).returnTime(random.nextBoolean() ? null : between(0.05, 0.4)))
                .build();
    }

    private Route.Builder limit(Route.Builder route) {
        double round = new double[] {1, 2, 3, 4, 6, 8}[random.nextInt(6)];
        return switch (flavour) {
            case LIMITS ->
                route.minInterval(maybe(between(0.5, 4)))
                        .maxInterval(maybe(between(2, 9)))
                        .capacity(maybe(between(100, 1500)));
            case ROUND_LIMITS ->
                route.minInterval(maybe(round))
                        .maxInterval(maybe(round * new double[] {1, 1.5, 2, 4}[random.nextInt(4)]));
            case LOCKED -> random.nextBoolean() ? route.minInterval(round).maxInterval(round) : route;
            case ZERO_COSTS -> route.maxInterval(maybe(between(2, 20)));
            default -> route;
        };
    }

    private Place place(String port, List<String> supplies, double demandChance) {
        Map<String, Double> demand = new LinkedHashMap<>();
        Map<String, Double> holding = new LinkedHashMap<>();
        for (Material material : materials) {
            if (random.nextDouble() < demandChance) {
                demand.put(material.id(), between(2, 30));
            }
            holding.put(material.id(), cost(2));
        }
        return Place.builder(port)
                .supplies(supplies)
                .demand(demand)
                .holdingCost(Rates.of(holding))
                .handlingCost(Rates.of(cost(1)))
                .portTime(fleet ? between(0.05, 0.2) : 0)
                .draft(fleet && random.nextInt(8) == 0 ? 10.0 : null)
                .build();
    }

    private Fleet fleet(int routes) {
        List<VesselClass> classes = new ArrayList<>();
        List<String> ids = List.of("small", "medium", "large");
        for (int size = 1; size <= ids.size(); size++) {
            classes.add(new VesselClass(
                    ids.get(size - 1),
                    size * size * between(60, 120),
                    size * between(5, 40),
                    random.nextInt(4) == 0 ? null : random.nextInt(routes + 1),
                    5.0 + 2 * size,
                    between(6, 10),
                    between(13, 20),
                    14,
                    size * between(5, 20),
                    between(0, 3),
                    between(0, 2)));
        }
        return new Fleet(classes, between(0.2, 3));
    }

    private @Nullable Double maybe(double value) {
        return random.nextBoolean() ? value : null;
    }

    private double cost(double typical) {
        if (flavour == Flavour.ZERO_COSTS && random.nextBoolean()) {
            return 0;
        }
        return flavour == Flavour.WIDE_COSTS ? Math.pow(10, between(-6, 12)) : typical * Math.pow(10, between(-1, 1));
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }
}
