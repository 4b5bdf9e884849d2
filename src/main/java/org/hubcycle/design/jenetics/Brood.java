package org.hubcycle.design.jenetics;

import io.jenetics.AnyChromosome;
import io.jenetics.AnyGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.List;
import org.hubcycle.design.Design;

/**
 * The allele of an individual. Most recombinations of two good designs are poor, and pricing one costs far less than
 * improving it. So the alterers make several candidates, and only the best is raised. A raised individual has just one.
 */
record Brood(List<Design> candidates) {
    static Brood of(Phenotype<AnyGene<Brood>, Double> individual) {
        return individual.genotype().gene().allele();
    }

    Design first() {
        return candidates.get(0);
    }

    /** Without a fitness. */
    Phenotype<AnyGene<Brood>, Double> born(long generation) {
        return Phenotype.of(genotype(), generation);
    }

    Genotype<AnyGene<Brood>> genotype() {
        return Genotype.of(AnyChromosome.of(() -> this));
    }
}
