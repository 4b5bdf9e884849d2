package org.hubcycle.schedule.timefold;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.schedule.fit.RouteFit;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.Workers;
import org.hubcycle.solver.timefold.engine.Deadline;
import org.hubcycle.solver.timefold.engine.PlanningDomain;
import org.hubcycle.solver.timefold.engine.SolverSession;

/**
 * Simulated annealing on the times of calls. Several short runs from random phases find the valley, and the best of
 * them is annealed again more gently; then for transit at no more cost; and last for round hours.
 */
public final class TimingSearch {
    private static final PlanningDomain<TimingSolution> DOMAIN = new PlanningDomain<>(
            TimingSolution.class, List.of(CallEntity.class), TimingScoreCalculator.class, TimingMoves.class);

    /** So hot that its level never bars a move. */
    private static final long IGNORED = Long.MAX_VALUE / 4;

    private static final int ROUNDS = 6;
    private static final int POLISHED = 2;
    private static final int MOVES_PER_CALL_AND_ROUTE = 60;
    private static final int MOST_MOVES = 60_000;
    private static final int LEAST_MOVES = 100;

    /** Moves times links in one phase, since a move may touch them all. */
    private static final int WORK = 30_000_000;

    // Starting temperatures, tuned on LINERLIB networks: shares of the typical weights, and minutes of missed limits.
    private static final double HOT = 0.025;
    private static final int GENTLER = 10;
    private static final int MISS_HEAT = 100;

    /** Of a time limit, the part that is not kept for polishing. */
    private static final double EXPLORING = 0.8;

    private final TimingSpace space;
    private final RunClock clock;
    private final EnvironmentMode mode;
    private final long moves;

    /** What a minute more at each connection of an average route costs. */
    private final long routeWeight;

    private final long costHeat;
    private final long transitHeat;

    public TimingSearch(TimingModel model, List<RouteFit> fits, RunClock clock) {
        this(new TimingSpace(model, fits), clock, EnvironmentMode.NO_ASSERT, MOST_MOVES);
    }

    TimingSearch(TimingSpace space, RunClock clock, EnvironmentMode mode, long mostMoves) {
        this.space = space;
        this.clock = clock;
        this.mode = mode;
        long berthPairs = space.network.harbours().stream()
                .mapToLong(harbour -> (long) harbour.calls().length * harbour.calls().length / 2)
                .sum();
        long affordable = Math.max(
                LEAST_MOVES, WORK / (2L * space.size + space.connections.length + space.journeys.length + berthPairs));
        moves = Math.min(
                Math.min(mostMoves, affordable), (long) MOVES_PER_CALL_AND_ROUTE * space.size * space.fits.size());
        routeWeight = Arrays.stream(space.connectionCost).sum() / space.fits.size();
        long lossHeat = Math.round(HOT
                * (double) Arrays.stream(space.loss).filter(loss -> loss > 0).sum()
                / space.fits.size());
        costHeat = Math.max(
                lossHeat / 2,
                routeWeight > 0
                        ? heat(space.connectionCost)
                        : Math.round(HOT * legs(leg -> hurry(leg, 0)).average().orElseThrow()));
        transitHeat = heat(space.connectionVolume);
    }

    /** A share of what the connections of an average route would weigh at their longest. */
    private long heat(long[] weights) {
        return Math.round(HOT
                * IntStream.range(0, weights.length)
                        .mapToDouble(index -> (double) weights[index] * space.connections[index].period())
                        .sum()
                / space.fits.size());
    }

    private LongStream legs(IntToLongFunction figure) {
        return IntStream.range(0, space.size).mapToLong(figure);
    }

    /** What haste costs on a leg that takes some minutes more than at full speed. */
    private long hurry(int leg, int more) {
        int minutes = space.model.leg(leg).least() + more;
        return space.legCost(leg, minutes) - space.legCost[leg] * minutes;
    }

    /** The best times found. A seed gives the same ones on any machine, unless a time limit is set. */
    public int[] run() {
        return solve().times();
    }

    TimingSolution solve() {
        double until = clock.seconds() + EXPLORING * clock.secondsLeft();
        BooleanSupplier enough = () -> clock.shouldStop() || clock.seconds() > until;
        Map<Integer, TimingSolution> found = new ConcurrentSkipListMap<>();
        AtomicInteger later = new AtomicInteger(ROUNDS);
        try (Workers<TimingSpace> workers = new Workers<>(0, () -> space)) {
            workers.forEach(ROUNDS, (shared, round) -> {
                if (round == 0 || !enough.getAsBoolean()) {
                    found.put(round, explore(round, scattered(round), 1, enough));
                }
            });
            // Time to spare goes in turn to fresh starts and to the best so far.
            workers.forEach(Double.isFinite(until) ? ROUNDS : 0, (shared, task) -> {
                while (!enough.getAsBoolean()) {
                    int round = later.getAndIncrement();
                    boolean fresh = round % 2 == 0;
                    TimingSolution next = explore(
                            round,
                            fresh ? scattered(round) : best(found.values(), 1)[0].times(),
                            fresh ? 1 : 2,
                            enough);
                    if (next.score().compareTo(best(found.values(), 1)[0].score()) > 0) {
                        found.put(round, next);
                    }
                }
            });
            TimingSolution[] best = best(found.values(), POLISHED);
            workers.forEach(best.length, (shared, rank) -> best[rank] = polish(-1 - rank, best[rank].times()));
            return best(List.of(best), 1)[0];
        }
    }

    private static TimingSolution[] best(Collection<TimingSolution> solutions, int count) {
        return solutions.stream()
                .sorted(Comparator.comparing(TimingSolution::score).reversed())
                .limit(count)
                .toArray(TimingSolution[]::new);
    }

    /**
     * Each route at a random phase, within its windows and ties if it can be. In round 0 all leave together, as at a
     * hub.
     */
    private int[] scattered(int round) {
        SplittableRandom random = new SplittableRandom(seed(round));
        int[] times = new int[space.size];
        for (int route = 0; route < space.fits.size(); route++) {
            RouteFit fit = space.fits.get(route);
            fit.layFreely(times);
            fit.layFrom(
                    round == 0
                            ? 0
                            : random.nextInt(space.network
                                    .call(space.network.first(route))
                                    .interval()),
                    times);
        }
        space.normalise(times);
        return times;
    }

    /**
     * At a crowded port nearly every shift clashes, so most rounds only fine a clash, lightly and then heavily. Every
     * third keeps the limits hard throughout, which does better where they are the whole difficulty.
     */
    private TimingSolution explore(int round, int[] start, int cooler, BooleanSupplier stop) {
        if (routeWeight == 0 || round % 3 == 2) {
            long transit = routeWeight == 0 ? transitHeat : IGNORED;
            return anneal(
                    round,
                    start,
                    0,
                    stop,
                    phase(moves, MISS_HEAT, costHeat / cooler, transit / cooler),
                    phase(moves / 3, MISS_HEAT / GENTLER, costHeat / GENTLER, transit / GENTLER));
        }
        long heavy = Math.max(
                4 * routeWeight,
                legs(leg -> hurry(leg, 0) - hurry(leg, 1)).max().orElseThrow());
        int[] rough = anneal(round, start, routeWeight, stop, phase(moves, 0, costHeat / cooler, IGNORED))
                .times();
        int[] close = anneal(round, rough, heavy, stop, phase(moves / 4, 0, costHeat / GENTLER, IGNORED))
                .times();
        return anneal(round, close, 0, stop, phase(moves / 8, 0, 0, IGNORED));
    }

    private TimingSolution polish(int round, int[] start) {
        return anneal(
                round,
                start,
                0,
                clock::shouldStop,
                phase(moves / 2, 0, costHeat / GENTLER / GENTLER, IGNORED),
                phase(moves / 4, 0, 0, routeWeight == 0 ? transitHeat / 2 : transitHeat / GENTLER),
                phase(moves / 2, 0, 0, 0));
    }

    private long seed(int round) {
        return new SplittableRandom(clock.options().seed()).nextLong() + round;
    }

    private TimingSolution anneal(
            int round, int[] start, long penalty, BooleanSupplier stop, LocalSearchPhaseConfig... phases) {
        SolverConfig config = new SolverConfig()
                .withEnvironmentMode(mode)
                .withRandomSeed(seed(round))
                .withPhases(phases);
        return new SolverSession<>(DOMAIN.factory(config), Deadline.of(stop, true), clock::countEvaluations)
                .solve(new TimingSolution(space, start, penalty));
    }

    /** Each level of the score has its own temperature, which falls to 0. */
    private static LocalSearchPhaseConfig phase(long moves, long missed, long cost, long transit) {
        return new LocalSearchPhaseConfig()
                .withAcceptorConfig(new LocalSearchAcceptorConfig()
                        .withSimulatedAnnealingStartingTemperature("[" + missed + "]hard/[" + cost + "/" + transit + "/"
                                + (transit > 0 ? IGNORED : 1) + "]soft"))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1))
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(moves));
    }
}
