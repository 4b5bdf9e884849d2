package org.hubcycle.solver.jenetics;

import java.util.List;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.Workers;
import org.hubcycle.solver.ordering.InnerSearch;

/** Everything that a user can set about a genetic solver. It uses no framework type. */
record GeneticSettings(
        Chromosome chromosome,
        InnerSearch inner,
        OrderingEncoding.Crossover crossover,
        OrderingEncoding.Mutation mutation,
        BreedingSettings breeding,
        Initial initial,
        int restarts,
        int cache,
        int threads) {

    enum Chromosome {
        ORDERING,
        MULTIPLIERS
    }

    /** Where the first generation comes from. */
    enum Initial {
        RANDOM,
        /** The routes' own best intervals, and variations of them. */
        HEURISTIC
    }

    private static final int MOST_RESTARTS = 1_000_000;
    private static final int MOST_CACHED = 1_000_000;

    /** Reads the settings, with these as their defaults. */
    GeneticSettings read(Settings settings) {
        Chromosome chosen = settings.choice("chromosome", chromosome);
        for (String key : List.of("inner", "crossover", "mutation")) {
            if (chosen == Chromosome.MULTIPLIERS && settings.text(key).isPresent()) {
                settings.reject(key, "applies only to orderings", "Remove it, or set chromosome to ordering.");
            }
        }
        return read(settings, chosen, InnerSearch.from(settings, inner));
    }

    /** Likewise, for a solver whose name says what its chromosome and its inner search are. */
    GeneticSettings readKeepingMethod(Settings settings) {
        return read(settings, chromosome, inner.configure(settings));
    }

    private GeneticSettings read(Settings settings, Chromosome newChromosome, InnerSearch newInner) {
        return new GeneticSettings(
                newChromosome,
                newInner,
                settings.choice("crossover", crossover),
                settings.choice("mutation", mutation),
                breeding.read(settings, key -> key),
                settings.choice("initial", initial),
                settings.wholeNumber("restarts", restarts, 0, MOST_RESTARTS),
                settings.wholeNumber("cache", cache, 0, MOST_CACHED),
                Workers.threads(settings, threads));
    }
}
