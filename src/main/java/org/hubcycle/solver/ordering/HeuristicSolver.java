package org.hubcycle.solver.ordering;

import org.hubcycle.solver.Search;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.Solver;

/** The thesis's heuristic (5.3): order the routes as if they had no couplings, then search that one ordering. */
public final class HeuristicSolver implements Solver {
    private final InnerSearch inner;

    public HeuristicSolver() {
        this(new JunctionSearch());
    }

    private HeuristicSolver(InnerSearch inner) {
        this.inner = inner;
    }

    @Override
    public String name() {
        return "heuristic";
    }

    @Override
    public String summary() {
        return "One good ordering of the routes, at once (thesis 5.3).";
    }

    @Override
    public Solver configure(Settings settings) {
        return new HeuristicSolver(InnerSearch.from(settings, inner));
    }

    @Override
    public String solve(Search search) {
        new OrderingScorer(search, inner.prepare(search).get())
                .score(Orderings.by(Orderings.ownIntervals(search.problem().model())));
        return "ordering searched";
    }
}
