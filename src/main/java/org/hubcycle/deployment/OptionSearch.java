package org.hubcycle.deployment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.trade.Sailing;
import org.hubcycle.cost.trade.TradeModel;
import org.hubcycle.cost.trade.TradeShips;
import org.hubcycle.solver.Incumbent;
import org.hubcycle.solver.Result;
import org.hubcycle.solver.RunClock;

/**
 * Chooses an option for each route. The solver for fixed flows and the cargo programme take turns; one or two routes
 * change at a time; and then branch and bound, which tries to prove the best, takes turns with annealing, which
 * tries to beat it.
 */
final class OptionSearch {
    private static final int MOST_TURNS = 10;
    /** The programmes of the first round of branch and bound. Annealing gets half as many. */
    private static final int FIRST_TRIALS = 150;
    /** Most nodes and moves are ruled out by a cut, and need no programme. */
    private static final int STEPS_A_TRIAL = 100;
    /** Temperatures, as shares of what a ship costs. */
    private static final double HOT = 0.1;

    private static final double COLD = 0.005;
    private static final int MOST_REMEMBERED = 200_000;

    private final Trials trials;
    private final TradeModel model;
    private final FleetOptions fleet;
    private final SpeedSearch speeds;
    private final Cuts cuts;
    private final BooleanSupplier spent;
    /** The scores of the choices tried; negative infinity for one that was given up. */
    private final Map<List<Integer>, Double> tried = new HashMap<>();

    private final Incumbent<Choice> incumbent;
    /** The most that the options tried so far could score at other speeds. */
    private double untimed = Double.NEGATIVE_INFINITY;

    private long stepsLeft;
    private long lastTrial;

    @SuppressWarnings("ArrayRecordComponent")
    private record Choice(Trials.Trial trial, int[] options) {}

    /**
     * @param reporting hears of each better plan
     * @param spent says when the search has had its share of work
     */
    OptionSearch(Trials trials, List<RouteOptions> routes, int[] first, RunClock reporting, BooleanSupplier spent) {
        this.trials = trials;
        this.spent = spent;
        model = trials.model;
        fleet = FleetOptions.of(model, routes, first);
        speeds =
                new SpeedSearch(trials, routes.stream().map(RouteOptions::given).toList());
        incumbent = new Incumbent<>(reporting);
        keep(trials.first(fleet.sailings(first)), first);
        cuts = new Cuts(fleet, trials.programme);
    }

    /** Gives the first options their speeds. */
    void begin() {
        attempt(incumbent.plan().options());
    }

    /** No plan scores more, however early the search has ended. */
    double bound() {
        return Math.max(best().score(), cuts.tightest().best);
    }

    Trials.Trial best() {
        return incumbent.plan().trial();
    }

    /** Takes sailings from elsewhere if they are better. They must keep every limit. */
    void offer(Trials.Trial trial) {
        List<Sailing> sailings = trial.sailings();
        int[] options = new int[fleet.size()];
        Arrays.setAll(options, route -> {
            Sailing sailing = sailings.get(route);
            return fleet.routes().get(route).indexOf(sailing.interval(), sailing.vesselClass(), sailing.vessels());
        });
        boolean listed = Arrays.stream(options).allMatch(option -> option >= 0);
        incumbent.prefer(new Choice(trial, listed ? options : incumbent.plan().options()), trial.merit());
    }

    /** Lets a solver choose for the best plan's flows, and the flows follow, while that gains. */
    void takeTurns(Function<Problem, Optional<Result>> solver) {
        for (int turn = 0; turn < MOST_TURNS && !trials.clock.shouldStop(); turn++) {
            Trials.Trial before = best();
            solver.apply(best().priced().get().withFlowsFixed()).ifPresent(this::follow);
            if (!best().beats(before)) {
                return;
            }
        }
    }

    private void follow(Result result) {
        List<Sailing> sailings = new ArrayList<>();
        for (RouteFigures route : result.routes()) {
            TradeShips calls = fleet.routes().get(sailings.size()).route();
            sailings.add(calls.sail(
                    route.interval(),
                    model.classIndex(Objects.requireNonNull(route.vesselClass())),
                    route.vessels(),
                    calls.hasOpenStays() ? null : route.speed(),
                    route.idleLeg()));
        }
        offer(speeds.quick(trials.of(sailings)));
    }

    /** Changes one route at a time, and where that gains nothing, two. */
    void descend() {
        Trials.Trial before;
        do {
            before = best();
            for (int route = 0; route < fleet.size(); route++) {
                change(route, route);
            }
            for (int pair = 0; pair < fleet.size() * fleet.size() && !best().beats(before); pair++) {
                if (pair / fleet.size() < pair % fleet.size()) {
                    change(pair / fleet.size(), pair % fleet.size());
                }
            }
        } while (best().beats(before));
    }

    private void change(int one, int other) {
        int[] options = incumbent.plan().options().clone();
        int others = one == other ? 1 : fleet.count(other);
        for (int pair = 0; pair < fleet.count(one) * others && !spent.getAsBoolean(); pair++) {
            options[other] = pair % others;
            options[one] = pair / others;
            if (fleet.fits(options, options.length)
                    && !cuts.rulesOut(options, options.length, trials.threshold(best()))) {
                attempt(options);
            }
        }
    }

    /**
     * Searches until the best is proven or the work is spent, and returns a score that no plan exceeds.
     *
     * @param rounds at most so many, each twice as long as the last
     */
    double explore(int rounds, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        boolean complete = false;
        for (int round = 0; round < rounds && !complete && !spent.getAsBoolean(); round++) {
            long length = (long) FIRST_TRIALS << round;
            if (round > 0) {
                cuts.tighten(best().score(), spent);
                anneal(length / 2, random);
            }
            allow(length);
            complete = branch(new int[fleet.size()], 0);
        }
        if (model.timeMatters()) {
            offer(speeds.thorough(best()));
        }
        return complete ? Math.max(best().score(), Math.min(untimed, bound())) : bound();
    }

    private void allow(long programmes) {
        lastTrial = trials.clock.evaluations() + programmes;
        stepsLeft = programmes * STEPS_A_TRIAL;
    }

    private boolean mayStep() {
        return --stepsLeft >= 0 && trials.clock.evaluations() < lastTrial && !spent.getAsBoolean();
    }

    private void anneal(long programmes, RandomGenerator random) {
        allow(programmes);
        double coldest = model.scales().shipCost() * COLD;
        int[] current = incumbent.plan().options();
        double score = best().score();
        while (mayStep()) {
            double left =
                    Math.min((double) stepsLeft / STEPS_A_TRIAL, (double) (lastTrial - trials.clock.evaluations()))
                            / programmes;
            double temperature = coldest * StrictMath.pow(HOT / COLD, left);
            double least = score - temperature * random.nextExponential();
            int[] next = fleet.near(current, cuts.tightest(), random);
            if (next != null && !cuts.rulesOut(next, next.length, least)) {
                double reached = attempt(next);
                if (reached >= least) {
                    current = next;
                    score = reached;
                }
            }
        }
    }

    private boolean branch(int[] options, int decided) {
        if (!fleet.fits(options, decided) || cuts.rulesOut(options, decided, trials.threshold(best()))) {
            return true;
        }
        if (decided == options.length) {
            attempt(options);
            return true;
        }
        int count = fleet.count(decided);
        int first = incumbent.plan().options()[decided];
        for (int step = 0; step < count; step++) {
            options[decided] = (first + step) % count;
            if (!mayStep() || !branch(options, decided + 1)) {
                return false;
            }
        }
        return true;
    }

    private double attempt(int[] options) {
        if (tried.size() > MOST_REMEMBERED) {
            tried.clear();
        }
        return tried.computeIfAbsent(Arrays.stream(options).boxed().toList(), key -> score(options));
    }

    private double score(int[] options) {
        List<Sailing> sailings = fleet.sailings(options);
        Trials.Trial trial = trials.of(
                model.timeMatters()
                        ? sailings.stream()
                                .map(sailing -> sailing.atItsQuickest(sailing.interval(), List.of()))
                                .toList()
                        : sailings);
        cuts.add(trials.programme);
        if (model.timeMatters()) {
            if (trial.score() <= trials.threshold(best())) {
                return Double.NEGATIVE_INFINITY;
            }
            untimed = Math.max(untimed, trial.score());
            trial = trials.of(sailings);
            // With few routes, each choice can afford the whole search of speeds.
            trial = fleet.size() <= 2 ? speeds.thorough(trial) : speeds.quick(trial);
        }
        keep(trial, options);
        return trial.score();
    }

    private void keep(Trials.Trial trial, int[] options) {
        incumbent.offer(new Choice(trial, options.clone()), trial.merit());
    }
}
