package org.hubcycle.solver.jenetics;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.EnumGene;
import io.jenetics.Phenotype;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;

/**
 * Linear order crossover (LOX; Falkenauer and Bouffouix, 1991) for permutation chromosomes. Each child takes a random
 * segment from one parent, and its other genes in the order that they have in the other parent:
 *
 * <pre>
 * 9 8 4 | 5 7 6 | 1 3 2        9 8 4 | 2 3 6 | 5 7 1
 * 8 7 1 | 2 3 6 | 9 5 4   to   8 1 2 | 5 7 6 | 3 9 4</pre>
 *
 * <p>The selected individuals pair off as they come. Of several chromosomes, one at random is crossed. Chance comes
 * from {@link RandomRegistry}.
 *
 * @param <T> the alleles
 * @param <C> the fitness
 */
public final class LinearOrderCrossover<T, C extends Comparable<? super C>> implements Alterer<EnumGene<T>, C> {
    private final Alterer<EnumGene<T>, C> pairs;

    /** Crosses each pair with the given probability. */
    public LinearOrderCrossover(double probability) {
        pairs = new PairCrossover<EnumGene<T>, C>(Offspring.steadyRate(probability), Permutations::linearOrder);
    }

    @Override
    public AltererResult<EnumGene<T>, C> alter(Seq<Phenotype<EnumGene<T>, C>> population, long generation) {
        return pairs.alter(population, generation);
    }
}
