package org.hubcycle.solver.jenetics;

import java.util.Optional;
import org.hubcycle.cost.Problem;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.ordering.JunctionSearch;

/** The thesis's genetic algorithm (chapter 6), by default with the settings of 6.6. */
public final class GeneticSolver implements Solver {
    private static final GeneticSettings THESIS = new GeneticSettings(
            GeneticSettings.Chromosome.ORDERING,
            new JunctionSearch(),
            OrderingEncoding.Crossover.LOX,
            OrderingEncoding.Mutation.POSITION_BASED,
            BreedingSettings.THESIS,
            GeneticSettings.Initial.RANDOM,
            0,
            0,
            0);

    private final GeneticSettings settings;

    public GeneticSolver() {
        this(THESIS);
    }

    private GeneticSolver(GeneticSettings settings) {
        this.settings = settings;
    }

    GeneticSettings settings() {
        return settings;
    }

    @Override
    public String name() {
        return "genetic";
    }

    @Override
    public String summary() {
        return "A genetic algorithm over orderings, on Jenetics (thesis 6).";
    }

    @Override
    public Solver configure(Settings given) {
        return new GeneticSolver(settings.read(given));
    }

    @Override
    public Optional<String> refusal(Problem problem) {
        return Solver.super.refusal(problem).or(() -> settings.refusal(problem));
    }

    @Override
    public String solve(Search search) {
        return new GeneticRun(search, settings).run();
    }
}
