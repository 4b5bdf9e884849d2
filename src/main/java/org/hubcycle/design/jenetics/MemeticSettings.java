package org.hubcycle.design.jenetics;

import org.hubcycle.solver.Settings;
import org.hubcycle.solver.Workers;

/**
 * The settings of the genetic designer. Temperatures are shares of what an average ship is worth.
 *
 * @param population the children of a generation; 0 for a number that keeps all threads busy
 * @param moves of each child's local search; 0 to share out the time limit, or without one a count that suits the trade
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
    static final MemeticSettings DEFAULTS = new MemeticSettings(0, 30, 0, 0.8, 0.4, 0.3, 0.006, 0);

    private static final int LEAST_POPULATION = 4;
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

    int children() {
        return population > 0 ? population : threadCount() * ((LEAST_POPULATION - 1) / threadCount() + 1);
    }

    /**
     * From the first generation, 0, to the last. It falls steeply at first, since recombination pays only once it is
     * cool.
     */
    double temperatureAt(int generation) {
        double left = generations == 1 ? 0.5 : 1 - generation / (generations - 1.0);
        return finalTemperature * StrictMath.pow(temperature / finalTemperature, (left + StrictMath.pow(left, 8)) / 2);
    }
}
