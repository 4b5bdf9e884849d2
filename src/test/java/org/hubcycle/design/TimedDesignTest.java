package org.hubcycle.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.CostTerm;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Service;
import org.hubcycle.io.PlanFiles;
import org.hubcycle.network.Fleet;
import org.hubcycle.network.calendar.RouteTiming;
import org.hubcycle.network.calendar.Tie;
import org.hubcycle.network.calendar.WeekTime;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.schedule.Replay;
import org.hubcycle.schedule.Scheduler;
import org.hubcycle.schedule.Timetable;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RouteChange;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.testing.RandomTrades;
import org.hubcycle.testing.RandomTrades.Feature;
import org.hubcycle.testing.TestDesigner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Where times can matter, a design is a timetable, and its profit is what sailing that earns. */
class TimedDesignTest {
    private static final Path CASES = Path.of("src/test/resources/timed");
    private static final Designer BRIEF =
            Settings.apply(Hubcycle.defaultDesigner(), Map.of("moves", "1500", "threads", "1"));

    @ParameterizedTest
    @MethodSource("org.hubcycle.design.DesignerContractTest#designers")
    void theProfitIsThatOfEvaluateAndOfTheReplay(Designer designer) {
        for (long seed = 0; seed < 4; seed++) {
            Set<Feature> features = new HashSet<>(RandomTrades.someOf(RandomTrades.VOYAGES, seed));
            features.addAll(Set.of(Feature.STOCK, Feature.TRANSIT_LIMITS, Feature.CANALS, Feature.CARBON));
            features.remove(Feature.PAID_MUST_CARRY);
            Trade trade = RandomTrades.trade(seed, 5, 0, features);
            Result design = Hubcycle.design(DesignProblem.of(trade), designer, SolveOptions.defaults());
            assertCanBeSailed(trade, design);
        }
    }

    private static void assertCanBeSailed(Trade trade, Result design) {
        assertThat(design.plan().services())
                .isNotEmpty()
                .allMatch(service -> !service.departures().isEmpty());
        Result priced = Hubcycle.evaluate(trade, design.plan());
        assertThat(priced.evaluation().brokenLimits()).isEmpty();
        assertThat(priced.profit()).isCloseTo(design.profit(), within(1e-7 * design.totalCost()));
        Timetable timetable = Timetable.of(design);
        Replay replay = Replay.of(timetable, timetable.cycle().orElseThrow());
        assertThat(replay.faults()).isEmpty();
        for (CostTerm term : CostTerm.values()) {
            assertThat(replay.cost(term))
                    .as("%s", term)
                    .isCloseTo(design.costs().get(term), within(1e-7 * design.totalCost()));
        }
    }

    @Test
    void keepsTheWindowsAndBerthsOfAFeederTrade() {
        Trade trade = Hubcycle.readTrade(Path.of("src/test/resources/planning/east-med.yaml"))
                .withLockedRoutesOnly();
        assertCanBeSailed(trade, Hubcycle.design(DesignProblem.of(trade), BRIEF, SolveOptions.defaults()));
    }

    @Test
    void aPlugInThatKnowsNoTimesGetsThem() {
        Designer keepsTheStart = new TestDesigner(search -> "done");
        Trade trade = limited(2);
        assertCanBeSailed(trade, Hubcycle.design(DesignProblem.of(trade), keepsTheStart, SolveOptions.defaults()));
    }

    @Test
    void aLockedRouteKeepsItsTie() {
        Trade free = limited(2);
        TradeRoute first = free.routes().get(0);
        WeekTime noon = new WeekTime(2 * WeekTime.DAY + 12 * 60);
        TradeRoute tied = first.toBuilder()
                .locked(true)
                .timing(new RouteTiming(null, List.of(new Tie(first.calls().get(1), noon, false))))
                .build();
        Trade trade =
                free.toBuilder().routes(List.of(tied, free.routes().get(1))).build();
        Result design = Hubcycle.design(DesignProblem.of(trade), BRIEF, SolveOptions.defaults());

        assertCanBeSailed(trade, design);
        Service kept = service(design.plan(), tied.id());
        assertThat(kept.departures()
                        .get(kept.calls().indexOf(first.calls().get(1)))
                        .weekdayAndTime())
                .isEqualTo("Wed 12:00");
    }

    @Test
    void unchangedRoutesKeepTheTimesOfTodaysPlan() {
        int kept = 0;
        for (long seed = 0; seed < 4; seed++) {
            Trade trade = limited(seed);
            Result today = Scheduler.schedule(Hubcycle.solve(trade), SolveOptions.defaults())
                    .result();
            Result design = Hubcycle.design(
                    DesignProblem.of(trade).withMaxChanges(1),
                    BRIEF,
                    SolveOptions.defaults().withStart(today.plan()));
            Set<String> changed = new PlanComparison(today, design)
                    .routes().stream().map(RouteChange::id).collect(Collectors.toSet());

            assertCanBeSailed(trade, design);
            assertThat(changed).hasSizeLessThanOrEqualTo(1);
            assertThat(design.profit()).isGreaterThan(today.profit() - 1e-6);
            for (Service service : today.plan().services()) {
                if (!changed.isEmpty() && !changed.contains(service.route())) {
                    assertThat(service(design.plan(), service.route()).departures())
                            .isEqualTo(service.departures());
                    kept++;
                }
            }
        }
        assertThat(kept).isGreaterThan(2);
    }

    @Test
    void aRouteWhoseLiftsLeaveItOnlyFullSpeedHasATimetable() {
        Trade trade = Hubcycle.readTrade(Path.of("src/test/resources/voyages/all.json"));
        Plan plan = PlanFiles.read(Path.of("src/test/resources/voyages/plan-stays.json"), trade, warning -> {});
        assertCanBeSailed(
                trade,
                Scheduler.schedule(Hubcycle.evaluate(trade, plan), SolveOptions.defaults())
                        .result());
    }

    @Test
    void withoutTimesADesignHasNone() {
        Result design = Hubcycle.design(DesignProblem.of(limited(2)).withoutTimes(), BRIEF, SolveOptions.defaults());
        assertThat(design.plan().services())
                .isNotEmpty()
                .allMatch(service ->
                        service.departures().isEmpty() && service.legTimes().isEmpty());
    }

    @Test
    void idleTimeIsSpreadOverTheLegsThatCanBearIt() {
        Trade trade = Hubcycle.readTrade(CASES.resolve("one-wait-leg.yaml"));
        Plan plan = PlanFiles.read(CASES.resolve("one-wait-leg.plan.yaml"), trade, warning -> {});

        assertThat(Hubcycle.evaluate(trade, plan).profit()).isCloseTo(194_271, within(1.0));
        assertThat(Hubcycle.solve(trade).profit()).isCloseTo(194_271, within(1.0));
    }

    @Test
    void aRouteThatNoTimesFitIsDroppedOrElseBreaksALimit() {
        Trade trade = Hubcycle.readTrade(CASES.resolve("report-keeps-limits.yaml"));
        Trade locked = trade.toBuilder()
                .routes(List.of(trade.routes().get(0).toBuilder().locked(true).build()))
                .build();

        assertThat(Hubcycle.design(DesignProblem.of(trade), BRIEF, SolveOptions.defaults())
                        .routes())
                .isEmpty();
        assertThat(Hubcycle.design(DesignProblem.of(locked), BRIEF, SolveOptions.defaults())
                        .evaluation()
                        .brokenLimits())
                .anyMatch(broken -> broken.limit() == Limit.WINDOW);
    }

    private static Trade limited(long seed) {
        Trade trade = RandomTrades.trade(seed, 5, 2, Set.of(Feature.TRANSIT_LIMITS, Feature.STOCK));
        return trade.toBuilder()
                .fleet(new Fleet(
                        trade.fleet().classes().stream()
                                .map(ship -> ship.withAvailable(6))
                                .toList(),
                        trade.fleet().fuelPrice()))
                .build();
    }

    private static Service service(Plan plan, String id) {
        return plan.services().stream()
                .filter(service -> service.route().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
