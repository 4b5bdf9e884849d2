package org.hubcycle.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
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
import org.hubcycle.solver.Settings;

/**
 * Chooses the times of given routes. The cargo programme scores every move, so the search counts the cargo that a
 * connection wins or loses.
 */
@Internal
public final class TimeSearch {
    /** Cargo rows and calls times moves, for a search that no clock ends: about a second for each walk. */
    private static final double WORK = 1.5e6;

    private static final int MOVES_A_CALL = 150;

    /** Of the time for a timetable, what the search on fixed ways may take. */
    private static final double FIXED_WAYS_SHARE = 0.3;
    /** Times gain less than calls do, so they settle colder. */
    private static final Map<String, String> TEMPERATURES = Map.of("temperature", "0.2", "finalTemperature", "1e-4");
    /** Less than this is no reason to give a planner a time for each leg. */
    private static final double LEAST_GAIN = 1e-3;

    /** Fixed, so that a seed repeats on any machine. */
    private static final int THREADS = 2;

    /** So many times the usual fine puts a timetable that fits before any saving. */
    private static final double PROHIBITIVE = 1e3;

    private TimeSearch() {}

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
        DesignSearch search = new DesignSearch(new DesignProblem(model.trade(), model.policy(), null), space, clock);
        double calls =
                sailings.stream().mapToInt(sailing -> sailing.route().size()).sum();
        int moves = (int) Math.max(1, Math.min(MOVES_A_CALL * calls, WORK / (model.cargoCount() + calls)));
        if (model.connectionsMatter()) {
            anneal(search, Double.isFinite(clock.secondsLeft()) ? 0 : moves, THREADS, TEMPERATURES);
        } else {
            descend(search, space, THREADS * moves);
        }
        List<Sailing> best = search.best().sailings();
        return new TradeSolve(model, clock)
                .priceFrom(times.timed() ? model.timetables().shown(best, true) : best, search.programme());
    }

    /**
     * Runs the default designer on a search with times.
     *
     * @param moves for each thread; 0 to use the time that is left
     */
    static void anneal(DesignSearch search, int moves, int threads, Map<String, String> temperatures) {
        Map<String, String> settings = new HashMap<>(temperatures);
        settings.put("threads", "" + threads);
        if (moves > 0) {
            settings.put("moves", "" + moves);
        }
        Settings.apply(Designers.installed().named("annealing"), settings).design(search);
    }

    /** Where cargo does not mind the times, only fuel is to be saved, and no other aim is given up for nothing. */
    private static void descend(DesignSearch search, DesignSpace space, int count) {
        DesignScorer scorer = search.scorer();
        DesignMoves moves = search.moves(new SplittableRandom(search.seed()));
        space.fine *= PROHIBITIVE;
        for (int tried = 0; tried < count && !search.shouldStop(); tried++) {
            Design next = moves.propose(scorer.design());
            search.countEvaluations(1);
            if (next != null
                    && scorer.moveTo(next, scorer.score() + scorer.merit().rounding())) {
                search.offer(scorer);
            }
        }
    }
}
