package org.hubcycle.deployment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcycle.cargo.CargoProgramme;
import org.hubcycle.cost.Deployment;
import org.hubcycle.cost.Evaluation;
import org.hubcycle.cost.Intervals;
import org.hubcycle.cost.Limit;
import org.hubcycle.cost.Plan;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.Service;
import org.hubcycle.cost.scorer.TimingModel;
import org.hubcycle.cost.trade.PricedTrade;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.NoPlanException;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;
import org.hubcycle.solver.SolveOptions;
import org.hubcycle.solver.Status;

/** One solve or evaluation of a trade whose calls are given. */
public final class TradeSolve {
    /** Cargo rows and legs times solves: a few seconds of work, counted so that a run repeats on any machine. */
    private static final double WORK = 4e6;

    private static final int LEAST_TRIALS = 200;
    private static final int MOST_TRIALS = 30_000;
    /** Without a time limit, and with one. */
    private static final int USUAL_ROUNDS = 6;

    private static final int MOST_ROUNDS = 40;
    private static final double PACING_SHARE = 0.25;
    private static final Set<Limit> MENDED_BY_SEARCH = Set.of(Limit.CARGO, Limit.WINDOW, Limit.TIE, Limit.BERTHS);

    /** Ends the reason why a run stopped, if that was inside the cargo programme. */
    public static final String UNFINISHED = ", and the cargo's ways are not yet the best";

    private final TradeModel model;
    private final RunClock clock;
    private final Trials trials;

    /** Solves the problem that is left once the flows are fixed. */
    public interface FlowSolver {
        /**
         * The best plan, if one is found.
         *
         * @param whole whether the flows can be no others, so that this is all of the problem and worth any effort
         */
        Optional<Result> solve(Problem problem, SolveOptions options, boolean whole);
    }

    public TradeSolve(TradeModel model, RunClock clock) {
        this.model = model;
        this.clock = clock;
        trials = new Trials(model, clock);
    }

    /**
     * Prices a plan. What it leaves open is chosen for the greatest profit.
     *
     * @throws InvalidInputException if it does not fit the trade
     */
    public PricedTrade evaluate(Plan plan) {
        List<TradeShips> calls = model.check(plan);
        if (!StatedTimes.areIn(plan)) {
            return withOneSpeed(plan, calls);
        }
        boolean open = plan.services().stream()
                .map(Service::deployment)
                .anyMatch(ships -> ships.vesselClass() == null || ships.vessels() == null);
        List<Sailing> chosen = open ? withOneSpeed(plan, calls).sailings() : List.of();
        List<Sailing> sailings = new ArrayList<>();
        for (Service service : plan.services()) {
            Deployment ships = (open ? chosen.get(sailings.size()).service() : service).deployment();
            sailings.add(calls.get(sailings.size())
                    .sail(
                            service.interval(),
                            model.classIndex(Objects.requireNonNull(ships.vesselClass())),
                            Objects.requireNonNull(ships.vessels()),
                            service.deployment().speed(),
                            service.deployment().idleLeg()));
            TimingModel.wholeInterval(
                    model.trade().timeUnit(),
                    service.route(),
                    service.interval(),
                    Objects.requireNonNull(ships.vessels()) * service.interval());
        }
        return new StatedTimes(trials, plan).price(sailings);
    }

    private PricedTrade withOneSpeed(Plan plan, List<TradeShips> calls) {
        List<RouteOptions> routes = IntStream.range(0, calls.size())
                .mapToObj(route -> RouteOptions.within(
                        model, calls.get(route), plan.services().get(route)))
                .toList();
        if (!model.timeMatters()
                && routes.stream().allMatch(route -> route.sailings().size() == 1)) {
            return price(routes.stream().map(route -> route.sailings().get(0)).toList());
        }
        int[] first = new FleetFit(model, routes).find().orElseGet(() -> new int[routes.size()]);
        OptionSearch search = new OptionSearch(trials, routes, first, new RunClock(clock.forStep()), budget(calls));
        try {
            search.begin();
            search.descend();
            search.explore(USUAL_ROUNDS, clock.options().seed());
        } catch (Trials.Stopped e) {
            // The best so far stands.
        }
        return trials.finished(search.best());
    }

    /** Solved for the last sailings that were tried. */
    CargoProgramme programme() {
        return trials.programme;
    }

    /** Gives the cargo its ways on these very sailings. */
    public PricedTrade price(List<Sailing> sailings) {
        return trials.first(sailings).priced().get();
    }

    /** Likewise, from a programme that is solved for much the same. */
    public PricedTrade priceFrom(List<Sailing> sailings, CargoProgramme near) {
        trials.startFrom(near);
        return trials.finished(trials.first(sailings));
    }

    /**
     * Prices sailings, with their speeds and waiting legs retuned for as long as the clock allows.
     *
     * @param near solved for much the same sailings
     */
    public PricedTrade retime(List<Sailing> sailings, CargoProgramme near) {
        trials.startFrom(near);
        Trials.Trial best = trials.first(sailings);
        try {
            best = new SpeedSearch(trials, Collections.nCopies(sailings.size(), Deployment.OPEN)).thorough(best);
        } catch (Trials.Stopped e) {
            // They keep the speeds that they have.
        }
        return trials.finished(best);
    }

    /**
     * Keeps the calls of the starting plan, or else the trade's own, and chooses all else.
     *
     * @param pacing gives each leg its own time where that gains; it has the last part of the time limit
     * @throws NoPlanException if no ships can sail them
     */
    public Result solve(String name, FlowSolver solver, UnaryOperator<PricedTrade> pacing) {
        Optional<Plan> start = clock.options().start();
        List<TradeShips> calls = start.map(plan -> model.check(plan.withoutTimes()).stream()
                        .map(TradeShips::asStated)
                        .toList())
                .orElseGet(model::routes);
        if (calls.isEmpty()) {
            throw new InvalidInputException(
                    model.trade().name(),
                    "has no routes to solve",
                    "List today's under 'routes', or let 'design' find some.");
        }
        boolean paces = model.hasTransitLimits();
        clock.reserve(paces && Double.isFinite(clock.secondsLeft()) ? PACING_SHARE * clock.secondsLeft() : 0);
        Outcome outcome = search(calls, solver);
        String ended = clock.stopReason("no better plan found");
        if (paces && outcome.gap() > 0 && outcome.best().booking().best()) {
            clock.resume();
            outcome = paced(outcome, pacing.apply(outcome.best()), calls);
        }
        String reason = outcome.gap() > 0
                ? clock.stopReason(ended)
                : outcome.best().shortfall() > 0 ? "no plan leaves less" : "optimum proven";
        reason += outcome.best().booking().best() ? "" : UNFINISHED;
        return result(
                outcome.best(),
                outcome.best().shortfall() > 0 ? Double.POSITIVE_INFINITY : outcome.gap(),
                clock.wasInterrupted(),
                clock.run(name, reason));
    }

    /**
     * The best plan found on these calls, of which there may be none.
     *
     * @throws NoPlanException if no ships can sail them
     */
    public PricedTrade best(List<TradeShips> calls, FlowSolver solver) {
        return calls.isEmpty()
                ? CargoProgramme.price(model, List.of())
                : search(calls, solver).best();
    }

    private record Outcome(PricedTrade best, double gap) {}

    /** The bound charges each route the fuel of one slow speed, so it must grow by what own speeds could save on any ships. */
    private Outcome paced(Outcome plain, PricedTrade paced, List<TradeShips> calls) {
        if (paced.sailings().stream().allMatch(sailing -> sailing.pacing() == null)) {
            return plain;
        }
        double dearest = calls.stream()
                .mapToDouble(route -> RouteOptions.open(model, route).sailings().stream()
                        .mapToDouble(
                                sailing -> sailing.atPace(1, sailing.idleLeg()).cost())
                        .max()
                        .orElse(0))
                .sum();
        double gap = plain.gap()
                + model.rates().mostSavedByOwnSpeeds() * dearest
                - (paced.profit() - plain.best().profit());
        // Times are whole minutes, whose rounding may carry a plan just past the bound.
        return new Outcome(paced, Math.max(Double.MIN_NORMAL, gap));
    }

    private Outcome search(List<TradeShips> calls, FlowSolver solver) {
        List<RouteOptions> routes =
                calls.stream().map(route -> RouteOptions.open(model, route)).toList();
        int[] first = Obstacles.firstChoice(model, routes);
        Optional<PricedTrade> start = clock.options()
                .start()
                .map(Plan::withoutTimes)
                .map(new TradeSolve(model, clock)::evaluate)
                .filter(priced -> isValidStart(model, priced));
        OptionSearch search = new OptionSearch(trials, routes, first, clock, budget(calls));
        double bound;
        try {
            start.ifPresent(priced -> search.offer(trials.trial(priced)));
            bound = improve(search, calls, solver);
        } catch (Trials.Stopped e) {
            bound = listsAllIntervals(calls) ? search.bound() : Double.POSITIVE_INFINITY;
        }
        Trials.Trial best = search.best();
        boolean proven = bound <= best.merit().profitToBeat()
                && best.sailings().stream().allMatch(sailing -> sailing.pacing() == null);
        PricedTrade priced = trials.finished(best);
        return new Outcome(
                priced,
                proven
                        ? 0
                        : Math.max(
                                Double.MIN_NORMAL, bound - trials.trial(priced).score()));
    }

    /** Returns a score that no plan exceeds. */
    private double improve(OptionSearch search, List<TradeShips> calls, FlowSolver solver) {
        search.begin();
        Function<Problem, Optional<Result>> step = problem -> solver.solve(problem, clock.forStep(), false);
        search.takeTurns(step);
        double bound = Double.POSITIVE_INFINITY;
        if (search.best().merit().shortfall() == 0 && leavesCargoNoChoice(calls)) {
            Optional<Result> whole = solver.solve(search.best().priced().get().withFlowsFixed(), clock.forStep(), true);
            whole.ifPresent(result -> search.takeTurns(problem -> whole));
            bound = whole.map(result -> -result.lowerBound()).orElse(bound);
        }
        if (bound > trials.threshold(search.best())) {
            search.descend();
            search.takeTurns(step);
            double searched = search.explore(
                    clock.options().timeLimit().isPresent() ? MOST_ROUNDS : USUAL_ROUNDS,
                    clock.options().seed());
            bound = listsAllIntervals(calls) ? Math.min(bound, searched) : bound;
        }
        return bound;
    }

    private boolean listsAllIntervals(List<TradeShips> calls) {
        return calls.stream().allMatch(route -> model.routeRules().listsAllIntervals(route.limits()));
    }

    /** Whether a plan keeps every limit but perhaps leaves cargo or misses its times, on intervals that the policy allows. */
    public static boolean isValidStart(TradeModel model, PricedTrade priced) {
        return priced.evaluation().brokenLimits().stream().allMatch(broken -> canMend(broken.limit()))
                && priced.sailings().stream()
                        .allMatch(sailing -> Intervals.isMultiple(sailing.interval(), model.basePeriod())
                                && model.policy().allows(Math.round(sailing.interval() / model.basePeriod())));
    }

    /** Whether a search can start from a plan that breaks this limit. */
    public static boolean canMend(Limit limit) {
        return MENDED_BY_SEARCH.contains(limit);
    }

    /**
     * A trade's result.
     *
     * @param gap the most that another plan could earn beyond this one: 0 for a proof, infinite if nothing is known
     */
    public static Result result(PricedTrade priced, double gap, boolean interrupted, Result.Run run) {
        Evaluation evaluation = priced.evaluation();
        Problem problem = priced.problem();
        Status status = interrupted && gap > 0
                ? Status.INTERRUPTED
                : !evaluation.isFeasible() ? Status.INFEASIBLE : gap == 0 ? Status.OPTIMAL : Status.FEASIBLE;
        return new Result(
                problem,
                status,
                evaluation,
                problem.basePeriodOf(evaluation.plan()),
                Double.NEGATIVE_INFINITY,
                evaluation.totalCost() - gap,
                gap == 0,
                run);
    }

    private BooleanSupplier budget(List<TradeShips> calls) {
        int legs = calls.stream().mapToInt(TradeShips::size).sum();
        double most = clock.options().timeLimit().isPresent()
                ? Double.POSITIVE_INFINITY
                : clock.evaluations()
                        + Math.max(
                                LEAST_TRIALS,
                                Math.min(
                                        MOST_TRIALS,
                                        WORK
                                                / (model.cargoCount() + legs + 0.05 * legs * legs)
                                                / (model.timeMatters() ? 4 : 1)));
        return () -> clock.evaluations() > most || clock.shouldStop();
    }

    /** If all must be carried, at any pace, and routes and ports form a forest, each unit has one way. */
    private boolean leavesCargoNoChoice(List<TradeShips> routes) {
        int[] group = IntStream.range(0, model.portCount()).toArray();
        for (TradeShips route : routes) {
            Set<Integer> joined = Arrays.stream(route.ports())
                    .map(port -> group[port])
                    .boxed()
                    .collect(Collectors.toSet());
            if (joined.size() < route.size()) {
                return false;
            }
            int merged = group[route.port(0)];
            Arrays.setAll(group, port -> joined.contains(group[port]) ? merged : group[port]);
        }
        return !model.features().any()
                && model.trade().cargo().stream()
                        .allMatch(cargo -> cargo.mustBeCarried() && cargo.maxTransitTime() == null);
    }
}
