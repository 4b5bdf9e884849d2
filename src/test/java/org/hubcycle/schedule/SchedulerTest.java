package org.hubcycle.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.CostModel;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.Network;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.calendar.Berthing;
import org.hubcycle.network.calendar.RouteTiming;
import org.hubcycle.network.calendar.Tie;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.calendar.Window;
import org.hubcycle.network.trade.Cargo;
import org.hubcycle.network.trade.Distance;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.Rules;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.schedule.fit.Proofs;
import org.hubcycle.schedule.fit.RouteFit;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.RandomNetworks;
import org.hubcycle.testing.RandomSchedules;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    /** The brute force's step, in minutes. */
    private static final int STEP = 12 * 60;

    @Test
    void theReplayConfirmsWhatIsChosenAndProofsAreNeverGivenForWhatFits() {
        int fitting = 0;
        int proven = 0;
        for (int seed = 0; seed < 15; seed++) {
            Result plan = RandomSchedules.plan(seed);
            Schedule schedule = Scheduler.schedule(plan, SolveOptions.defaults());
            List<String> faults = TimedReplayTest.replay(schedule.result(), "seed " + seed).faults().stream()
                    .filter(fault -> !fault.contains("room for"))
                    .toList();

            assertThat(faults.isEmpty())
                    .as("seed %d: %s", seed, faults)
                    .isEqualTo(schedule.conflicts().stream().allMatch(broken -> broken.limit() == Limit.TRANSIT_TIME));
            if (schedule.conflicts().isEmpty()) {
                assertThat(proofs(plan)).as("seed " + seed).isEmpty();
                keepsItsBuffers(schedule.result());
                fitting++;
            }
            proven += schedule.proofs().isEmpty() ? 0 : 1;
        }
        assertThat(fitting).isGreaterThan(6);
        assertThat(proven).isPositive();
    }

    private static double carried(Result result) {
        return result.trade().orElseThrow().cargo().stream()
                .mapToDouble(CargoFigures::carried)
                .sum();
    }

    private static List<String> proofs(Result plan) {
        TimingModel model = new TimingModel(plan.problem().model(), plan.evaluation());
        return Proofs.of(
                model,
                IntStream.range(0, plan.routes().size())
                        .mapToObj(route -> new RouteFit(model, route))
                        .toList());
    }

    private static void keepsItsBuffers(Result timed) {
        for (Rotation rotation : Timetable.of(timed).rotations) {
            double minutesOfRounding = (double) rotation.visits.size() / WeekTime.WEEK;
            assertThat(rotation.visits.stream()
                            .mapToDouble(visit -> visit.approach().waiting())
                            .sum())
                    .isGreaterThan(rotation.cycle.limits().buffer() - minutesOfRounding);
        }
    }

    /**
     * With every figure a multiple of the step and one speed, the limits are differences of times, so some best
     * timetable lies on the steps.
     */
    @Test
    void bruteForceAgreesOnUpToFourRoutes() {
        int impossible = 0;
        int paying = 0;
        for (int seed = 0; seed < 15; seed++) {
            Result plan = coarsePlan(new Random(new SplittableRandom(seed).nextLong()), 2 + seed % 3);
            TimingModel model = new TimingModel(plan.problem().model(), plan.evaluation());
            double[] best = cheapest(model, 0, new int[model.network().callCount()]);
            Schedule schedule = Scheduler.schedule(plan, SolveOptions.defaults());

            if (best.length == 0) {
                assertThat(schedule.conflicts()).as("seed " + seed).isNotEmpty();
                impossible++;
            } else {
                assertThat(schedule.conflicts()).as("seed " + seed).isEmpty();
                assertThat(proofs(plan)).isEmpty();
                assertThat(aims(schedule.result().evaluation()))
                        .as("seed " + seed)
                        .containsExactly(best, within(1e-6));
                paying += schedule.times().connections() > 0 ? 1 : 0;
            }
        }
        assertThat(impossible).isLessThan(6);
        assertThat(paying).isGreaterThan(4);
    }

    /**
     * Shuttles from a hub, each with one or two steps to spare. The first is tied, which keeps the brute force short.
     */
    private static Result coarsePlan(Random random, int routeCount) {
        List<Port> ports = new ArrayList<>();
        List<Distance> distances = new ArrayList<>();
        List<TradeRoute> routes = new ArrayList<>();
        List<Service> services = new ArrayList<>();
        List<Cargo> cargo = new ArrayList<>();
        int holding = random.nextInt(4) == 0 ? 0 : 70;
        for (int port = 0; port <= routeCount; port++) {
            int opens = STEP * random.nextInt(14);
            List<Window> windows = port > 0 && random.nextBoolean()
                    ? List.of()
                    : List.of(new Window(new WeekTime(opens), new WeekTime(opens + STEP * (port == 0 ? 8 : 5))));
            ports.add(Port.builder("P" + port)
                    .portTime((1 + random.nextInt(2)) / 14.0)
                    .holdingCost(holding)
                    .berthing(new Berthing(1 + random.nextInt(routeCount) / 2 + routeCount / 4, windows, null))
                    .build());
            for (int other = 0; other <= routeCount; other++) {
                if (other != port && random.nextInt(4) > 0) {
                    cargo.add(Cargo.builder("P" + port, "P" + other, 1 + random.nextInt(50))
                            .transitCost(holding == 0 ? 0 : 14 * random.nextInt(9))
                            .build());
                }
            }
        }
        for (int route = 1; route <= routeCount; route++) {
            int weeks = route <= 2 && random.nextInt(3) == 0 ? 2 : 1;
            long stays =
                    Math.round(14 * (ports.get(0).portTime() + ports.get(route).portTime()));
            distances.add(Distance.of("P0", "P" + route, 120 * Math.floor((14L * weeks - stays - 1) / 2.0)));
            Tie tie = new Tie(
                    "P0",
                    new WeekTime(
                            ports.get(0).berthing().windows().get(0).opens().minutes() + 3 * STEP),
                    true);
            routes.add(TradeRoute.builder("r" + route, List.of("P0", "P" + route))
                    .maxInterval(2.0)
                    .timing(new RouteTiming(null, route == 1 ? List.of(tie) : List.of()))
                    .build());
            services.add(new Service("r" + route, weeks, new Deployment("ship", 1, 10.0)));
        }
        VesselClass ship = VesselClass.builder("ship")
                .capacity(1000)
                .charterPerDay(1)
                .designSpeed(10)
                .seaFuelPerDay(10)
                .portFuelPerDay(1)
                .build();
        Trade trade = Trade.builder("coarse", new Fleet(List.of(ship), 500))
                .ports(ports)
                .distances(distances)
                .routes(routes)
                .cargo(cargo)
                .rules(new Rules(null, 1, null, null, random.nextInt(3) / 14.0))
                .build();
        return Hubcycle.evaluate(trade, new Plan(services));
    }

    /** Empty if no times keep the limits. */
    private static double[] cheapest(TimingModel model, int route, int[] times) {
        CallNetwork network = model.network();
        if (route == network.routeCount()) {
            return network.harbours().stream().allMatch(harbour -> harbour.excess(times) == 0)
                    ? aims(model.price(times))
                    : new double[0];
        }
        double[] best = {};
        int hub = 2 * route;
        for (int phase = 0; phase < network.turn(route); phase += STEP) {
            for (int out = model.leg(hub).least();
                    out + model.leg(hub + 1).least() <= network.turn(route);
                    out += STEP) {
                times[hub] = phase;
                times[hub + 1] = phase + out;
                if (network.call(hub).miss(phase) + network.call(hub + 1).miss(phase + out) == 0) {
                    double[] found = cheapest(model, route + 1, times);
                    best = found.length > 0
                                    && (best.length == 0
                                            || found[0] < best[0] - 1e-7
                                            || (found[0] < best[0] + 1e-7 && found[1] < best[1]))
                            ? found
                            : best;
                }
            }
        }
        return best;
    }

    private static double[] aims(Evaluation timed) {
        return new double[] {
            timed.totalCost(),
            timed.trade().cargo().stream()
                    .flatMap(row -> row.ways().stream())
                    .mapToDouble(way -> way.volume() * way.transitTime())
                    .sum()
        };
    }

    @Test
    void aSeedRepeatsAndACancelledRunStillHasTimes() {
        Result plan = RandomSchedules.plan(3);
        SolveOptions options = SolveOptions.defaults().withSeed(7);

        assertThat(Scheduler.schedule(plan, options).result().plan())
                .isEqualTo(Scheduler.schedule(plan, options).result().plan());
        assertThat(Scheduler.schedule(plan, options.withCancellation(() -> true))
                        .result()
                        .plan()
                        .hasTimes())
                .isTrue();
        assertThat(Scheduler.schedule(plan, options.withTimeLimit(Duration.ofMillis(100)))
                        .result()
                        .plan()
                        .hasTimes())
                .isTrue();
    }

    @Test
    void withAWholeIntervalKeptBackNoConnectionMakesCargoLate() {
        int keptBack = 0;
        int relayed = 0;
        for (int seed = 0; seed < 10; seed++) {
            Trade drawn = RandomTrades.trade(seed, 6, 3, Set.of());
            Trade tight = drawn.toBuilder()
                    .fleet(new Fleet(
                            drawn.fleet().classes().stream()
                                    .map(ship -> ship.withAvailable(null))
                                    .toList(),
                            drawn.fleet().fuelPrice()))
                    .cargo(drawn.cargo().stream()
                            .map(row -> row.toBuilder()
                                    .maxTransitTime(row.volume() > 150 ? 2.5 : 1.2)
                                    .build())
                            .toList())
                    .build();
            Trade roomy = tight.toBuilder()
                    .rules(new Rules(null, 1, null, null, tight.rules().transferTime(), 0, 1))
                    .build();
            Result untimed = Hubcycle.solve(tight);
            Result planned = Hubcycle.solve(roomy);
            Schedule hopeful = Scheduler.schedule(untimed, SolveOptions.defaults());
            Schedule careful = Scheduler.schedule(planned, SolveOptions.defaults());

            assertThat(hopeful.conflicts()).as("seed " + seed).isEmpty();
            assertThat(carried(careful.result())).as("seed " + seed).isGreaterThan(carried(planned) - 1e-6);
            assertThat(careful.conflicts()).as("seed " + seed).isEmpty();
            assertThat(careful.remedy()).isEmpty();
            keptBack += carried(planned) < carried(untimed) - 1 ? 1 : 0;
            relayed += ProForma.of(careful, Selection.ALL).transits().stream()
                            .anyMatch(way -> !way.changes().isEmpty())
                    ? 1
                    : 0;
        }
        assertThat(keptBack).isPositive();
        assertThat(relayed).isGreaterThan(3);
    }

    @Test
    void solversLeaveRoomForTheBuffer() {
        int slowed = 0;
        for (int seed = 0; seed < 12; seed++) {
            Trade plain = RandomTrades.trade(seed, 4, 2, Set.of());
            Trade trade = plain.toBuilder()
                    .rules(new Rules(null, 1, null, null, 0, 0.2, 0))
                    .build();
            CostModel hub = CostModel.of(withBuffer(
                    (seed % 2 == 0
                                    ? RandomNetworks.fleetModel(seed, 2)
                                    : RandomNetworks.model(seed, 3, RandomNetworks.Flavour.PLAIN))
                            .network(),
                    1.5));
            try {
                assertThat(Hubcycle.solve(trade).routes()).allMatch(route -> route.idleTime() > 0.2 - 1e-9);
                assertThat(Hubcycle.solve(hub.network()).routes()).allMatch(route -> route.idleTime() > 1.5 - 1e-6);
            } catch (NoPlanException e) {
                continue;
            }
            Result tight = Hubcycle.evaluate(trade, Hubcycle.solve(plain).plan());
            boolean lacksRoom = tight.routes().stream().anyMatch(route -> route.idleTime() < 0.2);
            assertThat(tight.evaluation().brokenLimits().stream().anyMatch(broken -> broken.limit() == Limit.BUFFER))
                    .isEqualTo(lacksRoom);
            slowed += lacksRoom ? 1 : 0;
        }
        assertThat(slowed).isGreaterThan(3);
    }

    private static Network withBuffer(Network network, double buffer) {
        return network.withRoutes(network.routes().stream()
                .map(route -> route.toBuilder()
                        .timing(new RouteTiming(buffer, List.of()))
                        .build())
                .toList());
    }
}
