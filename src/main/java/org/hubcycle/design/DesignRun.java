package org.hubcycle.design;

import java.util.List;
import java.util.Objects;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.cost.traffic.RouteLimits;
import org.hubcycle.deployment.TradeSolve;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.solver.Merit;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.jspecify.annotations.Nullable;

/** Runs a designer from start to finish: the starting routes, the search, and the exact pricing of its best design. */
@Internal
public final class DesignRun {
    /** Of the time limit, for the last tuning of speeds. */
    private static final double RETIMING_SHARE = 0.03;

    private static final double RETIMING_SECONDS = 3;
    // Of the time limit, for the search with times.
    private static final double LEAST_TIMED_SHARE = 0.18;
    private static final double MOST_TIMED_SHARE = 0.5;

    /** Likewise for the smallest trades with windows, berths or ties, whose first phase soon converges. */
    private static final double RESTRICTED_SHARE = 0.85;

    /** Of the most that times can add to a transfer. A design that counts on none falls apart when it gets them. */
    private static final double EXPECTED_WAIT = 0.16;
    /** Cargo rows from which the wait and the search with times have their greatest shares. Fewer can mostly connect tightly. */
    private static final double MANY_ROWS = 700;
    /** To price a design from cold, with room to spare. */
    private static final double PRICING_SECONDS = 0.12;

    private static final double PRICING_SECONDS_PER_ROW = 2e-4;

    private static final double AGREEMENT = 1e-6;

    private static final String TOO_SHORT = "time limit reached before a design could begin";

    private final DesignProblem problem;
    private final RunClock clock;
    private final TradeModel model;
    /** As the designer sees it. */
    private final TradeModel searched;

    private final TradeSolve.FlowSolver flowSolver;
    private final double limit;
    private final boolean timed;

    public DesignRun(DesignProblem problem, SolveOptions options, TradeSolve.FlowSolver flowSolver) {
        this.problem = problem;
        this.flowSolver = flowSolver;
        clock = new RunClock(options);
        limit = clock.secondsLeft();
        model = TradeModel.of(problem.trade(), problem.policy());
        timed = problem.isTimed();
        searched = timed ? model.expectingWaits(EXPECTED_WAIT * largeness()) : model;
        RouteLimits limits = model.routeRules().limits("");
        if (model.routeRules().intervals(limits).isEmpty()) {
            TimeUnit unit = problem.trade().timeUnit();
            throw new InvalidInputException(Fault.of(
                    Field.of("rules").key("maxInterval"),
                    unit.describe(Objects.requireNonNull(limits.maxInterval())),
                    "is shorter than the base period of " + unit.describe(model.basePeriod())
                            + ", so no new route could sail",
                    "Raise it, or shorten the base period."));
        }
    }

    /**
     * The best design, which is never worse than a valid start.
     *
     * @throws NoPlanException if routes that must stay cannot be sailed
     */
    public Result run(Designer designer) {
        Plan plan = clock.options().start().orElse(null);
        PricedTrade stated = plan != null && timed && plan.hasTimes() ? solve().evaluate(plan) : null;
        Start start = stated != null && TradeSolve.isValidStart(model, stated) ? valid(stated) : start(plan);
        PricedTrade today = timed ? withTimes(start.priced()) : start.priced();
        if (clock.shouldStop()) {
            String reason = clock.wasInterrupted() ? "interrupted" : TOO_SHORT;
            return result(today, designer, reason, clock.wasInterrupted());
        }
        double pricing =
                Math.min(clock.secondsLeft() / 2, PRICING_SECONDS + PRICING_SECONDS_PER_ROW * model.cargoCount());
        double later = timed ? timedShare() * clock.secondsLeft() : model.timeMatters() ? RETIMING_SHARE * limit : 0;
        clock.reserve(pricing + (Double.isFinite(limit) ? Math.min(later, 0.9 * (clock.secondsLeft() - pricing)) : 0));
        DesignSearch search = new DesignSearch(problem, start.space(), timed ? clock.silent() : clock);
        String reason = clock.stopReason(designer.design(search));
        return timed
                ? timedResult(search, today, stated, designer, reason, pricing)
                : untimedResult(search, today, designer, reason, pricing);
    }

    /** A small trade's connections are soon timed, but windows and berths may call for other routes. */
    private double timedShare() {
        if (model.timetables().isRestricted()) {
            return RESTRICTED_SHARE - largeness() * (RESTRICTED_SHARE - MOST_TIMED_SHARE);
        }
        return LEAST_TIMED_SHARE + largeness() * (MOST_TIMED_SHARE - LEAST_TIMED_SHARE);
    }

    /** From 0 to 1. */
    private double largeness() {
        return Math.pow(Math.min(1, model.cargoCount() / MANY_ROWS), 2);
    }

    /** {@code stated} is the starting plan at its own times, if it has any. */
    private Result timedResult(
            DesignSearch search,
            PricedTrade today,
            @Nullable PricedTrade stated,
            Designer designer,
            String reason,
            double pricing) {
        boolean byClock = Double.isFinite(limit) && reason.startsWith("time limit");
        clock.resume();
        clock.reserve(pricing);
        boolean keepsTimes = problem.maxChanges() != null && stated != null;
        PricedTrade found = new TimedDesign(problem, model, clock)
                .from(search, Objects.requireNonNullElse(stated, today).sailings(), keepsTimes, byClock);
        boolean stays = fits(today) && (!fits(found) || !Merit.of(found).beats(Merit.of(today)));
        return result(stays ? today : found, designer, clock.stopReason(reason), clock.wasInterrupted());
    }

    private Result untimedResult(
            DesignSearch search, PricedTrade today, Designer designer, String ownReason, double pricing) {
        boolean interrupted = clock.wasInterrupted();
        String reason = ownReason;
        List<Sailing> sailings = new RouteIds(search.best().space).name(search.best());
        double end = Double.isFinite(limit) ? limit - pricing : clock.seconds() + RETIMING_SECONDS;
        RunClock retiming = clock.until(() -> interrupted || (model.timeMatters() && clock.seconds() > end));
        PricedTrade found = new TradeSolve(model, retiming).retime(sailings, search.programme());
        if (retiming.wasInterrupted() && !interrupted && !reason.startsWith("time limit")) {
            reason += "; the clock cut short the tuning of speeds";
        }
        if (!TradeSolve.isValidStart(model, found)) {
            throw new IllegalStateException(
                    "The scorers disagree: " + found.evaluation().brokenLimits());
        }
        if (found.shortfall() == 0
                && found.booking().best()
                && sailings.stream().noneMatch(Sailing::guessesTimes)
                && found.profit()
                        < search.bestScore()
                                - AGREEMENT * (found.evaluation().totalCost() + Math.abs(found.profit()))) {
            throw new IllegalStateException(
                    "The scorers disagree: " + found.profit() + " and " + search.bestScore() + ".");
        }
        PricedTrade best = Merit.of(found).beats(Merit.of(today)) ? found : today;
        if (best.shortfall() == 0 && best.profit() > search.bestScore()) {
            clock.report(-best.profit());
        }
        return result(best, designer, reason, interrupted);
    }

    private static boolean fits(PricedTrade timed) {
        return timed.evaluation().brokenLimits().stream().allMatch(broken -> broken.limit() == Limit.CARGO);
    }

    /** The start at the times of its plan, or else at those that {@code timetable} would choose. */
    private PricedTrade withTimes(PricedTrade start) {
        if (start.evaluation().times() != null) {
            return start;
        }
        return TimeSearch.timetable(model, start, clock.until(clock::shouldStop));
    }

    private Result result(PricedTrade best, Designer designer, String reason, boolean interrupted) {
        return TradeSolve.result(
                best,
                Double.POSITIVE_INFINITY,
                interrupted,
                clock.run(designer.name(), reason + (best.booking().best() ? "" : TradeSolve.UNFINISHED)));
    }

    private record Start(DesignSpace space, PricedTrade priced) {}

    /**
     * The starting plan, or else the trade's routes at their best. Under a limit on changes a plan is today's even if
     * it breaks a limit.
     */
    private Start start(@Nullable Plan plan) {
        PricedTrade given = plan == null ? null : solve().evaluate(plan.withoutTimes());
        if (given != null && TradeSolve.isValidStart(model, given)) {
            return valid(given);
        }
        if (given != null && problem.maxChanges() != null) {
            return repaired(Today.of(model, given.sailings()));
        }
        try {
            return valid(solve().best(model.routes(), flowSolver));
        } catch (NoPlanException e) {
            return repaired(Today.unplanned(model));
        }
    }

    private Start valid(PricedTrade today) {
        return new Start(new DesignSpace(searched, today.sailings(), problem.maxChanges()), today);
    }

    private Start repaired(List<Today> today) {
        DesignSpace space = new DesignSpace(searched, today, false, problem.maxChanges());
        if (!space.hasStart()) {
            List<TradeShips> locked = model.routes().stream()
                    .filter(route -> Objects.requireNonNull(model.routeRules().stated(route.id()))
                            .locked())
                    .toList();
            // A solve says what stands in their way.
            solve().best(locked, flowSolver);
            throw NoPlanException.notFound("The locked routes cannot all be sailed. Unlock one, or add ships.");
        }
        int changes = space.start().changes();
        if (changes > space.maxChanges) {
            throw NoPlanException.notFound(
                    "Today's routes break a limit or take more ships than there are, and at least " + changes
                            + " of them must change. Allow that many changes, or add ships.");
        }
        return new Start(space, solve().price(space.start().sailings()));
    }

    /** Without a time limit of its own, so that a count ends it where it would end {@code solve}. */
    private TradeSolve solve() {
        return new TradeSolve(model, clock.until(clock::shouldStop));
    }
}
