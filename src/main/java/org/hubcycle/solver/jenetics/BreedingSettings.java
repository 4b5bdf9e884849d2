package org.hubcycle.solver.jenetics;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hubcycle.solver.Settings;

/** The settings that every genetic search shares, whatever its chromosome. It uses no framework type. */
record BreedingSettings(
        ScaledCount population,
        ScaledCount elites,
        Choice choice,
        Rates rates,
        ScaledCount stallGenerations,
        ScaledCount maxGenerations) {
    /** As in thesis 6.6. */
    static final BreedingSettings THESIS = new BreedingSettings(
            ScaledCount.perRoute(5),
            ScaledCount.of(0),
            new Choice(Selection.TOURNAMENT, 2, Normalisation.INVERSION, 2),
            new Rates(0.8, 0.4, 0, 0.4, 0.8),
            ScaledCount.perRoute(4),
            ScaledCount.of(0));

    /** Two generations of this many genes take about 200 MB. */
    private static final long MOST_GENES = 25_000_000;

    enum Selection {
        TOURNAMENT,
        ROULETTE
    }

    /** How parents are chosen. A tournament compares ranks, which no normalisation changes. */
    record Choice(Selection selection, int tournamentSize, Normalisation normalisation, double pressure) {}

    /** For each pair and each individual. Every generation moves them by {@code drift} towards their final values. */
    record Rates(double crossover, double mutation, double drift, double finalCrossover, double finalMutation) {
        double crossoverAt(long generation) {
            return drifted(crossover, finalCrossover, generation);
        }

        double mutationAt(long generation) {
            return drifted(mutation, finalMutation, generation);
        }

        private double drifted(double from, double to, long generation) {
            return from + Math.copySign(Math.min(Math.abs(to - from), drift * (generation - 1)), to - from);
        }
    }

    /** Reads the settings, with these as their defaults; {@code key} gives the user's name for each. */
    BreedingSettings read(Settings settings, UnaryOperator<String> key) {
        BreedingSettings read = new BreedingSettings(
                population.read(settings, key.apply("population"), 2),
                elites.read(settings, key.apply("elites"), 0),
                new Choice(
                        settings.choice(key.apply("selection"), choice.selection),
                        settings.wholeNumber(key.apply("tournamentSize"), choice.tournamentSize, 2, 1000),
                        settings.choice(key.apply("normalisation"), choice.normalisation),
                        settings.number(key.apply("selectionPressure"), choice.pressure, 1, 2)),
                new Rates(
                        settings.number(key.apply("crossoverRate"), rates.crossover, 0, 1),
                        settings.number(key.apply("mutationRate"), rates.mutation, 0, 1),
                        settings.number(key.apply("rateDrift"), rates.drift, 0, 1),
                        settings.number(key.apply("finalCrossoverRate"), rates.finalCrossover, 0, 1),
                        settings.number(key.apply("finalMutationRate"), rates.finalMutation, 0, 1)),
                stallGenerations.read(settings, key.apply("stallGenerations"), 1),
                maxGenerations.read(settings, key.apply("maxGenerations"), 0));
        if (read.elites.perRoute() == read.population.perRoute() && read.elites.amount() >= read.population.amount()) {
            settings.reject(key.apply("elites"), "leaves no room for offspring", "Give fewer than the population.");
        }
        return read;
    }

    int populationAt(int routes) {
        return Math.max(2, population.at(routes));
    }

    /** Why the population will not fit in memory, if it will not. */
    Optional<String> refusal(int routes, String populationKey) {
        return (long) populationAt(routes) * routes <= MOST_GENES
                ? Optional.empty()
                : Optional.of("a population of " + populationAt(routes) + " is too large for " + routes
                        + " routes; set " + populationKey + " to at most " + MOST_GENES / routes);
    }
}
