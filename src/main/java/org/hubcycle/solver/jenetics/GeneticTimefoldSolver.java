package org.hubcycle.solver.jenetics;

import org.hubcycle.solver.Settings;
import org.hubcycle.solver.Solver;
import org.hubcycle.solver.timefold.TimefoldSearch;

/**
 * The genetic algorithm over orderings, with Timefold choosing the multipliers of each. A score takes a whole local
 * search, so the population is small, begins near the heuristic's ordering, and has a cache.
 */
public final class GeneticTimefoldSolver extends AbstractGeneticSolver {
    private static final GeneticSettings DEFAULTS = new GeneticSettings(
            GeneticSettings.Chromosome.ORDERING,
            new TimefoldSearch(),
            OrderingEncoding.Crossover.LOX,
            OrderingEncoding.Mutation.POSITION_BASED,
            new BreedingSettings(
                    ScaledCount.of(20),
                    ScaledCount.of(2),
                    new BreedingSettings.Choice(BreedingSettings.Selection.TOURNAMENT, 4, Normalisation.INVERSION, 2),
                    new BreedingSettings.Rates(0.5, 0.9, 0, 0.4, 0.8),
                    ScaledCount.perRoute(1),
                    ScaledCount.of(0)),
            GeneticSettings.Initial.HEURISTIC,
            0,
            100_000,
            0);

    public GeneticTimefoldSolver() {
        this(DEFAULTS);
    }

    private GeneticTimefoldSolver(GeneticSettings settings) {
        super(settings);
    }

    @Override
    public String name() {
        return "genetic-timefold";
    }

    @Override
    public String summary() {
        return "A genetic algorithm over orderings, with Timefold for the multipliers of each.";
    }

    @Override
    public Solver configure(Settings given) {
        return new GeneticTimefoldSolver(settings().readKeepingMethod(given));
    }
}
