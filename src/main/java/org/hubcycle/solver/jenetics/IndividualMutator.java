package org.hubcycle.solver.jenetics;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.function.LongToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * Changes each individual once, with the same chance. The rate of Jenetics's own mutators is for each gene.
 *
 * @param rate by generation
 */
record IndividualMutator<G extends Gene<?, G>, C extends Comparable<? super C>>(
        LongToDoubleFunction rate, Operator<G> operator) implements Alterer<G, C> {

    interface Operator<G> {
        /** The two positions are drawn at random, and differ unless there is only one gene. */
        void mutate(MSeq<G> genes, int one, int other);
    }

    @Override
    public AltererResult<G, C> alter(Seq<Phenotype<G, C>> population, long generation) {
        RandomGenerator random = RandomRegistry.random();
        double chance = rate.applyAsDouble(generation);
        MSeq<Phenotype<G, C>> altered = MSeq.of(population);
        int mutants = 0;
        for (int index = 0; index < population.size(); index++) {
            if (random.nextDouble() < chance) {
                Genotype<G> parent = population.get(index).genotype();
                int chosen = random.nextInt(parent.length());
                altered.set(index, Offspring.of(parent, chosen, mutate(parent.get(chosen), random), generation));
                mutants++;
            }
        }
        return new AltererResult<>(altered.toISeq(), mutants);
    }

    private ISeq<G> mutate(Chromosome<G> chromosome, RandomGenerator random) {
        int length = chromosome.length();
        MSeq<G> genes = MSeq.of(chromosome);
        int one = random.nextInt(length);
        operator.mutate(genes, one, length == 1 ? one : (one + 1 + random.nextInt(length - 1)) % length);
        return genes.toISeq();
    }
}
