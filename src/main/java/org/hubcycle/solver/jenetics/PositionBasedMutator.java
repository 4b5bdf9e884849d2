package org.hubcycle.solver.jenetics;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;

/**
 * Position-based mutation, also known as shift or insertion: one random gene moves to a random other position, so that
 * {@code 9 8 4 5 7 6 1 3 2} may become {@code 9 8 4 7 6 1 5 3 2}. A permutation stays one.
 *
 * <p>Of several chromosomes, one at random mutates. Chance comes from {@link RandomRegistry}.
 *
 * @param <G> the genes
 * @param <C> the fitness
 */
public final class PositionBasedMutator<G extends Gene<?, G>, C extends Comparable<? super C>>
        implements Alterer<G, C> {
    private final Alterer<G, C> individuals;

    /** Mutates each individual, not each gene, with the given probability. */
    public PositionBasedMutator(double probability) {
        individuals = new IndividualMutator<G, C>(Offspring.steadyRate(probability), Permutations::shift);
    }

    @Override
    public AltererResult<G, C> alter(Seq<Phenotype<G, C>> population, long generation) {
        return individuals.alter(population, generation);
    }
}
