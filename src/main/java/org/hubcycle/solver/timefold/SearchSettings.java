package org.hubcycle.solver.timefold;

import java.util.List;
import org.hubcycle.solver.Settings;

/**
 * The settings of the built-in search.
 *
 * @param patience 0 if it is to depend on whether there is a time limit
 */
record SearchSettings(Algorithm algorithm, int movesPerRoute, int patience, double temperature) {
    static final SearchSettings DEFAULTS = new SearchSettings(Algorithm.SIMULATED_ANNEALING, 200, 0, 0.01);
    static final List<String> KEYS = List.of("algorithm", "movesPerRoute", "patience", "temperature");

    enum Algorithm {
        SIMULATED_ANNEALING,
        LATE_ACCEPTANCE,
        TABU_SEARCH
    }

    SearchSettings with(Settings settings) {
        return new SearchSettings(
                settings.choice("algorithm", algorithm),
                settings.wholeNumber("movesPerRoute", movesPerRoute, 1, 1_000_000),
                settings.wholeNumber("patience", patience, 1, 1_000_000),
                settings.number("temperature", temperature, 0, 100));
    }
}
