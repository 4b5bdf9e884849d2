package org.hubcycle.design.jenetics;

import io.jenetics.AnyChromosome;
import io.jenetics.AnyGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import java.util.List;
import org.hubcycle.design.Design;

/**
 * The allele of an individual: a design, and the recombinations and mutants of it that a child may adopt. Most of those
 * are poor, and pricing one costs far less than a local search, so the alterers make several.
 */
record Offspring(Design parent, List<Design> candidates) {
    Offspring(Design improved) {
        this(improved, List.of());
    }

    static Offspring of(Phenotype<AnyGene<Offspring>, Double> individual) {
        return individual.genotype().gene().allele();
    }

    Phenotype<AnyGene<Offspring>, Double> unevaluated(long generation) {
        return Phenotype.of(genotype(), generation);
    }

    Genotype<AnyGene<Offspring>> genotype() {
        return Genotype.of(AnyChromosome.of(() -> this));
    }
}
