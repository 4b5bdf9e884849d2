package org.hubcycle.design;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.traffic.RouteLimits;
import org.hubcycle.deployment.TradeSolve;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.Internal;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.network.TimeUnit;
import org.hubcycle.network.trade.TradeRoute;
import org.hubcycle.solver.Merit;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;

/** Runs a designer from start to finish: the starting routes, the search, and the exact pricing of its best design. */
@Internal
public final class DesignRun {
    /** Of the time limit: for the best use of the starting routes, and for the last tuning of speeds. */
    private static final double START_SHARE = 0.2;

    private static final double RETIMING_SHARE = 0.03;
    private static final double RETIMING_SECONDS = 3;
    /** To price a design from cold, with room to spare. */
    private static final double PRICING_SECONDS = 0.12;

    private static final double PRICING_SECONDS_PER_ROW = 2e-4;

    private static final double AGREEMENT = 1e-6;

    private final DesignProblem problem;
    private final RunClock clock;
    private final TradeModel model;
    private final TradeSolve.FlowSolver flowSolver;
    private final double limit;

    public DesignRun(DesignProblem problem, SolveOptions options, TradeSolve.FlowSolver flowSolver) {
        this.problem = problem;
        this.flowSolver = flowSolver;
        clock = new RunClock(options);
        limit = clock.secondsLeft();
        model = TradeModel.of(problem.trade(), problem.policy());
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
        PricedTrade start = start();
        double pricing = PRICING_SECONDS + PRICING_SECONDS_PER_ROW * model.cargoCount();
        clock.reserve(Math.min(
                limit / 2, pricing + (model.timeMatters() && Double.isFinite(limit) ? RETIMING_SHARE * limit : 0)));
        DesignSpace space = new DesignSpace(model, start.sailings(), problem.maxChanges());
        DesignSearch search = new DesignSearch(problem, space, clock);
        String reason = clock.stopReason(designer.design(search));
        boolean interrupted = clock.wasInterrupted();
        List<Sailing> sailings = new RouteIds(space).name(search.best());
        if (model.timeMatters() && !interrupted) {
            double end = Double.isFinite(limit) ? limit - pricing : clock.seconds() + RETIMING_SECONDS;
            sailings = new TradeSolve(model, clock.until(() -> clock.seconds() > end)).retime(sailings);
        }
        PricedTrade found = CargoProgramme.price(model, sailings);
        if (!TradeSolve.isValidStart(model, found)) {
            throw new IllegalStateException(
                    "The scorers disagree: " + found.evaluation().brokenLimits());
        }
        if (found.shortfall() == 0
                && found.profit()
                        < search.bestScore()
                                - AGREEMENT * (found.evaluation().totalCost() + Math.abs(found.profit()))) {
            throw new IllegalStateException(
                    "The scorers disagree: " + found.profit() + " and " + search.bestScore() + ".");
        }
        PricedTrade best = Merit.of(found).beats(Merit.of(start)) ? found : start;
        if (best.shortfall() == 0 && best.profit() > search.bestScore()) {
            clock.report(-best.profit());
        }
        return TradeSolve.result(best, Double.POSITIVE_INFINITY, interrupted, clock.run(designer.name(), reason));
    }

    /** The starting plan if it is valid; else the trade's routes at their best; else the locked ones alone. */
    private PricedTrade start() {
        Optional<PricedTrade> given = clock.options()
                .start()
                .map(plan -> solve().evaluate(plan))
                .filter(priced -> TradeSolve.isValidStart(model, priced));
        if (given.isPresent()) {
            return given.get();
        }
        try {
            return solve().best(model.routes(), flowSolver);
        } catch (NoPlanException e) {
            if (problem.maxChanges() != null) {
                throw NoPlanException.notFound(
                        "A limit on changes needs routes to start from that can be sailed. " + e.getMessage());
            }
            Set<String> locked = problem.trade().routes().stream()
                    .filter(TradeRoute::locked)
                    .map(TradeRoute::id)
                    .collect(Collectors.toSet());
            return solve().best(
                            model.routes().stream()
                                    .filter(route -> locked.contains(route.id()))
                                    .toList(),
                            flowSolver);
        }
    }

    /** Without a time limit, so that a count ends it and a seed repeats; its share of the time is only a safeguard. */
    private TradeSolve solve() {
        return new TradeSolve(model, clock.until(() -> clock.shouldStop() || clock.seconds() > START_SHARE * limit));
    }
}
