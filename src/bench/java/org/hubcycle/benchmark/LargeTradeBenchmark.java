package org.hubcycle.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;

/**
 * Solves a random trade of 200 ports, 100 routes and 10,000 cargo rows: {@code first} times the cargo programme from
 * nothing, and a number of seconds is the time limit of a whole solve. Each runs in a new Java with a 1 GB heap.
 */
public final class LargeTradeBenchmark {
    private static final int PORTS = 200;
    private static final int ROUTES = 100;
    private static final int CALLS = 10;
    private static final int ROWS = 10_000;

    private LargeTradeBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length < 2) {
            for (String run : List.of("first", "2", "5", "20")) {
                ScaleBenchmark.inOwnJava(LargeTradeBenchmark.class, "measure", run);
            }
            return;
        }
        Trade trade = trade(new Random(1));
        long start = System.nanoTime();
        String outcome = args[1].equals("first") ? firstSolve(trade) : solve(trade, Long.parseLong(args[1]));
        System.out.printf(Locale.ROOT, "%s  %.2f s  %s%n", args[1], (System.nanoTime() - start) / 1e9, outcome);
    }

    private static String firstSolve(Trade trade) {
        TradeModel model = TradeModel.of(trade);
        List<Sailing> sailings = model.routes().stream()
                .map(route -> route.sail(1, 0, route.ships().cheapestVessels(1, 0), null, null))
                .toList();
        return String.format(
                Locale.ROOT, "%.0f", CargoProgramme.price(model, sailings).profit());
    }

    private static String solve(Trade trade, long seconds) {
        Result result = Hubcycle.solve(trade, SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(seconds)));
        return String.format(
                Locale.ROOT, "%.0f  %s", result.profit(), result.run().stopReason());
    }

    /** Ports lie anywhere in a sea of 5,000 by 2,500 miles, and a route calls at its own in turn round the middle. */
    private static Trade trade(Random random) {
        List<double[]> places = Stream.generate(
                        () -> new double[] {random.nextDouble(-2500, 2500), random.nextDouble(-1250, 1250)})
                .limit(PORTS)
                .toList();
        List<Distance> distances = new ArrayList<>();
        List<Cargo> cargo = new ArrayList<>();
        for (int from = 0; from < PORTS; from++) {
            for (int to = 0; to < PORTS; to++) {
                double miles = 30
                        + Math.hypot(places.get(from)[0] - places.get(to)[0], places.get(from)[1] - places.get(to)[1]);
                if (from < to) {
                    distances.add(Distance.of("P" + from, "P" + to, Math.rint(miles)));
                }
                if (from != to) {
                    cargo.add(Cargo.builder("P" + from, "P" + to, random.nextInt(5, 121))
                            .revenue((double) random.nextInt(900, 2501))
                            .build());
                }
            }
        }
        Collections.shuffle(cargo, random);
        List<TradeRoute> routes = IntStream.range(0, ROUTES)
                .mapToObj(route -> TradeRoute.builder(
                                "r" + route,
                                random.ints(0, PORTS)
                                        .distinct()
                                        .limit(CALLS)
                                        .boxed()
                                        .sorted(Comparator.comparingDouble(
                                                port -> Math.atan2(places.get(port)[1], places.get(port)[0])))
                                        .map(port -> "P" + port)
                                        .toList())
                        .build())
                .toList();
        VesselClass ship = VesselClass.builder("ship")
                .capacity(2000)
                .charterPerDay(15_000)
                .minSpeed(10)
                .maxSpeed(20)
                .designSpeed(16)
                .seaFuelPerDay(40)
                .portFuelPerDay(3)
                .build();
        return Trade.builder("large", new Fleet(List.of(ship), 600))
                .timeUnit(TimeUnit.WEEK)
                .ports(IntStream.range(0, PORTS)
                        .mapToObj(port -> Port.builder("P" + port)
                                .portTime(TimeUnit.WEEK.fromDays(20.0 / 24))
                                .callCost(6000)
                                .handlingCost(80)
                                .build())
                        .toList())
                .distances(distances)
                .cargo(cargo.subList(0, ROWS))
                .routes(routes)
                .build();
    }
}
