package org.hubcycle.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;

/** Seeded small trades, timed in weeks, with relays, repeated calls and a canal. */
public final class RandomTrades {
    /** What a trade has besides ports, paying cargo and a fleet. */
    public enum Feature {
        STOCK,
        TRANSIT_COSTS,
        TRANSIT_LIMITS,
        MUST_CARRY,
        CARBON,
        CANALS,
        /** Intervals of up to four weeks. */
        LONG_INTERVALS,
        HANDLING_RATES,
        /** On about every other route. */
        STATED_STAYS,
        /** A strait on every way to one port, and a delay in the canal if there is one. */
        DELAYS,
        WEIGHTS,
        PLUGS,
        EMPTIES,
        OWNED_SHIPS,
        BOUGHT_SLOTS,
        /** Cargo that must be carried and keeps its revenue. */
        PAID_MUST_CARRY,
        BUFFERS
    }

    /** The features with which slots alone limit a ship, and a call lasts its port's time. */
    public static final Set<Feature> BASIC = Set.copyOf(EnumSet.range(Feature.STOCK, Feature.LONG_INTERVALS));

    /** The others. They are drawn apart, so a seed's ports, cargo and routes are the same with and without them. */
    public static final Set<Feature> VOYAGES = Set.copyOf(EnumSet.range(Feature.HANDLING_RATES, Feature.BUFFERS));

    /** All but those that make time matter to cargo. */
    public static final Set<Feature> UNTIMED =
            Set.copyOf(EnumSet.complementOf(EnumSet.of(Feature.TRANSIT_COSTS, Feature.TRANSIT_LIMITS)));

    private final Random random;
    private final Set<Feature> features;

    private RandomTrades(long seed, Set<Feature> features) {
        random = new Random(new SplittableRandom(seed).nextLong());
        this.features = features;
    }

    public static Trade trade(long seed, int ports, int routes, Set<Feature> features) {
        return new VoyageDraws(seed, features).addTo(new RandomTrades(seed, features).draw(ports, routes));
    }

    /** Each of the {@link #BASIC} features on every other seed or so. */
    public static Trade trade(long seed, int ports, int routes) {
        return trade(seed, ports, routes, someOf(BASIC, seed));
    }

    /** Each of these features on every other seed or so. */
    public static Set<Feature> someOf(Set<Feature> features, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        return features.stream()
                .sorted()
                .filter(feature -> random.nextBoolean())
                .collect(Collectors.toSet());
    }

    public static Set<Feature> without(Set<Feature> features, Feature... left) {
        return features.stream()
                .filter(feature -> !List.of(left).contains(feature))
                .collect(Collectors.toSet());
    }

    /**
     * As large as LINERLIB's Mediterranean: 39 ports, 365 cargo rows, and eight routes of seven or eight calls. Each
     * port ships one weight, all dry or all reefer, which keeps {@link ArcProgramme} small.
     */
    public static Trade large(long seed, Set<Feature> features) {
        Trade trade = new VoyageDraws(seed, features).addTo(new RandomTrades(seed, features).drawLarge());
        Map<String, Cargo> first = new HashMap<>();
        trade.cargo().forEach(row -> first.putIfAbsent(row.from(), row));
        return trade.toBuilder()
                .cargo(trade.cargo().stream()
                        .map(row -> row.toBuilder()
                                .weight(first.get(row.from()).weight())
                                .reefer(first.get(row.from()).reefer())
                                .build())
                        .toList())
                .build();
    }

    /**
     * A plan that states each route's interval, class and ships, and leaves the speed open. The ships keep their
     * interval while empty, but may be more than are available.
     */
    public static Plan ships(Trade trade, long seed, double... intervals) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Service> services = new ArrayList<>();
        for (TradeRoute route : trade.routes()) {
            double interval = intervals[random.nextInt(intervals.length)];
            List<VesselClass> fitting = trade.fleet().classes().stream()
                    .filter(ship -> route.calls().stream()
                            .allMatch(call -> ship.floatsIn(
                                    trade.ports().get(trade.portIndex(call)).draft())))
                    .toList();
            VesselClass ship = fitting.get(random.nextInt(fitting.size()));
            Service one = new Service(route.id(), interval, new Deployment(ship.id(), 1, null));
            int fewest = (int) Math.ceil(new PlannedRoute(trade, one).leastRoundTrip() / interval);
            services.add(
                    new Service(route.id(), interval, new Deployment(ship.id(), fewest + random.nextInt(3) / 2, null)));
        }
        return new Plan(services);
    }

    /**
     * A plan for the trade's routes with every choice made. Its ships keep their intervals, but it may break other
     * limits.
     */
    public static Plan plan(Trade trade, long seed, double... intervals) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<Service> services = new ArrayList<>();
        for (TradeShips route : TradeModel.of(trade).routes()) {
            double interval = intervals[random.nextInt(intervals.length)];
            int vesselClass = random.nextInt(trade.fleet().classes().size());
            vesselClass = route.ships().admits(vesselClass) ? vesselClass : 0;
            int vessels = route.ships().fewestVessels(interval, vesselClass) + random.nextInt(2);
            services.add(route.sail(interval, vesselClass, vessels, null, null)
                    .atPace(random.nextInt(3) / 2.0, random.nextInt(route.size()))
                    .service());
        }
        return new Plan(services);
    }

    private Trade draw(int portCount, int routeCount) {
        List<Port> ports = IntStream.range(0, portCount).mapToObj(this::port).toList();
        List<Cargo> cargo = new ArrayList<>();
        List<Distance> distances = new ArrayList<>();
        double[][] places = Stream.generate(() -> new double[] {random.nextInt(900), random.nextInt(900)})
                .limit(portCount)
                .toArray(double[][]::new);
        for (int from = 0; from < portCount; from++) {
            for (int to = 0; to < portCount; to++) {
                double miles =
                        30 + Math.rint(Math.hypot(places[from][0] - places[to][0], places[from][1] - places[to][1]));
                if (from < to) {
                    distances.add(Distance.of("P" + from, "P" + to, miles));
                    if (has(Feature.CANALS) && random.nextInt(3) == 0) {
                        distances.add(new Distance("P" + from, "P" + to, miles / 2, List.of("cut"), null));
                    }
                }
                if (from != to && (cargo.isEmpty() || random.nextInt(3) > 0)) {
                    cargo.add(cargo("P" + from, "P" + to));
                }
            }
        }
        return Trade.builder(
                        "random",
                        new Fleet(List.of(ship("small", 300, 7, routeCount + 2), ship("large", 700, 10, 2)), 500))
                .ports(ports)
                .cargo(cargo)
                .distances(distances)
                .routes(IntStream.range(0, routeCount)
                        .mapToObj(index -> route(index, portCount))
                        .toList())
                .carbonPrice(has(Feature.CARBON) ? 90 : 0)
                .rules(new Rules(has(Feature.LONG_INTERVALS) ? 4.0 : null, 1, null, null, random.nextInt(3) / 7.0))
                .build();
    }

    private Trade drawLarge() {
        int hubs = 4;
        Trade dense = draw(39, 8);
        List<Cargo> cargo = new ArrayList<>(dense.cargo());
        Collections.shuffle(cargo, random);
        List<TradeRoute> routes = new ArrayList<>();
        for (TradeRoute route : dense.routes()) {
            // Three hubs, and four or five ports of its own.
            int index = routes.size();
            List<String> calls = IntStream.concat(
                            IntStream.range(0, hubs).filter(hub -> hub != index % hubs),
                            IntStream.range(hubs, 39).filter(port -> port % 8 == index))
                    .mapToObj(port -> "P" + port)
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(calls, random);
            routes.add(route.toBuilder().calls(calls).build());
        }
        return dense.toBuilder()
                .cargo(cargo.stream()
                        .limit(365)
                        .map(row -> row.toBuilder()
                                .volume(Math.ceil(row.volume() / 8))
                                .build())
                        .toList())
                .routes(routes)
                .build();
    }

    private Port port(int index) {
        return Port.builder("P" + index)
                .portTime((6 + random.nextInt(19)) / 168.0)
                .callCost(random.nextInt(6000) - 500)
                .callCostPerCapacity(2 + random.nextInt(3))
                .handlingCost(20 + random.nextInt(60))
                .transferCost(random.nextBoolean() ? null : (double) random.nextInt(60))
                .holdingCost(has(Feature.STOCK) ? random.nextInt(60) : 0)
                .draft(random.nextInt(6) == 0 ? 8.0 : null)
                .ets(random.nextBoolean())
                .build();
    }

    private Cargo cargo(String from, String to) {
        boolean optional = !has(Feature.MUST_CARRY) || random.nextInt(4) > 0;
        return Cargo.builder(from, to, 10 + random.nextInt(optional ? 250 : 80))
                .revenue(optional ? 100.0 + random.nextInt(700) : null)
                .penalty(optional && random.nextInt(3) == 0 ? 100.0 : null)
                .transitCost(has(Feature.TRANSIT_COSTS) ? 100 * random.nextInt(4) : 0)
                .maxTransitTime(
                        has(Feature.TRANSIT_LIMITS) && random.nextBoolean() ? (2 + random.nextInt(9)) / 7.0 : null)
                .build();
    }

    private VesselClass ship(String id, double capacity, double draft, int available) {
        return VesselClass.builder(id)
                .capacity(capacity)
                .draft(draft)
                .available(available)
                .charterPerDay(2000 + capacity * (3 + random.nextInt(4)))
                .minSpeed(9)
                .designSpeed(14)
                .maxSpeed(16 + random.nextInt(3))
                .seaFuelPerDay(10 + capacity / 50)
                .portFuelPerDay(2)
                .waitingFuelPerDay(random.nextInt(3))
                .canalFees(has(Feature.CANALS) && random.nextInt(4) > 0 ? Map.of("cut", 10 * capacity) : Map.of())
                .build();
    }

    private TradeRoute route(int index, int portCount) {
        List<String> calls = new ArrayList<>(
                IntStream.range(0, portCount).mapToObj(port -> "P" + port).toList());
        Collections.shuffle(calls, random);
        calls.subList(2 + random.nextInt(Math.min(portCount - 1, 4)), portCount).clear();
        if (calls.size() > 2 && random.nextInt(3) == 0) {
            calls.add(2, calls.get(0));
        }
        return TradeRoute.builder("r" + index, calls)
                .voyageCost(random.nextInt(3) * 1000)
                .build();
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }
}
