package org.hubcycle.solver.jenetics;

import java.util.function.Supplier;
import org.hubcycle.network.Fault;
import org.hubcycle.network.Field;
import org.hubcycle.network.InvalidInputException;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Settings;
import org.hubcycle.solver.ordering.InnerSearch;

/**
 * The inner search {@code genetic} (thesis 6.4): a genetic algorithm with the multipliers as its chromosome. The genes
 * are dealt out along the ordering from the greatest down, so every individual keeps it.
 */
public final class GeneticSearch implements InnerSearch {
    private final BreedingSettings breeding;

    public GeneticSearch() {
        this(BreedingSettings.THESIS);
    }

    private GeneticSearch(BreedingSettings breeding) {
        this.breeding = breeding;
    }

    @Override
    public String name() {
        return "genetic";
    }

    @Override
    public InnerSearch configure(Settings settings) {
        return new GeneticSearch(
                breeding.read(settings, key -> "inner" + Character.toUpperCase(key.charAt(0)) + key.substring(1)));
    }

    @Override
    public Supplier<Chooser> prepare(Search search) {
        breeding.refusal(search.problem().routeCount(), "innerPopulation").ifPresent(reason -> {
            throw new InvalidInputException(
                    Fault.of(Field.of("inner"), name(), reason, "Or choose another inner search."));
        });
        return () -> new MultiplierChooser(search, breeding);
    }
}
