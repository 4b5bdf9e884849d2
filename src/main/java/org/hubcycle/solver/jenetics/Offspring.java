package org.hubcycle.solver.jenetics;

import io.jenetics.Chromosome;
import io.jenetics.Gene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import java.util.function.LongToDoubleFunction;

/** What the alterers share. */
final class Offspring {
    private Offspring() {}

    /** A new, unscored individual that differs from its parent in one chromosome. */
    static <G extends Gene<?, G>, C extends Comparable<? super C>> Phenotype<G, C> of(
            Genotype<G> parent, int changed, ISeq<G> genes, long generation) {
        MSeq<Chromosome<G>> chromosomes = MSeq.of(parent);
        chromosomes.set(changed, parent.get(changed).newInstance(genes));
        return Phenotype.of(Genotype.of(chromosomes.toISeq()), generation);
    }

    static LongToDoubleFunction steadyRate(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new IllegalArgumentException("A probability lies from 0 to 1, but got " + probability + ".");
        }
        return generation -> probability;
    }
}
