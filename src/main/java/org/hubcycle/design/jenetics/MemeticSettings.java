package org.hubcycle.design.jenetics;

import org.hubcycle.design.annealing.Cooling;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.Workers;

/**
 * The settings of the genetic designer. Temperatures are shares of what an average ship is worth.
 *
 * @param population at first; 0 for a usual one that keeps all threads busy
 * @param generations 0 for as many as a time limit allows, or else a usual number
 * @param moves of each child's local search; 0 for a count that suits the trade, or a share of the time limit if generations are given
 * @param threads 0 for one on each core
 */
record MemeticSettings(
        int population,
        int generations,
        int moves,
        double crossoverRate,
        double mutationRate,
        double temperature,
        double finalTemperature,
        int threads) {
    static final MemeticSettings DEFAULTS = new MemeticSettings(0, 0, 0, 0.8, 0.1, 0.2, 0.003, 0);

    private static final int USUAL_POPULATION = 10;
    /** Each child has a scorer of its own. */
    private static final int MOST_POPULATION = 1000;

    MemeticSettings with(Settings settings) {
        return new MemeticSettings(
                settings.wholeNumber("population", population, 2, MOST_POPULATION),
                settings.wholeNumber("generations", generations, 1, 1_000_000),
                settings.wholeNumber("moves", moves, 1, Integer.MAX_VALUE),
                settings.number("crossoverRate", crossoverRate, 0, 1),
                settings.number("mutationRate", mutationRate, 0, 1),
                settings.number("temperature", temperature, 1e-9, 100),
                settings.number("finalTemperature", finalTemperature, 1e-9, 100),
                Workers.threads(settings, threads));
    }

    int threadCount() {
        return Workers.count(threads);
    }

    /** How many designs survive, and how many children they have. It falls to two, so that the last effort goes to the best. */
    int sizeAt(double progress) {
        int first = population > 0 ? population : Math.max(USUAL_POPULATION, threadCount());
        return (int) Math.max(2, Math.round(first * (1 - progress)));
    }

    /** Unless the population is given, enough more to keep all threads busy. */
    int childrenAt(double progress) {
        int step = population > 0 ? 1 : threadCount();
        return step * ((sizeAt(progress) - 1) / step + 1);
    }

    Cooling cooling() {
        return new Cooling(0, 0, temperature, finalTemperature, threads);
    }
}
