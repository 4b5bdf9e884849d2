package org.hubcycle.solver.jenetics;

import io.jenetics.Genotype;
import io.jenetics.IntegerGene;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.hubcycle.cost.Ordering;
import org.hubcycle.cost.Scorer;
import org.hubcycle.solver.Search;
import org.hubcycle.solver.Workers;
import org.hubcycle.solver.ordering.InnerSearch;

/** Breeds the multipliers of one ordering after another, on the caller's thread. */
final class MultiplierChooser implements InnerSearch.Chooser {
    /** Ranks every plan that breaks a limit behind those that keep them. */
    private static final double PENALTY = 1e200;

    private final Search search;
    private final BreedingSettings breeding;
    private final MultiplierEncoding encoding;
    private final Scorer plan;

    MultiplierChooser(Search search, BreedingSettings breeding) {
        this.search = search;
        this.breeding = breeding;
        encoding = new MultiplierEncoding(search.problem());
        plan = search.problem().scorer();
    }

    @Override
    public void choose(Ordering ordering, long seed, long[] multipliers) {
        ToDoubleFunction<int[]> cost = levels -> {
            deal(levels, ordering, multipliers);
            plan.setMultipliers(multipliers);
            search.countEvaluations(1);
            return plan.isFeasible() ? plan.cost() : PENALTY * (1 + plan.violation());
        };
        try (Workers<ToDoubleFunction<int[]>> workers = new Workers<>(1, () -> cost)) {
            Genotype<IntegerGene> best = new Breeder<>(
                            search, breeding, encoding, new Fitness<>(search, encoding, workers, 0))
                    .run((index, random) -> encoding.random(random), new SplittableRandom(seed))
                    .best();
            deal(encoding.decode(best), ordering, multipliers);
        }
    }

    private static void deal(int[] levels, Ordering ordering, long[] multipliers) {
        int[] rising = levels.clone();
        Arrays.sort(rising);
        for (int position = 0; position < rising.length; position++) {
            multipliers[ordering.routeAt(position)] = 1L << rising[rising.length - 1 - position];
        }
    }
}
