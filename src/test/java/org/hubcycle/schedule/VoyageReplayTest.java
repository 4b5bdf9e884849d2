package org.hubcycle.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.TradeFigures;
import org.hubcycle.cost.traffic.Chain;
import org.hubcycle.cost.traffic.Ride;
import org.hubcycle.cost.traffic.TradeTraffic;
import org.hubcycle.cost.traffic.Traffic;
import org.hubcycle.io.NetworkFiles;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.VesselClass;
import org.hubcycle.network.trade.CanalDelay;
import org.hubcycle.network.trade.Port;
import org.hubcycle.network.trade.SlotOffer;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Test;

/** Stays, delays, tons, plugs, empties, owned ships and bought slots in the timetable and the replay. */
class VoyageReplayTest {
    private static final Trade EAST_MED = NetworkFiles.readTrade(Path.of("data/east-med.yaml"), warning -> {});
    private static final Result SOLVED = Hubcycle.solve(EAST_MED);
    private static final TradeTraffic TRAFFIC =
            (TradeTraffic) SOLVED.problem().model().traffic();
    private static final List<Result> PLANS =
            IntStream.range(0, 96).mapToObj(VoyageReplayTest::plan).toList();

    @Test
    void everyMixOfFeaturesCostsWhatTheScorerSaysBesidesTheWaitForConnections() {
        Set<CostTerm> seen = EnumSet.noneOf(CostTerm.class);
        int changes = 0;
        for (int seed = 0; seed < PLANS.size(); seed++) {
            Result result = PLANS.get(seed);
            if (!Timetable.exists(result.evaluation())) {
                continue;
            }
            Timetable timetable = Timetable.of(result);
            Replay replay = Replay.of(timetable, 2 * timetable.cycle().orElseThrow());

            assertThat(replay.faults()).as("seed " + seed).isEmpty();
            for (CostTerm term : CostTerm.values()) {
                double priced = result.costs().get(term) + (term == CostTerm.HUB_HOLDING ? connections(timetable) : 0);
                assertThat(replay.cost(term))
                        .as("seed %d, %s", seed, term)
                        .isCloseTo(priced, within(1e-10 * result.totalCost()));
                if (priced > 0) {
                    seen.add(term);
                }
            }
            changes += (int) timetable.flows.stream()
                    .filter(flow ->
                            flow.rides().size() > 1 && flow.rides().stream().anyMatch(timetable::isBought))
                    .count();
        }
        assertThat(seen).containsExactly(CostTerm.values());
        assertThat(changes).isGreaterThan(10);
    }

    @Test
    void atRandomAndAtChosenTimesEveryTermIsWhatTheReplayPays() {
        int replayed = 0;
        for (int seed = 0; seed < PLANS.size(); seed++) {
            Result result = PLANS.get(seed);
            if (Timetable.exists(result.evaluation())) {
                Result timed = seed % 33 == 0
                        ? Scheduler.schedule(result, SolveOptions.defaults()).result()
                        : TimedReplayTest.atRandomTimes(result, new Random(seed));
                assertThat(TimedReplayTest.replay(timed, "seed " + seed).faults())
                        .as("seed " + seed)
                        .isEmpty();
                replayed++;
            }
        }
        assertThat(replayed).isGreaterThan(80);
    }

    /** Every fourth plan leaves its speeds open. */
    private static Result plan(int seed) {
        Trade trade = RandomTrades.trade(
                seed,
                4 + seed % 3,
                2 + seed % 5 / 2,
                RandomTrades.someOf(EnumSet.allOf(RandomTrades.Feature.class), seed));
        return Hubcycle.evaluate(
                trade,
                seed % 4 == 0
                        ? RandomTrades.ships(trade, seed, 1, 2, 3, 4)
                        : RandomTrades.plan(trade, seed, 1, 2, 3, 4));
    }

    /** Each unit waits (b - a - m) mod g more than the scorer assumes of a plan without times. */
    private static double connections(Timetable timetable) {
        double cost = 0;
        for (Chain flow : timetable.flows) {
            for (int next = 1; next < flow.rides().size(); next++) {
                Ride in = flow.rides().get(next - 1);
                Ride out = flow.rides().get(next);
                if (timetable.isBought(in) || timetable.isBought(out)) {
                    continue;
                }
                Rotation one = timetable.rotations.get(in.route());
                Rotation other = timetable.rotations.get(out.route());
                double period = BigInteger.valueOf(Math.round(one.interval()))
                        .gcd(BigInteger.valueOf(Math.round(other.interval())))
                        .doubleValue();
                double spare = other.firstCall(out.call())
                        - one.firstCall(in.call() + in.legs())
                        - timetable.traffic.transferTime();
                cost += flow.rate() * out.from().holdingCost() * (spare - period * Math.floor(spare / period + 1e-9));
            }
        }
        return cost;
    }

    @Test
    void theExampleRunsWithoutFault() {
        Result timed = Scheduler.schedule(SOLVED, SolveOptions.defaults()).result();
        assertThat(TimedReplayTest.replay(timed, "east-med").faults()).isEmpty();
        assertThat(faults(EAST_MED.toBuilder())).isEmpty();
    }

    @Test
    void slowerCranesOrALongerPortTimeLeaveNoTimeForTheLifts() {
        assertThat(faults(eachPort(EAST_MED, port -> port.toBuilder().handlingRate(port.handlingRate() * 0.999))))
                .isNotEmpty()
                .allMatch(fault -> fault.contains("its stay has time for"));
        assertThat(faults(eachPort(EAST_MED, port -> port.toBuilder().portTime(port.portTime() * 1.001))))
                .isNotEmpty()
                .allMatch(fault -> fault.contains("its stay has time for"));
    }

    @Test
    void aShipMustHaveTheTonsAndPlugsOfItsFullestLeg() {
        double tons = most(TradeFigures.Leg::tons);
        double plugs = most(TradeFigures.Leg::plugs);
        assertThat(faults(eachClass(ship -> ship.toBuilder().deadweight(tons).plugs(plugs))))
                .isEmpty();
        assertThat(faults(eachClass(ship -> ship.toBuilder().deadweight(tons - 1))))
                .isNotEmpty()
                .allMatch(fault -> fault.contains("deadweight"));
        assertThat(faults(eachClass(ship -> ship.toBuilder().plugs(plugs - 1))))
                .isNotEmpty()
                .allMatch(fault -> fault.contains("plugs"));
        assertThat(faults(EAST_MED.toBuilder().rules(EAST_MED.rules().withEmptyWeight(100))))
                .anyMatch(fault -> fault.contains("deadweight"));
    }

    @Test
    void emptiesTakeSlots() {
        // Each route in turn gets room for its fullest leg, but for one box.
        int withEmpties = 0;
        for (int route = 0; route < SOLVED.routes().size(); route++) {
            TradeFigures.Leg fullest = Collections.max(
                    SOLVED.trade().orElseThrow().routes().get(route).legs(),
                    Comparator.comparingDouble(leg -> leg.load() + leg.empties()));
            double all = fullest.load() + fullest.empties();
            String ship = " of " + SOLVED.routes().get(route).id() + " leaves ";
            assertThat(faults(eachClass(type -> type.toBuilder().capacity(all))))
                    .noneMatch(fault -> fault.contains(ship));
            assertThat(faults(eachClass(type -> type.toBuilder().capacity(all - 1))))
                    .anyMatch(fault -> fault.contains(ship) && fault.contains("room for"));
            withEmpties += fullest.empties() > 1 ? 1 : 0;
        }
        assertThat(withEmpties).isPositive();
    }

    @Test
    void noMoreSlotsAreBoughtThanAreOnOffer() {
        List<SlotOffer> fewer = EAST_MED.slots().stream()
                .map(offer -> new SlotOffer(
                        offer.from(), offer.to(), offer.price(), 1.0, offer.transitTime(), offer.interval()))
                .toList();
        assertThat(faults(EAST_MED.toBuilder().slots(fewer)))
                .anyMatch(fault -> fault.startsWith("the slots from Piraeus to Haifa are filled"));
    }

    @Test
    void boxesMustComeBackAndOtherMeansNeedAPrice() {
        List<Chain> laden =
                TRAFFIC.chains().stream().filter(chain -> !chain.empty()).toList();
        assertThat(faults(SOLVED, EAST_MED, laden)).isNotEmpty().allMatch(fault -> fault.endsWith("boxes a week"));

        Result leasing = PLANS.stream()
                .filter(result ->
                        !result.problem().model().traffic().otherMeans().isEmpty())
                .findFirst()
                .orElseThrow();
        TradeTraffic traffic = (TradeTraffic) leasing.problem().model().traffic();
        Trade unpriced = eachPort(traffic.operation(), port -> port.toBuilder().emptyCost(null))
                .build();
        assertThat(faults(leasing, unpriced, traffic.chains()))
                .isNotEmpty()
                .allMatch(fault -> fault.endsWith("boxes a week"));
    }

    @Test
    void aLongerDelayMakesAShipLate() {
        assertThat(faults(EAST_MED.toBuilder().canals(List.of(new CanalDelay("turkish-straits", 1)))))
                .isNotEmpty()
                .allMatch(fault -> fault.endsWith(" late"));
    }

    @Test
    void visitsTellEmptiesFromCargoAndLeaveDelaysOutOfTheSpeed() {
        Timetable timetable = Timetable.of(SOLVED);
        for (Rotation rotation : timetable.rotations) {
            List<TradeFigures.Leg> legs =
                    SOLVED.trade().orElseThrow().routes().get(rotation.route).legs();
            for (int call = 0; call < legs.size(); call++) {
                TradeFigures.Leg leg = legs.get(call);
                Visit next = rotation.visit(call + 1);
                assertThat(rotation.visit(call).aboard()).isCloseTo(leg.load(), within(1e-6));
                assertThat(leg.empties()
                                - next.empties().discharged()
                                + next.empties().loaded())
                        .isCloseTo(next.emptiesAboard(), within(1e-6));
                assertThat(168 * next.approach().sailing())
                        .isCloseTo(
                                leg.miles() / next.speed() + 10 * leg.canals().size(), within(1e-6));
            }
        }
    }

    private static double most(ToDoubleFunction<TradeFigures.Leg> figure) {
        return SOLVED.trade().orElseThrow().routes().stream()
                .flatMap(route -> route.legs().stream())
                .mapToDouble(figure)
                .max()
                .orElseThrow();
    }

    private static Trade.Builder eachPort(Trade trade, Function<Port, Port.Builder> change) {
        return trade.toBuilder()
                .ports(trade.ports().stream()
                        .map(port -> change.apply(port).build())
                        .toList());
    }

    private static Trade.Builder eachClass(Function<VesselClass, VesselClass.Builder> change) {
        Fleet fleet = EAST_MED.fleet();
        return EAST_MED.toBuilder()
                .fleet(new Fleet(
                        fleet.classes().stream()
                                .map(ship -> change.apply(ship).build())
                                .toList(),
                        fleet.fuelPrice()));
    }

    private static List<String> faults(Trade.Builder changed) {
        return faults(SOLVED, changed.build(), TRAFFIC.chains());
    }

    /** Replays a plan against other records, or with other flows. */
    private static List<String> faults(Result plan, Trade trade, List<Chain> flows) {
        Traffic own = plan.problem().model().traffic();
        Traffic changed = new TradeTraffic(trade, own.cycles(), flows, 0, own.boughtRides(), own.otherMeans());
        return Replay.of(Timetable.of(changed, plan.evaluation()), 4).faults();
    }

    @Test
    void aChangeToOrFromBoughtSlotsTakesTheLongestWaitWhateverTheTimes() {
        int changes = 0;
        for (int seed = 0; seed < PLANS.size(); seed++) {
            Result result = PLANS.get(seed);
            if (!Timetable.exists(result.evaluation())) {
                continue;
            }
            Result timed = TimedReplayTest.atRandomTimes(result, new Random(seed));
            Timetable timetable = Timetable.of(timed);
            List<Transit> quoted =
                    ProForma.of(new Schedule(timed, List.of()), Selection.ALL).transits();
            for (Chain flow : timetable.flows) {
                if (!flow.empty() && flow.rides().stream().anyMatch(timetable::isBought)) {
                    double longest = TimedReplayTest.longestTransit(timetable, flow);
                    assertThat(quoted).as("seed " + seed).anyMatch(way -> Math.abs(way.time() - longest) < 1e-9);
                    assertThat(timed.trade().orElseThrow().cargo().stream().flatMap(row -> row.ways().stream()))
                            .anyMatch(
                                    way -> way.volume() == flow.rate() && Math.abs(way.transitTime() - longest) < 1e-9);
                    changes += flow.rides().size() - 1;
                }
            }
        }
        assertThat(changes).isGreaterThan(10);
    }
}
