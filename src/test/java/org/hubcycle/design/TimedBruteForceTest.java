package org.hubcycle.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.calendar.Berthing;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.junit.jupiter.api.Test;

/**
 * Two ships of one speed, on trades in which every time is whole days. All limits are then differences of times, so some
 * best timetable lies on whole days, and every such design can be tried.
 */
class TimedBruteForceTest {
    private static final int PORTS = 4;
    private static final int DAYS = 7;
    private static final double KNOTS = 10;

    @Test
    void findsTheBestRoutesAndTimes() {

        int timesMattered = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 4); seed++) {
            Trade trade = trade(new Random(new SplittableRandom(seed).nextLong()));
            Result design = design(DesignProblem.of(trade), 60_000);

            assertThat(design.evaluation().brokenLimits()).isEmpty();
            assertThat(design.profit()).as("seed %d", seed).isCloseTo(bestProfit(trade), within(0.01));
            timesMattered +=
                    design(DesignProblem.of(trade).withoutTimes(), 5000).profit() > design.profit() + 1 ? 1 : 0;
        }

        assertThat(timesMattered).isPositive();
    }

    private static Result design(DesignProblem problem, int moves) {
        return Hubcycle.design(
                problem,
                Settings.apply(Hubcycle.defaultDesigner(), Map.of("moves", String.valueOf(moves), "threads", "1")),
                SolveOptions.defaults());
    }

    private static Trade trade(Random random) {
        List<Port> ports = new ArrayList<>();
        List<Distance> distances = new ArrayList<>();
        List<Cargo> cargo = new ArrayList<>();
        for (int from = 0; from < PORTS; from++) {
            ports.add(Port.builder("P" + from)
                    .portTime(1)
                    .callCost(500 + random.nextInt(1000))
                    .handlingCost(10)
                    .holdingCost(random.nextInt(3))
                    .berthing(new Berthing(random.nextBoolean() ? null : 1, List.of(), null))
                    .build());
            for (int to = 0; to < PORTS; to++) {
                if (from < to) {
                    distances.add(Distance.of("P" + from, "P" + to, 24 * KNOTS * (1 + random.nextInt(2))));
                }
                if (from != to) {
                    cargo.add(Cargo.builder("P" + from, "P" + to, 5 + random.nextInt(30))
                            .revenue(150.0 + random.nextInt(200))
                            .maxTransitTime(3.0 + random.nextInt(6))
                            .build());
                }
            }
        }
        VesselClass ship = VesselClass.builder("ship")
                .capacity(500)
                .charterPerDay(300)
                .designSpeed(KNOTS)
                .minSpeed(KNOTS)
                .maxSpeed(KNOTS)
                .seaFuelPerDay(2)
                .portFuelPerDay(0)
                .available(2)
                .build();
        return Trade.builder("whole days", new Fleet(List.of(ship), 100))
                .timeUnit(TimeUnit.DAY)
                .ports(ports)
                .distances(distances)
                .cargo(cargo)
                .rules(new Rules(null, 0, null, 1, 0))
                .build();
    }

    /** The first route leaves on Monday, since no port minds the day. */
    private static double bestProfit(Trade trade) {
        List<Service> voyages = new ArrayList<>();
        IntStream.range(0, PORTS).forEach(port -> extend(trade, List.of(port), List.of(0), voyages));
        double best = 0;
        for (int one = 0; one < voyages.size(); one++) {
            best = Math.max(best, profit(trade, voyages.get(one)));
            for (Service other : voyages.subList(one, voyages.size())) {
                for (int day = 0; day < DAYS; day++) {
                    best = Math.max(best, profit(trade, voyages.get(one), later(other, day)));
                }
            }
        }
        return best;
    }

    /** Every cycle that begins with these calls, at the lowest of its ports, and is back within the week. */
    private static void extend(Trade trade, List<Integer> calls, List<Integer> days, List<Service> voyages) {
        int last = calls.get(calls.size() - 1);
        int today = days.get(days.size() - 1);
        if (calls.size() > 1 && today + legDays(trade, last, calls.get(0)) <= DAYS) {
            voyages.add(new Service(
                            "a",
                            DAYS,
                            new Deployment("ship", 1, null),
                            calls.stream().map(port -> "P" + port).toList())
                    .withDepartures(days.stream()
                            .map(day -> new WeekTime(day * WeekTime.DAY))
                            .toList()));
        }
        for (int port = calls.get(0) + 1; port < PORTS; port++) {
            for (int day = calls.contains(port) ? DAYS : today + legDays(trade, last, port); day < DAYS; day++) {
                extend(trade, with(calls, port), with(days, day), voyages);
            }
        }
    }

    private static int legDays(Trade trade, int from, int to) {
        return trade.distances().stream()
                .filter(way ->
                        way.from().equals("P" + Math.min(from, to)) && way.to().equals("P" + Math.max(from, to)))
                .mapToInt(way -> 1 + (int) (way.miles() / KNOTS / 24))
                .sum();
    }

    private static List<Integer> with(List<Integer> list, int last) {
        List<Integer> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }

    private static Service later(Service voyage, int days) {
        return new Service("b", DAYS, voyage.deployment(), voyage.calls())
                .withDepartures(voyage.departures().stream()
                        .map(time -> new WeekTime(time.minutes() + days * WeekTime.DAY))
                        .toList());
    }

    private static double profit(Trade trade, Service... services) {
        Result result = Hubcycle.evaluate(trade, new Plan(List.of(services)));
        return result.evaluation().isFeasible() ? result.profit() : 0;
    }
}
