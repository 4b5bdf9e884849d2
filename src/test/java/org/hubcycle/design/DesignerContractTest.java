package org.hubcycle.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hubcycle.Hubcycle;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.network.trade.PortNames;
import org.hubcycle.network.trade.Trade;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.PlanComparison;
import org.hubcycle.solver.Progress;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RouteChange;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;
import org.hubcycle.testing.RandomTrades;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every installed designer promises, on tiny trades with every feature. */
@Timeout(120)
class DesignerContractTest {
    /** A new designer needs a line here, and the setting {@code moves}. */
    private static final Map<String, Map<String, String>> BRIEF = Map.of(
            "annealing", Map.of("moves", "400", "threads", "2"),
            "timefold", Map.of("moves", "400", "threads", "2"),
            "genetic", Map.of("moves", "48", "generations", "5", "threads", "2"));

    private static final Map<String, String> ENDLESS = Map.of("moves", "1000000000");

    static Stream<Named<Designer>> designers() {
        return Designers.installed().all().stream()
                .map(designer -> Named.of(designer.name(), Settings.apply(designer, BRIEF.get(designer.name()))));
    }

    /** Trades whose own routes can be sailed, with what those earn at best. */
    private static List<Result> todays(UnaryOperator<Trade> change) {
        List<Result> todays = new ArrayList<>();
        for (long seed = 0; todays.size() < 8; seed++) {
            try {
                todays.add(Hubcycle.solve(change.apply(RandomTrades.trade(seed, 5, 2))));
            } catch (NoPlanException leftOut) {
                // A random route may be too long for the fleet.
            }
        }
        return todays;
    }

    private static Trade tradeOf(Result today) {
        return (Trade) today.operation();
    }

    private static SolveOptions from(Result today) {
        return SolveOptions.defaults().withStart(today.plan());
    }

    /** Cargo that must be carried may be left, if the start leaves it too. */
    private static void assertKeepsTheLimits(Result design, Result today) {
        Result priced = Hubcycle.evaluate(tradeOf(today), design.plan());
        assertThat(priced.profit()).isCloseTo(design.profit(), within(1e-6 * design.totalCost() + 1e-6));
        assertThat(priced.evaluation().brokenLimits()).allMatch(broken -> broken.limit() == Limit.CARGO);
        if (today.evaluation().isFeasible()) {
            assertThat(design.evaluation().isFeasible()).isTrue();
            assertThat(design.profit()).isGreaterThanOrEqualTo(today.profit() - 1e-6 * today.totalCost());
        }
    }

    @ParameterizedTest
    @MethodSource("designers")
    void keepsEveryLimitAndGainsOnToday(Designer designer) {
        int gains = 0;
        for (Result today : todays(trade -> trade)) {
            List<Progress> reports = new ArrayList<>();
            Result design = Hubcycle.design(
                    DesignProblem.of(tradeOf(today)), designer, from(today).withListener(reports::add));
            assertKeepsTheLimits(design, today);
            assertThat(design.run().solver()).isEqualTo(designer.name());
            assertThat(design.run().evaluations()).isPositive();
            if (design.evaluation().isFeasible()) {
                assertThat(reports).isSortedAccordingTo(Comparator.comparingDouble(report -> -report.bestCost()));
                assertThat(-reports.get(reports.size() - 1).bestCost())
                        .isCloseTo(design.profit(), within(1e-6 * design.totalCost() + 1e-6));
            }
            gains += design.profit() > today.profit() + 1 ? 1 : 0;
        }
        assertThat(gains).isGreaterThanOrEqualTo(6);
    }

    @ParameterizedTest
    @MethodSource("designers")
    void keepsALockedRoute(Designer designer) {
        UnaryOperator<Trade> lockFirst = trade -> trade.toBuilder()
                .routes(List.of(
                        trade.routes().get(0).toBuilder().locked(true).build(),
                        trade.routes().get(1)))
                .build();
        for (Result today : todays(lockFirst)) {
            Result design = Hubcycle.design(DesignProblem.of(tradeOf(today)), designer, from(today));
            assertKeepsTheLimits(design, today);
            assertThat(design.plan().services())
                    .filteredOn(service -> service.route().equals("r0"))
                    .singleElement()
                    .matches(service -> PortNames.isSameCycle(
                            service.calls(), tradeOf(today).routes().get(0).calls()));
        }
    }

    @ParameterizedTest
    @MethodSource("designers")
    void changesNoMoreRoutesThanItMay(Designer designer) {
        int changed = 0;
        for (Result today : todays(trade -> trade)) {
            for (int most = 0; most < 3; most++) {
                Result design = Hubcycle.design(
                        DesignProblem.of(tradeOf(today)).withoutTimes().withMaxChanges(most), designer, from(today));
                assertKeepsTheLimits(design, today);
                List<RouteChange> changes = new PlanComparison(today, design).routes();
                assertThat(changes).hasSizeLessThanOrEqualTo(most);
                changed += changes.size();
            }
        }
        assertThat(changed).isGreaterThan(8);
    }

    @ParameterizedTest
    @MethodSource("designers")
    void aSeedRepeatsFromNothing(Designer designer) {
        Set<Plan> plans = new HashSet<>();
        DesignProblem problem = DesignProblem.of(RandomTrades.trade(3, 8, 3).withLockedRoutesOnly());
        for (long seed = 1; seed <= 3; seed++) {
            SolveOptions options = SolveOptions.defaults().withSeed(seed);
            Result first = Hubcycle.design(problem, designer, options);
            Result second = Hubcycle.design(problem, designer, options);
            assertThat(second.plan()).isEqualTo(first.plan());
            assertThat(second.run().evaluations()).isEqualTo(first.run().evaluations());
            plans.add(first.plan());
        }
        assertThat(plans).hasSizeGreaterThan(1);
    }

    @ParameterizedTest
    @MethodSource("designers")
    void aTimeLimitEndsAnEndlessRun(Designer designer) {
        Result today = todays(trade -> trade).get(0);
        Result design = Hubcycle.design(
                DesignProblem.of(tradeOf(today)).withoutTimes(),
                Settings.apply(designer, ENDLESS),
                from(today).withTimeLimit(Duration.ofMillis(300)));
        assertKeepsTheLimits(design, today);
        assertThat(design.run().stopReason()).isEqualTo("time limit reached");
    }

    /** The listener stands in for a busy machine. Whatever the clock then does, the reason must own up to it. */
    @ParameterizedTest
    @MethodSource("designers")
    void aCountRepeatsOrTheStopReasonNamesTheClock(Designer designer) {
        DesignProblem problem = DesignProblem.of(RandomTrades.trade(3, 8, 0, Set.of()));
        Result calm = Hubcycle.design(problem, designer, SolveOptions.defaults());
        for (int pause : new int[] {0, 700}) {
            AtomicInteger reports = new AtomicInteger();
            Result timed = Hubcycle.design(
                    problem,
                    designer,
                    SolveOptions.defaults()
                            .withTimeLimit(Duration.ofMillis(1500))
                            .withListener(progress ->
                                    LockSupport.parkNanos(reports.incrementAndGet() == 2 ? pause * 1_000_000L : 0)));
            if (!timed.run().stopReason().startsWith("time limit")) {
                assertThat(timed.plan()).isEqualTo(calm.plan());
                assertThat(timed.run().evaluations()).isEqualTo(calm.run().evaluations());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("designers")
    void aCancellationKeepsTheBestDesign(Designer designer) {
        Result today = todays(trade -> trade).get(0);
        for (int patience : new int[] {0, 300}) {
            AtomicInteger polls = new AtomicInteger();
            List<Progress> reports = new ArrayList<>();
            Result design = Hubcycle.design(
                    DesignProblem.of(tradeOf(today)),
                    Settings.apply(designer, ENDLESS),
                    from(today).withListener(reports::add).withCancellation(() -> polls.incrementAndGet() > patience));
            assertThat(design.status()).isEqualTo(Status.INTERRUPTED);
            assertKeepsTheLimits(design, today);
            assertThat(reports).allMatch(report -> -report.bestCost() <= design.profit() + 1e-6 * design.totalCost());
        }
    }

    @Test
    void theGeneticDesignerRepeatsOnAnyNumberOfThreads() {
        DesignProblem problem = DesignProblem.of(RandomTrades.trade(3, 8, 0));
        assertThat(Stream.of("1", "3")
                        .map(threads ->
                                Map.of("population", "4", "generations", "6", "moves", "64", "threads", threads))
                        .map(settings -> Settings.apply(Designers.installed().named("genetic"), settings))
                        .map(designer -> Hubcycle.design(problem, designer, SolveOptions.defaults())
                                .plan())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void withNoLimitEachEndsByItselfAndAllFindTheSameProfit() {
        DesignProblem problem = DesignProblem.of(RandomTrades.trade(1, 3, 0, Set.of()));
        List<Double> profits = Designers.installed().all().stream()
                .map(designer -> Hubcycle.design(problem, designer, SolveOptions.defaults())
                        .profit())
                .toList();
        assertThat(profits.get(0)).isPositive();
        assertThat(profits).allSatisfy(profit -> assertThat(profit).isCloseTo(profits.get(0), withinPercentage(1e-6)));
    }
}
