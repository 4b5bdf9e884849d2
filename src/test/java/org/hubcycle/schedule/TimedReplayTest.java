package org.hubcycle.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubcycle.cost.BrokenLimit;
import org.hubcycle.cost.CargoFigures;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.cost.traffic.Chain;
import org.hubcycle.cost.traffic.Ride;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.schedule.fit.RouteFit;
import org.hubcycle.solver.Result;
import org.hubcycle.testing.RandomSchedules;
import org.junit.jupiter.api.Test;

/** The full scorer against the replay, on times that no search chose. */
class TimedReplayTest {
    @Test
    void anyTimesCostWhatTheReplayPaysAndBreakWhatItFinds() {
        Map<Limit, String> wording = Map.of(
                Limit.BERTHS, "has berths for", Limit.WINDOW, "outside its windows", Limit.TIE, "misses its time");
        Map<Limit, Integer> broken = new EnumMap<>(Limit.class);
        int hurried = 0;
        for (int seed = 0; seed < 150; seed++) {
            Result timed = atRandomTimes(RandomSchedules.plan(seed), new Random(seed));
            List<String> faults = replay(timed, "seed " + seed).faults();

            assertThat(faults)
                    .as("seed " + seed)
                    .noneMatch(
                            fault -> fault.contains(" short ") || fault.endsWith(" late") || fault.contains(" lacks "));
            for (Limit limit : wording.keySet()) {
                boolean listed = timed.evaluation().brokenLimits().stream().anyMatch(each -> each.limit() == limit);
                assertThat(faults.stream().anyMatch(fault -> fault.contains(wording.get(limit))))
                        .as("seed %d, %s", seed, limit)
                        .isEqualTo(listed);
                broken.merge(limit, listed ? 1 : 0, Integer::sum);
            }
            hurried += timed.evaluation().times().fasterLegs() > 0 ? 1 : 0;
        }
        assertThat(broken.values()).allMatch(count -> count > 15 && count < 140);
        assertThat(hurried).isGreaterThan(40);
    }

    @Test
    void anyLessOpeningStockRunsShortWheneverTheListingStarts() {
        int tried = 0;
        for (int seed = 0; seed < 9; seed++) {
            Timetable timetable = Timetable.of(atRandomTimes(RandomSchedules.plan(seed), new Random(seed)))
                    .startingAt(1000 * seed - 600, 1000 * seed - 600);
            double span = 2 * timetable.cycle().orElseThrow();
            List<Call> calls = timetable.calls(span).toList();
            assertThat(Replay.of(timetable, span).faults()).noneMatch(fault -> fault.contains(" short "));
            for (int flow = 0; flow < timetable.flows.size(); flow++) {
                for (int place = 0; place <= timetable.flows.get(flow).rides().size(); place++) {
                    Opening opening = new Opening(timetable);
                    if (opening.ashore[flow][place] > 0.01) {
                        opening.ashore[flow][place] -= 0.01;
                        assertThat(new Replay(timetable, opening, calls.stream(), span).faults())
                                .as("seed " + seed)
                                .anyMatch(fault -> fault.contains("runs 0.01 short"));
                        tried++;
                    }
                }
            }
        }
        assertThat(tried).isGreaterThan(100);
    }

    @Test
    void transitTimesAreTheLongestThatABoxTakesThroughTheDatedCalls() {
        int relayed = 0;
        for (int seed = 0; seed < 90; seed += 3) {
            Result timed = atRandomTimes(RandomSchedules.plan(seed), new Random(seed));
            Timetable timetable = Timetable.of(timed);
            List<CargoFigures.Way> ways = timed.trade().orElseThrow().cargo().stream()
                    .flatMap(row -> row.ways().stream())
                    .toList();
            Set<String> late = new HashSet<>();
            for (Chain flow : timetable.flows) {
                double longest = longestTransit(timetable, flow);
                assertThat(ways)
                        .as("seed " + seed)
                        .anyMatch(way -> way.volume() == flow.rate() && Math.abs(way.transitTime() - longest) < 1e-9);
                if (longest > flow.maxTransitTime() + 1.0 / WeekTime.WEEK) {
                    late.add(flow.cargo());
                }
                relayed += flow.rides().size() - 1;
            }
            assertThat(timed.evaluation().brokenLimits().stream()
                            .filter(each -> each.limit() == Limit.TRANSIT_TIME)
                            .map(BrokenLimit::subject)
                            .collect(Collectors.toSet()))
                    .isEqualTo(late);
        }
        assertThat(relayed).isGreaterThan(30);
    }

    /** With one change of ship or none that is a real box's. With more, each change counts at its own worst. */
    static double longestTransit(Timetable timetable, Chain flow) {
        double cycle = timetable.cycle().orElseThrow();
        double transit = 0;
        for (int position = 0; position < flow.rides().size(); position++) {
            Ride ride = flow.rides().get(position);
            boolean last = position + 1 == flow.rides().size();
            boolean untimed = !last
                    && (timetable.isBought(ride)
                            || timetable.isBought(flow.rides().get(position + 1)));
            transit += untimed
                    ? timetable.traffic.transferTime() + new RideTimes(timetable, flow).interval(position + 1)
                    : 0;
            if (timetable.isBought(ride)) {
                transit += timetable.bought(ride).transitTime();
                continue;
            }
            Rotation rotation = timetable.rotations.get(ride.route());
            for (int leg = 1; leg <= ride.legs(); leg++) {
                transit += rotation.visit(ride.call() + leg).approach().total();
            }
            Visit end = rotation.visit(ride.call() + ride.legs());
            if (last || untimed) {
                transit -= last ? end.approach().inPort() : 0;
                continue;
            }
            Ride next = flow.rides().get(position + 1);
            Rotation onward = timetable.rotations.get(next.route());
            transit += rotation.calls(end, cycle)
                    .mapToDouble(landing -> onward.calls(onward.visit(next.call()), 3 * cycle)
                            .mapToDouble(call -> call.departure() - landing.departure())
                            .filter(wait -> wait > timetable.traffic.transferTime() - 1e-9)
                            .min()
                            .orElseThrow())
                    .max()
                    .orElseThrow();
        }
        return transit;
    }

    /** Random phases, and random minutes moved from leg to leg. */
    static Result atRandomTimes(Result plan, Random random) {
        TimingModel model = new TimingModel(plan.problem().model(), plan.evaluation());
        CallNetwork network = model.network();
        int[] times = new int[network.callCount()];
        for (int route = 0; route < network.routeCount(); route++) {
            new RouteFit(model, route).layFreely(times);
            int phase = 30 * random.nextInt(-100, 1000);
            for (int call = network.first(route); call < network.first(route) + network.size(route); call++) {
                times[call] += phase;
            }
        }
        for (int call = 0; call < times.length; call++) {
            int before = network.previous(call);
            int earliest = model.leg(before).least() - network.legTime(before, times);
            times[call] += random.nextBoolean()
                    ? 0
                    : random.nextInt(
                            earliest,
                            network.legTime(call, times) - model.leg(call).least() + 1);
        }
        return plan.atTimesOf(model.price(times).plan());
    }

    static Replay replay(Result timed, String label) {
        Timetable timetable = Timetable.of(timed);
        Replay replay = Replay.of(timetable, 2 * timetable.cycle().orElseThrow());
        for (CostTerm term : CostTerm.values()) {
            assertThat(replay.cost(term))
                    .as("%s, %s", label, term)
                    .isCloseTo(timed.costs().get(term), within(1e-9 * timed.totalCost()));
        }
        timed.trade()
                .ifPresent(trade -> assertThat(trade.co2()
                                / Trade.USUAL_CO2_PER_TON_OF_FUEL
                                * timed.operation().fleet().fuelPrice())
                        .isCloseTo(
                                replay.cost(CostTerm.FUEL_AT_SEA) + replay.cost(CostTerm.FUEL_IDLE),
                                withinPercentage(1e-7)));
        return replay;
    }
}
