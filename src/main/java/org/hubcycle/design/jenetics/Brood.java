package org.hubcycle.design.jenetics;

import io.jenetics.AnyChromosome;
import io.jenetics.AnyGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.List;
import org.hubcycle.design.Design;

/**
 * The allele of an individual: a design, and the recombinations and mutants of it that a child may adopt. Most of those
 * are poor, and pricing one costs far less than mending it, so the alterers make several.
 */
record Brood(Design parent, List<Design> candidates) {
    Brood(Design grown) {
        this(grown, List.of());
    }

    static Brood of(Phenotype<AnyGene<Brood>, Double> individual) {
        return individual.genotype().gene().allele();
    }

    /** Without a fitness. */
    Phenotype<AnyGene<Brood>, Double> born(long generation) {
        return Phenotype.of(genotype(), generation);
    }

    Genotype<AnyGene<Brood>> genotype() {
        return Genotype.of(AnyChromosome.of(() -> this));
    }
}
