package org.hubcycle.solver.ordering;

import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.hubcycle.cost.Problem;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.Workers;

/** Tries all R! orderings (thesis 5.2.10). With an exact inner search that proves the optimum. */
public final class ExhaustiveSolver implements Solver {
    /** 21! would not fit a long. */
    private static final int MOST_COUNTABLE = 20;
    /** Fixing three positions makes enough tasks to keep many cores busy. */
    private static final int FIXED_POSITIONS = 3;

    private final InnerSearch inner;
    private final int maxRoutes;
    private final int threads;

    public ExhaustiveSolver() {
        this(new PooledSearch(), 10, 0);
    }

    ExhaustiveSolver(InnerSearch inner, int maxRoutes, int threads) {
        this.inner = inner;
        this.maxRoutes = maxRoutes;
        this.threads = threads;
    }

    @Override
    public String name() {
        return "exhaustive";
    }

    @Override
    public String summary() {
        return "Every ordering of up to " + maxRoutes + " routes (thesis 5.2).";
    }

    @Override
    public Solver configure(Settings settings) {
        return new ExhaustiveSolver(
                InnerSearch.from(settings, inner),
                settings.wholeNumber("maxRoutes", maxRoutes, 1, MOST_COUNTABLE),
                Workers.threads(settings, threads));
    }

    @Override
    public Optional<String> refusal(Problem problem) {
        int routes = problem.routeCount();
        if (!problem.isClassic() || routes <= maxRoutes) {
            return Solver.super.refusal(problem);
        }
        return Optional.of(routes + " routes have " + routes + "! orderings, and it takes at most " + maxRoutes
                + " routes (the setting maxRoutes); exact proves the same optimum at any size");
    }

    @Override
    public String solve(Search search) {
        int routes = search.problem().routeCount();
        int fixed = Math.min(FIXED_POSITIONS, routes - 1);
        // Beginning at the heuristic's ordering leaves a good plan to a run that is cut short.
        int[] first = Orderings.by(Orderings.ownIntervals(search.problem().model()));
        Supplier<InnerSearch.Chooser> choosers = inner.prepare(search);
        new OrderingScorer(search, choosers.get()).score(first);
        LongAdder tried = new LongAdder();
        try (Workers<PlainChanges> workers =
                new Workers<>(threads, () -> new PlainChanges(search, choosers.get(), !inner.isExact()))) {
            workers.forEach(
                    (int) arrangements(routes, fixed),
                    (walk, task) -> tried.add(walk.visitAll(withHead(first, fixed, task), fixed)));
        }
        if (inner.isExact() && tried.sum() == arrangements(routes, routes)) {
            search.proveOptimal();
        }
        return "all " + tried.sum() + " orderings tried";
    }

    /** The ways to fill the first positions. */
    private static long arrangements(int routes, int positions) {
        return LongStream.range(0, positions).reduce(1, (ways, position) -> ways * (routes - position));
    }

    /** The ordering whose first positions are filled in the way numbered {@code way}. */
    private static int[] withHead(int[] first, int positions, int way) {
        int[] routes = first.clone();
        int rest = way;
        for (int position = 0; position < positions; position++) {
            int choices = routes.length - position;
            int other = position + rest % choices;
            rest /= choices;
            int route = routes[other];
            routes[other] = routes[position];
            routes[position] = route;
        }
        return routes;
    }
}
