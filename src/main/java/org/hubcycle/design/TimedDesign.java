package org.hubcycle.design;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.deployment.TradeSolve;
import org.hubcycle.solver.RunClock;
import org.jspecify.annotations.Nullable;

/** The second phase of a design whose times can matter: it gives the routes times, and then searches both together. */
final class TimedDesign {
    /** Of this phase's time, for the first times of the design. */
    private static final double FIRST_TIMES_SHARE = 0.12;
    /** Of the designer's moves, what this phase makes without a clock to end it. */
    private static final double MOVES_SHARE = 0.4;

    private static final int LEAST_MOVES = 2000;

    private final DesignProblem problem;
    private final TradeModel model;
    private final RunClock clock;

    TimedDesign(DesignProblem problem, TradeModel model, RunClock clock) {
        this.problem = problem;
        this.model = model;
        this.clock = clock;
    }

    /**
     * The best timed design from the end of the first phase.
     *
     * @param today as it is priced at its times, if it has any
     * @param keepsTimes whether those are the planner's, and bind the routes that stay unchanged
     * @param byClock whether the rest of the time is to be used
     */
    PricedTrade from(DesignSearch first, List<Sailing> today, boolean keepsTimes, boolean byClock) {
        DesignSpace untimed = first.best().space;
        List<Today> routes = untimed.today().stream()
                .map(route -> today.stream()
                        .filter(sailing ->
                                sailing.route().id().equals(route.calls().id()))
                        .findFirst()
                        .map(sailing -> new Today(route.calls(), sailing.withStaysFree(), true))
                        .orElse(route))
                .toList();
        Times times = new Times(true, true, keepsTimes);
        DesignSpace space = untimed.withTimes(times, routes, firstTimes(first, routes, keepsTimes));
        DesignSearch search = new DesignSearch(problem, space, clock);
        if (!today.isEmpty()) {
            search.offer(space.unchanged());
        }
        double moves = Math.max(LEAST_MOVES, MOVES_SHARE * (double) clock.evaluations() / first.threads());
        TimeSearch.anneal(search, byClock ? 0 : (int) moves, first.threads(), Map.of());
        List<Sailing> named = new RouteIds(space).name(search.best());
        return new TradeSolve(model, clock).priceFrom(model.timetables().shown(named, !keepsTimes), search.programme());
    }

    /** By slot. */
    private @Nullable Sailing[] firstTimes(DesignSearch first, List<Today> today, boolean keepsTimes) {
        Design design = first.best();
        TradeModel own = design.space.model;
        PricedTrade priced = new TradeSolve(own, clock).priceFrom(design.sailings(), first.programme());
        double end = clock.seconds() + FIRST_TIMES_SHARE * clock.secondsLeft();
        Iterator<Sailing> timed = keepsTimes
                ? priced.sailings().iterator()
                : TimeSearch.onFixedWays(own, priced, clock.until(() -> clock.shouldStop() || clock.seconds() > end))
                        .iterator();
        @Nullable Sailing[] sailings = new Sailing[design.slots()];
        for (int slot = 0; slot < sailings.length; slot++) {
            if (design.routes[slot] != null) {
                Sailing sailing = timed.next();
                Sailing old = slot < today.size() ? today.get(slot).sailing() : null;
                if (!keepsTimes) {
                    sailings[slot] = sailing;
                } else if (old == null || old.pacing() == null) {
                    sailings[slot] = new Departures(sailing, true).even(0);
                } else {
                    sailings[slot] = design.isChanged(slot) ? new Departures(sailing, true).like(old, 1) : old;
                }
            }
        }
        return sailings;
    }
}
