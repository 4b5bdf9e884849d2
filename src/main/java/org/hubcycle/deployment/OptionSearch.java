package org.hubcycle.deployment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hubcycle.cost.Problem;
import org.hubcycle.cost.RouteFigures;
import org.hubcycle.cost.Sailing;
import org.hubcycle.cost.TradeModel;
import org.hubcycle.solver.Result;

/**
 * Chooses an option for each route. The solver for fixed flows and the cargo programme take turns; one or two routes
 * change at a time; and then branch and bound tries to prove the best, or beat it.
 */
final class OptionSearch {

    private static final int MOST_TURNS = 10;

    private final Trials trials;
    private final TradeModel model;
    private final List<RouteOptions> routes;
    private final SpeedSearch speeds;
    private final Cuts cuts;
    private final Consumer<Trials.Trial> listener;
    private final BooleanSupplier spent;
    private final Set<List<Integer>> tried = new HashSet<>();
    private Trials.Trial best;
    private int[] bestOptions;
    /** The most that the options tried so far could score at other speeds. */
    private double untimed = Double.NEGATIVE_INFINITY;

    private long nodesLeft;

    /** {@code spent} says when the search has had its share of work. */
    OptionSearch(
            Trials trials,
            List<RouteOptions> routes,
            int[] first,
            Consumer<Trials.Trial> listener,
            BooleanSupplier spent) {
        this.trials = trials;
        this.routes = routes;
        this.listener = listener;
        this.spent = spent;
        model = trials.model;
        speeds =
                new SpeedSearch(trials, routes.stream().map(RouteOptions::given).toList());
        cuts = new Cuts(model, routes);
        bestOptions = first.clone();
        best = trials.of(sailings(first));
        listener.accept(best);
        cuts.add(trials.programme);
        attempt(first);
    }

    Trials.Trial best() {
        return best;
    }

    /** Takes sailings from elsewhere if they are better. They must keep every limit. */
    void offer(List<Sailing> sailings) {
        Trials.Trial trial = trials.of(sailings);
        int[] options = new int[routes.size()];
        Arrays.setAll(options, route -> {
            Sailing sailing = sailings.get(route);
            return routes.get(route).indexOf(sailing.interval(), sailing.vesselClass(), sailing.vessels());
        });
        // An equally good plan is no reason for a planner to change.
        if (!trials.beats(best, trial)) {
            keep(trial, Arrays.stream(options).allMatch(option -> option >= 0) ? options : bestOptions);
        }
    }

    /** Lets a solver choose for the best plan's flows, and the flows follow, while that gains. */
    void takeTurns(Function<Problem, Optional<Result>> solver) {
        for (int turn = 0; turn < MOST_TURNS && !trials.shouldStop(); turn++) {
            Trials.Trial before = best;
            solver.apply(trials.priced(best).withFlowsFixed()).ifPresent(this::follow);
            if (!trials.beats(best, before)) {
                return;
            }
        }
    }

    private void follow(Result result) {
        List<Sailing> sailings = new ArrayList<>();
        for (RouteFigures route : result.routes()) {
            sailings.add(routes.get(sailings.size())
                    .route()
                    .sail(
                            route.interval(),
                            model.classIndex(Objects.requireNonNull(route.vesselClass())),
                            route.vessels(),
                            route.speed(),
                            route.idleLeg()));
        }
        offer(speeds.quick(trials.of(sailings)).sailings());
    }

    /** Changes one route at a time, and where that gains nothing, two. */
    void descend() {
        Trials.Trial before;
        do {
            before = best;
            for (int route = 0; route < routes.size(); route++) {
                change(route, route);
            }
            for (int pair = 0; pair < routes.size() * routes.size() && !trials.beats(best, before); pair++) {
                if (pair / routes.size() < pair % routes.size()) {
                    change(pair / routes.size(), pair % routes.size());
                }
            }
        } while (trials.beats(best, before));
    }

    private void change(int one, int other) {
        int[] options = bestOptions.clone();
        int others = one == other ? 1 : routes.get(other).sailings().size();
        for (int pair = 0; pair < routes.get(one).sailings().size() * others && !spent.getAsBoolean(); pair++) {
            options[other] = pair % others;
            options[one] = pair / others;
            if (fitsFleet(options, options.length) && !cuts.rulesOut(options, options.length, trials.threshold(best))) {
                attempt(options);
            }
        }
    }

    /** Visits at most so many nodes, and returns a score that no plan exceeds. */
    double branchAndBound(long mostNodes) {
        nodesLeft = mostNodes;
        boolean complete = branch(new int[routes.size()], 0);
        if (model.timeMatters()) {
            offer(speeds.thorough(best).sailings());
        }
        return Math.max(best.score(), complete ? Math.min(untimed, cuts.overall()) : cuts.overall());
    }

    private boolean branch(int[] options, int decided) {
        if (!fitsFleet(options, decided) || cuts.rulesOut(options, decided, trials.threshold(best))) {
            return true;
        }
        if (decided == options.length) {
            // The tree meets each choice once, so a long search need not remember them.
            if (!tried.contains(key(options))) {
                score(options);
            }
            return true;
        }
        int count = routes.get(decided).sailings().size();
        int first = bestOptions[decided];
        for (int step = 0; step < count; step++) {
            options[decided] = (first + step) % count;
            if (--nodesLeft < 0 || spent.getAsBoolean() || !branch(options, decided + 1)) {
                return false;
            }
        }
        return true;
    }

    private void attempt(int[] options) {
        if (tried.add(key(options))) {
            score(options);
        }
    }

    private static List<Integer> key(int[] options) {
        return Arrays.stream(options).boxed().toList();
    }

    private void score(int[] options) {
        List<Sailing> sailings = sailings(options);
        Trials.Trial trial = trials.of(
                model.timeMatters()
                        ? sailings.stream()
                                .map(sailing -> sailing.atItsQuickest(sailing.interval()))
                                .toList()
                        : sailings);
        cuts.add(trials.programme);
        if (model.timeMatters()) {
            if (trial.score() <= trials.threshold(best)) {
                return;
            }
            untimed = Math.max(untimed, trial.score());
            trial = trials.of(sailings);
            // With few routes, each choice can afford the whole search of speeds.
            trial = routes.size() <= 2 ? speeds.thorough(trial) : speeds.quick(trial);
        }
        if (trials.beats(trial, best)) {
            keep(trial, options);
        }
    }

    private void keep(Trials.Trial trial, int[] options) {
        if (trials.beats(trial, best)) {
            listener.accept(trial);
        }
        best = trial;
        bestOptions = options.clone();
    }

    private boolean fitsFleet(int[] options, int decided) {
        long[] used = new long[model.classCount()];
        for (int route = 0; route < decided; route++) {
            Sailing sailing = routes.get(route).sailings().get(options[route]);
            used[sailing.vesselClass()] += sailing.vessels();
            if (used[sailing.vesselClass()] > model.available(sailing.vesselClass())) {
                return false;
            }
        }
        return true;
    }

    private List<Sailing> sailings(int[] options) {
        return IntStream.range(0, options.length)
                .mapToObj(route -> routes.get(route).sailings().get(options[route]))
                .toList();
    }
}
