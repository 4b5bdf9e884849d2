package org.hubcycle.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.cost.timing.CallNetwork;
import org.hubcycle.cost.timing.Minutes;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.Timetables;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.deployment.TradeSolve;
import org.hubcycle.network.Internal;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.schedule.fit.RouteFit;
import org.hubcycle.schedule.timefold.TimingSearch;
import org.hubcycle.solver.Merit;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.Workers;

/**
 * Simulated annealing on a design whose legs have their own times. The cargo programme scores every move, so the search
 * counts the cargo that a connection wins or loses. A timetable that does not fit pays a fine, which is raised until one
 * does.
 */
@Internal
public final class TimeSearch {
    /** Cargo rows and calls times moves, for a search that no clock ends: about a second for each walk. */
    private static final double WORK = 1.5e6;

    private static final int MOVES_A_CALL = 150;
    private static final int STAGES = 10;
    private static final int PERTURBATIONS = 12;
    /** Of the time for a timetable, what the search on fixed ways may take. */
    private static final double FIXED_WAYS_SHARE = 0.3;
    /** For each pair of ports, the moves of a cooling that can mend what the greatest heat undoes. */
    private static final double ROUND = 150;
    // In ships' worth.
    private static final double HOTTEST = 0.3;
    private static final double HOT = 0.06;
    private static final double COLD = 0.002;
    private static final double HOT_FOR_TIMES_ALONE = 0.01;
    private static final double COLD_FOR_TIMES_ALONE = 1e-4;
    /** Less than this is no reason to give a planner a time for each leg. */
    private static final double LEAST_GAIN = 1e-3;

    private static final double FINE_GROWTH = 4;

    private final DesignSpace space;
    private final RunClock clock;
    private final DesignSearch search;
    private final List<MarkovChain> chains = new ArrayList<>();

    /** One thread's Markov chain. */
    private record MarkovChain(DesignScorer scorer, DesignMoves moves, RandomGenerator random) {}

    TimeSearch(DesignProblem problem, DesignSpace space, RunClock clock, int threads) {
        this.space = space;
        this.clock = clock;
        search = new DesignSearch(problem, space, clock);
        SplittableRandom seeds = new SplittableRandom(clock.options().seed());
        for (int thread = 0; thread < threads; thread++) {
            RandomGenerator random = seeds.split();
            chains.add(new MarkovChain(search.scorer(), search.moves(random), random));
        }
    }

    /** Whether the intervals are whole minutes and the voyages short enough to have times. */
    static boolean isPossible(TradeModel model, List<Sailing> sailings) {
        TimeUnit unit = model.trade().timeUnit();
        return Minutes.isWhole(Minutes.of(unit, model.basePeriod()))
                && sailings.stream()
                        .allMatch(sailing ->
                                Minutes.of(unit, sailing.interval() * sailing.vessels()) < CallNetwork.LONGEST);
    }

    /** The same plan with a time for each leg, if that earns more. Ships are still taken to meet. */
    public static PricedTrade pace(TradeModel model, PricedTrade plain, RunClock clock) {
        if (!isPossible(model, plain.sailings())
                || plain.sailings().stream().anyMatch(Sailing::hasBuffer)
                || clock.shouldStop()) {
            return plain;
        }
        List<Sailing> paced = plain.sailings().stream().map(TimeSearch::paced).toList();
        PricedTrade found = improved(model, paced, Times.OF_LEGS, clock);
        boolean gains = Merit.of(found).beats(Merit.of(plain))
                && found.profit() > plain.profit() + LEAST_GAIN * model.scales().shipWorth();
        return gains && TradeSolve.isValidStart(model, found) ? found : plain;
    }

    /** With the leg times that its one speed gives it, to the minute. */
    private static Sailing paced(Sailing sailing) {
        if (sailing.pacing() != null) {
            return sailing;
        }
        int[] times = new int[sailing.route().size() + 1];
        double time = 0;
        for (int leg = 1; leg < times.length; leg++) {
            time += Minutes.of(sailing.route().ships().rates.unit, sailing.legTime(leg - 1));
            times[leg] = Minutes.down(time);
        }
        times[times.length - 1] = sailing.period() * sailing.vessels();
        return sailing.leaving(times, false);
    }

    /** Chooses the times of a plan's calls, and with them its speeds, its stays and the cargo's ways. */
    public static PricedTrade timetable(TradeModel model, PricedTrade untimed, RunClock clock) {
        double left = clock.secondsLeft();
        boolean reacts = model.connectionsMatter() && Double.isFinite(left);
        clock.reserve(reacts ? (1 - FIXED_WAYS_SHARE) * left : 0);
        List<Sailing> timed = onFixedWays(model, untimed, clock);
        clock.resume();
        return improved(model, timed, Times.OF_CALLS, clock);
    }

    /** First times, for the ways that the cargo has. */
    static List<Sailing> onFixedWays(TradeModel model, PricedTrade untimed, RunClock clock) {
        if (untimed.sailings().isEmpty()) {
            return List.of();
        }
        List<Sailing> plain = untimed.sailings().stream().map(Sailing::untimed).toList();
        TimingModel timing = (plain.equals(untimed.sailings())
                        ? untimed
                        : new PricedTrade(model, plain, untimed.booking()))
                .timingModel();
        return Timetables.leaving(plain, new TimingSearch(timing, RouteFit.all(timing), clock).run());
    }

    private static PricedTrade improved(TradeModel model, List<Sailing> sailings, Times times, RunClock clock) {
        DesignSpace space = DesignSpace.forTimesAlone(model, sailings, times);
        TimeSearch search = new TimeSearch(new DesignProblem(model.trade(), model.policy(), null), space, clock, 2);
        double calls =
                sailings.stream().mapToInt(sailing -> sailing.route().size()).sum();
        boolean byClock = model.connectionsMatter() && Double.isFinite(clock.secondsLeft());
        // Where cargo does not mind the times, only fuel is to be saved, and no other aim is given up for nothing.
        search.cool(
                model.connectionsMatter() ? HOT_FOR_TIMES_ALONE : 0,
                COLD_FOR_TIMES_ALONE,
                byClock
                        ? Double.POSITIVE_INFINITY
                        : Math.min(MOVES_A_CALL * calls, WORK / (model.cargoCount() + calls)),
                clock.secondsLeft());
        List<Sailing> best = search.search.best().sailings();
        return new TradeSolve(model, clock)
                .priceFrom(times.timed() ? model.timetables().shown(best, true) : best, search.search.programme());
    }

    DesignSearch search() {
        return search;
    }

    /** The last chain starts from another design. */
    void alsoFrom(Design design) {
        DesignScorer scorer = chains.get(chains.size() - 1).scorer();
        Design own = scorer.design();
        if (scorer.moveTo(design, Double.NEGATIVE_INFINITY)) {
            search.offer(scorer);
        }
        if (chains.size() == 1) {
            scorer.moveTo(own, scorer.score());
        }
    }

    /**
     * Changes calls too. While the budget allows, it starts again from great heat; the last round refines the best design.
     *
     * @param moves for each thread; only a guess if the rest of the time is to be used
     */
    void design(double moves, boolean byClock) {
        int rounds = (int) Math.max(1, moves / (ROUND * space.model.portCount() * space.model.portCount()));
        for (int left = rounds; left > 0 && !clock.shouldStop(); left--) {
            if (left == 1 && rounds > 1) {
                chains.forEach(chain -> chain.scorer().moveTo(search.best(), Double.NEGATIVE_INFINITY));
            }
            if (left > 1 && left < rounds) {
                chains.forEach(TimeSearch::perturb);
            }
            space.fine = space.shipWorth;
            cool(
                    left == 1 ? HOT : HOTTEST,
                    COLD,
                    byClock ? Double.POSITIVE_INFINITY : moves / rounds,
                    clock.secondsLeft() / left);
        }
    }

    /** Heat alone seldom undoes two routes whose connections are tight. */
    private static void perturb(MarkovChain chain) {
        for (int step = 0; step < PERTURBATIONS; step++) {
            Design next = chain.moves().proposeLeap(chain.scorer().design());
            if (next != null) {
                chain.scorer().moveTo(next, Double.NEGATIVE_INFINITY);
            }
        }
    }

    /** Over so many moves for each thread, or if those are infinite, over so many seconds. */
    private void cool(double hot, double cold, double moves, double seconds) {
        double begun = clock.seconds();
        try (Workers<DesignSpace> workers = new Workers<>(chains.size(), () -> space)) {
            for (int stage = 0; stage < STAGES && !clock.shouldStop(); stage++) {
                double from = (double) stage / STAGES;
                workers.forEach(chains.size(), (same, index) -> {
                    double progress = from;
                    for (long tried = 0; progress < from + 1.0 / STAGES && !clock.shouldStop(); tried++) {
                        step(
                                chains.get(index),
                                hot == 0 ? 0 : space.shipWorth * hot * StrictMath.pow(cold / hot, progress));
                        progress = Double.isFinite(moves)
                                ? from + (tried + 1) / moves
                                : (clock.seconds() - begun) / seconds;
                    }
                });
                DesignScorer best = Collections.max(
                                chains,
                                Comparator.comparingDouble(
                                        chain -> chain.scorer().score()))
                        .scorer();
                space.fine *= best.fits() ? 1 : FINE_GROWTH;
                if (stage > 0) {
                    Design leader = best.design();
                    chains.forEach(chain -> chain.scorer().moveTo(leader, Double.NEGATIVE_INFINITY));
                }
            }
        }
    }

    private void step(MarkovChain chain, double temperature) {
        DesignScorer scorer = chain.scorer();
        double threshold = temperature == 0
                ? scorer.score() + scorer.merit().rounding()
                : scorer.score() - temperature * chain.random().nextExponential();
        Design next = chain.moves().propose(scorer.design());
        search.countEvaluations(1);
        if (next != null && scorer.isPromising(next, threshold) && scorer.moveTo(next, threshold)) {
            search.offer(scorer);
        }
    }
}
