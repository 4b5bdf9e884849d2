package org.hubcycle.testing;

import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hubcycle.Hubcycle;
import org.hubcycle.PlanningTask;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Problem;
import org.hubcycle.network.Network;
import org.hubcycle.network.Place;
import org.hubcycle.network.Route;
import org.hubcycle.network.Stop;
import org.hubcycle.network.calendar.Berthing;
import org.hubcycle.network.calendar.RouteTiming;
import org.hubcycle.network.calendar.Tie;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.calendar.Window;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;

/**
 * Seeded trades and hub networks with berths, windows, zones, ties and buffers, and priced plans with mixed intervals.
 */
public final class RandomSchedules {
    private static final List<String> ZONES = List.of(
            "Europe/Amsterdam",
            "Europe/Dublin",
            "Australia/Sydney",
            "Asia/Kolkata",
            "Africa/Casablanca",
            "America/New_York");

    private final Random random;

    private RandomSchedules(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /**
     * A trade, a hub network with a fleet, or one without, in turn. Its plan has no times, and its ships keep their
     * intervals.
     */
    public static Result plan(long seed) {
        RandomSchedules draw = new RandomSchedules(seed);
        int routes = 2 + draw.random.nextInt(3);
        return switch ((int) (seed % 3)) {
            case 0 -> draw.trade(RandomTrades.trade(seed, 4 + draw.random.nextInt(3), routes), seed);
            case 1 -> draw.network(RandomNetworks.fleetModel(seed, routes).network());
            default ->
                draw.network(RandomNetworks.model(seed, routes, RandomNetworks.Flavour.PLAIN)
                        .network());
        };
    }

    private Result trade(Trade plain, long seed) {
        Trade trade = plain.toBuilder()
                .ports(plain.ports().stream()
                        .map(port -> port.toBuilder().berthing(berthing()).build())
                        .toList())
                .routes(plain.routes().stream()
                        .map(route -> route.toBuilder()
                                .timing(timing(route.calls().get(1)))
                                .build())
                        .toList())
                .build();
        return Hubcycle.evaluate(trade, RandomTrades.plan(trade, seed, 1, 1, 2, 3));
    }

    private Result network(Network plain) {
        List<Route> routes = plain.routes().stream()
                .map(route -> route.toBuilder()
                        .stops(route.stops().stream()
                                .map(stop -> new Stop(
                                        place(stop.place()),
                                        stop.callCost(),
                                        stop.sailingTime(),
                                        stop.distance(),
                                        stop.callCostPerCapacity()))
                                .toList())
                        .vessels(plain.fleet() == null ? route.vessels() : null)
                        .timing(timing("Hub"))
                        .build())
                .toList();
        CostModel model = CostModel.of(new Network(
                "random",
                "",
                plain.timeUnit(),
                plain.materials(),
                place(plain.hub()),
                routes,
                plain.fleet(),
                null,
                random.nextInt(3) * 0.13));
        double[] intervals = IntStream.range(0, routes.size())
                .mapToDouble(route -> Math.max(1, Math.ceil(model.shortestInterval(route))) + random.nextInt(3))
                .toArray();
        return new PlanningTask.OfNetwork(Problem.of(model)).price(Plan.of(model.network(), intervals), () -> false);
    }

    private Place place(Place place) {
        Berthing berthing = berthing();
        return place.toBuilder()
                .berthing(berthing)
                .portTime(place.portTime() == 0 && berthing.restricts() ? 0.047 : place.portTime())
                .build();
    }

    private Berthing berthing() {
        int opens = 60 * random.nextInt(168);
        List<Window> windows = switch (random.nextInt(5)) {
            case 0 -> List.of(window(opens, 60 + random.nextInt(90)));
            case 1 -> List.of(window(opens, 40), window(opens + 40 * 60, 10), window(opens + 80 * 60, 50));
            default -> List.of();
        };
        return new Berthing(
                random.nextInt(3) == 0 ? null : 1 + random.nextInt(3) / 2,
                windows,
                random.nextBoolean() ? null : ZoneId.of(ZONES.get(random.nextInt(ZONES.size()))));
    }

    private static Window window(int opens, int hours) {
        return new Window(new WeekTime(opens), new WeekTime(opens + 60 * hours));
    }

    private RouteTiming timing(String port) {
        return new RouteTiming(
                random.nextInt(3) / 14.0,
                random.nextInt(4) > 0
                        ? List.of()
                        : List.of(new Tie(port, new WeekTime(60 * random.nextInt(168)), random.nextBoolean())));
    }
}
