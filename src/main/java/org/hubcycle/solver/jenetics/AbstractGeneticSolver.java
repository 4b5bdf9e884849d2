package org.hubcycle.solver.jenetics;

import java.util.Optional;
import org.hubcycle.cost.Problem;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Solver;

/** The genetic solvers differ only in their names, their defaults, and which settings they read. */
abstract class AbstractGeneticSolver implements Solver {
    private final GeneticSettings settings;

    AbstractGeneticSolver(GeneticSettings settings) {
        this.settings = settings;
    }

    GeneticSettings settings() {
        return settings;
    }

    @Override
    public Optional<String> refusal(Problem problem) {
        return Solver.super.refusal(problem).or(() -> settings.breeding().refusal(problem.routeCount(), "population"));
    }

    @Override
    public String solve(Search search) {
        return new GeneticRun(search, settings, scorer -> scorer).run();
    }
}
