package org.hubcycle.solver.jenetics;

import org.hubcycle.solver.Settings;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.ordering.JunctionSearch;

/** The thesis's genetic algorithm (chapter 6), by default with the settings of 6.6. */
public final class GeneticSolver extends AbstractGeneticSolver {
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

    public GeneticSolver() {
        this(THESIS);
    }

    private GeneticSolver(GeneticSettings settings) {
        super(settings);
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
        return new GeneticSolver(settings().read(given));
    }
}
